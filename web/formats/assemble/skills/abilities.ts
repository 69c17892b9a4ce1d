/** What several sources say that one person can do. An answer holds over a guess, and an earlier source over a later. */
import { compact } from '../../../common/collections.js';
import { guessesOf, skillsOf } from '../../../common/defaults.js';
import type { Guess, Person, SkillLevel } from '../../../common/portfolio.js';
import type { Abilities } from '../../imported-plan.js';

function joinedAbilities(sources: Abilities[]): Abilities {
  const levels = new Map<string, SkillLevel>();
  const guesses = new Map<string, Guess>();
  const cannot = new Set<string>();
  const isAnswered = (skill: string): boolean => cannot.has(skill) || (levels.has(skill) && !guesses.has(skill));
  for (const source of sources) {
    const guessed = guessesOf(source);
    for (const [skill, level] of skillsOf(source)) {
      if (isAnswered(skill)) continue;
      const guess = guessed.get(skill);
      if (!guess || !levels.has(skill)) levels.set(skill, level);
      if (!guess) guesses.delete(skill);
      else if (!guesses.get(skill)?.evidence) guesses.set(skill, guess);
    }
    for (const skill of source.cannot ?? []) {
      if (isAnswered(skill)) continue;
      cannot.add(skill);
      levels.delete(skill);
      guesses.delete(skill);
    }
  }
  const isPlain = [...levels.values()].every((level) => level === 'medium');
  const needsList = guesses.size > 0 && (guesses.size < levels.size || sources.some((source) => source.guesses));
  return {
    skills: levels.size === 0 ? undefined : isPlain ? [...levels.keys()] : Object.fromEntries(levels),
    skillsGuessed: guesses.size > 0 || undefined,
    guesses: needsList ? [...guesses.values()] : undefined,
    cannot: cannot.size > 0 ? [...cannot] : undefined,
  };
}

/** The same person, if the others say nothing. */
export function withAbilities(person: Person, others: Abilities[]): Person {
  const telling = others.filter(({ skills, cannot }) => skills ?? cannot);
  return telling.length > 0 ? compact({ ...person, ...joinedAbilities([person, ...telling]) }) : person;
}
