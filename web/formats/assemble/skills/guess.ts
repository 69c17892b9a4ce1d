/** Gives activities their kind of work, and people the kinds for which there is evidence. For the rest, the engine asks. */
import { groupBy } from '../../../common/collections.js';
import { guessesOf, skillsOf } from '../../../common/defaults.js';
import { listOf } from '../../../common/format.js';
import type { Portfolio } from '../../../common/portfolio.js';
import type { ImportedPlan } from '../../imported-plan.js';
import { Notes } from '../../report/notes.js';
import { forEachInSlices } from '../../support/pause.js';
import { nameKey } from '../../support/words.js';
import type { Member, Roster } from '../roster.js';
import type { Work } from '../work.js';
import { withAbilities } from './abilities.js';
import { SOURCES, type Clue, type Reading } from './clue.js';
import { evidenceOfRole, evidenceOfWork } from './evidence.js';
import { readKinds } from './kinds.js';
import { Roles } from './roles.js';

interface Guessed {
  plan: ImportedPlan;
  clue: Clue;
}

/** One reason to think that someone can do a kind of work. */
interface Sign extends Guessed {
  member: Member;
  /** A role of theirs, or theirs on `work`. Otherwise they do `work`. */
  isRole?: boolean;
  work?: Work;
}

const takesWork = ({ task, seats }: Work): boolean =>
  task.duration !== 0 && !task.meeting && !(task.elapsed && seats.length === 0);

/** Gives each kind the spelling that it had first, so that an answer about “Billing” holds for “billing”. */
function speller({ members }: Roster, base?: Portfolio): (kind: string) => string {
  const spellings = new Map<string, string>();
  const spelled = (kind: string): string => {
    const key = nameKey(kind);
    if (!spellings.has(key)) spellings.set(key, kind);
    return spellings.get(key) ?? kind;
  };
  for (const { person } of members) [...skillsOf(person).keys(), ...(person.cannot ?? [])].forEach(spelled);
  for (const { activities } of base?.projects ?? []) for (const { skill } of activities) if (skill) spelled(skill);
  return spelled;
}

/** Roles come first, as the better evidence. */
function signsIn(plan: ImportedPlan, readings: Reading[], roles: Roles, { memberOf }: Roster): Sign[] {
  const signs: Sign[] = [];
  const isNeeded = new Set(readings.flatMap(({ clue }) => clue?.kind ?? []));
  for (const person of plan.people) {
    const [member, clue] = [memberOf.get(person), roles.ofPerson(person)];
    if (member && clue && (!person.skills || isNeeded.has(clue.kind))) signs.push({ plan, member, clue, isRole: true });
  }
  for (const { work } of readings) {
    for (const { member, booking } of work.seats) {
      const clue = roles.ofRole(booking);
      if (clue) signs.push({ plan, member, clue, isRole: true, work });
    }
  }
  for (const { work, shows } of readings) {
    const [seat, other] = work.seats;
    // Where a file lists both what a task needs and what its person can do, there is nothing to guess.
    if (!seat || other || (work.task.skill !== undefined && seat.booking.person.skills)) continue;
    for (const clue of shows) signs.push({ plan, member: seat.member, clue, work });
  }
  return signs;
}

function evidenceOf(first: Sign, signs: Sign[]): string {
  if (first.isRole) return evidenceOfRole(first.clue, first.work);
  const alike = signs.filter(({ clue }) => (clue.source === 'name') === (first.clue.source === 'name'));
  return evidenceOfWork(first.clue, [...new Set(alike.flatMap(({ work }) => work ?? []))]);
}

function noteGuesses(notes: Notes, signs: Guessed[], spelled: (kind: string) => string): void {
  const used = new Set<string>(signs.map(({ clue }) => clue.source));
  const sources = Object.entries(SOURCES).flatMap(([source, words]) => (used.has(source) ? words : []));
  const sentence = `Skills are guessed from ${listOf(sources)}`;
  for (const { clue } of signs) notes.add(sentence, spelled(clue.kind), 4);
}

/** Returns a sentence on what was guessed from what, if anything was. */
export async function guessSkills(
  plans: ImportedPlan[],
  works: Work[],
  roster: Roster,
  base?: Portfolio,
): Promise<string | undefined> {
  for (const [member, mentions] of groupBy(roster.memberOf.keys(), (person) => roster.memberOf.get(person)))
    member.person = withAbilities(member.person, mentions);
  const spelled = speller(roster, base);
  for (const work of works) work.skill = work.task.skill;

  let signs: Sign[] = [];
  const guessed: Guessed[] = [];
  const worksOf = groupBy(works, ({ plan }) => plan);
  for (const plan of plans.filter(({ dates }) => dates !== 'derived')) {
    const roles = new Roles(plan);
    const real = worksOf.get(plan)?.filter(takesWork) ?? [];
    const readings = await readKinds(plan, real, roles);
    for (const { work, clue } of readings) {
      work.skill = clue && spelled(clue.kind);
      if (clue && clue.source !== 'skill') guessed.push({ plan, clue });
    }
    signs = signs.concat(signsIn(plan, readings, roles, roster));
  }

  const earlier = base?.projects.flatMap(({ activities }) => activities) ?? [];
  const needed = new Set([...works, ...earlier].map(({ skill }) => skill));
  const useful = signs.filter(({ clue, isRole }) => isRole ?? needed.has(spelled(clue.kind)));
  await forEachInSlices(
    groupBy(useful, ({ member }) => member),
    ([member, own]) => {
      const byKind = groupBy(own, ({ clue }) => spelled(clue.kind));
      const guesses = Array.from(byKind, ([skill, alike]) => ({
        skill,
        evidence: evidenceOf(alike[0] as Sign, alike),
      }));
      member.person = withAbilities(member.person, [{ skills: [...byKind.keys()], skillsGuessed: true, guesses }]);
      for (const skill of guessesOf(member.person).keys())
        for (const sign of byKind.get(skill) ?? []) guessed.push(sign);
    },
  );

  for (const [plan, own] of groupBy(guessed, (sign) => sign.plan)) noteGuesses(plan.assumed, own, spelled);
  const summary = new Notes();
  noteGuesses(summary, guessed, spelled);
  return summary.lines()[0];
}
