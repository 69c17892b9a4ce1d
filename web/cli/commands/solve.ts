import { WorkerError } from '../../solver/errors.js';
import { openSolver, warmUp } from '../../solver/open.js';
import type { SearchOptions } from '../../solver/options.js';
import type { Result } from '../../solver/result.js';
import type { Covered } from '../../solver/search/parallel-search.js';
import { withTimeLeft } from '../../solver/search/settings.js';
import type { Solver } from '../../solver/search/solver.js';
import type { SearchProgress } from '../../solver/watch.js';
import type { Command } from '../command.js';
import { outputFlag, writeJson, writeOutput } from '../files.js';
import { numberFlag, wholeNumber } from '../flags.js';
import { importFlags, importHelp } from '../import-flags.js';
import { openInputsWith, readInputs } from '../portfolio-input.js';
import { searchFlags, searchHelp, searchOptions } from '../search-flags.js';
import { clearProgress, interruption, note, printableLines, showProgress, showsProgress } from '../terminal.js';

function onProgress({ ladder, share }: SearchProgress): void {
  const best = ladder.rungs.at(-1);
  showProgress(
    share,
    best ? `Best so far: delay ${best.delay}, changes ${best.changes.length}. Ctrl-C stops.` : 'Searching',
  );
}

/** If a worker fails after something was found, that is the result, and the failure comes with it. */
async function search(
  solver: Solver,
  options: SearchOptions,
  covered: Covered,
  signal: AbortSignal,
): Promise<{ result: Result; failure?: WorkerError }> {
  try {
    const watch = { signal, onProgress: showsProgress ? onProgress : undefined };
    return { result: await solver.solve(options, watch, covered) };
  } catch (error) {
    if (!(error instanceof WorkerError && error.ladder)) throw error;
    return { result: await solver.result(error.ladder, { ...options, questions: false }), failure: error };
  } finally {
    clearProgress();
  }
}

export const command: Command = {
  help: `unslip solve FILE... [options]

Finds the reassignments that cut a portfolio's delay. FILE is a portfolio, another
tool's plan, or - for standard input. Ctrl-C prints the best so far.

Output:
  --json                    print the result as JSON, and nothing else
  --proposal N              spell out this rung, not the recommended one
  -o, --output OUT          write to this file

${searchHelp}

${importHelp}`,

  flags: { json: { type: 'boolean' }, proposal: { type: 'string' }, ...outputFlag, ...searchFlags, ...importFlags },

  async run(paths, values) {
    const options = searchOptions(values);
    const asked = numberFlag(values, 'proposal', wholeNumber(1));
    warmUp(options.workers);
    const startedUp = performance.now();
    const files = await readInputs(paths);
    // The limit runs from the start of the process, but stands still while a pipe keeps it waiting.
    const began = performance.now() - startedUp;
    const signal = interruption();
    const solver = await openInputsWith(openSolver, files, values);
    const covered = values.json ? 'printing' : 'result';
    const { result, failure } = await search(solver, withTimeLeft(options, began), covered, signal);
    if (signal.aborted || failure) note('The search was stopped early. This is the best that it had found.');
    if (values.json) {
      writeJson(values, JSON.stringify(result));
    } else {
      const { resultLines } = await import('../report/result.js');
      writeOutput(values, printableLines(resultLines(await solver.document(), result, asked)));
    }
    if (failure) throw failure;
  },
};
