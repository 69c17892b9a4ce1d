/** How a forecast stands against all its due dates, which decides the words and colours for its delay. */
import { weightOf } from '../common/defaults.js';
import { type DueRef, isProject, type Names, namesOf } from '../common/names.js';
import type { Portfolio } from '../common/portfolio.js';
import type { Forecast } from '../solver/result.js';

export interface Standing {
  /** A due date is missed, if only one that has no weight. */
  isLate: boolean;
  /** Every date that is missed is one that nobody stated. */
  assumed: boolean;
  /** The delay is no plain count of days. */
  weighted: boolean;
  /** A missed date has no weight, so a delay of 0 does not mean that all is well. */
  hidesDelay: boolean;
}

/** The rows of the projects, and then those of the deadlines within them. */
export function dueRowsOf<Row>({ projects, deadlines = [] }: { projects: Row[]; deadlines?: Row[] }): Row[] {
  return [...projects, ...deadlines];
}

export function isAssumed(names: Names, ref: DueRef): boolean {
  return isProject(ref) && names.findProject(ref.project)?.deadlineAssumed === true;
}

function weightAt(names: Names, ref: DueRef): number {
  return names.findDue(ref)?.weight ?? weightOf(names.findProject(ref.project));
}

export function standingOf(document: Portfolio, forecast: Forecast): Standing {
  const names = namesOf(document);
  const rows = dueRowsOf(forecast);
  const missed = rows.filter((row) => row.delay > 0);
  return {
    isLate: missed.length > 0,
    assumed: (missed.length > 0 ? missed : rows).every((row) => isAssumed(names, row)),
    weighted: rows.some((row) => weightAt(names, row) !== 1),
    hidesDelay: missed.some((row) => weightAt(names, row) === 0),
  };
}

export function lateWord({ assumed }: Pick<Standing, 'assumed'>): string {
  return assumed ? 'later than planned' : 'late';
}

/** What a delay of 0 means. No proposal misses a date that the forecast meets, so it holds for each of them. */
export function noDelayText({ assumed, hidesDelay }: Standing): string {
  if (hidesDelay) return 'only what has priority 0 may be late';
  return assumed ? 'there is no delay' : 'nothing is late';
}
