/** The resources of a Microsoft Project XML file that are people. */
import { groupBy } from '../../common/collections.js';
import { dayOf, earliest, latest, singleDays, weekdayOf, type Week } from '../../common/days.js';
import type { ImportedPlan, ImportedPerson } from '../imported-plan.js';
import { forEachInSlices } from '../support/pause.js';
import { tidy } from '../support/words.js';
import { textOf, type XmlElement } from '../xml/parse.js';
import type { Clock } from './clock.js';
import type { MspdiFile } from './file.js';
import { ownFieldsOf } from './own-fields.js';
import { flagOf, numberOf, stampOf } from './values.js';

const WORK_RESOURCE = 1;

export interface Resource {
  element: XmlElement;
  person: ImportedPerson;
  clock: Clock;
  /** The file counts units in the resource's own day, which is so much of a full one. */
  dayShare: number;
  maxUnits: number;
}

/** By UID. */
export type Resources = Map<string | undefined, Resource>;

/** Where their calendar differs from their week with the project's holidays and extra days. */
function ownDays(clock: Clock, week: Week, project: Clock): Pick<ImportedPerson, 'away' | 'extraWorkdays'> {
  const shared = new Set(project.unusualDays());
  const isExpected = (day: number): boolean => (shared.has(day) ? project.works(day) : week[weekdayOf(day)] === true);
  const days = [...new Set([...shared, ...clock.unusualDays()])]
    .filter((day) => clock.works(day) !== isExpected(day))
    .sort((a, b) => a - b);
  return {
    away: singleDays(days.filter((day) => !clock.works(day))),
    extraWorkdays: days.filter((day) => clock.works(day)),
  };
}

function resourceOf(element: XmlElement, { calendars }: MspdiFile, plan: ImportedPlan): Resource {
  const { project } = calendars;
  const clock = calendars.find(textOf(element, 'CalendarUID')) ?? project;
  const key = textOf(element, 'UID') ?? '';
  const { id, skills } = plan.dates === 'derived' ? ownFieldsOf(element) : {};
  const [dayShare, maxUnits] = [clock.shareOf(project), Math.max(0, numberOf(element, 'MaxUnits') ?? 1) || 1];
  const week = clock.week.includes(true) ? clock.week : project.week;
  const person: ImportedPerson = {
    key,
    id,
    name: tidy(textOf(element, 'Name') ?? `Resource ${key}`),
    skills,
    role: tidy(textOf(element, 'Group') ?? '') || undefined,
    capacity: maxUnits * dayShare,
    week,
    ...ownDays(clock, week, project),
  };
  if (dayShare < 1) plan.assumed.add('Shorter working days make a part-timer of', person.name);
  return { element, person, clock, dayShare, maxUnits };
}

export async function readPeople(file: MspdiFile, plan: ImportedPlan): Promise<Resources> {
  const resources: Resources = new Map();
  await forEachInSlices(file.resources, (element) => {
    const [uid, name] = [textOf(element, 'UID'), textOf(element, 'Name')];
    if (uid === undefined || flagOf(element, 'IsNull') || (name === undefined && Number(uid) <= 0)) return;
    const isWork = (numberOf(element, 'Type') ?? WORK_RESOURCE) === WORK_RESOURCE;
    if (!isWork || flagOf(element, 'IsCostResource') || flagOf(element, 'IsBudget'))
      return plan.leftOut.add('Materials and costs', name ?? uid);
    resources.set(uid, resourceOf(element, file, plan));
  });
  plan.people = Array.from(resources.values(), ({ person }) => person);
  return resources;
}

/** The time before someone joins and after they leave, less what the file books them for anyway. */
export function addUnavailableTime(resources: Resources, { tasks }: ImportedPlan, { horizon }: MspdiFile): void {
  const work = groupBy(
    tasks.flatMap(({ bookings, start, finish }) => bookings.map(({ person }) => ({ person, start, finish }))),
    ({ person }) => person,
  );
  for (const { element, person } of resources.values()) {
    const [from, to] = [stampOf(element, 'AvailableFrom')?.day, stampOf(element, 'AvailableTo')?.day];
    const booked = work.get(person) ?? [];
    if (from !== undefined && from > horizon.from) {
      const first = Math.min(from, dayOf(earliest(booked.map(({ start }) => start)) ?? Infinity));
      if (first > horizon.from) person.away.push({ from: horizon.from, to: first - 1 });
    }
    if (to !== undefined) {
      const last = Math.max(to, dayOf(latest(booked.map(({ finish }) => finish)) ?? 0), horizon.from);
      if (last < horizon.to) person.away.push({ from: last + 1, to: horizon.to });
    }
  }
}
