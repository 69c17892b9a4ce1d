import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { wasmUrl } from 'virtual:engine-files';
import { PortfolioError, WorkerError } from '../../web/solver/errors.ts';
import { example } from '../support/files.js';
import { searchUntilFound, watchedPool } from './watched-pool.js';

const small = example('small');
let watched;
beforeEach(() => void (watched = watchedPool(2)));
afterEach(() => {
  vi.useRealTimers();
  watched.end();
});

const FULL_HEAP = JSON.stringify({ error: { code: 'out-of-memory', message: '', problems: [] } });

test.each([
  ['is ended', 'worker-died', (thread) => thread.terminate()],
  ['traps', 'worker-died', ({ events }) => events.onMessage({ type: 'crash', reason: 'unreachable' })],
  [
    'fills its heap',
    'out-of-memory',
    ({ events }) => events.onMessage({ type: 'answer', text: FULL_HEAP, heapBytes: 1 }),
  ],
])('a worker that %s leaves the best ladder so far, and the session searches again', async (_, code, harm) => {
  const session = await watched.open(small);
  const { ended, ladder } = await searchUntilFound(session);
  await expect.poll(() => watched.requests('startSearch')).toHaveLength(2);
  harm(watched.threads[0]);
  const error = await ended.catch((failure) => failure);
  expect(error).toBeInstanceOf(WorkerError);
  expect(error.code).toBe(code);
  expect(error.ladder.rungs.at(-1).delay).toBeLessThanOrEqual(ladder.rungs.at(-1).delay);
  expect((await session.search({ iterations: 20 })).rungs.at(-1).delay).toBe(0);
  expect(watched.threads).toHaveLength(3);
});

test('a worker that ended while idle is replaced unnoticed', async () => {
  const session = await watched.open(small);
  watched.threads[0].terminate();
  await expect.poll(() => watched.pool.running(0)).toBeUndefined();
  expect((await session.describe([])).delay).toBe(session.overview.forecast.delay);
});

test('a worker that hangs is given up', async () => {
  const session = await watched.open(small);
  watched.threads[0].post = () => {};
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const outcome = session.describe([]).catch((error) => error);
  await vi.advanceTimersByTimeAsync(121_000);
  expect((await outcome).message).toContain('no answer for 120 seconds');
});

test.each([
  ['a missing .wasm', { wasmUrl: '/nowhere/engine.wasm' }, 'engine.wasm'],
  ['a .wasm that is something else', { wasmUrl: import.meta.url }, 'magic word'],
  ['a missing worker', { workerUrl: '/nowhere/worker.js' }, 'worker.js'],
])('%s says so', async (_, urls, cause) => {
  watched.pool.configure(urls);
  await expect(watched.open(small)).rejects.toMatchObject({
    code: 'load-failed',
    message: expect.stringContaining(cause),
  });
});

test('a failed load is tried again', async () => {
  watched.pool.configure({ wasmUrl: '/nowhere/engine.wasm' });
  await expect(watched.open(small)).rejects.toThrow(WorkerError);
  await expect(watched.open(small)).rejects.toThrow(WorkerError);
  expect(watched.compilations).toBe(2);
  watched.pool.configure({ wasmUrl });
  expect((await watched.open(small)).overview.forecast.delay).toBe(9);
});

test('a bad file is read by one worker only, and harms no open session', async () => {
  watched.pool.warmUp(2);
  await expect(watched.open('{"version": 1,')).rejects.toThrow(PortfolioError);
  expect(watched.calls.filter(({ method }) => method === 'open')).toHaveLength(1);
  const session = await watched.open(small);
  await expect(watched.open('[]')).rejects.toThrow(PortfolioError);
  expect((await session.describe([])).delay).toBe(9);
});

test('200 searches in a row, each on a new session, do not grow the heap', async () => {
  // A leak of one such portfolio a search would be 20 MB.
  const padded = JSON.stringify({ ...JSON.parse(small), notes: 'x'.repeat(100_000) });
  const heapAfter = async (searches) => {
    for (let seed = 0; seed < searches; seed++) {
      const session = await watched.open(padded);
      await session.result(await session.search({ iterations: 1, seed }));
      session.close();
    }
    return watched.heapBytes;
  };
  const settled = await heapAfter(5);
  expect(await heapAfter(200)).toBe(settled);
});
