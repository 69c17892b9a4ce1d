// How time and memory grow with the portfolio.
import { startEngine } from '../lib/engine.mjs';
import { figure, megabytes, ratio, seconds, table } from '../lib/markdown.mjs';
import { firstProposal, inTurn, median } from '../lib/measure.mjs';
import { generated } from '../lib/portfolios.mjs';

const FULL = { sizes: [1000, 3000, 10_000, 30_000], pair: [3000, 30_000], repeats: 3, searchMs: 1000 };
const QUICK = { sizes: [100, 300], pair: [100, 300], repeats: 1, searchMs: 50 };
/** Seconds. Noise matters little beyond this. */
const WORTH_REPEATING = 3;
const SHAPES = ['busy', 'leave', 'all-able', 'chain', 'queue'];

/** WebAssembly memory never shrinks, so what is held at the end is the peak. */
async function workerMemory(text, searchMs) {
  const engine = await startEngine();
  engine.call('open', text);
  engine.call('document');
  engine.call('overview');
  const { rungs, proved } = engine.search({}, searchMs);
  const searching = engine.memoryBytes();
  engine.call('result', { rungs, proved, choices: {} });
  return { searching, withResult: engine.memoryBytes() };
}

async function measure(kind, activities, { repeats, searchMs }) {
  const { name, file, text } = generated({ kind, activities });
  console.error(`  ${name}`);
  const times = [await firstProposal(file)];
  while (times.length < repeats && times[0] < WORTH_REPEATING) times.push(await firstProposal(file));
  const first = median(times);
  return { kind, activities, first, ...(await workerMemory(text, searchMs)) };
}

export async function scaling({ quick }) {
  const budget = quick ? QUICK : FULL;
  const byShape = await inTurn(SHAPES, (kind) =>
    inTurn(['busy', 'leave'].includes(kind) ? budget.sizes : budget.pair, (size) => measure(kind, size, budget)),
  );
  const sizeRows = byShape
    .flat()
    .map(({ kind, activities, first, searching, withResult }) => [
      kind,
      figure(activities),
      Number.isFinite(first) ? seconds(first) : 'none',
      megabytes(searching),
      megabytes(withResult),
    ]);
  const growthRows = byShape.map((runs) => {
    const [small, large] = budget.pair.map((size) => runs.find(({ activities }) => activities === size));
    const time = Number.isFinite(large.first + small.first) ? ratio(large.first, small.first) : 'none';
    return [small.kind, time, ratio(large.withResult, small.withResult)];
  });
  const span = `from ${budget.pair.map((size) => figure(size)).join(' to ')} activities`;
  return [
    table(['kind', 'activities', 'first proposal', 'memory, searching', 'memory, with the result'], sizeRows),
    table([span, 'first proposal', 'memory'], growthRows),
  ].join('\n\n');
}
