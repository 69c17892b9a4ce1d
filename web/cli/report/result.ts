/** A result, for a person to read. */
import { amount, count, dateRange, dueWord, fullDate, lateness, listOf } from '../../common/format.js';
import { type Names, namesOf } from '../../common/names.js';
import type { Portfolio } from '../../common/portfolio.js';
import type { LateChain, Lender, Overview, Proposal, Result } from '../../solver/result.js';
import {
  type DueDate,
  isReorder,
  type NamedChange,
  namedChanges,
  namedProjects,
  type Plan,
} from '../../state/handout.js';
import { lateWord, standingOf } from '../../state/standing.js';
import { problemLine } from '../portfolio-input.js';
import { bullets, paragraph, section, table } from './layout.js';
import { flagsToAnswer, HOW_TO_ANSWER, questionLines } from './questions.js';

/** In the file's order, with the deadlines within each project under it. */
function projectLines(plan: Plan): string[] {
  const order = new Map(plan.document.projects.map(({ id }, at) => [id, at]));
  const projects = namedProjects(plan).sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0));
  const allAssumed = projects.every(({ assumed, deadlines }) => assumed && !deadlines?.length);
  const row = ({ name, due, assumed, before, after }: DueDate, indent: string): string[] => [
    indent + name,
    (assumed && !allAssumed ? 'planned end ' : '') + fullDate(due),
    ...(plan.proposal ? [before, after] : [before]).flatMap(({ finish, delay }) => [
      fullDate(finish),
      lateness(delay, assumed).toLowerCase(),
    ]),
  ];
  const rows = projects.flatMap((one) => [row(one, ''), ...(one.deadlines ?? []).map((inner) => row(inner, '  '))]);
  const header = ['', dueWord(allAssumed), 'Forecast', '', plan.proposal ? 'Proposal' : ''];
  return rows.length > 0 ? table('lrrlrl', [header, ...rows]) : [];
}

/** Of a longer chain, only so many activities at each end are named. */
const CHAIN_ENDS = 5;

function chainLines(names: Names, chain: LateChain): string[] {
  const { project, activities, text } = chain;
  const steps = activities.map((step) =>
    step.project === project ? names.activity(step) : `${names.activity(step)} (${names.project(step.project)})`,
  );
  const between = steps.length - 2 * CHAIN_ENDS;
  if (between > 1) steps.splice(CHAIN_ENDS, between, `… ${amount(between)} more …`);
  const path = steps.length > 1 ? paragraph(steps.join(' → '), '    ') : [];
  return [`  ${names.dueInFull(chain)}`, ...paragraph(text, '    '), ...path];
}

function ladderLines({ forecast, proposals, recommended, lowerBound, bestPossible, questions }: Result): string[] {
  if (proposals.length === 0) return [];
  const rows = proposals.map(({ changes, delay }, index) => [
    ...[index + 1, changes.length, delay, forecast.delay - delay].map(amount),
    index === recommended ? 'recommended' : '',
  ]);
  const scope = questions.length > 0 ? ' with the skills that are known' : '';
  const limit = bestPossible
    ? `The last rung is the best possible${scope}.`
    : lowerBound > 0 && `No proposal can bring the delay under ${amount(lowerBound)}${scope}.`;
  return [
    ...table('rrrrl', [
      ['Proposal', 'Changes', 'Delay', 'Recovered'],
      ['forecast', '0', amount(forecast.delay)],
      ...rows,
    ]),
    ...(limit ? [`  ${limit}`] : []),
  ];
}

function instruction(change: NamedChange): string {
  const { from, to, after, stays } = change;
  const what = `"${change.activity}" (${change.project})`;
  const when = dateRange(change.start, change.finish);
  if (isReorder(change))
    return `${to} ${stays ? 'joins' : 'does'} ${what} ${after ? `right after "${after}"` : 'first'}, ${when}.`;
  const give = stays ? `Give ${from}'s part of ${what} to ${to}` : `Give ${what} to ${to} instead of ${from}`;
  return `${change.guess ? '[A guess] ' : ''}${give}, ${when}.`;
}

function changeLines(plan: Plan): string[] {
  const changes = namedChanges(plan);
  const lines = changes.flatMap((change, index) => {
    const number = `${index + 1}. `.padStart(6);
    const { able, worth, shifts } = change.reason;
    // Within one queue, `able` would repeat the instruction.
    const reasons = isReorder(change) ? [worth, shifts] : [able, worth, shifts];
    return [
      ...paragraph(instruction(change), number),
      ...paragraph(reasons.filter(Boolean).join(' '), ' '.repeat(number.length)),
      ...(change.guess ? [' '.repeat(number.length + 2) + flagsToAnswer(change.ids.to, [change.ids])] : []),
    ];
  });
  if (!changes.some(({ guess }) => guess)) return lines;
  return [...lines, ...paragraph(`To confirm or refuse a guess, run "${HOW_TO_ANSWER}" with its flags.`, '  ')];
}

function lenderText(names: Names, { project, people, slackBefore, slackAfter }: Lender): string {
  const slack =
    slackBefore === slackAfter
      ? `stays at ${count(slackAfter, 'day')}`
      : `goes from ${amount(slackBefore)} to ${count(slackAfter, 'day')}`;
  return `${names.project(project)} lends ${listOf(people.map((person) => names.person(person)))}. Its slack ${slack}.`;
}

export function cautionLines({ notices, warnings }: Pick<Overview, 'notices' | 'warnings'>): string[] {
  return [
    ...section('Before you rely on this', bullets(notices.map((notice) => notice.text))),
    ...section('Warnings about the file', bullets(warnings.map(problemLine))),
  ];
}

/** `asked` is the rung to spell out, from 1. The ladder's length is not known beforehand, so past its end is the last. */
export function resultLines(document: Portfolio, result: Result, asked?: number): string[] {
  const names = namesOf(document);
  const number = Math.min(asked ?? (result.recommended ?? 0) + 1, result.proposals.length);
  const proposal = result.proposals[number - 1];
  const plan = { document, overview: result, proposal: proposal ?? null };
  const chains = (of: Pick<Proposal, 'chains'>): string[] => of.chains.flatMap((chain) => chainLines(names, chain));
  const verdict = asked && proposal ? `${proposal.verdict} ${result.fault ?? ''}`.trimEnd() : result.verdict;
  return [
    ...paragraph(verdict),
    ...questionLines(result.questions, result.proposals.length > 0),
    ...section('Projects', projectLines(plan)),
    ...section(`Why it is ${lateWord(standingOf(document, result.forecast))}`, chains(result.forecast)),
    ...section('The ladder (delay in working days, times the weight of each due date)', ladderLines(result)),
    ...(proposal
      ? [
          ...section(`Proposal ${number}: ${count(proposal.changes.length, 'change')}`, changeLines(plan)),
          ...section('What it costs others', bullets(proposal.lenders.map((lender) => lenderText(names, lender)))),
          ...section('What holds the rest of the delay', chains(proposal)),
        ]
      : []),
    ...cautionLines(result),
  ];
}
