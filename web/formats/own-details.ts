/** What unslip's own files keep about an activity or a group as JSON, because the other tools have no field for it. */
import { compact } from '../common/collections.js';
import { toDay, toIso } from '../common/days.js';
import type { Activity } from '../common/portfolio.js';
import { detailsOf, type Details, type ImportedTask } from './imported-plan.js';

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
