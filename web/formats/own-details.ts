/** What unslip's own files keep about an activity, a group or a person as JSON, because the other tools have no field for it. */
import { compact } from '../common/collections.js';
import { toDay, toIso } from '../common/days.js';
import type { Activity, Guess } from '../common/portfolio.js';
import { detailsOf, type Abilities, type Details, type ImportedTask } from './imported-plan.js';

export type OwnDetails = Details & Pick<Activity, 'catchUpBy' | 'weight'>;

/** Another tool, or a user, may have changed any value. */
export function dayIn(value: unknown): number | undefined {
  const day = typeof value === 'string' && /^(19[7-9]|2[01]\d)\d-\d\d-\d\d$/.test(value) ? toDay(value) : NaN;
  return Number.isInteger(day) && toIso(day) === value ? day : undefined;
}

export const amountIn = (value: unknown): number | undefined =>
  typeof value === 'number' && value >= 0 ? value : undefined;

export const ownDetailsOf = (item: OwnDetails): OwnDetails =>
  compact({ ...detailsOf(item), catchUpBy: item.catchUpBy, weight: item.weight });

export const readOwnDetails = (given: OwnDetails): Pick<ImportedTask, 'details' | 'catchUpBy' | 'weight'> => ({
  details: detailsOf(given),
  catchUpBy: dayIn(given.catchUpBy),
  weight: amountIn(given.weight),
});

/** Which of a person's skills are a guess, and what they cannot do. A list of guesses that is damaged leaves all a guess. */
export function readOwnAnswers({ skillsGuessed, guesses, cannot }: Abilities = {}): Omit<Abilities, 'skills'> {
  const isGuess = (guess?: Guess): boolean =>
    typeof guess?.skill === 'string' && typeof (guess.evidence ?? '') === 'string';
  const isListed = skillsGuessed && Array.isArray(guesses) && guesses.every(isGuess);
  return compact({
    skillsGuessed: skillsGuessed ? true : undefined,
    guesses: isListed ? guesses.map(({ skill, evidence }) => compact({ skill, evidence })) : undefined,
    cannot: Array.isArray(cannot) ? cannot.filter((skill) => typeof skill === 'string') : undefined,
  });
}
