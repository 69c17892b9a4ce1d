/** Leaves only people among a file's people, and only work among its tasks. Every reader ends with this. */
import type { ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { giveToEveryone } from './everyone.js';
import { takeOutLeave } from './leave.js';
import { isAlsoAName, namesEveryone, namesNobody } from './words.js';

export const PLACEHOLDERS = 'Placeholders, which are not people and do no work';
const MOST_NAMED = 8;

const bookedIn = ({ tasks }: ImportedPlan): Set<ImportedPerson> =>
  new Set(tasks.flatMap(({ bookings }) => bookings.filter(({ units }) => units > 0).map(({ person }) => person)));

/** In a file that unslip wrote, whoever has an id is a person, whatever their name. */
function takeOut(plan: ImportedPlan, isMeant: (person: ImportedPerson) => boolean | undefined): Set<ImportedPerson> {
  const gone = new Set(plan.people.filter((person) => person.id === undefined && isMeant(person)));
  plan.people = plan.people.filter((person) => !gone.has(person));
  for (const { key } of gone) plan.standIns.push(key);
  return gone;
}

function leaveOut(
  plan: ImportedPlan,
  sentence: string,
  isMeant: (person: ImportedPerson) => boolean | undefined,
): void {
  const gone = takeOut(plan, isMeant);
  for (const { name } of gone) plan.leftOut.add(sentence, name, MOST_NAMED);
  for (const task of gone.size > 0 ? plan.tasks : []) {
    const kept = task.bookings.filter(({ person }) => !gone.has(person));
    if (kept.length === 0 && task.bookings.some(({ units }) => units > 0)) {
      task.hasNobody = true;
      plan.assumed.add('Tasks of placeholders and of inactive people have nobody', task.name);
    }
    task.bookings = kept;
  }
}

export function settlePeople(plan: ImportedPlan): void {
  const booked = bookedIn(plan);
  const isOnRecord = ({ name, address, account }: ImportedPerson): boolean =>
    isAlsoAName(name) && !!(address ?? account);
  leaveOut(plan, PLACEHOLDERS, (person) => person.isPlaceholder || (namesNobody(person.name) && !isOnRecord(person)));
  const teams = takeOut(plan, ({ name }) => namesEveryone(name));

  // Some converters write these marks on every resource.
  const atWork = plan.people.filter((person) => booked.has(person));
  if (atWork.length > 0 && atWork.every(({ isInactive }) => isInactive)) {
    plan.assumed.add('Everyone who has work is marked as inactive, so that mark is ignored');
    for (const person of plan.people) person.isInactive = undefined;
  }
  if (atWork.length > 0 && atWork.every(({ capacity }) => capacity === 0)) {
    plan.assumed.add('Everyone who has work is at 0%, so that figure is ignored');
    for (const person of plan.people) if (person.capacity === 0) person.capacity = undefined;
  }
  leaveOut(plan, 'Inactive people, who do no work', ({ isInactive }) => isInactive);
  leaveOut(plan, 'People at 0% who have no work', (person) => person.capacity === 0 && !booked.has(person));
  leaveOut(plan, 'Generic resources that have no work', (person) => person.isGeneric && !booked.has(person));

  giveToEveryone(plan, teams);
  if (plan.dates !== 'derived') takeOutLeave(plan);
}
