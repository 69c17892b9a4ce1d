import type { FromWorker, ToWorker } from '../worker/messages.js';

/** Where to load the engine from, in place of the files that come with the script. */
export interface EngineUrls {
  wasmUrl?: string;
  workerUrl?: string;
}

export interface ThreadEvents {
  onMessage: (message: FromWorker) => void;
  onDeath: (reason: string, outOfMemory: boolean) => void;
}

export interface Thread {
  post(message: ToWorker): void;
  terminate(): void;
  /** Node only: a busy thread keeps the process alive, an idle one does not. */
  setBusy?(busy: boolean): void;
}

/** All that differs between browsers and Node. */
export interface Host {
  cores(): number;
  compile(urls: EngineUrls): Promise<WebAssembly.Module>;
  startThread(urls: EngineUrls, events: ThreadEvents): Promise<Thread>;
}
