import { composeJson, decodeText } from '../../common/text.js';
import { messageOf, UnslipError } from '../../solver/errors.js';
import type { ActivityRow, DeadlineRow, Proposal, Result } from '../../solver/result.js';
import type { Session } from '../../solver/session.js';
import { BadCall, BadFile, type Command } from '../command.js';
import { type InputFile, outputFlag, writeJson } from '../files.js';
import { numberFlag, wholeNumber } from '../flags.js';
import { importFlags, importHelp } from '../import-flags.js';
import { openInputs, readInputs } from '../portfolio-input.js';
import { note } from '../terminal.js';

type Dates = Pick<Proposal, 'projects' | 'deadlines' | 'activities'>;

const isListOfObjects = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null);
const hasDates = (dates?: Dates): boolean =>
  [dates?.projects, dates?.deadlines ?? [], dates?.activities].every(isListOfObjects);

function readResult({ name, content }: InputFile): Result {
  let cause = 'it lacks the forecast or the proposals';
  try {
    const result = JSON.parse(composeJson(decodeText(content))) as Result | null;
    const isProposal = (proposal?: Proposal): boolean => hasDates(proposal) && isListOfObjects(proposal?.changes);
    if (result && hasDates(result.forecast) && Array.isArray(result.proposals) && result.proposals.every(isProposal))
      return result;
  } catch (error) {
    cause = messageOf(error);
  }
  throw new BadFile(`${name} is not what "unslip solve --json" prints: ${cause}.`);
}

function factsOf({ projects, deadlines = [], activities }: Dates): Set<string> {
  const ofDue = ({ project, group, activity, due, finish }: DeadlineRow): string => {
    const inner = group === undefined ? (activity === undefined ? '' : `/${activity}`) : `'s group ${group}`;
    return `${project}${inner} is due on ${due} and ends on ${finish}`;
  };
  const ofActivity = (row: ActivityRow): string => {
    const people = [row.assignee ?? 'nobody', row.with ?? []].flat().join(' and ');
    return `${row.project}/${row.activity} runs from ${row.start} to ${row.finish} with ${people}`;
  };
  return new Set([...activities.map(ofActivity), ...[...projects, ...deadlines].map(ofDue)]);
}

function firstDifference(inResult: Dates, inFile: Dates): string | undefined {
  const [claimed, actual] = [factsOf(inResult), factsOf(inFile)];
  const wrong = [...claimed].find((fact) => !actual.has(fact));
  if (wrong) return `In the result, ${wrong}, but not in the file.`;
  const missing = [...actual].find((fact) => !claimed.has(fact));
  return missing && `In the file, ${missing}, but not in the result.`;
}

/** Changes priced on other dates could make a project late, so both the forecast and the proposal must replay exactly. */
async function mismatch(session: Session, result: Result, proposal: Proposal): Promise<string | undefined> {
  try {
    return (
      firstDifference(result.forecast, session.overview.forecast) ??
      firstDifference(proposal, await session.describe(proposal.changes))
    );
  } catch (error) {
    if (error instanceof UnslipError && error.code === 'bad-request') return error.message;
    throw error;
  }
}

export const command: Command = {
  help: `unslip apply FILE... RESULT [--proposal N] [-o OUT]

Accepts a proposal, and prints the portfolio with its people and dates as the plan.
RESULT is what "unslip solve FILE --json" printed for this very file.

  --proposal N              the rung, from 1 (default: the recommended one)
  -o, --output OUT          write to this file, which may be FILE itself

${importHelp}`,

  flags: { proposal: { type: 'string' }, ...outputFlag, ...importFlags },

  async run(paths, values) {
    const asked = numberFlag(values, 'proposal', wholeNumber(1));
    if (paths.length < 2) throw new BadCall('Name the portfolio, then the result.');
    const files = await readInputs(paths);
    const resultFile = files.pop()!;
    const result = readResult(resultFile);
    const { length } = result.proposals;
    if (length === 0) throw new BadFile(`${resultFile.name} has no proposals: nothing is late, or nothing helps.`);
    const number = asked ?? (result.recommended ?? NaN) + 1;
    const proposal = result.proposals[number - 1];
    if (!proposal) throw new BadCall(`--proposal must be from 1 to ${length} for ${resultFile.name}.`);

    const session = await openInputs(files, values);
    const difference = await mismatch(session, result, proposal);
    if (difference)
      throw new BadFile(`${resultFile.name} does not belong to this portfolio. Solve it again.`, [difference]);
    writeJson(values, JSON.stringify(await session.accept(proposal.changes), null, 2));
    if (asked === undefined) note(`Applied proposal ${number}, the recommended one.`);
  },
};
