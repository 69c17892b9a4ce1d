/** The names of a planning tool's resources, which people type as freely as a sheet's cells. */
import { nameKey } from '../support/words.js';
import type { Booking, ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { labelFrom, type Label } from './label.js';
import { NameLists } from './name-lists.js';

export const SEVERAL_NAMES = 'Read as several people';

/** Adds what a label says to what is known of its person. */
export function describe(person: ImportedPerson, { role, address, isInactive }: Label): void {
  if (role !== undefined && person.role === undefined) Object.assign(person, { role, isRoleRemark: true });
  person.address ??= address;
  person.isInactive ||= isInactive;
}

/** Takes shares, roles and addresses out of the names, and gives the work of “Tariq & Wen” to both. */
export function readResourceNames(plan: ImportedPlan): void {
  const typed = plan.people.filter(({ id }) => id === undefined);
  const names = typed.map(({ name }) => name);
  // A comma in the name of a resource follows a surname.
  const lists = new NameLists(
    names,
    names.filter((name) => name.includes(',')).map((name) => labelFrom(name).name),
  );
  const labels = new Map(typed.map((person) => [person, lists.split(person.name).map(labelFrom)]));
  const meant = new Map<ImportedPerson, { person: ImportedPerson; share?: number }[]>();
  const byName = new Map<string, ImportedPerson>();
  for (const [person, [label, another]] of labels) {
    if (!label || another) continue;
    // “Rosa 20%” beside “Rosa” is no namesake of hers.
    if (label.share === undefined && !byName.has(nameKey(label.name))) byName.set(nameKey(label.name), person);
  }
  const replaced = new Set<ImportedPerson>();
  for (const [resource, own] of labels) {
    const [first, another] = own;
    if (!first) continue;
    if (another) plan.assumed.add(SEVERAL_NAMES, resource.name);
    const people = own.map((label, at) => {
      const known = another || label.share !== undefined ? byName.get(nameKey(label.name)) : undefined;
      const person =
        known ?? (another ? { key: `${resource.key}/${at}`, name: '', away: [...resource.away] } : resource);
      if (!known) person.name = label.name;
      if (!known && person !== resource) plan.people.push(person);
      if (!byName.has(nameKey(label.name))) byName.set(nameKey(label.name), person);
      describe(person, label);
      return { person, share: label.share };
    });
    if (people[0]?.person !== resource) replaced.add(resource);
    meant.set(resource, people);
  }

  const bookingsFor = (booking: Booking): Booking[] =>
    meant.get(booking.person)?.map(({ person, share }, _, { length }) => {
      if (share !== undefined && !booking.isStated) return { ...booking, person, units: share, isStated: share !== 1 };
      return { ...booking, person, units: length > 1 ? Math.min(1, booking.units) : booking.units };
    }) ?? [booking];
  for (const task of plan.tasks) task.bookings = task.bookings.flatMap(bookingsFor);
  plan.people = plan.people.filter((person) => !replaced.has(person));
  plan.standIns.push(...Array.from(replaced, ({ key }) => key));
}
