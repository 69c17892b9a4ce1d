/** The due date and the priority of a project, a group or an activity. */
import { weightOf } from '../../common/defaults.js';
import { amount, fullDate } from '../../common/format.js';
import { dueKey, type DueRef, isProject, namesOf, sameDue } from '../../common/names.js';
import type { Portfolio } from '../../common/portfolio.js';
import { patched, withProject } from '../../state/edits/document.js';
import { type Deadline, withInnerDeadline } from '../../state/edits/groups.js';
import { dueRowsOf, isAssumed } from '../../state/standing.js';
import type { Edit } from '../../state/view.js';
import type { Field, Form, FormContext, FormReader, Values } from '../kit/form/form.js';
import type { Option } from '../kit/form/option-search.js';
import { finishInWords } from './options.js';

/** A deadline within a project may be left empty, and so may its priority. */
export const innerDeadline = {
  values: ({ deadline = '', weight }: Deadline = {}): Values => ({ deadline, weight: String(weight ?? '') }),
  fields(context: FormContext, ref: DueRef, values: Values): Field[] {
    const usual = amount(weightOf(namesOf(context.document).findProject(ref.project)));
    const hint = [!values.deadline && 'Empty means none.', finishInWords(context, ref)].filter(Boolean).join(' ');
    return [
      { kind: 'date', name: 'deadline', label: 'Deadline', hint },
      { kind: 'number', name: 'weight', label: 'Priority', hint: `Empty means the project’s: ${usual}.` },
    ];
  },
  read(read: FormReader): Deadline {
    if (!read.has('deadline')) return { deadline: undefined, weight: undefined };
    return { deadline: read.date('deadline'), weight: read.has('weight') ? read.number('weight', 'zero') : undefined };
  },
};

/** Every project and group, and the activities that have a deadline. */
function dueOptions(document: Portfolio): Option<DueRef>[] {
  const names = namesOf(document);
  const { projects } = names.document;
  const inner = projects.flatMap(({ id: project, groups = [], activities }): DueRef[] => [
    ...groups.map(({ id }) => ({ project, group: id })),
    ...activities.filter(({ deadline }) => deadline).map(({ id }) => ({ project, activity: id })),
  ]);
  return [...projects.map(({ id }): DueRef => ({ project: id })), ...inner].map((ref) => ({
    key: dueKey(ref),
    label: names.due(ref),
    ...(!isProject(ref) && { detail: `${ref.group ? 'A group' : 'An activity'} in ${names.project(ref.project)}` }),
    value: ref,
  }));
}

function innerEdit(read: FormReader, document: Portfolio, ref: DueRef): Edit {
  const fields = innerDeadline.read(read);
  read.done();
  const news = fields.deadline ? `is due on ${fullDate(fields.deadline)}` : 'has no deadline';
  return { label: `${namesOf(document).due(ref)} ${news}`, document: withInnerDeadline(document, ref, fields) };
}

export function deadlineForm(context: FormContext, given?: string): Form {
  const names = namesOf(context.document);
  const options = dueOptions(context.document);
  const refAt = (key?: string) => options.find((option) => option.key === key)?.value;
  const dueOf = (ref?: DueRef) => ref && dueRowsOf(context.overview.forecast).find((row) => sameDue(row, ref))?.due;
  const valuesFor = (key = ''): Values => {
    const ref = refAt(key);
    if (ref && !isProject(ref)) return { project: key, ...innerDeadline.values(names.findDue(ref)) };
    return {
      project: key,
      deadline: dueOf(ref) ?? '',
      weight: String(weightOf(ref && names.findProject(ref.project))),
    };
  };
  const only = names.document.projects.length === 1 ? names.document.projects[0]?.id : undefined;
  const project = given ?? only;
  const label = options.some(({ detail }) => detail) ? 'Project, group or activity' : 'Project';
  return {
    title: 'A deadline or a priority changes',
    submit: 'Save',
    values: valuesFor(project === undefined ? '' : dueKey({ project })),
    follow: { name: 'project', values: valuesFor },
    fields(values) {
      const ref = refAt(values.project);
      const pick: Field = { kind: 'pick', name: 'project', label, options };
      if (ref && !isProject(ref)) return [pick, innerDeadline.fields(context, ref, values)];
      return [
        pick,
        [
          { kind: 'date', name: 'deadline', label: 'Deadline', hint: ref && finishInWords(context, ref) },
          { kind: 'number', name: 'weight', label: 'Priority', hint: '1 is normal. At 2, each day late counts twice.' },
        ],
        !!ref &&
          isAssumed(names, ref) &&
          values.deadline === dueOf(ref) && {
            kind: 'check',
            name: 'stated',
            label: 'This date is a real deadline',
            hint: 'So far it is only the planned end. Any other date that you enter is a deadline too.',
          },
      ];
    },
    save(read, { document }) {
      const ref = read.picked<DueRef | undefined>('project', options, 'a project');
      if (ref && !isProject(ref)) return innerEdit(read, document, ref);
      const [deadline, weight] = [read.date('deadline'), read.number('weight', 'zero')];
      read.done();
      const id = ref?.project ?? '';
      const isStated = deadline !== dueOf(ref) || read.has('stated');
      const name = names.project(id);
      return {
        label: isStated ? `${name} is due on ${fullDate(deadline)}` : `${name} has priority ${weight}`,
        document: withProject(document, id, (one) =>
          patched(one, {
            deadline,
            ...(weight !== weightOf(one) && { weight }),
            ...(isStated && { deadlineAssumed: undefined }),
          }),
        ),
      };
    },
  };
}
