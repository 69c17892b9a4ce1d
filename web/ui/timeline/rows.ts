/** The rows of one project or one person. */
import { toDay } from '../../common/days.js';
import type { Workload } from '../../solver/result.js';
import type { Bar, BusyDays, Chart, Group, PersonGroup, ProjectGroup, WorkGroup } from '../../state/chart/chart.js';
import { lanesOf } from './lanes.js';

/** `group` is what the row stands for, or else what it stands under. */
export type Row = { depth: number } & (
  | { kind: 'activity'; group: Group; bar: Bar }
  /** `open` is null if nothing is listed under it. A person's heading is also their first lane. */
  | { kind: 'heading'; group: Group; bar: null; open: boolean | null; lane: Bar[] }
  | { kind: 'lane'; group: PersonGroup; bar: null; lane: Bar[] }
  | { kind: 'busy'; group: PersonGroup; bar: null; days: BusyDays[] }
);

export interface Listing {
  lists: (item: Bar | WorkGroup) => boolean;
  isOpen: (group: WorkGroup) => boolean;
}

export function addProject(rows: Row[], project: ProjectGroup, open: boolean, { lists, isOpen }: Listing): void {
  // Not by recursion: a file may nest its groups to any depth.
  const waiting: [item: Bar | WorkGroup | ProjectGroup, depth: number][] = [[project, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [item, depth] = next;
    if (item.kind === 'activity') {
      rows.push({ kind: 'activity', group: item.parent ?? project, bar: item, depth });
      continue;
    }
    const opened = !item.children.some(lists) ? null : item.kind === 'project' ? open : isOpen(item);
    rows.push({ kind: 'heading', group: item, bar: null, open: opened, lane: [], depth });
    if (opened) for (const child of item.children.filter(lists).reverse()) waiting.push([child, depth + 1]);
  }
}

export interface PersonRows {
  /** Those that pass the search and the filter. */
  bars: Bar[];
  open: boolean;
  /** Undefined until the engine has answered. */
  workload: Workload | undefined;
}

export function addPerson(rows: Row[], group: PersonGroup, chart: Chart, { bars, open, workload }: PersonRows): void {
  const [lane = [], ...others] = lanesOf(group, chart);
  rows.push({ kind: 'heading', group, bar: null, open: bars.length > 0 ? open : null, lane, depth: 0 });
  for (const lane of others) rows.push({ kind: 'lane', group, bar: null, lane, depth: 0 });
  if (chart.sharesTime && group.bars.some((bar) => bar.seats.length > 0)) {
    const days = (workload?.days ?? []).map(({ from, to, busy }): BusyDays => ({
      kind: 'busy',
      person: group,
      busy,
      from: toDay(from),
      to: toDay(to),
    }));
    rows.push({ kind: 'busy', group, bar: null, days, depth: 0 });
  }
  if (open) for (const bar of bars) rows.push({ kind: 'activity', group, bar, depth: 1 });
}
