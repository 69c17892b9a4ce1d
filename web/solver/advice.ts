/** What would help beyond reassignment, and how safe a proposal is. */
import type { DueRef } from '../common/names.js';
import type { ActivityRef, IsoDate, Portfolio } from '../common/portfolio.js';
import type { Rung } from './result.js';

export type RemedyIdea =
  | { kind: 'hire'; skill: string }
  | { kind: 'learn'; person: string; skill: string }
  | { kind: 'unlock'; project: string; activity: string }
  /** With `group` or `activity`, it moves that deadline within the project. */
  | { kind: 'slip'; project: string; group?: string; activity?: string; days: number };

export interface Remedy {
  idea: RemedyIdea;
  text: string;
  /** Days beyond the best proposal. */
  recovers: number;
  /** The proposal that backs the figure. It is valid on the portfolio with the remedy applied. */
  proposal: Rung;
  /** When a new person is needed. */
  needed?: { from: IsoDate; to: IsoDate };
}

export interface Remedies {
  /** Those that help, best first. */
  options: Remedy[];
  /** For each project that stays late, and then each deadline within one, the finish that its links allow with the fastest people. */
  earliest: (DueRef & { date: IsoDate })[];
  text: string;
}

export interface ProjectRisk {
  project: string;
  /** Of meeting the due date, from 0 to 1. */
  chance: number;
  /** Four draws in five end by this day. */
  safeDate: IsoDate;
  /** The finish that 10%, 50% and 90% of the draws meet. */
  range: [IsoDate, IsoDate, IsoDate];
}

export type DeadlineRisk = ProjectRisk & DueRef;

export interface Risk {
  draws: number;
  spread: number;
  assumption: string;
  forecast: ProjectRisk[];
  /** For a portfolio of version 2: the forecast's deadlines within projects, in their order. */
  deadlines?: DeadlineRisk[];
  /** In the order of the rungs that were asked for. */
  proposals: { projects: ProjectRisk[]; deadlines?: DeadlineRisk[]; warnings: (DueRef & { text: string })[] }[];
}

/** The delay that ten working days of one person's absence would add. */
export interface KeyPerson {
  person: string;
  from: IsoDate;
  to: IsoDate;
  addedDelay: number;
  addedAfterChanges: number;
  changes: number;
}

export interface Advice {
  remedies: Remedies;
  risk: Risk;
  keyPeople: KeyPerson[];
}

/** A portfolio that the engine has edited, and what it did. */
export interface Edited {
  document: Portfolio;
  text: string;
}

/** Work that has nobody, and the people among whom `staff` is to share it. */
export interface Candidates {
  people: string[];
  activities: ActivityRef[];
}
