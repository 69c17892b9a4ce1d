/** What the widget hands its panels, and what they tell it. */
import type { DueRef } from '../common/names.js';
import type { ActivityRef, Portfolio } from '../common/portfolio.js';
import type { Overview, Proposal, Rung } from '../solver/result.js';

/** Never changed in place: a panel redraws when it is handed a new one. */
export interface PlanView {
  document: Portfolio;
  overview: Overview;
  /** The chosen rung, or null for the forecast alone. */
  proposal: Proposal | null;
}

/** What a manager can point at. */
export type Subject =
  | ({ kind: 'activity' } & ActivityRef)
  | { kind: 'group'; project: string; group: string }
  | { kind: 'person'; person: string }
  | { kind: 'project'; project: string };

export function subjectAt({ project, group, activity }: DueRef): Subject {
  if (activity !== undefined) return { kind: 'activity', project, activity };
  return group === undefined ? { kind: 'project', project } : { kind: 'group', project, group };
}

export interface Edit {
  /** Names the step for undo, such as "Mia is away". */
  label: string;
  document: Portfolio;
  /** Rungs that the next search should start from, besides the last ladder. */
  startFrom?: Rung[];
}

/** Makes an undoable edit and searches again. Rejects with a `PortfolioError` if the engine refuses it. */
export type ApplyEdit = (edit: Edit) => Promise<void>;
