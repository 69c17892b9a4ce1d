/** What the forms' pickers offer. */
import { today, toIso } from '../../common/days.js';
import { skillsOf } from '../../common/defaults.js';
import { fullDate, percent } from '../../common/format.js';
import { activityKey, type DueRef, namesOf, sameActivity } from '../../common/names.js';
import type { ActivityRef, IsoDate } from '../../common/portfolio.js';
import { chartOf } from '../../state/chart/build.js';
import { type Bar, type Chart, findItem, peopleOf } from '../../state/chart/chart.js';
import { brief } from '../../state/chart/remarks.js';
import { alphabet } from '../../state/edits/skills.js';
import { subjectAt } from '../../state/view.js';
import type { FormContext } from '../kit/form/form.js';
import type { Option } from '../kit/form/option-search.js';

const forecastCharts = new WeakMap<FormContext['overview'], Chart>();

function forecastChart(context: FormContext): Chart {
  let chart = forecastCharts.get(context.overview);
  if (!chart) forecastCharts.set(context.overview, (chart = chartOf({ ...context, proposal: null })));
  return chart;
}

export function finishInWords(context: FormContext, ref: DueRef): string | undefined {
  const item = findItem(forecastChart(context), subjectAt(ref));
  const last = item?.kind === 'group' ? item.days?.shown.to : item?.kind === 'person' ? undefined : item?.to;
  return last === undefined ? undefined : `If nobody acts, it ends on ${fullDate(toIso(last))}.`;
}

export function personOptions({ document }: FormContext): Option<string>[] {
  const names = namesOf(document);
  const options = document.people.map((person) => ({
    key: person.id,
    label: names.person(person.id),
    detail: [...skillsOf(person).keys()].slice(0, 6).join(', '),
    value: person.id,
  }));
  return options.sort((a, b) => alphabet.compare(a.label, b.label));
}

export function projectOptions({ document }: FormContext): Option<string>[] {
  return document.projects.map(({ id }) => ({ key: id, label: namesOf(document).project(id), value: id }));
}

/** Work under way comes first, then what is next, then what is finished: news is mostly about the present. */
export function activityOptions(
  context: FormContext,
  offer: (bar: Bar) => boolean,
  chosen?: ActivityRef,
): Option<Bar>[] {
  const order = { underway: 0, open: 1, finished: 2 };
  return forecastChart(context)
    .bars.filter((bar) => offer(bar) || (chosen && sameActivity(bar.ref, chosen)))
    .sort((a, b) => order[a.state] - order[b.state] || a.from - b.from)
    .map((bar) => ({
      key: activityKey(bar.ref),
      label: bar.name,
      detail: [
        bar.project.name,
        brief(
          peopleOf(bar).map(({ name }) => name),
          2,
        ),
      ]
        .filter(Boolean)
        .join(' · '),
      value: bar,
    }));
}

/** What a day of this activity's work means, as a further sentence, where that is not one person's whole day. */
export function daysInWords({ seats }: Bar): string {
  const [first, second] = seats;
  if (second) return ' Count days with all its people on it.';
  return first && first.load !== 1 ? ` Count days at its load of ${percent(first.load)}.` : '';
}

/** The portfolio's own today, or else the real one, as long as that falls within the plan. */
export function likelyToday({ overview }: FormContext): IsoDate {
  if (overview.today) return overview.today;
  const real = toIso(today());
  const starts = overview.forecast.activities.map(({ start }) => start).sort();
  const running = overview.forecast.projects.some(({ finish }) => finish >= real);
  return starts[0] && (!running || real < starts[0]) ? starts[0] : real;
}
