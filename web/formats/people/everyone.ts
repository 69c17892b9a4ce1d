/** Tasks that a file gives to “All” or “Team”. */
import { groupBy } from '../../common/collections.js';
import { DAY, dayOf } from '../../common/days.js';
import { namesMeeting } from '../assemble/meeting-names.js';
import { ancestorsOf } from '../assemble/outline.js';
import type { Booking, ImportedPerson, ImportedPlan, ImportedProject, ImportedTask } from '../imported-plan.js';
import { wordsOf } from '../support/words.js';
import { outsidersAmong } from './outsiders.js';
import { exceptionsIn } from './words.js';

/** A longer list of people is a company's, and not the team of one project. */
const LARGEST_LIST = 12;
/** So many do not share one task: it goes on whoever of them is away. */
const LARGEST_TEAM = 25;

/** Each project's team. Where one person at most is named, the word must mean others whom the file does not name. */
function teamsOf({ people, tasks }: ImportedPlan): Map<ImportedProject, ImportedPerson[]> {
  const outsiders = outsidersAmong(people);
  const able = new Set(people.filter((person) => person.capacity !== 0 && !outsiders.has(person)));
  const summaries = new Set(tasks.map(({ parent }) => parent));
  const peopleOn = (task: ImportedTask): ImportedPerson[] =>
    [task, ...ancestorsOf(task)].find(({ bookings }) => bookings.length > 0)?.bookings.map(({ person }) => person) ??
    [];
  const byProject = groupBy(tasks, (task) => (summaries.has(task) ? undefined : task.project));
  const isOneTeam = able.size <= LARGEST_LIST;
  return new Map(
    Array.from(byProject, ([project, own]) => {
      const atWork = [...new Set(own.flatMap(peopleOn))].filter((person) => able.has(person));
      const team = isOneTeam && (byProject.size === 1 || atWork.length < 2) ? [...able] : atWork;
      return [project, team.length > 1 ? team : []];
    }),
  );
}

const isShort = ({ start, finish, duration }: ImportedTask): boolean =>
  duration !== 0 && (start !== undefined && finish !== undefined ? finish - start <= DAY : (duration ?? Infinity) <= 1);

const isAwayThroughout = ({ away }: ImportedPerson, { start, finish }: ImportedTask): boolean =>
  start !== undefined &&
  finish !== undefined &&
  away.some(({ from, to }) => from <= dayOf(start) && dayOf(finish - 1) <= to);

/** More than 100% counts the team's heads, and less is each one's share. */
function seatFor(person: ImportedPerson, { units, isStated }: Booking): Booking {
  const most = Math.min(1, person.capacity ?? 1);
  return isStated && units < most ? { person, units, isStated } : { person, units: most };
}

/** `words` are the resources that stand for the whole team. */
export function giveToEveryone(plan: ImportedPlan, words: Set<ImportedPerson>): void {
  if (words.size === 0) return;
  const teams = teamsOf(plan);
  const unused = new Set(words);
  for (const task of plan.tasks) {
    const booking = task.bookings.find(({ person }) => words.has(person));
    if (!booking) continue;
    const { name } = booking.person;
    const excepted = exceptionsIn(name);
    const isMeant = (person: ImportedPerson): boolean => !excepted.includes(wordsOf(person.name)[0] ?? '');
    const whole = teams.get(task.project) ?? [];
    const team = excepted.length > 0 ? whole.filter(isMeant) : whole;
    unused.delete(booking.person);
    task.bookings = task.bookings.filter(({ person }) => !words.has(person));
    if (team.length > 0 && team.length <= LARGEST_TEAM) {
      const named = new Set(task.bookings.map(({ person }) => person));
      const there = team.filter((person) => !isAwayThroughout(person, task));
      const meant = there.length > 1 ? there : team;
      task.bookings.push(...meant.filter((person) => !named.has(person)).map((person) => seatFor(person, booking)));
      task.isEveryones = true;
      plan.assumed.add('Words for the whole team are not people, and their tasks are everyone’s', name);
    } else if (task.bookings.length > 0) {
      plan.assumed.add('Words for the whole team are not people, and count for nothing beside a name', name);
    } else {
      task.hasNobody = true;
      if (isShort(task) && (team.length > 0 || namesMeeting(task.name))) task.meeting ??= true;
      if (team.length > 0) task.details = { locked: true, ...task.details };
      const cause =
        team.length > 0 ? `The team has more than ${LARGEST_TEAM} people` : 'The file does not name the team';
      plan.assumed.add(`Words for the whole team are not people. ${cause}, so their tasks occupy nobody`, name);
    }
  }
  for (const { name } of unused) plan.leftOut.add('Words for the whole team, which have no work', name);
}
