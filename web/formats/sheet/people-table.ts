/** A sheet's tables of people. */
import { append } from '../../common/collections.js';
import type { Person, SkillLevel } from '../../common/portfolio.js';
import type { ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { readOwnAnswers } from '../own-details.js';
import type { Availability, Period } from '../people/availability.js';
import { addressIn, labelFrom, LONGEST_NAME, saysInactive, type Label } from '../people/label.js';
import { folded, nameKey, tidy } from '../support/words.js';
import type { Cast } from './cast.js';
import { numberFrom, shareReader } from './cells/amounts.js';
import { weekFrom } from './cells/date-names.js';
import { isNo } from './cells/keywords.js';
import { jsonFrom } from './cells/own-cells.js';
import { A_DATE, daysFrom, spansFrom, type CellReader } from './settings.js';
import type { Tables } from './tables/find-tables.js';
import type { Row } from './tables/table.js';

type PeopleTable = Tables['people'][number];

const NOT_WORK = /^(materia|materie|cost|kosten|cout|custo|koszt|equipment|материал|затрат|材料|成本|コスト|재료|비용)/;

export interface Listed {
  byId: Map<string, ImportedPerson>;
  /** The keys of their names. */
  materials: Set<string>;
  availability: Map<ImportedPerson, Availability>;
}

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

function readRow(person: ImportedPerson, table: PeopleTable, row: Row, { bad, day }: CellReader): void {
  person.role ??= /^Default:|^SoftwareDevelopment:|^\d+$/.test(table.text(row, 'role'))
    ? undefined
    : table.given(row, 'role') || undefined;
  person.group ??= table.given(row, 'group') || undefined;
  Object.assign(person, readOwnAnswers(bad.read(table, row, 'details', 'what unslip wrote there', jsonFrom)));
  person.skills ??= bad.read(table, row, 'skills', 'a list of skills', skillsFrom);
  person.week ??= bad.read(table, row, 'workdays', 'a list of weekdays such as “mon-thu”', weekFrom);
  person.extraWorkdays ??= bad.read(table, row, 'extraWorkdays', 'a list of dates', (text) => daysFrom(text, day));
  person.away = person.away.concat(
    bad.read(table, row, 'away', 'a list of dates such as “2027-03-01 to 2027-03-05”', (text) =>
      spansFrom(text, day),
    ) ?? [],
  );
  if ([isNo, saysInactive].some((says) => says(table.text(row, 'active')))) person.isInactive = true;
}

/** Someone may have several rows, as for several periods. Another id or address makes a row someone else's. */
export function readPeopleTables({ people }: Tables, cells: CellReader, cast: Cast, plan: ImportedPlan): Listed {
  const listed: Listed = { byId: new Map(), materials: new Set(), availability: new Map() };
  const periods = new Map<ImportedPerson, Period[]>();
  for (const table of people) {
    const share = shareReader(table.column('capacity'), 10);
    const nameIn = (row: Row): string => (table.has('name') ? table.text(row, 'name') : tidy(row.cells[1] ?? ''));
    const numbered = new Set<string>();
    cast.expect(table.rows.map((row) => labelFrom(nameIn(row))));
    for (const row of table.rows) {
      const [name, id] = [nameIn(row), table.text(row, 'id')];
      if (NOT_WORK.test(folded(table.text(row, 'type')))) listed.materials.add(nameKey(name));
      if (!name || listed.materials.has(nameKey(name))) continue;
      const isOwn = id !== '' && plan.dates === 'derived';
      const label: Label = isOwn ? { name } : labelFrom(name);
      label.address ??= addressIn(table.text(row, 'email'));
      const person = cast.list(label, isOwn || (id !== '' && numbered.has(name) && !listed.byId.has(id)));
      if (isOwn) person.id = id;
      if (id) listed.byId.set(id, person);
      if (id) numbered.add(name);
      readRow(person, table, row, cells);

      const units = cells.bad.read(table, row, 'capacity', 'a share such as 50%', share) ?? label.share;
      const [from, to] = (['from', 'until'] as const).map((end) => cells.bad.read(table, row, end, A_DATE, cells.day));
      person.capacity ??= units;
      if ((from ?? to ?? units) !== undefined)
        append(periods, person, { from: from ?? -Infinity, to: to ?? Infinity, units: units ?? 1 });
    }
  }
  for (const [person, own] of periods)
    if (own.some(({ from, to }) => Number.isFinite(from) || Number.isFinite(to)))
      listed.availability.set(person, { periods: own });
  return listed;
}
