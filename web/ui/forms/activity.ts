import { count } from '../../common/format.js';
import { type Names, namesOf } from '../../common/names.js';
import type { ActivityRef } from '../../common/portfolio.js';
import { withAssignment, withElapsedLags } from '../../state/edits/activities.js';
import { allSkills } from '../../state/edits/skills.js';
import type { Form, FormContext } from '../kit/form/form.js';
import { StaffingFields } from './staffing.js';

/** A box to tick for each link that has a lag. */
function lagsOf(names: Names, ref: ActivityRef) {
  return (names.findActivity(ref)?.after ?? []).flatMap((link, at) => {
    if (typeof link === 'string' || !link.lag) return [];
    const other = names.activity({ project: link.project ?? ref.project, activity: link.activity });
    const days = count(Math.abs(link.lag), 'day');
    const what = link.lag > 0 ? `wait of ${days} after “${other}”` : `overlap of ${days} with “${other}”`;
    return { at, name: `after/${at}/elapsed`, label: `The ${what} counts days off too`, elapsed: link.elapsed };
  });
}

export function activityForm(context: FormContext, ref: ActivityRef): Form {
  const names = namesOf(context.document);
  const activity = names.findActivity(ref) ?? { id: ref.activity, duration: 0 };
  const skills = allSkills(context.document).map((skill) => ({ key: skill, label: skill }));
  const staffing = new StaffingFields(context, activity);
  const lags = lagsOf(names, ref);
  return {
    title: names.activity(ref),
    submit: 'Save',
    values: {
      skill: activity.skill ?? '',
      duration: String(activity.duration),
      locked: activity.locked ? 'yes' : '',
      ...staffing.values,
      ...Object.fromEntries(lags.map(({ name, elapsed }) => [name, elapsed ? 'yes' : ''])),
    },
    fields: (values) => [
      {
        kind: 'pick',
        name: 'skill',
        label: 'Skill',
        options: skills,
        free: true,
        placeholder: 'None',
        hint: 'Whoever has it may be asked to take over.',
      },
      ...staffing.people(values),
      {
        kind: 'number',
        name: 'duration',
        label: `Duration in ${staffing.runsEveryDay(values) ? 'calendar' : 'working'} days`,
        hint: `${staffing.durationHint(values)} 0 makes it a milestone.`,
      },
      ...staffing.options(values),
      ...lags.map(({ name, label }) => ({ kind: 'check', name, label }) as const),
      { kind: 'check', name: 'locked', label: 'Locked: no proposal may change it' },
    ],
    save(read, { document, overview }) {
      const known = skills.some(({ key }) => key === read.raw('skill'));
      const assignment = {
        skill: known ? read.raw('skill') : read.text('skill') || undefined,
        duration: read.number('duration', 'zero'),
        ...staffing.read(read),
        // An explicit `false` frees work under way, so it must survive.
        locked: read.has('locked') || (activity.locked === false ? false : undefined),
      };
      read.done();
      const edited = withAssignment(document, ref, assignment, overview.forecast);
      const elapsed = new Map(lags.map(({ at, name }) => [at, read.has(name)]));
      return { label: `Edit ${names.activity(ref)}`, document: withElapsedLags(edited, ref, elapsed) };
    },
  };
}
