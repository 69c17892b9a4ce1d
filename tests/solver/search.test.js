import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { example } from '../support/files.js';
import { ENDLESS, searchUntilFound, watchedPool } from './watched-pool.js';

const [small, medium] = [example('small'), example('medium')];
const twoCores = watchedPool(2);
beforeEach(() => void (twoCores.calls.length = 0));
afterAll(twoCores.end);

test('many sessions with many workers share one thread a core, and one compiled engine', async () => {
  const sessions = await Promise.all([1, 2, 3].map(() => twoCores.open(small)));
  const ladders = await Promise.all(sessions.map((session) => session.search({ workers: 5, iterations: 20 })));
  expect(ladders.map((ladder) => ladder.rungs.at(-1).delay)).toEqual([0, 0, 0]);
  expect(twoCores.requests('startSearch')).toHaveLength(15);
  expect([twoCores.threads.length, twoCores.compilations]).toEqual([2, 1]);
});

test('with iterations the ladder does not depend on the cores, and no rungs are exchanged', async () => {
  const oneCore = watchedPool(1);
  const options = { workers: 3, iterations: 30, seed: 7 };
  const [here, there] = await Promise.all(
    [twoCores, oneCore].map(async ({ open }) => (await open(medium)).search(options)),
  );
  oneCore.end();
  expect(here.rungs).not.toEqual([]);
  expect(there).toEqual(here);
  expect(twoCores.requests('continueSearch').filter((request) => request.adopt)).toEqual([]);
});

test("with a time limit, workers are handed each other's better rungs", async () => {
  const session = await twoCores.open(example('large'));
  const ended = session.search({ time: 3600 });
  await expect.poll(() => twoCores.requests('continueSearch').some((request) => request.adopt?.length > 0)).toBe(true);
  session.close();
  await ended;
});

test('while the page draws, one worker searches on, and the last joins in afterwards', async () => {
  const pause = vi.spyOn(twoCores.pool, 'pauseOf').mockImplementation((slot) => slot * 100);
  const session = await twoCores.open(small);
  const { ended } = await searchUntilFound(session);
  const started = () => twoCores.requests('startSearch').map((request) => request.worker);
  expect(started()).toEqual([0]);
  pause.mockRestore();
  await expect.poll(started).toEqual([0, 1]);
  session.close();
  await ended;
});

test('only the last of several workers gives way', () => {
  const pausedLanes = (cores) => {
    const { pool } = watchedPool(cores);
    pool.giveWay();
    return [...Array(cores).keys()].filter((slot) => pool.pauseOf(slot) > 0);
  };
  expect([1, 2, 4].map(pausedLanes)).toEqual([[], [1], [3]]);
});

test('a time limit ends a search that would go on', async () => {
  const session = await twoCores.open(medium);
  await session.search({ ...ENDLESS, time: 0.2 });
  expect(twoCores.requests('continueSearch').every((request) => request.milliseconds <= 50)).toBe(true);
  expect(twoCores.requests('ladder')).toHaveLength(1);
});

test('however short the limit, each worker is told to wind down before it ends', async () => {
  const solver = await twoCores.openSolver(example('large'));
  await solver.solve({ time: 0.001 }, {});
  const lastSlices = new Map(
    twoCores.calls.filter((call) => call.method === 'continueSearch').map((call) => [call.session, call.request]),
  );
  expect([...lastSlices.values()].map((request) => JSON.parse(request).windDown)).toEqual([true, true]);
});

test.each([
  ['share the writing of a result', { questions: false }, /^(document|overview|result)/, 'resultShare'],
  ['write a result and find its questions side by side', {}, /^(document|overview|result|questions)/, 'questions'],
])('the workers %s, and nothing else is written on the way', async (_, more, watched, second) => {
  const options = { iterations: 300, ...more };
  const result = await (await twoCores.openSolver(medium)).solve(options, {});
  const writing = twoCores.calls.filter(({ method }) => watched.test(method));
  expect(writing.map(({ method }) => method)).toEqual(['resultShare', second]);
  expect(new Set(writing.map(({ session }) => session)).size).toBe(2);
  const session = await twoCores.open(medium);
  expect(result).toEqual(await session.result(await session.search(options), options));
});

test('a stop resolves with the best so far, and its result has the same rungs', async () => {
  const session = await twoCores.open(small);
  const stop = new AbortController();
  const { ended, ladder } = await searchUntilFound(session, {}, stop.signal);
  stop.abort();
  const final = await ended;
  expect(final.rungs.at(-1).delay).toBeLessThanOrEqual(ladder.rungs.at(-1).delay);
  expect((await session.result(final)).proposals).toMatchObject(final.rungs);
});

test('a search that is stopped before it finds anything does not claim that nothing helps', async () => {
  const session = await twoCores.open(small);
  const ladder = await session.search({}, { signal: AbortSignal.abort() });
  expect(ladder).toMatchObject({ rungs: [], bestPossible: false, verdict: session.overview.verdict });
});

test('a new search ends the old one, and is not disturbed by it', async () => {
  const session = await twoCores.open(small);
  const options = { iterations: 20, maxChanges: 1 };
  const alone = await session.search(options);
  const old = await searchUntilFound(session);
  const justStarted = session.search(ENDLESS);
  expect(await session.search(options)).toEqual(alone);
  expect((await old.ended).rungs).not.toEqual([]);
  expect((await justStarted).rungs).toEqual([]);
});

test('closing a session ends its search and rejects its other calls', async () => {
  const session = await twoCores.open(small);
  const { ended, ladder } = await searchUntilFound(session);
  const described = session.describe(ladder.rungs[0].changes);
  session.close();
  await expect(described).rejects.toMatchObject({ name: 'AbortError' });
  expect((await ended).rungs).not.toEqual([]);
  await expect(session.staff()).rejects.toMatchObject({ name: 'AbortError' });
});

test('advice is shared among the workers with progress, and its signal rejects', async () => {
  const session = await twoCores.open(small);
  const shares = [];
  const people = await session.keyPeople([], {}, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(people.map((_, index) => (index + 1) / people.length));
  const copies = twoCores.calls.filter((call) => call.method === 'priceAbsence').map((call) => call.session);
  expect(new Set(copies).size).toBe(2);
  await expect(session.keyPeople([], {}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test('risk comes out the same when its rungs are shared out', async () => {
  const session = await twoCores.open(small);
  const proposals = (await session.search({ iterations: 20 })).rungs.map((rung) => rung.changes);
  const oneByOne = await Promise.all(proposals.map((changes) => session.risk([changes])));
  expect(proposals.length).toBeGreaterThan(1);
  expect((await session.risk(proposals)).proposals).toEqual(oneByOne.flatMap((risk) => risk.proposals));
});

test.each([
  { time: 0 },
  { time: NaN },
  { time: '5' },
  { workers: 0 },
  { workers: 1.5 },
  { strategy: 'magic' },
  { max_changes: 1 },
])('%o is a bad request', async (options) => {
  const session = await twoCores.open(small);
  await expect(session.search(options)).rejects.toMatchObject({ code: 'bad-request' });
});

test("a portfolio's own field named error is not taken for a fault", async () => {
  const session = await twoCores.open(JSON.stringify({ error: { code: 'internal' }, ...JSON.parse(small) }));
  expect(session.document.error).toEqual({ code: 'internal' });
});

test.each([
  [{ doNotBorrow: ['Mia Lindqvist'] }, 'There is no person with the id "Mia Lindqvist". Did you mean "mia"?'],
  [{ doNotBorrow: 'mia' }, 'doNotBorrow must be a list.'],
  [
    { leaveAlone: [{ project: 'checkout', activity: 'gone' }] },
    'There is no activity in "checkout" with the id "gone".',
  ],
])('solve refuses %j, and does not search as if it had not been said', async (choices, message) => {
  await expect((await twoCores.openSolver(small)).solve(choices, {})).rejects.toMatchObject({
    code: 'bad-request',
    message,
  });
});
