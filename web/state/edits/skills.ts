import { guessesOf, skillsOf } from '../../common/defaults.js';
import { allActivities, namesOf } from '../../common/names.js';
import type { Guess, Person, Portfolio, SkillLevel } from '../../common/portfolio.js';
import { orNone, patched, withActivities } from './document.js';

export const alphabet = new Intl.Collator('en', { numeric: true });

/** Those that anyone has or any activity needs, in the order of the alphabet. */
export function allSkills(document: Portfolio): string[] {
  const skills = new Set(document.people.flatMap((person) => [...skillsOf(person).keys()]));
  for (const { skill } of allActivities(document)) if (skill !== undefined) skills.add(skill);
  return [...skills].sort(alphabet.compare);
}

/** What a person's fields say of their skills, in a form to edit. */
interface Abilities {
  skills: Map<string, SkillLevel>;
  guesses: Map<string, Guess>;
  cannot: Set<string>;
}

function written(person: Person, { skills, guesses, cannot }: Abilities): Person {
  // A plain list stays one for as long as it can say it all, and so does the mark that all skills are guessed.
  const asList = Array.isArray(person.skills ?? []) && [...skills.values()].every((level) => level === 'medium');
  const allGuessed = !person.guesses?.length && guesses.size === skills.size;
  const held = asList ? [...skills.keys()] : Object.fromEntries(skills);
  return patched(person, {
    skills: person.skills || skills.size > 0 ? held : undefined,
    skillsGuessed: guesses.size > 0 || undefined,
    guesses: allGuessed ? undefined : orNone([...guesses.values()]),
    cannot: orNone([...cannot]),
  });
}

/** A document of version 1 moves to version 2 only if some of a person's skills are left a guess, and others not. */
function withAbilities(
  document: Portfolio,
  concerns: (person: Person) => boolean,
  change: (abilities: Abilities) => void,
): Portfolio {
  const counted = namesOf(document).document;
  const people = counted.people.map((person) => {
    if (!concerns(person)) return person;
    const abilities = { skills: skillsOf(person), guesses: guessesOf(person), cannot: new Set(person.cannot) };
    change(abilities);
    return written(person, abilities);
  });
  if (document.version === 2 || people.some(({ guesses }) => guesses)) return { ...counted, people };
  const inVersion1 = document.people.map((person, at) => {
    const { skills, skillsGuessed } = people[at] ?? person;
    return people[at] === counted.people[at] ? person : patched(person, { skills, skillsGuessed });
  });
  return { ...document, people: inVersion1 };
}

/** The manager's word: that skill is no longer a guess, nor one that they said no to. */
export function withLevel(document: Portfolio, id: string, skill: string, level: SkillLevel | undefined): Portfolio {
  return withAbilities(
    document,
    (person) => person.id === id,
    ({ skills, guesses, cannot }) => {
      if (level === undefined) skills.delete(skill);
      else skills.set(skill, level);
      guesses.delete(skill);
      cannot.delete(skill);
    },
  );
}

/** Takes a no back, so that the question may come again. */
export function withoutRefusal(document: Portfolio, id: string, skill: string): Portfolio {
  return withAbilities(
    document,
    (person) => person.id === id,
    ({ cannot }) => cannot.delete(skill),
  );
}

/** Of one person, or of everyone. */
export function withSkillsConfirmed(document: Portfolio, id?: string): Portfolio {
  return withAbilities(
    document,
    (person) => !!person.skillsGuessed && (id ?? person.id) === person.id,
    ({ guesses }) => guesses.clear(),
  );
}

function rename({ skills, guesses, cannot }: Abilities, from: string, to: string | undefined): void {
  const [level, guess, refused] = [skills.get(from), guesses.get(from), cannot.has(from)];
  for (const list of [skills, guesses, cannot]) list.delete(from);
  if (to === undefined) return;
  if (level !== undefined && !guess) guesses.delete(to);
  if (level !== undefined && !skills.has(to)) {
    skills.set(to, level);
    if (guess) guesses.set(to, { ...guess, skill: to });
  }
  if (refused) cannot.add(to);
  // Where two skills merge, a confirmed one counts before a no, and a no before a guess.
  if (cannot.has(to) && guesses.delete(to)) skills.delete(to);
  if (skills.has(to)) cannot.delete(to);
}

/** Renames a skill everywhere, or removes it. Whoever has the new name already keeps that level. */
export function withSkillRenamed(document: Portfolio, from: string, to: string | undefined): Portfolio {
  if (from === to) return document;
  const edited = withAbilities(
    document,
    (person) => skillsOf(person).has(from) || !!person.cannot?.includes(from),
    (abilities) => rename(abilities, from, to),
  );
  return withActivities(edited, (activity) => (activity.skill === from ? patched(activity, { skill: to }) : activity));
}
