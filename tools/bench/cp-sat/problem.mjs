// Restates a portfolio for solve.py, in whole working days from the status date.
import { accept, forecast } from 'unslip';
import { toDay, Workdays, WORKING_WEEK } from '../generate/days.mjs';
import { speedOf } from '../generate/staffing.mjs';

/** The portfolio uses something that the model does not cover. */
export class NotModelled extends Error {}

function insist(holds, what) {
  if (!holds) throw new NotModelled(what);
}

const keyOf = ({ project, activity }) => JSON.stringify([project, activity]);

/** The portfolio's working days from today until the last that the hard rule allows. */
class Axis {
  constructor(document, { today, forecast: { projects } }) {
    const workdays = new Workdays(document);
    const first = toDay(today ?? document.projects.map(({ start }) => start).sort()[0]);
    const last = Math.max(...projects.flatMap(({ due, finish }) => [toDay(due), toDay(finish)]));
    this.days = [];
    for (let day = workdays.next(first); day <= last; day = workdays.next(day + 1)) this.days.push(day);
  }

  morningOf(date) {
    return this.days.filter((day) => day < toDay(date)).length;
  }

  eveningOf(date) {
    return this.days.filter((day) => day <= toDay(date)).length;
  }
}

function daysOffOf(person, document, axis) {
  const sudden = (document.disruptions ?? []).filter((news) => news.type === 'absence' && news.person === person.id);
  const own = new Workdays(document, { ...person, absences: [...(person.absences ?? []), ...sudden] });
  const week = document.calendar?.workdays ?? WORKING_WEEK;
  insist(person.workdays?.every((day) => week.includes(day)) ?? true, 'work on days when the company is closed');
  return axis.days.flatMap((day, at) => (own.next(day) === day ? [] : [at]));
}

function isLocked({ given, row }, document, today) {
  const interrupts = (news) =>
    news.type === 'absence' &&
    news.person === row.assignee &&
    (news.to ?? news.from) >= today &&
    news.from <= row.finish;
  return given.locked ?? (row.resumes !== undefined && !document.disruptions?.some(interrupts));
}

/** Pairs of an able person and the days that they need. */
function optionsOf(given, own, work, document) {
  const handover = given.handover ?? document.handover ?? 0;
  const ownSpeed = speedOf(document.people[own], given.skill) ?? 1;
  return document.people.flatMap((person, at) => {
    if (at === own) return [[at, work]];
    if (given.exclude?.includes(person.id)) return [];
    const exact = new Map(Object.entries(given.durations ?? {})).get(person.id);
    const speed = speedOf(person, given.skill);
    if (exact === undefined && speed === undefined) return [];
    const days = exact === undefined ? Math.ceil((work * ownSpeed) / speed - 1e-9) : (work * exact) / given.duration;
    insist(Number.isInteger(days + handover), 'parts of days');
    return [[at, days + handover]];
  });
}

function earliestOf({ given, project, row }, document, axis) {
  if (row.resumes !== undefined) return 0;
  const holds = (news) =>
    news.type === 'late-start' && news.project === project.id && (news.activity ?? given.id) === given.id;
  const dates = [
    project.start,
    given.notBefore,
    ...(document.disruptions ?? []).filter(holds).map(({ start }) => start),
  ];
  return axis.morningOf(dates.filter(Boolean).sort().at(-1));
}

function sourcesOf({ given, project, row }) {
  return (given.after ?? []).flatMap((entry) => {
    const link = typeof entry === 'string' ? { activity: entry } : entry;
    insist((link.type ?? 'FS') === 'FS' && !link.lag, 'lags, or links that are not finish-to-start');
    return row.resumes === undefined ? [keyOf({ project: project.id, ...link })] : [];
  });
}

const isFinished = ({ given }) =>
  given.finished !== undefined || (given.started !== undefined && given.remaining === 0);

/** By key: each activity as the file gives it, with its project and its row of the forecast. */
function entriesOf(document, overview) {
  const rows = new Map(overview.forecast.activities.map((row) => [keyOf(row), row]));
  const entries = new Map();
  for (const project of document.projects) {
    for (const given of project.activities) {
      const key = keyOf({ project: project.id, activity: given.id });
      entries.set(key, { given, project, row: rows.get(key) });
    }
  }
  return entries;
}

function activitiesOf(document, overview, people, axis) {
  const entries = entriesOf(document, overview);
  const open = [...entries.values()].filter((entry) => !isFinished(entry));
  const numbers = new Map(open.map((entry, at) => [entry, at]));
  const sources = (entry) => sourcesOf(entry).map((key) => entries.get(key));
  // The forecast gives a milestone's day, but not whether it falls in the morning or the evening.
  const endOf = (entry) => {
    if (entry.given.duration > 0) return axis.eveningOf(entry.row.finish);
    if (isFinished(entry)) return axis.morningOf(entry.row.finish);
    return Math.max(earliestOf(entry, document, axis), ...sources(entry).map(endOf));
  };

  return open.map((entry) => {
    const { given, project, row } = entry;
    insist(Number.isInteger(given.duration) && Number.isInteger(given.remaining ?? 0), 'parts of days');
    insist(given.duration > 0 || given.notBefore === undefined, 'milestones with a date');
    const end = endOf(entry);
    const start = given.duration > 0 ? axis.morningOf(row.resumes ?? row.start) : end;
    const activity = {
      ref: { project: row.project, activity: row.activity },
      project: document.projects.indexOf(project),
      earliest: Math.max(earliestOf(entry, document, axis), ...sources(entry).filter(isFinished).map(endOf)),
      after: sources(entry).flatMap((source) => numbers.get(source) ?? []),
      start,
      end,
    };
    const person = given.duration > 0 ? people.findIndex(({ id }) => id === row.assignee) : -1;
    if (person < 0) return { ...activity, person: null, options: [], locked: true, pinned: false };

    const work = end - start - people[person].daysOff.filter((day) => day >= start && day < end).length;
    const locked = isLocked(entry, document, overview.today);
    const options = locked ? [[person, work]] : optionsOf(given, person, work, document);
    return { ...activity, person, options, locked, pinned: locked && row.resumes !== undefined };
  });
}

/** The problem without its cap and budget. Throws `NotModelled`. */
export async function problemOf(portfolio) {
  const overview = await forecast(portfolio);
  // Accepting no change spells out which planned starts hold work back.
  const document = await accept(portfolio, { changes: [] });
  insist(document.version === 1, 'files of version 2');
  for (const { days = 0 } of document.disruptions ?? []) insist(Number.isInteger(days), 'parts of days');
  const axis = new Axis(document, overview);
  const people = document.people.map((person) => ({
    id: person.id,
    daysOff: daysOffOf(person, document, axis),
    queue: [],
  }));
  const activities = activitiesOf(document, overview, people, axis);

  const inOrder = [...activities.keys()].sort((one, other) => activities[one].start - activities[other].start);
  for (const at of inOrder) people[activities[at].person]?.queue.push(at);

  const projects = overview.forecast.projects.map(({ due, finish, delay }, at) => {
    const limit = Math.max(axis.eveningOf(due), axis.eveningOf(finish));
    const least = activities.some(({ project }) => project === at) ? 0 : delay;
    return { weight: document.projects[at].weight ?? 1, due: limit - delay, limit, delay, least };
  });
  return { horizon: axis.days.length, projects, people, activities };
}

/** The changes that put every activity where the solver has placed it. */
export function changesOf({ people, activities }, places) {
  const last = new Map();
  const placed = places
    .map((place, at) => ({ ...place, activity: activities[at] }))
    .filter(({ person }) => person !== null);
  return placed
    .sort((one, other) => one.start - other.start)
    .flatMap(({ person, unchanged, activity }) => {
      const after = last.get(person) ?? null;
      last.set(person, activity.ref);
      return unchanged ? [] : [{ ...activity.ref, from: people[activity.person].id, to: people[person].id, after }];
    });
}
