/** What the timeline says of its items, in its table, its tooltips and the dialogs that open from it. */
import { toIso } from '../../common/days.js';
import { guessesOf, skillsOf } from '../../common/defaults.js';
import { amount, capitalised, count, dueWord, fullDate, isolated, lateness, percent } from '../../common/format.js';
import {
  type Bar,
  type BusyDays,
  type Group,
  groupsAround,
  hasMoved,
  isGivenAway,
  type PersonGroup,
  type ProjectGroup,
  seatOf,
  type TimeOff,
  type WorkGroup,
} from './chart.js';
import { brief, changesIn, datesOf, type Remark, remarksOn, remarksOnDates, seatInBrief, statusOf } from './remarks.js';

export interface Facts {
  title: string;
  subtitle: string;
  remarks: Remark[];
  details: [label: string, value: string][];
}

type Detail = Facts['details'][number] | false;

const present = (details: Detail[]) => details.filter((detail) => detail !== false);
const listed = (label: string, items: string[]): Detail => items.length > 0 && [label, brief(items)];

/** "Shop › Payments" */
function placeOf(item: Bar | WorkGroup): string {
  return [item.project, ...groupsAround(item).reverse()].map(({ name }) => isolated(name)).join(' › ');
}

function priority(weight: number | undefined, usual: number): Detail {
  return weight !== undefined && weight !== usual && ['Priority', `A day late counts ${amount(weight)} times`];
}

/** Who is on it, and how they share it. */
export function staffingOf(bar: Bar): Facts['details'] {
  const { seats, attendees, activity } = bar;
  if (bar.milestone) return [];
  if (bar.meeting)
    return present([
      listed(
        'People',
        attendees.map(({ name }) => isolated(name)),
      ),
    ]);
  return present([
    [seats.length > 1 ? 'People' : 'Person', seats.map(seatInBrief).join(', ') || 'Nobody'],
    activity.catchUpBy !== undefined &&
      seats.length > 0 &&
      bar.state !== 'finished' && ['Catches up', `With more of their time, to end by ${fullDate(activity.catchUpBy)}`],
  ]);
}

function activityFacts(bar: Bar): Facts {
  const { skill, duration, remaining, elapsed, deadline, weight } = bar.activity;
  const [only, second] = bar.seats;
  const whose = only && !second && only.holder !== only.was ? ` for ${isolated(only.was.name)}` : '';
  const days = (value: number) => count(value, elapsed ? 'calendar day' : 'working day');
  return {
    title: bar.name,
    subtitle: placeOf(bar),
    remarks: remarksOn(bar),
    details: present([
      [bar.milestone ? 'Date' : 'Dates', datesOf(bar)],
      hasMoved(bar) && ['If nobody acts', datesOf(bar.forecast)],
      deadline !== undefined && ['Due', fullDate(deadline)],
      deadline !== undefined && priority(weight, bar.project.project.weight ?? 1),
      ...staffingOf(bar),
      skill !== undefined && ['Skill', skill],
      !bar.milestone && ['Duration', days(duration) + whose],
      bar.state === 'underway' && remaining !== undefined && ['Left', days(remaining)],
    ]),
  };
}

function finishDetails({ due }: ProjectGroup | WorkGroup): Detail[] {
  if (!due) return [];
  const { shown, forecast, assumed } = due;
  return [
    [dueWord(assumed), fullDate(shown.due)],
    ['Ends', fullDate(shown.finish)],
    shown.finish !== forecast.finish && [
      'If nobody acts',
      `${fullDate(forecast.finish)} (${lateness(forecast.delay, assumed).toLowerCase()})`,
    ],
    shown.delay === 0 && ['Slack', count(shown.slack, 'working day')],
  ];
}

function containerFacts(group: ProjectGroup | WorkGroup, details: Detail[]): Facts {
  const size = count(group.bars.length, 'activity', 'activities');
  const within = group.kind === 'project' ? group.groups : group.project.groups;
  const isIn = (one: WorkGroup) => group.kind === 'project' || groupsAround(one).includes(group);
  const missed =
    group.missed.shown > 0 ? [...within.filter(isIn), ...group.bars].filter(({ due }) => due?.shown.delay) : [];
  return {
    title: group.name,
    subtitle: group.kind === 'project' ? size : `${placeOf(group)} · ${size}`,
    remarks: [...remarksOnDates(group), changesIn(group)].filter((remark) => remark !== null),
    details: present([
      ...details,
      listed(
        'Late within it',
        missed.map(({ name }) => isolated(name)),
      ),
    ]),
  };
}

function projectFacts(group: ProjectGroup): Facts {
  const { start, weight } = group.project;
  return containerFacts(group, [['Starts', fullDate(start)], ...finishDetails(group), priority(weight, 1)]);
}

function groupFacts(group: WorkGroup): Facts {
  const { days, due } = group;
  const { deadline, weight } = group.group;
  return containerFacts(group, [
    days !== null && ['Starts', fullDate(toIso(days.shown.from))],
    ...finishDetails(group),
    !due && deadline !== undefined && ['Due', fullDate(deadline)],
    !due && days !== null && ['Ends', fullDate(toIso(days.shown.to))],
    !due &&
      days !== null &&
      days.forecast.to !== days.shown.to && ['If nobody acts', fullDate(toIso(days.forecast.to))],
    deadline !== undefined && priority(weight, group.project.project.weight ?? 1),
  ]);
}

function capacityOf({ capacity }: PersonGroup): Detail {
  return (
    capacity !== 1 && ['Capacity', capacity < 1 ? `${percent(capacity)} of full time` : `${amount(capacity)} people`]
  );
}

function personFacts(group: PersonGroup): Facts {
  const { workdays, extraWorkdays = [], cannot = [] } = group.person ?? {};
  const skills = group.person ? [...skillsOf(group.person).keys()] : [];
  const guesses = group.person ? guessesOf(group.person) : new Map<string, never>();
  const open = group.bars.filter((bar) => bar.state !== 'finished' && !isGivenAway(bar, group));
  const off = (kind: TimeOff['kind']) => group.timeOff.filter((one) => one.kind === kind).map(datesOf);
  const moved = (end: 'holder' | 'was') =>
    group.bars.flatMap((bar) => {
      const seat = seatOf(bar, group);
      return seat && seat.holder !== seat.was && seat[end] === group ? isolated(bar.name) : [];
    });
  return {
    title: group.name,
    subtitle: count(open.length, 'open activity', 'open activities'),
    remarks: [statusOf(group)].filter((remark) => remark !== null),
    details: present([
      listed('Skills', skills.filter((skill) => !guesses.has(skill)).map(isolated)),
      listed('Skills (a guess)', [...guesses.keys()].map(isolated)),
      listed('Cannot do', cannot.map(isolated)),
      capacityOf(group),
      workdays !== undefined && ['Works', workdays.map(capitalised).join(', ')],
      listed('Extra working days', extraWorkdays.map(fullDate)),
      listed('Away', off('absence')),
      listed('Not replaced', off('leaving')),
      listed('Planned leave', off('leave')),
      listed('Takes on', moved('holder')),
      listed('Hands over', moved('was')),
    ]),
  };
}

function busyFacts(days: BusyDays): Facts {
  const { person, busy } = days;
  const spare = person.capacity - busy;
  const details = present([
    ['Busy', `${percent(busy)} of a full day`],
    capacityOf(person),
    ['Free', spare < 0.005 ? 'No time' : percent(spare)],
  ]);
  return { title: person.name, subtitle: datesOf(days), remarks: [], details };
}

export function factsOf(item: Bar | Group | TimeOff | BusyDays): Facts {
  if (item.kind === 'activity') return activityFacts(item);
  if (item.kind === 'project') return projectFacts(item);
  if (item.kind === 'group') return groupFacts(item);
  if (item.kind === 'person') return personFacts(item);
  if (item.kind === 'busy') return busyFacts(item);
  const label = { leave: 'Planned leave', absence: 'Away', leaving: 'Not replaced' }[item.kind];
  return { title: item.person.name, subtitle: '', remarks: [], details: [[label, datesOf(item)]] };
}
