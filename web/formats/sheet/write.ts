/** The plan as tables that people can read, and that unslip reads back to the same forecast. */
import { groupBy } from '../../common/collections.js';
import { joined, singleDays, toDay, toDays, toIso, toSteps, workdaysOf, type Span } from '../../common/days.js';
import { skillsOf } from '../../common/defaults.js';
import type { IsoDate, Person, Project } from '../../common/portfolio.js';
import { outlineOf, type AgreedGroup } from '../agreed-outline.js';
import type { AgreedPlan, AgreedActivity, AgreedSeat } from '../agreed-plan.js';
import { ownDetailsOf, type OwnDetails } from '../own-details.js';
import { nameKey } from '../support/words.js';
import type { OutCell, OutTable } from './files/out-table.js';

const date = (day: number | undefined): OutCell => (day === undefined ? undefined : { day });
const stated = (day: IsoDate | undefined): OutCell => date(day ? toDay(day) : undefined);
const spansText = (spans: Span[]): string =>
  spans.map(({ from, to }) => (from === to ? toIso(from) : `${toIso(from)} to ${toIso(to)}`)).join('; ');
const daysText = (days: number[]): string => spansText(joined(singleDays(days)));
/** In thousandths, as the engine counts it. */
const percent = (share: number): string => `${Math.max(1, Math.floor(share * 1000 + 1e-6)) / 10}%`;

/** Each one's name, unless that could be taken for another's name or id. */
function labels<Item extends { id: string; name?: string }>(items: Item[]): Map<Item | undefined, string> {
  const uses = groupBy(
    items.flatMap(({ id, name = id }) => [...new Set([nameKey(id), nameKey(name)])]),
    (key) => key,
  );
  return new Map(
    items.map((item) => [item, item.name?.trim() && uses.get(nameKey(item.name))?.length === 1 ? item.name : item.id]),
  );
}

function skillsText(person: Person): string {
  const levels = [...skillsOf(person)];
  if (levels.some(([skill]) => /[;:,(=[{\n]|^\s|\s$/.test(skill))) return JSON.stringify(person.skills);
  return levels.map(([skill, level]) => (level === 'medium' ? skill : `${skill}: ${level}`)).join('; ');
}

/** Such as `Mia; Tom[50%]`, or JSON where a name has such marks of its own. */
function seatsText(seats: AgreedSeat[], people: Map<Person | undefined, string>): string {
  const named = seats.map(({ person, load }) => ({ name: people.get(person) ?? person.id, load }));
  if (named.some(({ name }) => /[;[\]]|^\s|\s$/.test(name)))
    return JSON.stringify(seats.map(({ person, load }) => [person.id, load]));
  return named.map(({ name, load }) => (load === 1 ? name : `${name}[${percent(load)}]`)).join('; ');
}

function jsonText(fields: object): OutCell {
  const details = JSON.stringify(fields);
  return details === '{}' ? undefined : details;
}

const detailsText = (item: OwnDetails): OutCell => jsonText(ownDetailsOf(item));

const answersText = ({ skillsGuessed, guesses, cannot }: Person): OutCell =>
  jsonText({ skillsGuessed: skillsGuessed || undefined, guesses, cannot });

const COLUMNS = [
  'No',
  'Project',
  'ID',
  'Activity',
  'Parent',
  'Skill',
  'Assignee',
  'Meeting',
  'Duration',
  'Start',
  'Finish',
  'Deadline',
  'Predecessors',
  'Place in queue',
  'Not before',
  'Started',
  'Remaining',
  'Finished',
  'unslip details',
] as const;
/** Most plans have nothing to put there. */
const ONLY_IF_USED: readonly string[] = ['Parent', 'Meeting', 'Deadline'];
type Cells = Partial<Record<(typeof COLUMNS)[number], OutCell>>;

const groupCells = ({ group }: AgreedGroup): Cells => ({
  ID: group.id,
  Activity: group.name ?? group.id,
  Deadline: stated(group.deadline),
  'unslip details': detailsText({ weight: group.weight }),
});

function activityCells(
  { activity, seats, state, work, links, firstDay, lastDay, notBefore }: AgreedActivity,
  numbers: Map<object, number>,
  people: Map<Person | undefined, string>,
): Cells {
  const linkText = ({ from, type, lag, elapsed }: AgreedActivity['links'][number]): string => {
    const lagText = lag === 0 ? '' : `${lag > 0 ? '+' : ''}${toDays(toSteps(lag))}${elapsed ? 'ed' : 'd'}`;
    return `${numbers.get(from)}${type === 'FS' && lag === 0 ? '' : type}${lagText}`;
  };
  const days = state === 'open' ? toDays(work) : activity.duration;
  const places = seats.flatMap(({ place }) => place ?? []);
  return {
    ID: activity.id,
    Activity: activity.name ?? activity.id,
    Skill: activity.skill,
    Assignee: seatsText(seats, people),
    Meeting: activity.meeting ? 'yes' : undefined,
    Duration: activity.elapsed ? `${toDays(toSteps(days))} edays` : days,
    Deadline: stated(activity.deadline),
    Predecessors: links.map(linkText).join('; '),
    'Place in queue': places.length > 1 ? places.join('; ') : places[0],
    'Not before': date(state === 'open' ? notBefore : undefined),
    Started: date(state === 'open' ? undefined : firstDay),
    Remaining: state === 'underway' ? toDays(work) : undefined,
    Finished: date(state === 'finished' ? lastDay : undefined),
    'unslip details': detailsText(activity),
  };
}

/** A group is a row too, which its members name as their parent. */
function activityTable(
  plan: AgreedPlan,
  people: Map<Person | undefined, string>,
  projects: Map<Project | undefined, string>,
): OutTable {
  const outline = plan.document.projects.flatMap((project) =>
    outlineOf(plan, project).map((row) => ({ ...row, project })),
  );
  const numbers = new Map(outline.map(({ item }, at) => [item, at + 1]));
  const rows = outline.map(({ item, parent, project }): Cells => ({
    No: numbers.get(item),
    Project: projects.get(project),
    Parent: parent && numbers.get(parent.item),
    Start: date(item.firstDay),
    Finish: date(item.lastDay),
    ...('group' in item ? groupCells(item) : activityCells(item, numbers, people)),
  }));
  const header = COLUMNS.filter((name) => !ONLY_IF_USED.includes(name) || rows.some((row) => row[name]));
  return { name: 'Activities', header, rows: rows.map((row) => header.map((name) => row[name])) };
}

export function tablesOf(plan: AgreedPlan): OutTable[] {
  const { document, calendar } = plan;
  const [people, projects] = [labels(document.people), labels(document.projects)];
  const hasAnswers = document.people.some(answersText);
  return [
    activityTable(plan, people, projects),
    {
      name: 'People',
      header: [
        'Person',
        'ID',
        'Skills',
        'Capacity',
        'Workdays',
        'Away',
        'Extra workdays',
        ...(hasAnswers ? ['unslip details'] : []),
      ],
      rows: document.people.map((person) => [
        person.name ?? person.id,
        person.id,
        skillsText(person),
        person.capacity === undefined ? undefined : percent(person.capacity),
        person.workdays?.join(' '),
        spansText(plan.leaveOf(person)),
        daysText(plan.extraWorkdaysOf(person)),
        ...(hasAnswers ? [answersText(person)] : []),
      ]),
    },
    {
      name: 'Projects',
      header: ['Project', 'ID', 'Start', 'Deadline', 'Planned finish', 'Weight'],
      rows: document.projects.map(({ id, name = id, start, deadline, deadlineAssumed, weight }) => [
        name,
        id,
        stated(start),
        stated(deadlineAssumed ? undefined : deadline),
        stated(deadlineAssumed ? deadline : undefined),
        weight,
      ]),
    },
    {
      name: 'Settings',
      header: ['Setting', 'Value'],
      rows: [
        ['Status date', date(plan.statusDay)],
        ['Workdays', workdaysOf(calendar.week).join(' ')],
        ['Holidays', daysText(calendar.holidays)],
        ['Extra workdays', daysText(calendar.extraWorkdays)],
        ['Handover', document.handover],
      ],
    },
  ];
}
