/** Finds each task's kind of work, or that the file gives it none. */
import { groupBy } from '../../../common/collections.js';
import { skillsOf } from '../../../common/defaults.js';
import type { ImportedPlan, ImportedTask } from '../../imported-plan.js';
import { forEachInSlices, pause } from '../../support/pause.js';
import { nameKey, wordsOf } from '../../support/words.js';
import { namesMeeting } from '../meeting-names.js';
import { ancestorsOf } from '../outline.js';
import type { Member } from '../roster.js';
import type { Work, WorkSeat } from '../work.js';
import type { Clue } from './clue.js';
import { PROGRAMMING, type Craft } from './name-words.js';
import { craftOf, repeatedNames, tagOf } from './names.js';
import type { Roles } from './roles.js';
import { topicsOf } from './topics.js';

/** What a file says of one task. */
export interface Reading {
  work: Work;
  /** Its kind of work. */
  clue?: Clue;
  /** All that whoever does it alone is seen to do. */
  shows: Clue[];
}

interface Signs extends Reading {
  craft?: Craft;
  /** What it is about, or what its name says, whoever has it. */
  own?: Clue;
}

const keyOf = (clue: Clue | undefined): string | undefined => clue && nameKey(clue.kind);
const soleMember = ({ work: { seats } }: Reading): Member | undefined =>
  seats.length === 1 ? seats[0]?.member : undefined;

const isEveryones = (task: ImportedTask): boolean => [task, ...ancestorsOf(task)].some((one) => one.isEveryones);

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
function specialtiesOf(signs: Signs[]): Map<Member | undefined, Craft> {
  const specialties = new Map<Member | undefined, Craft>();
  for (const [member, own] of groupBy(signs, soleMember)) {
    for (const [craft, { length }] of groupBy(own, ({ craft }) => craft))
      if (craft !== PROGRAMMING && length * 2 > own.length) specialties.set(member, craft);
  }
  return specialties;
}

/** Whoever has its skill may take any seat, so a team's task has a kind only if all its people are there for that. */
function dropMixedTeams(signs: Signs[]): void {
  const done = new Map(
    Array.from(groupBy(signs, soleMember), ([member, own]) => [
      member,
      new Set(own.flatMap(({ shows }) => shows.map(keyOf))),
    ]),
  );
  for (const one of signs) {
    const { seats } = one.work;
    if (seats.length < 2 || one.clue !== one.own) continue;
    const fits = ({ member }: WorkSeat): boolean => done.get(member)?.has(keyOf(one.clue)) ?? seats.length === 2;
    if (!seats.every(fits)) one.clue = undefined;
  }
}

/** Work that has nobody belongs to the trade that does all work like it, or whose name says so. */
function giveToTrades(signs: Signs[], trades: Clue[]): void {
  const staffed = groupBy(
    signs.filter(({ work, clue }) => work.seats.length > 0 && clue),
    ({ own }) => keyOf(own),
  );
  const usual = new Map(
    Array.from(staffed, ([key, alike]) => [
      key as string | undefined,
      new Map(alike.map(({ clue }) => [keyOf(clue), clue])),
    ]),
  );
  const unstaffed = signs.filter(({ work, clue, own }) => work.seats.length === 0 && own && clue === own);
  for (const [key, alike] of groupBy(unstaffed, ({ own }) => keyOf(own))) {
    const craft = alike.find(({ own, craft }) => own?.kind === craft?.name)?.craft;
    const named = trades.filter(({ kind }) => craft?.doers && wordsOf(kind).some(craft.doers));
    const [trade, other] = usual.get(key)?.values() ?? new Map(named.map((clue) => [keyOf(clue), clue])).values();
    if (trade && !other) for (const one of alike) one.clue = trade;
  }
}

/** The most direct word counts: a stated skill, then a role or group, then a component or label, and last the name. */
export async function readKinds(plan: ImportedPlan, works: Work[], roles: Roles): Promise<Reading[]> {
  const tasks = works.map(({ task }) => task);
  const [topicsOfTask, repeated] = [topicsOf(plan, tasks), repeatedNames(tasks)];
  const signs: Signs[] = [];
  await forEachInSlices(works, (work) => signs.push({ work, shows: [], craft: craftOf(work.task.name) }));
  const specialties = specialtiesOf(signs);

  await forEachInSlices(signs, (one) => {
    const { work, craft } = one;
    const { task, seats } = work;
    const [topics, tag] = [topicsOfTask(task), tagOf(task.name)];
    const name = tag ?? craft?.name ?? repeated.get(task);
    const byName: Clue[] = name === undefined ? [] : [{ kind: name, source: 'name' }];
    const isSpecial = tag !== undefined || (craft && specialties.get(soleMember(one)) === craft);
    const isMeeting = namesMeeting(task.name) || isEveryones(task);
    const subjects = isMeeting ? [] : isSpecial && !topics[0]?.isTrade ? byName : [...topics, ...byName];
    one.own = subjects[0];

    const stated: Clue | undefined =
      task.skill === undefined ? roles.ofRole(task) : { kind: task.skill, source: 'skill' };
    const trades = seats.map(
      (seat) => roles.ofRole(seat.booking) ?? listedSkill(seat, work) ?? roles.ofPerson(seat.booking.person),
    );
    const isMixed = new Set(trades.map(keyOf)).size > 1 || (isMeeting && seats.length > 1);
    const team = roles.ofGroup(task.team);
    one.clue = task.skill === undefined && isMixed ? undefined : (stated ?? trades[0] ?? team ?? one.own);
    if (one.clue && !isMeeting) one.shows = one.clue === one.own ? subjects : one.clue === trades[0] ? [] : [one.clue];
  });
  dropMixedTeams(signs);
  await pause();
  giveToTrades(
    signs,
    plan.people.flatMap((person) => roles.ofPerson(person) ?? []),
  );
  return signs;
}
