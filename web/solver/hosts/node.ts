import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import * as files from 'virtual:engine-files';
import type { Host } from './host.js';

const locate = (pathOrUrl: string): string | URL => (pathOrUrl.startsWith('file:') ? new URL(pathOrUrl) : pathOrUrl);

export const host: Host = {
  cores: availableParallelism,

  compile: async ({ wasmUrl = files.wasmUrl }) => WebAssembly.compile(await readFile(locate(wasmUrl))),

  startThread({ workerUrl = files.workerUrl }, { onMessage, onDeath }) {
    // The caller's flags, such as --input-type or a loader, are not meant for this script.
    const worker = new Worker(locate(workerUrl), { execArgv: [] });
    worker.on('message', onMessage);
    worker.on('error', (error: NodeJS.ErrnoException) =>
      onDeath(error.message, error.code === 'ERR_WORKER_OUT_OF_MEMORY'),
    );
    worker.on('exit', (status) => onDeath(`it ended with status ${status}`, false));
    return Promise.resolve({
      post: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    });
  },
};
