/** What the engine asks the manager, and how that is answered. */
import type { ActivityRef } from '../common/portfolio.js';
import type { Rung } from './result.js';

/** The engine prices a question within so many changes, or one more than the recommended rung has. */
export const FEW_CHANGES = 5;

/** Whether `person` could take over work of `from`, for which nothing in the portfolio qualifies them. */
export interface Question {
  person: string;
  from: string;
  activities: ActivityRef[];
  /** Days beyond the recommended proposal, and beyond any with no more changes than `proposal`. Weighted, like a delay. */
  recovers: number;
  text: string;
  /** The proposal that backs the figure. It is valid once the answer is yes. */
  proposal: Rung;
  /** The kind of work, if all the activities are of one. */
  skill?: string;
  /** How many other open activities an answer with `sameKind` would cover. */
  alike: number;
}

export interface Inquiry {
  /** At most five, best first. */
  questions: Question[];
  /** The ladder's verdict, in the light of what a yes could or could not win. */
  verdict: string;
}

/** To a question, or to the guess behind a change. */
export interface Answer {
  person: string;
  activities: ActivityRef[];
  answer: 'yes' | 'slower' | 'no';
  /** It holds for all work that needs the same skill. Work without a skill is of one kind with the other such work of `from`. */
  sameKind?: boolean;
  /** Default: the activity's person, unless it has several. */
  from?: string;
}
