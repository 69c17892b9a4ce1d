import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkerError } from '../../web/solver/errors.ts';
import { SearchRun } from '../../web/state/search-run.ts';

const ladderOf = (...sizes) => ({
  rungs: sizes.map((size) => ({ delay: 10 - size, changes: Array(size).fill('change') })),
  recommended: 0,
});

/** A search that the test drives by hand. */
function start() {
  const search = { asked: [] };
  const session = {
    search: (_, watch) => new Promise((resolve, reject) => Object.assign(search, watch, { resolve, reject })),
    questions: (ladder) => new Promise((resolve) => search.asked.push({ ladder, resolve })),
    describe: async (changes) => ({ changes }),
  };
  const listener = { changed: vi.fn(), progressed: vi.fn(), ended: vi.fn(), failed: vi.fn() };
  return { run: new SearchRun(session, {}, listener), search, listener };
}

test('a search that was abandoned tells nobody of its late answer', async () => {
  const { run, search, listener } = start();
  run.abandon();
  expect(search.signal.aborted).toBe(true);
  search.onProgress({ ladder: ladderOf(1), share: 0.5 });
  search.resolve(ladderOf(1, 2));
  await expect.poll(() => run.ladder.rungs).toHaveLength(2);
  expect(Object.values(listener).flatMap((callback) => callback.mock.calls)).toEqual([]);
});

test("the user's pick holds while the ladder improves", async () => {
  const { run, search } = start();
  search.onProgress({ ladder: ladderOf(1, 4), share: 0.5 });
  run.pick(4);
  search.resolve(ladderOf(1, 3, 5));
  await expect.poll(() => run.proposal?.changes).toHaveLength(3);
});

test('a worker that dies leaves the best ladder so far', async () => {
  const { run, search, listener } = start();
  const error = Object.assign(new WorkerError('worker-died', 'It died.'), { ladder: ladderOf(2) });
  search.reject(error);
  await expect.poll(() => run.proposal?.changes).toHaveLength(2);
  expect(run.state).toBe('failed');
  expect(listener.failed).toHaveBeenCalledWith(error);
});

test('questions are asked once the ladder stands still, and again only if their figures would change', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { run, search } = start();
  const report = async (ladder, milliseconds) => {
    search.onProgress({ ladder, share: 0.5 });
    await vi.advanceTimersByTimeAsync(milliseconds);
  };
  await report(ladderOf(2), 100);
  await report(ladderOf(1, 2), 600);
  expect(search.asked.map(({ ladder }) => ladder)).toEqual([ladderOf(1, 2)]);
  search.asked[0].resolve({ questions: ['first'] });
  await report(ladderOf(1, 2, 9), 600);
  expect([search.asked.length, run.asking.fits(run.ladder)]).toEqual([1, true]);

  search.resolve(ladderOf(1, 2, 3));
  await vi.advanceTimersByTimeAsync(0);
  expect([run.state, run.asking.fits(run.ladder)]).toEqual(['done', false]);
  search.asked[1].resolve({ questions: ['second'] });
  await vi.advanceTimersByTimeAsync(0);
  expect([run.asking.inquiry.questions, run.asking.fits(run.ladder)]).toEqual([['second'], true]);
});

test('a search without a proposal ends only with the verdict that knows the questions', async () => {
  const { run, search, listener } = start();
  search.resolve({ rungs: [], recommended: null, verdict: 'Nothing helps.' });
  await expect.poll(() => search.asked).toHaveLength(1);
  expect(run.state).toBe('searching');
  search.asked[0].resolve({ questions: ['one'], verdict: 'A yes would.' });
  await expect.poll(() => run.state).toBe('done');
  expect(listener.ended).toHaveBeenCalledWith(expect.objectContaining({ verdict: 'A yes would.' }));
});
