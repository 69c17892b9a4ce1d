/** Groups, and an activity's place among them. */
import { count } from '../../common/format.js';
import { nameOf, type Names, namesOf } from '../../common/names.js';
import type { ActivityRef } from '../../common/portfolio.js';
import { familyOf, withGroup, withNewGroup, withoutGroup, withPlacing } from '../../state/edits/groups.js';
import type { Field, Form, FormContext, FormReader } from '../kit/form/form.js';
import type { Option } from '../kit/form/option-search.js';
import { innerDeadline } from './deadline.js';

/** Picks one of a project's groups or none, and is left out if there is no choice. */
function groupPicker(names: Names, project: string, name: string, label: string, barred = new Set<string>()) {
  const groups = names.findProject(project)?.groups?.filter(({ id }) => !barred.has(id)) ?? [];
  const options: Option<string>[] = groups.map((group) => ({
    key: group.id,
    label: nameOf(group, group.id),
    ...(group.parent !== undefined && { detail: `In ${names.due({ project, group: group.parent })}` }),
    value: group.id,
  }));
  const field: Field = { kind: 'pick', name, label, options, placeholder: 'No group' };
  return {
    field: options.length > 0 && field,
    read: (read: FormReader) => (read.raw(name) === '' ? undefined : read.picked(name, options, 'a group')),
  };
}

function removalOf(names: Names, project: string, id: string): Form['remove'] {
  const { parent, deadline } = names.findGroup(project, id) ?? {};
  const name = names.due({ project, group: id });
  const family = familyOf(names.findProject(project), id);
  const size = names.findProject(project)?.activities.filter(({ group }) => group && family.has(group)).length ?? 0;
  const stays = `Its ${count(size, 'activity', 'activities')} will stay, in ${names.due({ project, group: parent })}.`;
  return {
    label: 'Remove',
    ...(size > 0 && { warning: deadline ? `${stays} Its deadline goes with it.` : stays }),
    edit: ({ document }) => ({ label: `Remove ${name}`, document: withoutGroup(document, project, id) }),
  };
}

/** Without an id it adds a group, within `parent` if that is given. */
export function groupForm(context: FormContext, project: string, given: { id?: string; parent?: string } = {}): Form {
  const names = namesOf(context.document);
  const group = given.id === undefined ? undefined : names.findGroup(project, given.id);
  const oldName = group ? nameOf(group, group.id) : '';
  const barred = group && familyOf(names.findProject(project), group.id);
  const parent = groupPicker(names, project, 'parent', 'Within', barred);
  return {
    title: group ? oldName : `Add a group to ${names.project(project)}`,
    submit: group ? 'Save' : 'Add',
    values: { name: oldName, parent: group?.parent ?? given.parent ?? '', ...innerDeadline.values(group) },
    fields: (values) => [
      { kind: 'text', name: 'name', label: 'Name', hint: group ? undefined : 'A phase, an epic or a story.' },
      parent.field,
      // A deadline holds for the work in a group, and a new one has none.
      group
        ? innerDeadline.fields(context, { project, group: group.id }, values)
        : { kind: 'note', text: 'To put an activity in it, choose the activity, and then “Group and deadline”.' },
    ],
    save(read, { document }) {
      const name = read.text('name');
      if (name === '') read.refuse('name', 'Enter a name.');
      const fields = { parent: parent.read(read), ...innerDeadline.read(read) };
      read.done();
      if (!group) return { label: `Add ${name}`, document: withNewGroup(document, project, { name, ...fields }) };
      const edited = withGroup(document, project, group.id, name === oldName ? fields : { name, ...fields });
      return { label: `Edit ${name}`, document: edited };
    },
    remove: group && removalOf(names, project, group.id),
  };
}

export function placingForm(context: FormContext, ref: ActivityRef): Form {
  const names = namesOf(context.document);
  const activity = names.findActivity(ref);
  const group = groupPicker(names, ref.project, 'group', 'Group');
  return {
    title: names.activity(ref),
    submit: 'Save',
    values: { group: activity?.group ?? '', ...innerDeadline.values(activity) },
    fields: (values) => [group.field, innerDeadline.fields(context, ref, values)],
    save(read, { document }) {
      const fields = { group: group.read(read), ...innerDeadline.read(read) };
      read.done();
      return { label: `Edit ${names.activity(ref)}`, document: withPlacing(document, ref, fields) };
    },
  };
}
