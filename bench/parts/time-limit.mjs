// How well the command and the library keep a time limit.
import { seconds, table } from '../lib/markdown.mjs';
import { inTurn, lastRung, outputOf, timed, WORKERS } from '../lib/measure.mjs';
import { casesOf } from '../lib/portfolios.mjs';

const FULL = {
  recipes: [
    { kind: 'busy', projects: 6 },
    { kind: 'leave', projects: 24 },
    { kind: 'busy', activities: 10_000 },
  ],
  limits: [1, 3],
};
const QUICK = { recipes: [{ kind: 'busy', projects: 2 }], limits: [0.2] };

export async function timeLimit({ quick, folder }) {
  const { recipes, limits } = quick ? QUICK : FULL;
  const rows = await inTurn(await casesOf(folder, recipes), ({ name, file, text }) =>
    inTurn(limits, async (time) => {
      const flags = ['--json', '--time', String(time), '--workers', String(WORKERS)];
      const library = await lastRung(text, { time });
      const command = await timed(() => outputOf(process.execPath, ['dist/cli/unslip.js', 'solve', file, ...flags]));
      return [name, ...[time, library.seconds, command.seconds].map(seconds)];
    }),
  );
  return table(['portfolio', 'limit', 'library', 'command'], rows.flat());
}
