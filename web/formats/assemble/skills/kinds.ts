/** Finds each task's kind of work, or that the file gives it none. */
import { groupBy } from '../../../common/collections.js';
import { skillsOf } from '../../../common/defaults.js';
import type { ImportedPlan } from '../../imported-plan.js';
import { forEachInSlices, pause } from '../../support/pause.js';
import { wordsOf } from '../../support/words.js';
import { namesMeeting } from '../meeting-names.js';
import { ancestorsOf } from '../outline.js';
import type { Member } from '../roster.js';
import type { Work, WorkSeat } from '../work.js';
import { keyOf, soleMember, type Clue, type Reading } from './clue.js';
import { dropMixedTeams, dropOversight, dropStrayTasks, giveToTrades } from './corrections.js';
import { PROGRAMMING, type Craft } from './name-words.js';
import { craftOf, repeatedNames, tagOf } from './names.js';
import type { Roles } from './roles.js';
import { topicsOf, type Topic } from './topics.js';

const CHAT =
  /\b((daily|weekly|monthly|team|status) (sync|call|check.?in|update)|(call|meet) with|catch.?up|one.on.one|1:1|grooming|backlog refinement)\b/i;

/** Being there says nothing of what someone does. */
const isGathering = ({ task, isInherited }: Work): boolean =>
  namesMeeting(task.name) ||
  CHAT.test(task.name) ||
  [task, ...(isInherited ? ancestorsOf(task) : [])].some(({ isEveryones }) => isEveryones);

/** Of the skills that the file lists for someone: their only one, or the one that the task names. */
function listedSkill({ booking }: WorkSeat, { task }: Work): Clue | undefined {
  const skills = [...skillsOf(booking.person).keys()];
  if (skills.length === 0) return undefined;
  const spaced = (texts: string[]): string => ` ${texts.flatMap(wordsOf).join(' ')} `;
  const words = spaced([task.name, ...(task.components ?? []), ...(task.labels ?? [])]);
  const [kind, other] = skills.length === 1 ? skills : skills.filter((skill) => words.includes(spaced([skill])));
  return kind !== undefined && other === undefined ? { kind, source: 'person' } : undefined;
}

/** Those who mostly test, or mostly design, bring that to a component, and not a knowledge of its code. */
function specialtiesOf(readings: Reading[]): Map<Member | undefined, Craft> {
  const specialties = new Map<Member | undefined, Craft>();
  for (const [member, own] of groupBy(readings, soleMember)) {
    for (const [craft, { length }] of groupBy(own, ({ craft }) => craft))
      if (craft !== PROGRAMMING && length * 2 > own.length) specialties.set(member, craft);
  }
  return specialties;
}

/** What a task is about and what its name says, the most telling first. */
function subjectsOf({ work, craft }: Reading, topics: Topic[], repeated?: string, specialty?: Craft): Clue[] {
  const [tag, name] = [tagOf(work.task.name), craft?.name ?? repeated];
  const byName: Clue[] = tag ? [{ kind: tag, source: 'tag' }] : name ? [{ kind: name, source: 'name' }] : [];
  const isSpecial = tag !== undefined || (craft !== undefined && craft === specialty);
  return isSpecial && !topics[0]?.isTrade ? byName : [...topics, ...byName];
}

/** The most direct word counts: a stated skill, then a role or group, then a component or label, and last the name. */
function chooseKind(reading: Reading, subjects: Clue[], roles: Roles): void {
  const { work } = reading;
  const { task, seats } = work;
  const isAttended = isGathering(work);
  const trades = seats.map(
    (seat) => roles.ofRole(seat.booking) ?? listedSkill(seat, work) ?? roles.ofPerson(seat.booking.person),
  );
  const isMixed = new Set(trades.map(keyOf)).size > 1 || (isAttended && seats.length > 1);
  reading.own = isAttended ? undefined : subjects[0];
  if (task.skill !== undefined) reading.clue = { kind: task.skill, source: 'skill' };
  else if (!isMixed) reading.clue = roles.ofRole(task) ?? trades[0] ?? roles.ofGroup(task.team) ?? reading.own;
  const { clue, own } = reading;
  if (clue && clue !== trades[0] && !isAttended) reading.shows = clue === own ? subjects : [clue];
}

export async function readKinds(plan: ImportedPlan, works: Work[], roles: Roles): Promise<Reading[]> {
  const tasks = works.map(({ task }) => task);
  const repeated = await repeatedNames(tasks);
  const topics = topicsOf(plan, tasks);
  const readings: Reading[] = [];
  await forEachInSlices(works, (work) => readings.push({ work, shows: [], craft: craftOf(work.task.name) }));
  const specialties = specialtiesOf(readings);
  await forEachInSlices(readings, (reading) => {
    const { task } = reading.work;
    const subjects = subjectsOf(reading, topics(task), repeated.get(task), specialties.get(soleMember(reading)));
    chooseKind(reading, subjects, roles);
  });
  dropOversight(readings);
  dropStrayTasks(readings);
  dropMixedTeams(readings);
  await pause();
  const trades = plan.people.flatMap((person) => roles.ofPerson(person) ?? []);
  giveToTrades(readings, trades);
  return readings;
}
