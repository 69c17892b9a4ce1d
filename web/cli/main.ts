#!/usr/bin/env node
import { version } from '../../package.json';
import { isAbort, messageOf, UnslipError } from '../solver/errors.js';
import { BadCall, BadFile, type Command } from './command.js';
import { parseCall, suggestion } from './flags.js';
import { INTERRUPTED, note } from './terminal.js';

/** Each is loaded only when it is called, for a quick start. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['solve', () => import('./commands/solve.js')],
  ['apply', () => import('./commands/apply.js')],
  ['answer', () => import('./commands/answer.js')],
  ['advise', () => import('./commands/advise.js')],
  ['convert', () => import('./commands/convert.js')],
  ['serve', () => import('./commands/serve.js')],
]);

const HELP = `unslip finds the few reassignments that bring a late project back on time
without making another one late.

  unslip solve FILE...          the verdict, the questions, and the ladder of proposals
  unslip apply FILE RESULT      the portfolio with a proposal accepted
  unslip answer yes FILE...     the portfolio with a question answered: yes, slower or no
  unslip advise FILE...         what else would help, and how safe the proposal is
  unslip convert FILE...        other tools' plans to a portfolio, and back
  unslip serve                  the page, on this computer

  unslip COMMAND --help         its options
  unslip --version

Exit status: 0 done, 1 a bad file, 2 a bad call, 3 a fault of unslip or its workers.`;

const STATUS = { badFile: 1, badCall: 2, fault: 3 };

async function run([name, ...args]: string[]): Promise<void> {
  if (name === undefined) {
    console.error(HELP);
    process.exitCode = STATUS.badCall;
    return;
  }
  if (name === '--version' || name === '-v') return console.log(version);
  if (name === '--help' || name === '-h' || name === 'help')
    return args[0] ? run([args[0], '--help']) : console.log(HELP);
  const load = COMMANDS.get(name);
  if (!load) throw new BadCall(`There is no command "${name}".${suggestion(name, [...COMMANDS.keys()])}`);
  const { command } = await load();
  const { files, values } = parseCall(args, { ...command.flags, help: { type: 'boolean', short: 'h' } });
  return values.help ? console.log(command.help) : command.run(files, values);
}

/** Says what went wrong, and returns the exit status. */
function report(error: unknown, name = ''): number {
  if (isAbort(error)) return INTERRUPTED;
  note(`unslip: ${messageOf(error)}`);
  if (error instanceof BadFile) {
    note(...error.lines.map((line) => `  ${line}`));
    return STATUS.badFile;
  }
  if (error instanceof BadCall || (error instanceof UnslipError && error.code === 'bad-request')) {
    note(`See "unslip ${COMMANDS.has(name) ? `${name} ` : ''}--help".`);
    return STATUS.badCall;
  }
  return STATUS.fault;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no fault.
  if (error.code !== 'EPIPE') process.exitCode = report(new BadFile(`Cannot write the output: ${error.message}.`));
});

// Setting the status, in place of exiting, lets a slow pipe take all the output.
run(process.argv.slice(2)).catch((error: unknown) => (process.exitCode = report(error, process.argv[2])));
