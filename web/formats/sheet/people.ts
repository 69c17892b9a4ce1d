/** A sheet's people, and who works on what. */
import { append, firstWhere, groupBy } from '../../common/collections.js';
import type { Person, SkillLevel } from '../../common/portfolio.js';
import type { Booking, ImportedPlan, ImportedPerson, ImportedTask } from '../imported-plan.js';
import { LIMITS, refuseOver } from '../support/limits.js';
import { folded, nameKey, tidy } from '../support/words.js';
import { amountFrom, HOUR, numberFrom, shareReader } from './cells/amounts.js';
import { weekFrom } from './cells/date-names.js';
import { isBlank } from './cells/keywords.js';
import { jsonFrom, ownSeatsFrom, placesFrom } from './cells/own-cells.js';
import { referenceKey } from './cells/references.js';
import { daysFrom, spansFrom, type CellReader } from './settings.js';
import type { TaskRow } from './structure.js';
import type { Tables } from './tables/find-tables.js';

const LONGEST_NAME = 200;

function levelFrom(text: string): SkillLevel | undefined {
  const level = (['high', 'medium', 'low'] as const).find((name) => name === folded(text.trim()));
  const speed = numberFrom(text);
  return level ?? (speed && speed > 0 ? speed : undefined);
}

function areSkills(json: object): json is NonNullable<Person['skills']> {
  if (Array.isArray(json)) return json.every((skill) => typeof skill === 'string');
  return Object.values(json).every((level: unknown) => levelFrom(String(level)) === level);
}

/** Such as `sql: high; css`, or JSON where a skill's name has such marks of its own. */
function skillsFrom(text: string): Person['skills'] {
  const json = /^[[{]/.test(text) ? jsonFrom(text) : undefined;
  if (json && areSkills(json)) return json;
  const skills = text
    .split(text.includes(';') ? ';' : /,(?!\d)|\n/)
    .filter((part) => part.trim())
    .map((part): [string, SkillLevel] => {
      const [, name = '', level = ''] = /^(.*)[:(=]([^:(=)]*)\)?$/s.exec(part.trim().slice(0, LONGEST_NAME)) ?? [];
      return levelFrom(level) ? [tidy(name), levelFrom(level) ?? 1] : [tidy(part), 'medium'];
    });
  return skills.every(([, level]) => level === 'medium') ? skills.map(([name]) => name) : Object.fromEntries(skills);
}

/** Tools write 100%, or all that a part-timer has, where nobody has typed anything. */
function bookingFor(person: ImportedPerson, units: number | undefined): Booking {
  const usual = Math.min(1, person.capacity || 1);
  return units === undefined || units === 1 || units === usual
    ? { person, units: usual }
    : { person, units, isStated: true };
}

export class SheetPeople {
  private readonly byName = new Map<string, ImportedPerson>();
  private readonly byId = new Map<string, ImportedPerson>();
  private readonly materials = new Set<string>();

  constructor(private readonly plan: ImportedPlan) {}

  readTables({ people }: Tables, { bad, day }: CellReader): void {
    for (const table of people) {
      const share = shareReader(table.column('capacity'), 10);
      for (const row of table.rows) {
        const name = table.has('name') ? table.text(row, 'name') : tidy(row.cells[1] ?? '');
        if (/^(material|cost|kosten|costo|cout)/.test(folded(table.text(row, 'type'))))
          this.materials.add(nameKey(name));
        if (!name || this.materials.has(nameKey(name))) continue;
        const id = table.text(row, 'id');
        const person = id && this.plan.dates === 'derived' ? Object.assign(this.add(name), { id }) : this.named(name);
        if (id) this.byId.set(id, person);
        person.role ??= /^Default:|^SoftwareDevelopment:|^\d+$/.test(table.text(row, 'role'))
          ? undefined
          : table.given(row, 'role') || undefined;
        person.skills ??= bad.read(table, row, 'skills', 'a list of skills', skillsFrom);
        person.week ??= bad.read(table, row, 'workdays', 'a list of weekdays such as “mon-thu”', weekFrom);
        person.capacity ??= bad.read(table, row, 'capacity', 'a share such as 50%', share);
        person.extraWorkdays ??= bad.read(table, row, 'extraWorkdays', 'a list of dates', (text) =>
          daysFrom(text, day),
        );
        person.away = person.away.concat(
          bad.read(table, row, 'away', 'a list of dates such as “2027-03-01 to 2027-03-05”', (text) =>
            spansFrom(text, day),
          ) ?? [],
        );
      }
    }
  }

  /** Reads the person column of each row. A tracker names one person a cell, whatever commas the name has. */
  readBookings(rows: TaskRow[], isTracker: boolean): void {
    const cells = rows.flatMap(({ table, row }) => table.texts(row, 'assignee'));
    const alone = new Set(cells.map(nameKey));
    const separator = cells.some((cell) => cell.includes(';')) ? /[;\n]/ : /[\n、]|,(?![^[(]{0,20}[\])])/;
    const find = (name: string): ImportedPerson | undefined => this.byId.get(name) ?? this.byName.get(nameKey(name));
    const isKnown = (name: string): boolean => find(name) !== undefined;
    const partsOf = (cell: string): string[] => cell.split(',').map(nameKey);
    const uses = groupBy([...new Set(cells)].flatMap(partsOf), (part) => part);
    const hasFirstNamesOnly = cells.some((cell) => /^\p{L}+$/u.test(cell) && !isBlank(cell));
    const isSurnameFirst = (cell: string): boolean =>
      !hasFirstNamesOnly &&
      /^[\p{L}'-]+, [\p{L}'.-]+$/u.test(cell) &&
      partsOf(cell).every((part) => uses.get(part)?.length === 1 && !isKnown(part));
    const namesIn = (cell: string): string[] => {
      if (isTracker || isKnown(cell)) return [cell];
      if (isSurnameFirst(cell)) {
        this.plan.assumed.add('Read as one person, surname first', cell);
        return [cell];
      }
      return cell.split(separator).flatMap((part) => {
        const names = part.split(/[/&+]| and /).map(tidy);
        return !isKnown(part) && names.every((name) => alone.has(nameKey(name)) || isKnown(name))
          ? names
          : [tidy(part)];
      });
    };
    for (const [table, own] of groupBy(rows, (row) => row.table)) {
      const share = shareReader(table.column('units'), 5);
      for (const { task, row } of own) {
        const units = share(table.given(row, 'units'));
        task.bookings =
          (this.plan.dates === 'derived' ? ownSeatsFrom(table.text(row, 'assignee'), find) : undefined) ??
          this.loadsFrom(table.text(row, 'loads')) ??
          table
            .texts(row, 'assignee')
            .flatMap(namesIn)
            .flatMap((name) => this.bookingOf(name, units));
        const places = placesFrom(table.text(row, 'queue')) ?? [];
        task.bookings.forEach((booking, at) => (booking.placeInQueue = places[at]));
      }
    }
  }

  /** Microsoft Project's own table names tasks, in their order. Where names repeat, the work tells which is meant. */
  readAssignments({ assignments }: Tables, rows: TaskRow[]): void {
    const places = groupBy(rows.keys(), (at) => referenceKey(rows[at]?.task.name ?? ''));
    const alreadyBooked = new Set(rows.filter(({ task }) => task.bookings.length > 0));
    const progress = new Map<ImportedTask, number[]>();
    for (const table of assignments) {
      const share = shareReader(table.column('units'), 5);
      const done = shareReader(table.column('progress'));
      let current = -1;
      for (const row of table.rows) {
        const [booking] = this.bookingOf(table.text(row, 'person'), share(table.text(row, 'units')));
        const named = places.get(referenceKey(table.text(row, 'task'))) ?? [];
        if (!booking) continue;
        const next = firstWhere(named.length, (index) => (named[index] ?? 0) >= current);
        const free = [...named.slice(next, next + 50), ...named.slice(0, Math.min(next, 50))].filter(
          (at) => !rows[at]?.task.bookings.some(({ person }) => person === booking.person),
        );
        const days = (amountFrom(table.text(row, 'effort'), HOUR)?.days ?? NaN) / booking.units;
        const place = free.slice(0, 2).find((at) => Math.abs((rows[at]?.task.duration ?? 0) - days) < 0.01) ?? free[0];
        const target = rows[place ?? -1];
        if (target && !alreadyBooked.has(target)) target.task.bookings.push(booking);
        if (target && !target.table.has('progress'))
          append(progress, target.task, Math.min(1, done(table.text(row, 'progress')) ?? 0));
        if (named.length === 0)
          this.plan.leftOut.add('Assignments to tasks that are not in the file', table.text(row, 'task'));
        if (named.length > 1)
          this.plan.assumed.add(
            'Assignments to a name that several tasks have are matched by their order and work',
            table.text(row, 'task'),
          );
        current = place ?? current;
      }
    }
    for (const [task, shares] of progress) task.done ||= shares.reduce((sum, share) => sum + share) / shares.length;
  }

  /** GanttProject writes `1:100.00;2:50.00`, by the ids of its resource table. */
  private loadsFrom(text: string): Booking[] | undefined {
    const bookings = text.split(';').map((part) => {
      const [id = '', load = ''] = part.split(':');
      const person = this.byId.get(id.trim());
      return person && bookingFor(person, (numberFrom(load) ?? 100) / 100);
    });
    return bookings.every((booking) => booking !== undefined) ? bookings : undefined;
  }

  /** `Mia[50%]` is half time, and `Concrete[5 tons]` is no person. */
  private bookingOf(text: string, usualUnits: number | undefined): Booking[] {
    const own = this.plan.dates === 'derived' ? this.byId.get(text) : undefined;
    if (own) return [bookingFor(own, usualUnits)];
    const amount =
      text.length > LONGEST_NAME || this.byName.has(nameKey(text))
        ? null
        : /\[([^[\]]*\d[^[\]]*)\]$|\(([\d.,\s]+%)\)$/.exec(text);
    const [name, size] = [tidy(text.slice(0, amount?.index)), amount?.[1] ?? amount?.[2]];
    if (name === '' || (isBlank(name) && !this.byName.has(nameKey(name)))) return [];
    const percent = size?.includes('%') ? numberFrom(size.replace('%', ''), true) : undefined;
    if (!this.materials.has(nameKey(name)) && (size === undefined || percent !== undefined)) {
      return [bookingFor(this.named(name), percent === undefined ? usualUnits : percent / 100)];
    }
    this.plan.leftOut.add('Materials and costs', name);
    return [];
  }

  private named(name: string): ImportedPerson {
    return this.byName.get(nameKey(name)) ?? this.add(name);
  }

  private add(name: string): ImportedPerson {
    const person = { key: name, name, away: [] };
    refuseOver(this.plan.people.push(person), LIMITS.people, 'people');
    this.byName.set(nameKey(name), person);
    return person;
  }
}
