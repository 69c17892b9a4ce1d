/** Today's date and progress belong together: with one but not the other, all work would start over. */
import { today, toIso } from '../../common/days.js';
import { count, fullDate } from '../../common/format.js';
import { activityKey } from '../../common/names.js';
import type { ActivityRef, IsoDate, Portfolio } from '../../common/portfolio.js';
import type { Bar } from '../../state/chart/chart.js';
import { type Progress, withProgress } from '../../state/edits/activities.js';
import type { Field, Form, FormContext, FormReader, Values } from '../kit/form/form.js';
import { activityOptions, daysInWords, likelyToday } from './options.js';

function asPlannedField(values: Values, label: string): Field {
  const hint = values.asPlanned
    ? 'Work that the plan has done or begun by then is marked so. The news still counts.'
    : 'Work that is not marked as started or finished will start over on that day.';
  return { kind: 'check', name: 'asPlanned', label, hint };
}

async function movedTo(date: IsoDate, read: FormReader, { document, session }: FormContext): Promise<Portfolio> {
  return read.has('asPlanned') ? (await session.asPlannedUntil(date)).document : { ...document, statusDate: date };
}

export function todayForm(context: FormContext): Form {
  const [known, real] = [likelyToday(context), toIso(today())];
  const running = context.overview.forecast.projects.some(({ finish }) => finish >= real);
  return {
    title: 'Today’s date',
    submit: 'Save',
    values: { statusDate: running && real > known ? real : known, asPlanned: 'yes' },
    fields: (values) => [
      { kind: 'date', name: 'statusDate', label: 'Today is', hint: 'No proposal touches the days before it.' },
      asPlannedField(values, 'Everything went as planned until then'),
    ],
    async save(read, now) {
      const date = read.date('statusDate');
      read.done();
      return { label: `Today is ${fullDate(date)}`, document: await movedTo(date, read, now) };
    },
  };
}

const states = [
  { key: 'open', label: 'Not started' },
  { key: 'underway', label: 'Under way' },
  { key: 'finished', label: 'Finished' },
];

function progressOf(read: FormReader, bar: Bar | undefined): Progress {
  const state = read.text('state');
  if (state === 'open') return {};
  if (bar?.milestone) return { finished: read.date('finished') };
  const started = read.date('started');
  if (state === 'finished')
    return { started, finished: read.dateFrom('finished', 'started', 'It cannot finish before it starts.') };
  return { started, remaining: read.has('remaining') ? read.number('remaining', 'above-zero') : undefined };
}

/** The last day that the form says has come, or '' if it names none. */
function latestOf({ state, started = '', finished = '' }: Values): string {
  return state === 'open' ? '' : state === 'finished' ? finished : started;
}

export function progressForm(context: FormContext, ref?: ActivityRef): Form {
  const activities = activityOptions(context, () => true);
  const barOf = (key?: string) => activities.find((option) => option.key === key)?.value;
  const { today } = context.overview;
  const movesToday = (values: Values) => latestOf(values) > (today ?? '');
  const valuesFor = (key = ''): Values => {
    const bar = barOf(key);
    const byToday = (day?: number) => (day === undefined ? '' : today && toIso(day) > today ? today : toIso(day));
    return {
      activity: key,
      state: bar && (bar.state !== 'open' || bar.milestone) ? 'finished' : 'underway',
      started: bar?.activity.started ?? byToday(bar?.from),
      finished: bar?.activity.finished ?? byToday(bar?.to),
      remaining: String(bar?.activity.remaining || ''),
      statusDate: '',
      asPlanned: 'yes',
    };
  };
  return {
    title: 'Work has started or finished',
    submit: 'Save',
    values: valuesFor(ref && activityKey(ref)),
    follow: { name: 'activity', values: valuesFor },
    fields(values) {
      const bar = barOf(values.activity);
      const started: Field = { kind: 'date', name: 'started', label: 'Started on' };
      const finished: Field = { kind: 'date', name: 'finished', label: bar?.milestone ? 'Reached on' : 'Finished on' };
      const overrun = bar?.overrun ? ` Its overrun of ${count(bar.overrun, 'day')} comes on top.` : '';
      const remaining: Field = {
        kind: 'number',
        name: 'remaining',
        label: `${bar?.activity.elapsed ? 'Calendar' : 'Working'} days left`,
        hint: `Empty means as planned.${bar ? daysInWords(bar) : ''}${overrun}`,
      };
      const why = today
        ? `The portfolio stands at ${fullDate(today)}, so today moves on.`
        : 'Progress needs today’s date.';
      return [
        { kind: 'pick', name: 'activity', label: 'Activity', options: activities },
        {
          kind: 'one-of',
          name: 'state',
          label: 'It is',
          options: states.filter(({ key }) => !bar?.milestone || key !== 'underway'),
        },
        values.state === 'underway' && [started, remaining],
        values.state === 'finished' && (bar?.milestone ? [finished] : [started, finished]),
        movesToday(values) && {
          kind: 'date',
          name: 'statusDate',
          label: 'Today is',
          hint: `${why} Empty means the date above.`,
        },
        movesToday(values) && asPlannedField(values, 'Everything else went as planned until then'),
      ];
    },
    async save(read, now) {
      const bar = read.picked('activity', activities, 'an activity');
      const progress = progressOf(read, barOf(read.raw('activity')));
      const last = progress.finished ? 'finished' : 'started';
      const moves = (progress[last] ?? '') > (today ?? '');
      const date =
        moves && read.has('statusDate')
          ? read.dateFrom('statusDate', last, 'Today cannot be before what has happened.')
          : progress[last];
      read.done();
      const document = moves && date ? await movedTo(date, read, now) : now.document;
      const news = progress.finished ? 'is finished' : progress.started ? 'is under way' : 'has not started';
      return { label: `${bar.name} ${news}`, document: withProgress(document, bar.ref, progress) };
    },
  };
}
