// What shared time and teams cost the search, against a portfolio of the same size without them.
import { startEngine } from '../lib/engine.mjs';
import { figure, ratio, seconds, table } from '../lib/markdown.mjs';
import { firstProposal, inTurn, median, timed } from '../lib/measure.mjs';
import { casesOf } from '../lib/portfolios.mjs';

const recipesOf = (projects) => ['busy', 'teams'].map((kind) => ({ kind, projects }));
const FULL = { recipes: recipesOf(24), rounds: 5, searchMs: 1500 };
const QUICK = { recipes: recipesOf(2), rounds: 1, searchMs: 100 };

async function secondsOfAMove(engine, text, searchMs) {
  engine.call('open', text);
  const { value, seconds: taken } = await timed(() => engine.search({}, searchMs));
  return taken / value.movesPriced;
}

/** The portfolios take turns, so that a busy moment of the machine falls on all alike. The first is the measure. */
export async function sharedTime({ quick, files }) {
  const { recipes, rounds, searchMs } = quick ? QUICK : FULL;
  const cases = await casesOf(files, recipes);
  const engine = await startEngine();
  const measure = async ({ file, text }) => ({
    first: await firstProposal(file),
    move: await secondsOfAMove(engine, text, searchMs),
  });
  // This warms up the compiler.
  await inTurn(cases, ({ text }) => secondsOfAMove(engine, text, searchMs));
  const results = await inTurn(Array.from({ length: rounds }), () => inTurn(cases, measure));

  const rows = cases.map(({ name }, at) => {
    const first = median(results.map((round) => round[at].first));
    const move = median(results.map((round) => round[at].move));
    const cost = median(results.map((round) => round[at].move / round[0].move));
    return [
      name,
      Number.isFinite(first) ? seconds(first) : 'none',
      Number.isFinite(move) ? `${figure(move * 1e6, 1)} µs` : 'none',
      Number.isFinite(cost) && cost > 0 ? ratio(cost, 1) : '',
    ];
  });
  return table(['portfolio', 'first proposal', 'a move', `against ${cases[0].name}`], rows);
}
