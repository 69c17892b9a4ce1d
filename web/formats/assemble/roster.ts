import { compact, UniqueIds } from '../../common/collections.js';
import {
  joined,
  latest,
  sameWeek,
  singleDays,
  spanOf,
  toDay,
  toIso,
  weekOf,
  workdaysOf,
  type Span,
  type Week,
} from '../../common/days.js';
import type { Person, Portfolio } from '../../common/portfolio.js';
import type { ImportedPlan, ImportedPerson } from '../imported-plan.js';
import { LIMITS, refuseOver } from '../support/limits.js';
import { nameKey, slugOf, wordsOf } from '../support/words.js';
import type { SharedCalendar } from './calendar.js';

/** One person, however many files and spellings name them. */
export interface Member {
  /** As it goes into the portfolio. */
  person: Person;
  roles: string[];
}

interface Entry {
  existing?: Person;
  mentions: { plan: ImportedPlan; person: ImportedPerson }[];
}

/** Gives equal keys to names that are one person: by their spelling, or because the user says so. */
export function personKeys(samePeople: readonly string[][] = []): (name: string) => string {
  const next = new Map<string, string>();
  const keyOf = (name: string): string => {
    let key = nameKey(name);
    for (let other = next.get(key); other !== undefined; other = next.get(key)) key = other;
    return key;
  };
  for (const [first = '', ...others] of samePeople) {
    for (const other of others) if (keyOf(other) !== keyOf(first)) next.set(keyOf(other), keyOf(first));
  }
  return keyOf;
}

function entriesOf(plans: ImportedPlan[], existing: Person[], keyOf: (name: string) => string): Entry[] {
  const entries: Entry[] = existing.map((person) => ({ existing: person, mentions: [] }));
  const byName = new Map<string, Entry>();
  for (const entry of entries.toReversed()) byName.set(keyOf(entry.existing?.name ?? entry.existing?.id ?? ''), entry);
  for (const plan of plans) {
    for (const person of plan.people) {
      let entry = byName.get(keyOf(person.name));
      const last = entry?.mentions.at(-1);
      const isNamesake = last?.plan === plan && person.id !== undefined && last.person.id !== undefined;
      if (!entry || isNamesake) entries.push((entry = { mentions: [] }));
      byName.set(keyOf(person.name), entry);
      entry.mentions.push({ plan, person });
    }
  }
  return entries;
}

/** The spelling that says most: more words, then more letters, then accents and mixed case. */
function fullestName(names: string[]): string {
  const score = (name: string): number =>
    wordsOf(name).length * 1e4 +
    nameKey(name).length * 10 +
    Number(/\P{ASCII}/u.test(name)) * 2 +
    Number(/\p{Lu}\p{Ll}/u.test(name));
  return names.reduce((best, name) => (score(name) > score(best) ? name : best)).replace(/\s+/g, ' ');
}

function weekFor({ existing, mentions }: Entry, calendar: SharedCalendar): Week {
  if (existing) return existing.workdays ? weekOf(existing.workdays) : calendar.week;
  const weeks = mentions.flatMap(({ plan, person }) =>
    person.week ? [person.week] : plan.calendarAssumed ? [] : [plan.week],
  );
  return weeks.length > 0 ? calendar.week.map((_, weekday) => weeks.some((week) => week[weekday])) : calendar.week;
}

function leaveFor({ existing, mentions }: Entry, calendar: SharedCalendar): Span[] {
  const files = new Set(mentions.map(({ plan }) => plan));
  const [only] = !existing && files.size === 1 ? files : [];
  const ownHolidays = singleDays(only?.holidays.filter((day) => !calendar.holidays.has(day)) ?? []);
  return joined([...ownHolidays, ...mentions.flatMap(({ person }) => person.away)]);
}

function extraWorkdaysFor({ existing, mentions }: Entry, calendar: SharedCalendar): string[] | undefined {
  const added = mentions
    .flatMap(({ plan, person }) => [...plan.extraWorkdays, ...(person.extraWorkdays ?? [])])
    .filter((day) => !calendar.extraWorkdays.has(day));
  if (added.length === 0) return existing?.extraWorkdays;
  return [...new Set([...(existing?.extraWorkdays ?? []).map(toDay), ...added])].sort((a, b) => a - b).map(toIso);
}

/** The most that any file gives them. */
function capacityOf(people: ImportedPerson[]): number | undefined {
  const capacity = latest(people.map((person) => ((person.capacity ?? 0) > 0 ? person.capacity : undefined))) ?? 1;
  return capacity === 1 ? undefined : Math.min(Math.max(capacity, 0.001), LIMITS.load);
}

function memberOf(entry: Entry, calendar: SharedCalendar, ids: UniqueIds): Member {
  const { existing, mentions } = entry;
  const people = mentions.map(({ person }) => person);
  const name = existing ? (existing.name ?? existing.id) : fullestName(people.map((person) => person.name));
  for (const { plan, person } of mentions)
    if (person.name !== name) plan.assumed.add('Other spellings of a person who is there already', person.name);

  const week = weekFor(entry, calendar);
  const known = (existing?.absences ?? []).map(spanOf);
  const added = leaveFor(entry, calendar).filter(
    (span) => !known.some(({ from, to }) => from <= span.from && span.to <= to),
  );
  const absences = [
    ...(existing?.absences ?? []),
    ...added.map(({ from, to }) => ({ from: toIso(from), to: toIso(to) })),
  ];
  const person: Person = existing
    ? { ...existing }
    : compact({
        id: ids.claim(people.find(({ id }) => id)?.id ?? slugOf(name, 'person')),
        name,
        skills: people.find(({ skills }) => skills)?.skills,
        capacity: capacityOf(people),
        workdays: sameWeek(week, calendar.week) ? undefined : workdaysOf(week),
      });
  if (absences.length > 0) person.absences = absences;
  const extraWorkdays = extraWorkdaysFor(entry, calendar);
  if (extraWorkdays) person.extraWorkdays = extraWorkdays;
  return { person, roles: [...new Set(people.flatMap(({ role }) => role ?? []))] };
}

export interface Roster {
  members: Member[];
  memberOf: Map<ImportedPerson, Member>;
}

export function rosterOf(
  plans: ImportedPlan[],
  base: Portfolio | undefined,
  calendar: SharedCalendar,
  samePeople?: string[][],
): Roster {
  const entries = entriesOf(plans, base?.people ?? [], personKeys(samePeople));
  refuseOver(entries.length, LIMITS.people, 'people');
  const ids = new UniqueIds(base?.people.map(({ id }) => id));
  const roster: Roster = { members: [], memberOf: new Map() };
  for (const entry of entries) {
    const member = memberOf(entry, calendar, ids);
    roster.members.push(member);
    for (const { person } of entry.mentions) roster.memberOf.set(person, member);
  }
  return roster;
}
