/** What a manager can report about one thing on the timeline. */
import { toIso } from '../../common/days.js';
import { isolated } from '../../common/format.js';
import type { Bar, Group } from '../../state/chart/chart.js';
import { activityForm } from '../forms/activity.js';
import { deadlineForm } from '../forms/deadline.js';
import { groupForm, placingForm } from '../forms/group.js';
import { awayForm, lateStartForm, leavingForm, overrunForm } from '../forms/news.js';
import { personForm } from '../forms/person.js';
import { progressForm } from '../forms/progress.js';
import type { Form, FormContext } from '../kit/form/form.js';
import type { IconName } from '../kit/icons.js';
import type { Action } from './action-buttons.js';

/** What the panel does for an action. */
export interface Opener {
  form: (make: (context: FormContext) => Form) => void;
  people: (person: string) => void;
  reassign: (bar: Bar) => void;
}

const opening =
  (open: Opener) =>
  (icon: IconName, label: string, make: (context: FormContext) => Form): Action => ({
    icon,
    label,
    run: () => open.form(make),
  });

function activityActions(bar: Bar, open: Opener): (Action | false)[] {
  const form = opening(open);
  const { ref, state, milestone, meeting, forecast } = bar;
  const holders = state === 'finished' ? [] : bar.seats.map(({ was }) => was);
  const from = toIso(bar.resumes ?? forecast.from);
  const away = (who: string, person?: string) =>
    form('person', `${who} is away`, (context) => awayForm(context, { person, from }));
  const handOver = holders.length > 1 ? 'Replace someone on it' : 'Give it to someone else';
  return [
    state !== 'finished' && !milestone && form('clock', 'It overruns', (context) => overrunForm(context, ref)),
    state === 'open' && form('calendar', 'It starts late', (context) => lateStartForm(context, ref)),
    form('check', state === 'finished' ? 'Correct its progress' : 'Started or finished', (context) =>
      progressForm(context, ref),
    ),
    ...(holders.length > 2
      ? [away('One of them')]
      : holders.map(({ name, person }) => away(isolated(name), person?.id))),
    holders.length > 0 && { icon: 'arrow', label: handOver, run: () => open.reassign(bar) },
    form('edit', meeting ? 'Meeting or work, people' : 'Skill, people, duration', (context) =>
      activityForm(context, ref),
    ),
    form('flag', bar.project.groups.length > 0 ? 'Group and deadline' : 'Its own deadline', (context) =>
      placingForm(context, ref),
    ),
  ];
}

export function actionsFor(item: Bar | Group, open: Opener): Action[] {
  const form = opening(open);
  if (item.kind === 'activity') return activityActions(item, open).filter((action) => action !== false);
  if (item.kind === 'project') {
    const project = item.project.id;
    return [
      form('flag', 'Deadline or priority', (context) => deadlineForm(context, project)),
      form('calendar', 'It starts late', (context) => lateStartForm(context, { project })),
      form('plus', 'Add a group', (context) => groupForm(context, project)),
    ];
  }
  if (item.kind === 'group') {
    const [project, { id }] = [item.project.project.id, item.group];
    return [
      form('flag', 'Name, place, deadline', (context) => groupForm(context, project, { id })),
      form('plus', 'Add a group within it', (context) => groupForm(context, project, { parent: id })),
    ];
  }
  const person = item.person?.id ?? '';
  return [
    form('person', 'They are away', (context) => awayForm(context, { person })),
    form('ban', 'They leave for good', (context) => leavingForm(context, { person })),
    form('calendar', 'Days, capacity, leave', (context) => personForm(context, person)),
    { icon: 'people', label: 'Skills', run: () => open.people(person) },
  ];
}
