import { count } from '../common/format.js';
import type { Remedy } from './advice.js';

/** What the proposal behind a remedy comes to. `noDelay` is how this portfolio words a delay of 0. */
export function remedyOutcome({ proposal }: Remedy, noDelay: string): string {
  const outcome = proposal.delay === 0 ? noDelay : `the delay is ${count(proposal.delay, 'day')}`;
  return `With ${count(proposal.changes.length, 'change')}, ${outcome}.`;
}
