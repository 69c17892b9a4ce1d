/** What the two browser hosts share. */
import { messageOf } from '../errors.js';
import type { FromWorker } from '../worker/messages.js';
import type { Thread, ThreadEvents } from './host.js';

export const cores = (): number => navigator.hardwareConcurrency || 2;

async function download(url: string): Promise<Response> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new Error(`${url} is out of reach; check the connection, CORS, and connect-src in the page's policy`, {
      cause,
    });
  });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}`);
  return response;
}

export async function compileFromUrl(url: string): Promise<WebAssembly.Module> {
  const response = await download(url);
  // Streaming insists on a content type that many file servers do not send.
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Browsers word this refusal in their own ways, and Chromium's advises the far wider 'unsafe-eval'. */
export function explainPolicy(error: unknown): never {
  if (!/content security policy|\bCSP\b/i.test(messageOf(error))) throw error;
  throw new Error("WebAssembly may not run; allow 'wasm-unsafe-eval' under script-src in the page's policy", {
    cause: error,
  });
}

/** Resolves once the worker has greeted, which shows that the page's policy let it run. */
function start(url: string, { onMessage, onDeath }: ThreadEvents): Promise<Thread> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url, { name: 'unslip' });
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message || "its worker may not start; allow blob: under worker-src in the page's policy"));
    };
    worker.onmessage = ({ data: { lock } }: MessageEvent<{ lock?: string }>) => {
      if (lock) void navigator.locks.request(lock, () => onDeath('the browser ended it', false));
      worker.onmessage = (event: MessageEvent<FromWorker>) => onMessage(event.data);
      worker.onerror = (event) => {
        event.preventDefault();
        onDeath(event.message, false);
      };
      resolve({ post: (message) => worker.postMessage(message), terminate: () => worker.terminate() });
    };
  });
}

export async function startFromSource(source: string, events: ThreadEvents): Promise<Thread> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return await start(url, events);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A script from another origin cannot be a worker, and a policy may allow blobs only: both get a copy in a blob. */
export function startFromUrl(url: string, events: ThreadEvents): Promise<Thread> {
  const startCopy = async (): Promise<Thread> => startFromSource(await (await download(url)).text(), events);
  return new URL(url, location.href).origin === location.origin ? start(url, events).catch(startCopy) : startCopy();
}
