/** The forms that add or edit an item of news. `given` prefills one, and `old` is the item to replace. */
import { toDay, toIso } from '../../common/days.js';
import { fullDate } from '../../common/format.js';
import { activityKey, namesOf } from '../../common/names.js';
import type { Absence, ActivityRef, Disruption, LateStart, Overrun, Portfolio } from '../../common/portfolio.js';
import { datesOf } from '../../state/chart/remarks.js';
import { withNews, withoutNews } from '../../state/edits/news.js';
import { textOf } from '../../state/news-text.js';
import type { Edit } from '../../state/view.js';
import type { Form, FormContext, FormReader } from '../kit/form/form.js';
import type { Option } from '../kit/form/option-search.js';
import { activityOptions, daysInWords, likelyToday, personOptions, projectOptions } from './options.js';

export function removal(document: Portfolio, news: Disruption): Edit {
  return { label: `Remove “${textOf(document, news)}”`, document: withoutNews(document, news) };
}

function newsForm<News extends Disruption>(
  old: News | undefined,
  form: Omit<Form, 'submit' | 'save'>,
  readNews: (read: FormReader) => News,
): Form {
  return {
    ...form,
    submit: old ? 'Save' : 'Add',
    save(read, { document }) {
      const news = readNews(read);
      read.done();
      return { label: textOf(document, news), document: withNews(document, news, old) };
    },
    remove: old && { label: 'Remove', edit: ({ document }) => removal(document, old) },
  };
}

export function awayForm(context: FormContext, given: Partial<Absence> = {}, old?: Absence): Form {
  const people = personOptions(context);
  const from = given.from ?? likelyToday(context);
  const form: Omit<Form, 'submit' | 'save'> = {
    title: 'Someone is away',
    values: { person: given.person ?? '', from, to: given.to ?? '' },
    fields: ({ to }) => [
      { kind: 'pick', name: 'person', label: 'Who', options: people },
      [
        { kind: 'date', name: 'from', label: 'First day away' },
        { kind: 'date', name: 'to', label: 'Last day away', hint: to ? '' : 'Empty means one day.' },
      ],
    ],
  };
  return newsForm(old, form, (read) => ({
    type: 'absence' as const,
    person: read.picked('person', people, 'a person'),
    from: read.date('from'),
    to: read.has('to') ? read.dateFrom('to', 'from', 'The last day cannot be before the first.') : read.text('from'),
  }));
}

export function leavingForm(context: FormContext, given: Partial<Absence> = {}, old?: Absence): Form {
  const people = personOptions(context);
  const replaced = old ? toIso(toDay(old.to ?? old.from) + 1) : '';
  const form: Omit<Form, 'submit' | 'save'> = {
    title: 'Someone leaves for good',
    values: { person: given.person ?? '', from: given.from ?? likelyToday(context), to: replaced },
    fields: () => [
      { kind: 'pick', name: 'person', label: 'Who', options: people },
      [
        { kind: 'date', name: 'from', label: 'First day gone' },
        { kind: 'date', name: 'to', label: 'Replacement starts', hint: 'A guess will do.' },
      ],
      {
        kind: 'note',
        text: 'Their work waits for a replacement with the same skills. Next you can hand it on instead.',
      },
    ],
    leaver: (values) => values.person,
  };
  return newsForm(old, form, (read) => {
    const [person, from, start] = [read.picked('person', people, 'a person'), read.date('from'), read.date('to')];
    if (read.isSound('from', 'to') && start <= from)
      read.refuse('to', 'The replacement must start after the first day gone.');
    read.done();
    return { type: 'absence' as const, person, from, to: toIso(toDay(start) - 1), leaving: true };
  });
}

export function overrunForm(context: FormContext, ref?: ActivityRef, old?: Overrun): Form {
  const activities = activityOptions(context, (bar) => bar.state !== 'finished' && !bar.milestone, ref);
  const form: Omit<Form, 'submit' | 'save'> = {
    title: 'An activity overruns',
    values: { activity: ref ? activityKey(ref) : '', days: String(old?.days ?? '') },
    fields(values) {
      const bar = activities.find(({ key }) => key === values.activity)?.value;
      const earlier = bar && !old && bar.overrun > 0 ? ' These come on top of its earlier overrun.' : '';
      return [
        { kind: 'pick', name: 'activity', label: 'Activity', options: activities },
        {
          kind: 'number',
          name: 'days',
          label: `Extra ${bar?.activity.elapsed ? 'calendar' : 'working'} days`,
          hint: bar && `It now runs ${datesOf(bar)}.${daysInWords(bar)}${earlier}`,
        },
      ];
    },
  };
  return newsForm(old, form, (read) => {
    const [bar, days] = [read.picked('activity', activities, 'an activity'), read.number('days', 'above-zero')];
    read.done();
    return { type: 'overrun' as const, ...bar.ref, days };
  });
}

type Starter = Pick<LateStart, 'project' | 'activity'>;

export function lateStartForm(context: FormContext, given?: Starter, old?: LateStart): Form {
  const keyOf = ({ project, activity }: Starter) =>
    activity === undefined ? `project ${project}` : activityKey({ project, activity });
  const chosen = given?.activity === undefined ? undefined : { project: given.project, activity: given.activity };
  const options: Option<Starter & { starts: string | undefined }>[] = [
    ...projectOptions(context).map(({ key: project, label }) => {
      const starts = namesOf(context.document).findProject(project)?.start;
      return { key: keyOf({ project }), label, detail: 'The whole project', value: { project, starts } };
    }),
    ...activityOptions(context, (bar) => bar.state === 'open', chosen).map((option) => ({
      ...option,
      value: option.value && { ...option.value.ref, starts: toIso(option.value.from) },
    })),
  ];
  const form: Omit<Form, 'submit' | 'save'> = {
    title: 'Something starts late',
    values: { activity: given ? keyOf(given) : '', start: old?.start ?? '' },
    fields(values) {
      const starts = options.find(({ key }) => key === values.activity)?.value?.starts;
      return [
        { kind: 'pick', name: 'activity', label: 'Project or activity', options },
        {
          kind: 'date',
          name: 'start',
          label: 'Cannot start before',
          hint: starts && `Its start is now ${fullDate(starts)}.`,
        },
      ];
    },
  };
  return newsForm(old, form, (read) => {
    const [what, start] = [read.picked('activity', options, 'a project or an activity'), read.date('start')];
    read.done();
    return { type: 'late-start' as const, project: what.project, activity: what.activity, start };
  });
}

export function formToEdit(context: FormContext, news: Disruption): Form {
  if (news.type === 'absence') return (news.leaving ? leavingForm : awayForm)(context, news, news);
  return news.type === 'overrun' ? overrunForm(context, news, news) : lateStartForm(context, news, news);
}
