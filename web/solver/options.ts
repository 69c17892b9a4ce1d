import type { Choices } from '../common/portfolio.js';
import type { Rung } from './result.js';

export type { Choices };

export type Strategy = 'auto' | 'adaptive-aco' | 'basic-aco' | 'ga';

/** Settings of the three published strategies. */
export interface PublishedSettings {
  /** Ants, or the size of the population. */
  ants?: number;
  generations?: number;
  deposit?: number;
  evaporation?: number;
  crossoverRate?: number;
  mutationRate?: number;
}

export interface SearchOptions extends Choices, PublishedSettings {
  strategy?: Strategy;
  /** Seconds. Default 5, or no limit if `iterations` is given. */
  time?: number;
  /** Bounds the search by work done, which makes it repeatable. */
  iterations?: number;
  seed?: number;
  /** Default: one a core. */
  workers?: number;
  /** `false` leaves a result's `questions` empty, and their time to the search. */
  questions?: boolean;
  /** An earlier ladder to start from. Changes that no longer apply are skipped. */
  startFrom?: Rung[];
}
