import { answerWith } from './answer.js';
import type { ToWorker } from './messages.js';

const answer = answerWith((message) => postMessage(message));
addEventListener('message', (event: MessageEvent<ToWorker>) => answer(event.data));
addEventListener('messageerror', () => {
  throw new Error('the browser did not pass the engine on to its worker');
});

// A browser sends no event when it ends a worker, but it frees the worker's locks: the page waits for this one.
// Insecure origins have no locks.
const lock = `unslip-worker-${Math.random()}`;
new Promise<string>((resolve, reject) => {
  navigator.locks.request(lock, () => new Promise(() => resolve(lock))).catch(reject);
}).then(
  (held) => postMessage({ lock: held }),
  () => postMessage({}),
);
