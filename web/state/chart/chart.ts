/** A view's activities, groups, projects and people, joined with their dates and ready to draw. */
import type { Day, Span } from '../../common/days.js';
import type { Activity, ActivityRef, Group as FileGroup, Person, Project } from '../../common/portfolio.js';
import type { ActivityState } from '../../common/progress.js';
import type { ExplainedChange, ProjectRow } from '../../solver/result.js';
import type { Subject } from '../view.js';

/** A due date, and how its work stands against it in what is shown and if nobody acts. */
export interface DueDate {
  day: Day;
  /** Nobody stated it: it is only the planned end. */
  assumed: boolean;
  shown: ProjectRow;
  forecast: ProjectRow;
}

export interface BarSeat {
  holder: PersonGroup;
  /** Who has it if nobody acts. */
  was: PersonGroup;
  load: number;
  change: ExplainedChange | null;
}

export interface Bar extends Span {
  kind: 'activity';
  ref: ActivityRef;
  name: string;
  activity: Activity;
  project: ProjectGroup;
  parent: WorkGroup | null;
  seats: BarSeat[];
  /** Who is named on a meeting. */
  attendees: PersonGroup[];
  state: ActivityState;
  milestone: boolean;
  meeting: boolean;
  /** Its own, while it is not finished. */
  due: DueDate | null;
  /** Work under way is done up to this day. */
  resumes: Day | null;
  /** Where it is if nobody acts. */
  forecast: Span;
  changed: boolean;
  /** On a chain that keeps something late in what is shown. */
  onChain: boolean;
  /** On a chain that makes something late if nobody acts. */
  onForecastChain: boolean;
  /** Days that the news adds. */
  overrun: number;
  startsLate: boolean;
}

interface Container {
  name: string;
  /** All that is in it, at any depth. By forecast start, so that rows keep their places from rung to rung. */
  bars: Bar[];
  /** What is directly in it, in the same order. */
  children: (Bar | WorkGroup)[];
  /** How many deadlines within it are missed, in what is shown and if nobody acts. */
  missed: { shown: number; forecast: number };
}

/** One of a project's `groups`. */
export interface WorkGroup extends Container {
  kind: 'group';
  group: FileGroup;
  project: ProjectGroup;
  parent: WorkGroup | null;
  /** Null while it is empty. */
  days: { shown: Span; forecast: Span } | null;
  /** Its own, while it has work that is not finished. */
  due: DueDate | null;
}

export interface ProjectGroup extends Container, Span {
  kind: 'project';
  project: Project;
  due: DueDate;
  lends: boolean;
  groups: WorkGroup[];
}

export interface TimeOff extends Span {
  kind: 'leave' | 'absence' | 'leaving';
  person: PersonGroup;
}

/** Those who keep the same days share one of these. */
export type IsDayOff = (day: Day) => boolean;

export interface PersonGroup {
  kind: 'person';
  name: string;
  /** Null for the group that holds the work that nobody has. */
  person: Person | null;
  capacity: number;
  isDayOff: IsDayOff;
  timeOff: TimeOff[];
  /** Their work and their meetings, and the work that the proposal takes from them. */
  bars: Bar[];
}

/** Days on each of which a person puts in `busy`, as a share of a full-time day. */
export interface BusyDays extends Span {
  kind: 'busy';
  person: PersonGroup;
  busy: number;
}

/** Whatever has a row with bars under it. */
export type Group = ProjectGroup | WorkGroup | PersonGroup;

export interface Chart {
  projects: ProjectGroup[];
  readonly people: PersonGroup[];
  timeOff: TimeOff[];
  bars: Bar[];
  barAt: (ref: ActivityRef) => Bar | undefined;
  chains: Bar[][];
  /** Empty without a proposal: `chains` are the forecast's then. */
  forecastChains: Bar[][];
  hasProposal: boolean;
  /** People may do several things at once, which version 1 does not know. */
  sharesTime: boolean;
  span: Span;
  today: Day | null;
  isDayOff: IsDayOff;
}

export function hasMoved(bar: Bar): boolean {
  return bar.from !== bar.forecast.from || bar.to !== bar.forecast.to;
}

/** The groups around an item, from the inside out. */
export function groupsAround(item: Bar | WorkGroup): WorkGroup[] {
  const groups: WorkGroup[] = [];
  for (let group = item.parent; group; group = group.parent) groups.push(group);
  return groups;
}

/** The innermost of the things that are due before this bar ends. */
export function overdueFor(bar: Bar): Bar | WorkGroup | ProjectGroup | null {
  if (bar.state === 'finished') return null;
  for (let item: Bar | WorkGroup | null = bar; item; item = item.parent) {
    if (item.due && bar.to > item.due.day) return item;
  }
  return bar.to > bar.project.due.day ? bar.project : null;
}

/** Something in it, or itself, misses its date if nobody acts. */
export function isTroubled(group: ProjectGroup | WorkGroup): boolean {
  return (group.due?.forecast.delay ?? 0) > 0 || group.missed.forecast > 0;
}

/** Who is on it in what is shown. */
export function peopleOf(bar: Bar): PersonGroup[] {
  return bar.meeting ? bar.attendees : bar.seats.map((seat) => seat.holder);
}

/** The seat that a person has on a bar, or that the proposal takes from them. */
export function seatOf(bar: Bar, group: Group): BarSeat | undefined {
  return bar.seats.find(({ holder, was }) => holder === group || was === group);
}

/** Whether the proposal takes this bar out of this group's hands. */
export function isGivenAway(bar: Bar, group: Group): boolean {
  return bar.changed && bar.seats.some(({ holder, was }) => was === group && holder !== group);
}

/** For a person, only a change to their own seat counts. */
export function isChangedFor(bar: Bar, group: Group): boolean {
  return bar.changed && (group.kind !== 'person' || !!seatOf(bar, group)?.change);
}

export function subjectOf(item: Bar | Group): Subject | null {
  if (item.kind === 'activity') return { kind: 'activity', ...item.ref };
  if (item.kind === 'group') return { kind: 'group', project: item.project.project.id, group: item.group.id };
  if (item.kind === 'project') return { kind: 'project', project: item.project.id };
  return item.person && { kind: 'person', person: item.person.id };
}

export function findItem(chart: Chart, subject: Subject): Bar | Group | undefined {
  if (subject.kind === 'activity') return chart.barAt(subject);
  if (subject.kind === 'person') return chart.people.find((group) => group.person?.id === subject.person);
  const project = chart.projects.find((group) => group.project.id === subject.project);
  return subject.kind === 'project' ? project : project?.groups.find(({ group }) => group.id === subject.group);
}

/** Names an item from one chart to the next. */
export function keyOf(item: Bar | Group): string {
  return JSON.stringify(subjectOf(item));
}
