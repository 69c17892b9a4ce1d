/** What a portfolio means where it leaves a field out, or has two ways to write it. */
import { USUAL_WORKDAYS } from './days.js';
import type { Activity, Guess, Person, Portfolio, Project, SkillLevel, Weekday } from './portfolio.js';

export const isMilestone = ({ duration }: Pick<Activity, 'duration'>): boolean => duration === 0;
export const weightOf = (project?: Project): number => project?.weight ?? 1;
export const spreadOf = (document: Portfolio): number => document.spread ?? 0.3;

/** Without a person, the portfolio's own week. */
export function workweekOf(document: Portfolio, person?: Person | null): readonly Weekday[] {
  return person?.workdays ?? document.calendar?.workdays ?? USUAL_WORKDAYS;
}

export function skillsOf({ skills = [] }: Pick<Person, 'skills'>): Map<string, SkillLevel> {
  return new Map(Array.isArray(skills) ? skills.map((skill) => [skill, 'medium']) : Object.entries(skills));
}

/**
 * By skill. Someone who is marked as guessed, without a list, has nothing but guesses. A person of a version 1 file must
 * come from `namesOf`, which leaves out stray fields.
 */
export function guessesOf(person: Pick<Person, 'skills' | 'skillsGuessed' | 'guesses'>): Map<string, Guess> {
  if (!person.skillsGuessed) return new Map();
  const skills = skillsOf(person);
  const guesses = person.guesses?.length ? person.guesses : [...skills.keys()].map((skill) => ({ skill }));
  return new Map(guesses.filter(({ skill }) => skills.has(skill)).map((guess) => [guess.skill, guess]));
}
