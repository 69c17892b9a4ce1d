// How well the command and the library keep a time limit.
import { seconds, table } from '../lib/markdown.mjs';
import { inTurn, lastRung, outputOf, timed, WORKERS } from '../lib/measure.mjs';
import { casesOf } from '../lib/portfolios.mjs';

const FULL = {
  recipes: [
    { kind: 'busy', projects: 6 },
    { kind: 'paper', projects: 20 },
    { kind: 'leave', projects: 24 },
    { kind: 'busy', activities: 10_000 },
  ],
  limits: [1, 3],
  runs: 5,
};
const QUICK = { recipes: [{ kind: 'busy', projects: 2 }], limits: [0.2], runs: 1 };

export async function timeLimit({ quick, files }) {
  const { recipes, limits, runs } = quick ? QUICK : FULL;
  const rows = await inTurn(await casesOf(files, recipes), ({ name, file, text }) =>
    inTurn(limits, async (time) => {
      const flags = ['--json', '--time', String(time), '--workers', String(WORKERS)];
      const longest = async (run) => Math.max(...(await inTurn(Array(runs), async () => (await run()).seconds)));
      const library = await longest(() => lastRung(text, { time }));
      const command = await longest(() =>
        timed(() => outputOf(process.execPath, ['dist/cli/unslip.js', 'solve', file, ...flags])),
      );
      return [name, ...[time, library, command].map(seconds)];
    }),
  );
  return table(['portfolio', 'limit', 'library', 'command'], rows.flat());
}
