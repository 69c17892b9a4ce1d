/** What only all of a file's tasks together tell about the kind of one. */
import { groupBy } from '../../../common/collections.js';
import type { ImportedTask } from '../../imported-plan.js';
import { wordsOf } from '../../support/words.js';
import { ancestorsOf } from '../outline.js';
import type { WorkSeat } from '../work.js';
import { headingOf, keyOf, soleMember, type Clue, type Reading } from './clue.js';

const FEWEST_FOR_STRAY = 5;

/** One task for another team, among five or more of someone's, does not give them its trade. */
export function dropStrayTasks(readings: Reading[]): void {
  const ofTeams = readings.filter(({ shows }) => shows[0]?.source === 'group');
  for (const own of groupBy(ofTeams, soleMember).values()) {
    if (own.length < FEWEST_FOR_STRAY) continue;
    for (const [stray, another] of groupBy(own, ({ clue }) => keyOf(clue)).values())
      if (stray && !another) stray.shows = [];
  }
}

/** Whoever is on a heading under which others work leads that phase, and is not seen to do the tasks that have nobody. */
export function dropOversight(readings: Reading[]): void {
  const led = new Set<ImportedTask>();
  for (const { work } of readings) {
    const own = work.isInherited ? [] : work.task.bookings;
    for (const heading of own.length > 0 ? ancestorsOf(work.task) : [])
      if (own.some(({ person }) => !heading.bookings.some((one) => one.person === person))) led.add(heading);
  }
  for (const one of readings) {
    const heading = headingOf(one.work);
    if (heading && led.has(heading)) one.shows = [];
  }
}

/** Whoever has its skill may take any seat, so a team's task has a kind only if all its people are there for that. */
export function dropMixedTeams(readings: Reading[]): void {
  const done = new Map(
    Array.from(groupBy(readings, soleMember), ([member, own]) => [
      member,
      new Set(own.flatMap(({ shows }) => shows.map(keyOf))),
    ]),
  );
  for (const one of readings) {
    const { seats } = one.work;
    if (seats.length < 2 || one.clue !== one.own) continue;
    const fits = ({ member }: WorkSeat): boolean => done.get(member)?.has(keyOf(one.clue)) ?? seats.length === 2;
    if (!seats.every(fits)) one.clue = undefined;
  }
}

/** Work that has nobody belongs to the trade that does all work like it, or whose name says so. */
export function giveToTrades(readings: Reading[], trades: Clue[]): void {
  const staffed = groupBy(
    readings.filter(({ work, clue }) => work.seats.length > 0 && clue),
    ({ own }) => keyOf(own),
  );
  const usual = new Map(
    Array.from(staffed, ([key, alike]) => [
      key as string | undefined,
      new Map(alike.map(({ clue }) => [keyOf(clue), clue])),
    ]),
  );
  const unstaffed = readings.filter(({ work, clue, own }) => work.seats.length === 0 && own && clue === own);
  for (const [key, alike] of groupBy(unstaffed, ({ own }) => keyOf(own))) {
    const craft = alike.find(({ own, craft }) => own?.kind === craft?.name)?.craft;
    const named = trades.filter(({ kind }) => craft?.doers && wordsOf(kind).some(craft.doers));
    const [trade, other] = usual.get(key)?.values() ?? new Map(named.map((clue) => [keyOf(clue), clue])).values();
    if (trade && !other) for (const one of alike) one.clue = trade;
  }
}
