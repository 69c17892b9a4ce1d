/** A proposal with names in place of ids, so that it can be passed on without its portfolio. */
import { groupBy } from '../common/collections.js';
import { amount, count, listOf, percent } from '../common/format.js';
import { activityKey, dueKey, type DueRef, namesOf } from '../common/names.js';
import type { IsoDate } from '../common/portfolio.js';
import { presentOf } from '../common/progress.js';
import { seatsOf } from '../common/seats.js';
import type { DeadlineRow, ExplainedChange, Lender, Reason } from '../solver/result.js';
import { dueRowsOf, isAssumed } from './standing.js';
import type { PlanView } from './view.js';

/** A view, or a result with one of its proposals. */
export type Plan = Omit<PlanView, 'overview'> & { overview: Pick<PlanView['overview'], 'forecast'> };

export interface NamedChange {
  project: string;
  activity: string;
  from: string;
  to: string;
  /** For telling people with the same name apart, and for the CSV. */
  ids: { project: string; activity: string; from: string; to: string };
  /** What comes before it in its new person's queue. */
  after: string | null;
  start: IsoDate;
  finish: IsoDate;
  reason: Reason;
  /** Only if it is a guess that `to` is able. `reason.able` then says so, and what the guess rests on. */
  guess?: ExplainedChange['guess'];
  /** Of the seat that moves, unless it is full time. */
  load?: number;
  /** Who keeps their own seat on it. Only an activity with several seats has this. */
  stays?: { id: string; name: string }[];
}

export interface DueDate {
  name: string;
  due: IsoDate;
  /** Nobody stated the date: it is only the planned end. */
  assumed?: boolean;
  before: { finish: IsoDate; delay: number };
  after: { finish: IsoDate; delay: number; slack: number };
}

export interface NamedDue extends DueDate {
  ref: DueRef;
}

export interface NamedProject extends DueDate {
  id: string;
  /** Those of its groups and activities: the latest first, and then by date. */
  deadlines?: NamedDue[];
}

/** It is kept in the browser's storage after a proposal is accepted: add fields, never rename them. */
export interface Handout {
  title: string;
  verdict: string;
  changes: NamedChange[];
  /** The latest first. */
  projects: NamedProject[];
  lenders: Lender[];
  /** Dates in another year than this one name their year. */
  present: IsoDate | undefined;
}

/** The reason mostly opens with the evidence for a guess, and gets it where it does not. */
function reasonOf({ reason, guess }: ExplainedChange): Reason {
  if (!guess || reason.able.includes(guess.text.slice(0, -1))) return reason;
  return { ...reason, able: `${reason.able} ${guess.text}` };
}

/** In the proposal's order. */
export function namedChanges({ document, overview, proposal }: Plan): NamedChange[] {
  if (!proposal) return [];
  const names = namesOf(document);
  const changed = new Set(proposal.changes.map((change) => change.activity));
  const rows = new Map(
    [...overview.forecast.activities, ...proposal.activities]
      .filter((row) => changed.has(row.activity))
      .map((row) => [activityKey(row), row]),
  );
  return proposal.changes.map((change) => {
    const { project, activity, from, to, after, guess } = change;
    const row = rows.get(activityKey(change));
    if (!row) throw new Error(`The result has no dates for ${project}/${activity}.`);
    const item = names.findActivity(change);
    const seats = item ? seatsOf(item) : [];
    const load = seats.find(({ person }) => person === from)?.load ?? 1;
    const holders = [row.assignee, ...(row.with ?? [])];
    const stays = seats
      .filter(({ person }) => person !== from && holders.includes(person))
      .map(({ person }) => ({ id: person, name: names.person(person) }));
    return {
      project: names.project(project),
      activity: names.activity(change),
      from: names.person(from),
      to: names.person(to),
      ids: { project, activity, from, to },
      after: after && names.activity(after),
      start: row.resumes ?? row.start,
      finish: row.finish,
      reason: reasonOf(change),
      ...(guess && { guess }),
      ...(load !== 1 && { load }),
      ...(seats.length > 1 && { stays }),
    };
  });
}

export function namedProjects({ document, overview: { forecast }, proposal }: Plan): NamedProject[] {
  const names = namesOf(document);
  const proposed = new Map((proposal ? dueRowsOf(proposal) : []).map((row) => [dueKey(row), row]));
  const named = (before: DeadlineRow): DueDate => {
    const { finish, delay, slack } = proposed.get(dueKey(before)) ?? before;
    return {
      name: names.due(before),
      due: before.due,
      assumed: isAssumed(names, before),
      before: { finish: before.finish, delay: before.delay },
      after: { finish, delay, slack },
    };
  };
  const within = groupBy(forecast.deadlines ?? [], (row) => row.project);
  const deadlinesOf = (project: string): NamedDue[] =>
    (within.get(project) ?? [])
      .map((row) => ({ ...named(row), ref: { project, group: row.group, activity: row.activity } }))
      .sort((a, b) => b.before.delay - a.before.delay || a.due.localeCompare(b.due));
  const worst = ({ before, deadlines }: NamedProject) => Math.max(before.delay, deadlines?.[0]?.before.delay ?? 0);
  return forecast.projects
    .map((row) => ({ ...named(row), id: row.project, deadlines: deadlinesOf(row.project) }))
    .sort((a, b) => worst(b) - worst(a));
}

/** A project, and then the deadlines within it. */
export function dueDatesOf({ id, deadlines = [], ...project }: NamedProject): NamedDue[] {
  return [{ ...project, ref: { project: id } }, ...deadlines];
}

/** Those that lose most slack come first. */
export function namedLenders({ document, proposal }: PlanView): Lender[] {
  const names = namesOf(document);
  return (proposal?.lenders ?? [])
    .map((lender) => ({
      ...lender,
      project: names.project(lender.project),
      people: lender.people.map((person) => names.person(person)),
    }))
    .sort((a, b) => b.slackBefore - b.slackAfter - (a.slackBefore - a.slackAfter));
}

/** What is late, and what can be done. They go on two lines, or "by 16. 8 changes" reads as a fraction. */
export function verdictLines(verdict: string, { overview }: PlanView): [string, string] {
  const cut = verdict.startsWith(overview.verdict) ? overview.verdict.length : verdict.length;
  return [verdict.slice(0, cut), verdict.slice(cut).trim()];
}

export function shownVerdict(view: PlanView): string {
  return verdictLines((view.proposal ?? view.overview).verdict, view)
    .join('\n')
    .trim();
}

export function handoutOf(view: PlanView, fileName: string): Handout {
  return {
    title: view.document.name ?? fileName,
    verdict: shownVerdict(view),
    changes: namedChanges(view),
    projects: namedProjects(view),
    lenders: namedLenders(view),
    present: presentOf(view.document),
  };
}

export function isReorder(change: NamedChange): boolean {
  return change.ids.from === change.ids.to;
}

export function placeInQueue(change: NamedChange): string {
  return change.after === null ? 'before any other work' : `after “${change.after}”`;
}

/** "This part takes 50% of a full day. Tom stays on it.", or nothing for one person's full-time work. */
export function seatText(change: NamedChange): string {
  const { load, stays } = change;
  const share = load !== undefined && `${stays ? 'This part' : 'It'} takes ${percent(load)} of a full day.`;
  const others = !!stays?.length && listOf(stays.map(({ name }) => name));
  const [one, many] = isReorder(change) ? ['is on it too', 'are on it too'] : ['stays on it', 'stay on it'];
  return [share, others && `${others} ${stays?.length === 1 ? one : many}.`].filter(Boolean).join(' ');
}

/** For where the reasons are left out. */
export function guessText({ guess, to }: NamedChange): string {
  return guess ? `That ${to} can do it is a guess: ${guess.text}` : '';
}

export function lenderText({ project, people, slackBefore, slackAfter }: Lender): string {
  const lends = `${project} lends ${listOf(people)}`;
  if (slackBefore !== slackAfter) {
    return `${lends}. Its slack goes from ${amount(slackBefore)} to ${count(slackAfter, 'working day')}.`;
  }
  if (slackAfter > 0) return `${lends}, and keeps its ${count(slackAfter, 'working day')} of slack.`;
  return `${lends}. It has no slack, and ends no later.`;
}
