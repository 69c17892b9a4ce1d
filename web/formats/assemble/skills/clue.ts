/** What a file says about kinds of work. */
import type { ImportedTask } from '../../imported-plan.js';
import { nameKey } from '../../support/words.js';
import { ancestorsOf } from '../outline.js';
import type { Member } from '../roster.js';
import type { Work } from '../work.js';
import type { Craft } from './name-words.js';

/** What a file's word on a kind of work can be, and how a report names that. */
export const SOURCES = {
  skill: 'who is given which work',
  person: 'what each task’s person can do',
  role: 'roles',
  group: 'groups',
  component: 'components',
  label: 'labels',
  tag: 'labels in the names of tasks',
  name: 'the names of tasks',
};

export interface Clue {
  kind: string;
  source: keyof typeof SOURCES;
}

/** Of one task. */
export interface Reading {
  work: Work;
  /** Its kind of work. */
  clue?: Clue;
  /** The kind that it would have if it had nobody. */
  own?: Clue;
  craft?: Craft;
  /** All that whoever does it alone is seen to do. */
  shows: Clue[];
}

export const keyOf = (clue: Clue | undefined): string | undefined => clue && nameKey(clue.kind);

/** The heading that its people are on, if it has none of its own. */
export const headingOf = ({ task, isInherited }: Work): ImportedTask | undefined =>
  isInherited ? ancestorsOf(task).find(({ bookings }) => bookings.length > 0) : undefined;

export const soleMember = ({ work: { seats } }: Reading): Member | undefined =>
  seats.length === 1 ? seats[0]?.member : undefined;
