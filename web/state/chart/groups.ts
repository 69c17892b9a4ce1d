/** A project's outline: its groups, what is in them, and the deadlines within it. */
import { groupBy } from '../../common/collections.js';
import { hull } from '../../common/days.js';
import { nameOf } from '../../common/names.js';
import { type Bar, type DueDate, groupsAround, type ProjectGroup, type WorkGroup } from './chart.js';

function workGroupsOf(project: ProjectGroup): Map<string | undefined, WorkGroup> {
  const byId = new Map<string | undefined, WorkGroup>();
  for (const group of project.project.groups ?? []) {
    const contents = { bars: [], children: [], missed: { shown: 0, forecast: 0 }, days: null, due: null };
    byId.set(group.id, { kind: 'group', name: nameOf(group, group.id), group, project, parent: null, ...contents });
  }
  for (const one of byId.values()) one.parent = byId.get(one.group.parent) ?? null;
  return byId;
}

/** Activities stay in the order of their days, while the groups among them take the order that the planner gave them. */
function orderGroups(project: ProjectGroup): void {
  for (const [parent, groups] of groupBy(project.groups, (group) => group.parent ?? project)) {
    let next = 0;
    parent.children = parent.children.map((child) => (child.kind === 'group' ? (groups[next++] ?? child) : child));
  }
}

/** The project's bars must be in order. */
export function fillOutline(project: ProjectGroup): void {
  const byId = workGroupsOf(project);
  if (byId.size === 0) {
    project.children = project.bars;
    return;
  }
  const place = (item: Bar | WorkGroup) => (item.parent ?? project).children.push(item);
  for (const bar of project.bars) {
    bar.parent = byId.get(bar.activity.group) ?? null;
    place(bar);
    for (let group = bar.parent; group; group = group.parent) if (group.bars.push(bar) === 1) place(group);
  }
  project.groups = [...byId.values()];
  for (const group of project.groups) {
    const [shown, forecast] = [hull(group.bars), hull(group.bars.map((bar) => bar.forecast))];
    if (shown && forecast) group.days = { shown, forecast };
    else place(group);
  }
  orderGroups(project);
}

export function markDue(item: Bar | WorkGroup, due: DueDate): void {
  item.due = due;
  for (const { missed } of [...groupsAround(item), item.project]) {
    if (due.shown.delay > 0) missed.shown++;
    if (due.forecast.delay > 0) missed.forecast++;
  }
}
