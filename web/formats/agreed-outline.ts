/** A project's groups and activities, as the rows of an outline. */
import { append } from '../common/collections.js';
import { earliest, latest } from '../common/days.js';
import type { Group, Project } from '../common/portfolio.js';
import type { AgreedActivity, AgreedPlan } from './agreed-plan.js';
import { LIMITS, refuseOver } from './support/limits.js';

/** A group, with the forecast of all that is in it. */
export interface AgreedGroup extends Pick<AgreedActivity, 'start' | 'end' | 'firstDay' | 'lastDay'> {
  group: Group;
}

export interface OutlineRow {
  item: AgreedActivity | AgreedGroup;
  parent?: OutlineRow;
  /** Its number on each level, as in 2.1.3. */
  path: number[];
}

const isAgreed = (member: AgreedActivity | Group): member is AgreedActivity => !('id' in member);

/** Each group stands where its first activity does, with its own rows below it. One without any work has no row. */
export function outlineOf(plan: AgreedPlan, project: Project): OutlineRow[] {
  const groups = new Map<string | undefined, Group>(project.groups?.map((group) => [group.id, group]));
  const members = new Map<Group | undefined, (AgreedActivity | Group)[]>();
  for (const agreed of plan.activitiesOf.get(project) ?? []) {
    let member: AgreedActivity | Group = agreed;
    for (let group = groups.get(agreed.activity.group); ; group = groups.get(group.parent)) {
      const isListed = members.has(group);
      append(members, group, member);
      if (!group || isListed) break;
      member = group;
    }
  }

  const rows: OutlineRow[] = [];
  const list = (within: Group | undefined, parent?: OutlineRow): OutlineRow['item'][] =>
    (members.get(within) ?? []).map((member, at) => {
      const item = isAgreed(member) ? member : { group: member, start: 0, end: 0, firstDay: 0, lastDay: 0 };
      const row = { item, parent, path: [...(parent?.path ?? []), at + 1] };
      refuseOver(row.path.length, LIMITS.nesting, 'levels of groups');
      rows.push(row);
      if (isAgreed(member)) return item;
      const inside = list(member, row);
      for (const side of ['start', 'firstDay'] as const) item[side] = earliest(inside.map((one) => one[side])) ?? 0;
      for (const side of ['end', 'lastDay'] as const) item[side] = latest(inside.map((one) => one[side])) ?? 0;
      return item;
    });
  list(undefined);
  return rows;
}
