/** Groups, and the deadlines within a project. */
import { groupBy } from '../../common/collections.js';
import { type DueRef, namesOf } from '../../common/names.js';
import type { ActivityRef, Group, Portfolio, Project } from '../../common/portfolio.js';
import { inVersion2 } from '../../common/version.js';
import { differences, idFor, orNone, patched, readyFor, withActivity, withProject } from './document.js';

export type Deadline = Pick<Group, 'deadline' | 'weight'>;
export type GroupFields = Pick<Group, 'name' | 'parent'> & Deadline;

/** The ids of a group and of all the groups within it. */
export function familyOf(project: Project | undefined, id: string): Set<string> {
  const children = groupBy(project?.groups ?? [], (group) => group.parent);
  const family = new Set([id]);
  for (const member of family) for (const child of children.get(member) ?? []) family.add(child.id);
  return family;
}

export function withNewGroup(document: Portfolio, project: string, fields: GroupFields & { name: string }): Portfolio {
  return withProject(inVersion2(document), project, (one) => {
    const groups = one.groups ?? [];
    return { ...one, groups: [...groups, patched<Group>({ id: idFor(fields.name, 'group', groups) }, fields)] };
  });
}

/** A field that is given as `undefined` is taken off the group. */
export function withGroup(document: Portfolio, project: string, id: string, fields: GroupFields): Portfolio {
  return withProject(document, project, (one) => ({
    ...one,
    groups: one.groups?.map((group) => (group.id === id ? patched(group, fields) : group)),
  }));
}

/** What was in it moves up into its parent. */
export function withoutGroup(document: Portfolio, project: string, id: string): Portfolio {
  const parent = namesOf(document).findGroup(project, id)?.parent;
  return withProject(document, project, (one) => {
    const others = one.groups?.filter((group) => group.id !== id);
    return patched(one, {
      groups: orNone(others?.map((group) => (group.parent === id ? patched(group, { parent }) : group))),
      activities: one.activities.map((item) => (item.group === id ? patched(item, { group: parent }) : item)),
    });
  });
}

/** An activity's group and its own deadline. */
export function withPlacing(document: Portfolio, ref: ActivityRef, fields: Deadline & { group?: string }): Portfolio {
  const changes = differences<typeof fields>(namesOf(document).findActivity(ref) ?? {}, fields);
  return withActivity(readyFor(document, changes), ref, (activity) => patched(activity, changes));
}

export function withInnerDeadline(document: Portfolio, ref: DueRef, fields: Deadline): Portfolio {
  const { project, group = '', activity } = ref;
  return activity === undefined
    ? withGroup(document, project, group, fields)
    : withPlacing(document, { project, activity }, fields);
}
