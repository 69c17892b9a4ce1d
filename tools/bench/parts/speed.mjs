// Moves priced a second, in WebAssembly and natively.
import { isDeepStrictEqual } from 'node:util';
import { buildRelease } from '../../scripts/lib/cmake.mjs';
import { NEEDS, setUp } from '../../scripts/lib/setup.mjs';
import { startEngine } from '../lib/engine.mjs';
import { figure, table } from '../lib/markdown.mjs';
import { inTurn, outputOf, timed } from '../lib/measure.mjs';
import { casesOf } from '../lib/portfolios.mjs';
import { sharedTime } from './shared-time.mjs';

const FULL = {
  recipes: [
    { kind: 'paper', projects: 20 },
    ...[1000, 3000, 10_000, 30_000].map((activities) => ({ kind: 'busy', activities })),
    { kind: 'leave', activities: 3000 },
  ],
  searchMs: 1500,
};
const QUICK = { recipes: [{ kind: 'busy', projects: 2 }], searchMs: 100 };

const rungsOf = ({ proposals }) =>
  proposals.map(({ delay, changes }) => [delay, changes.map(({ project, activity, to }) => [project, activity, to])]);

/** Both sides do the same search, to the same ladder. Each one's time for a single move is taken off. */
async function compare({ name, file, text }, searchMs) {
  const engine = await startEngine();
  engine.call('open', text);
  // The first search warms up the compiler, and finds how much work fills the time.
  const iterations = Math.max(2, engine.search({}, searchMs).movesPriced);

  const inWasm = (count) => {
    engine.call('open', text);
    const { rungs, proved, movesPriced } = engine.search({ iterations: count });
    return { movesPriced, result: engine.call('result', { rungs, proved, choices: {} }) };
  };
  const flags = (count) => [file, '--workers', '1', '--iterations', String(count)];
  const natively = async (count) => JSON.parse(await outputOf('build/release/unslip-native', flags(count)));
  const [wasmIdle, wasm] = await inTurn([1, iterations], (count) => timed(() => inWasm(count)));
  const [nativeIdle, native] = await inTurn([1, iterations], (count) => timed(() => natively(count)));
  if (!isDeepStrictEqual(rungsOf(wasm.value.result), rungsOf(native.value))) {
    throw new Error(`${name}: ${iterations} iterations give different ladders natively and in WebAssembly.`);
  }

  const moves = wasm.value.movesPriced - wasmIdle.value.movesPriced;
  const [wasmRate, nativeRate] = [wasm.seconds - wasmIdle.seconds, native.seconds - nativeIdle.seconds].map(
    (seconds) => moves / seconds,
  );
  if (!(wasmRate > 0 && nativeRate > 0)) return [name, figure(moves), 'too few to time', '', ''];
  return [name, figure(moves), figure(wasmRate), figure(nativeRate), figure(wasmRate / nativeRate, 2)];
}

export async function speed({ quick, files }) {
  const { recipes, searchMs } = quick ? QUICK : FULL;
  await setUp(NEEDS.native);
  await buildRelease();
  const rows = await inTurn(await casesOf(files, recipes), (one) => compare(one, searchMs));
  const rates = table(['portfolio', 'moves', 'WebAssembly, a second', 'native, a second', 'ratio'], rows);
  return `${rates}\n\n${await sharedTime({ quick, files })}`;
}
