/** Which rows the timeline lists, after grouping, search, the filter and collapsing. */
import { hull, type Span, toDay } from '../../common/days.js';
import { folded, matcher } from '../../common/matching.js';
import type { Workload } from '../../solver/result.js';
import { reachOf } from '../../state/chart/build.js';
import {
  type Bar,
  type Chart,
  type Group,
  groupsAround,
  isChangedFor,
  isGivenAway,
  isTroubled,
  keyOf,
  overdueFor,
  type PersonGroup,
  type ProjectGroup,
  type WorkGroup,
} from '../../state/chart/chart.js';
import { addPerson, addProject, type Row } from './rows.js';

/** So many rows can be read at a glance. A larger portfolio opens filtered, and with its later groups closed. */
const fewRows = 40;
const fewProjects = 5;

export type Grouping = 'project' | 'person';

export interface OutlineSettings {
  grouping: Grouping;
  query: string;
  /** Null until the user says. */
  onlyLateOrChanged: boolean | null;
  /** The groups that the user has opened or closed, by key. */
  opened: ReadonlyMap<string, boolean>;
  /** What the user said for all the other groups. */
  allOpen: boolean | null;
  /** Listed whatever the filter says. */
  kept?: Bar | Group | undefined;
  /** By person's id. */
  workload?: ReadonlyMap<string, Workload>;
}

export interface Outline {
  rows: Row[];
  filtered: boolean;
  /** How many activities pass the search and the filter. */
  listed: number;
  /** The row on which each bar is drawn. By person, one of them. */
  rowOf: Map<Bar, number>;
  /** The days that the listed work takes. */
  span: Span;
}

export const defaultSettings: OutlineSettings = {
  grouping: 'project',
  query: '',
  onlyLateOrChanged: null,
  opened: new Map(),
  allOpen: null,
};

function isLateOrChanged(bar: Bar): boolean {
  const inTheNews = bar.state !== 'finished' && (bar.overrun > 0 || bar.startsLate);
  return bar.changed || bar.onChain || bar.onForecastChain || inTheNews || overdueFor(bar) !== null;
}

function isAffected(group: Group): boolean {
  if (group.kind === 'person') return group.timeOff.some(({ kind }) => kind !== 'leave');
  if (group.kind === 'group') return isTroubled(group);
  return isTroubled(group) || group.lends || group.due.shown.finish !== group.due.forecast.finish;
}

const searchTexts = new WeakMap<Bar, string>();

function searchTextOf(bar: Bar): string {
  let text = searchTexts.get(bar);
  if (text === undefined) {
    const names = [bar, bar.project, ...groupsAround(bar), ...bar.attendees].map(({ name }) => name);
    for (const { holder, was } of bar.seats) names.push(holder.name, was.name);
    text = folded([...names, bar.ref.activity, bar.activity.skill].join(' '));
    searchTexts.set(bar, text);
  }
  return text;
}

/** A search looks everywhere, unless the user has asked for the filter. */
function filtersByDefault(chart: Chart, query: string): boolean {
  return query === '' && chart.bars.length > fewRows && chart.projects.some(isTroubled);
}

/** Where many projects are late, their own rows tell more than the first one's activities. */
function opensAsOverview(chart: Chart): boolean {
  return chart.bars.length > fewRows && chart.projects.filter(isTroubled).length > fewProjects;
}

/** In a long list the projects that a proposal changes come first, or its changes would be out of sight. */
function projectsOf(chart: Chart): ProjectGroup[] {
  if (chart.bars.length <= fewRows || opensAsOverview(chart)) return chart.projects;
  const changed = chart.projects.filter((group) => group.bars.some((bar) => bar.changed));
  return [...new Set([...changed, ...chart.projects])];
}

/** From each missed deadline within a project to its finish. */
function lateDaysOf(project: ProjectGroup): Span[] {
  const items = project.missed.forecast > 0 ? [project, ...project.groups, ...project.bars] : [project];
  const late = items.filter(({ due }) => due?.forecast.delay);
  return late.flatMap(({ due }) => (due ? { from: due.day, to: toDay(due.forecast.finish) } : []));
}

/** The days that a group's listed rows need to be understood. */
function daysNeeded(group: ProjectGroup | PersonGroup, bars: Bar[], narrowed: boolean): Span | null {
  const lateDays = group.kind === 'project' ? lateDaysOf(group) : [];
  if (group.kind === 'project' && !narrowed) {
    const { from, to } = reachOf(group);
    const finish = Math.max(group.to, toDay(group.due.forecast.finish));
    // A due date in the far future would squeeze the work into a corner.
    return hull([{ from, to: to - finish > Math.max(finish - from, 31) ? finish : to }, ...lateDays]);
  }
  return hull([...lateDays, ...bars, ...bars.map((bar) => bar.forecast)]);
}

function withGroupsAround(groups: (WorkGroup | null)[]): Set<WorkGroup | null> {
  const all = new Set(groups);
  for (const group of all) if (group) all.add(group.parent);
  return all;
}

function placesOf(rows: Row[]): Outline['rowOf'] {
  const rowOf = new Map<Bar, number>();
  rows.forEach((row, at) => {
    if ('lane' in row) for (const bar of row.lane) rowOf.set(bar, at);
    else if (row.bar && !isGivenAway(row.bar, row.group)) rowOf.set(row.bar, at);
  });
  return rowOf;
}

export function outlineOf(chart: Chart, settings: OutlineSettings): Outline {
  const query = settings.query.trim();
  const filtered = settings.onlyLateOrChanged ?? filtersByDefault(chart, query);
  const narrowed = filtered || query !== '';
  const matches = matcher(query);
  const passes = (bar: Bar) =>
    (!filtered || isLateOrChanged(bar) || bar === settings.kept) && (query === '' || matches(searchTextOf(bar)));
  const standsAlone = (group: Group) =>
    (!filtered || isAffected(group) || group === settings.kept) && (query === '' || matches(folded(group.name)));
  const isOpen = (group: Group, unasked = true) => settings.opened.get(keyOf(group)) ?? settings.allOpen ?? unasked;

  // A person's own row already shows their work, so it opens only to spell out a change.
  const overview = opensAsOverview(chart);
  const worthOpening = (group: Group, bars: Bar[]) =>
    group.kind === 'person'
      ? filtered && bars.some((bar) => isChangedFor(bar, group))
      : !overview && (filtered || chart.bars.length <= fewRows || chart.projects.length === 1 || isAffected(group));

  const rows: Row[] = [];
  // What is late is seen from today.
  const spans: Span[] =
    filtered && query === '' && chart.today !== null ? [{ from: chart.today, to: chart.today }] : [];
  // By person, a bar is met once for each of its people.
  const passing = new Set<Bar>();
  let openedUnasked = 0;
  for (const group of settings.grouping === 'project' ? projectsOf(chart) : chart.people) {
    const bars = narrowed ? group.bars.filter(passes) : group.bars;
    if (narrowed) for (const bar of bars) passing.add(bar);
    const inner = narrowed && group.kind === 'project' ? group.groups.filter(standsAlone) : [];
    if (bars.length + inner.length === 0 && !standsAlone(group)) continue;
    const unasked = query !== '' || (openedUnasked <= fewRows && worthOpening(group, bars));
    if (unasked) openedUnasked += bars.length;
    const open = isOpen(group, unasked);
    if (group.kind === 'project') {
      const groups = withGroupsAround([...inner, ...(narrowed ? bars.map((bar) => bar.parent) : [])]);
      const lists = (item: Bar | WorkGroup) =>
        !narrowed || (item.kind === 'group' ? groups.has(item) : passing.has(item));
      addProject(rows, group, open, { lists, isOpen });
    } else addPerson(rows, group, chart, { bars, open, workload: settings.workload?.get(group.person?.id ?? '') });
    const span = daysNeeded(group, bars, narrowed);
    if (span) spans.push(span);
  }
  const listed = narrowed ? passing.size : chart.bars.length;
  return { rows, filtered, listed, rowOf: placesOf(rows), span: hull(spans) ?? chart.span };
}

/** The row that shows an item, or -1. */
export function indexOf(outline: Outline, item: Bar | Group): number {
  if (item.kind === 'activity') return outline.rowOf.get(item) ?? -1;
  return outline.rows.findIndex((row) => row.group === item);
}
