import { PortfolioError } from '../../solver/errors.js';
import type { ImportedPlan } from '../imported-plan.js';

/** A file that cannot be read. Its message names the cause, and the row or element. */
export class PlanError extends Error {}

/** A fault that only shows once files are put together. */
export class AssemblyError extends PlanError {
  constructor(
    readonly plan: ImportedPlan,
    message: string,
  ) {
    super(message);
  }
}

/** The engine's refusal of a portfolio as that of a file. Any other error stays what it is. */
export function planErrorOf(error: unknown): unknown {
  if (!(error instanceof PortfolioError)) return error;
  const lines = error.problems.map(({ place, message }) => (place ? `${place}: ${message}` : message));
  return new PlanError(lines.join('\n') || error.message);
}

/** A user's text inside a message: on one line, and not too long. */
export function quoted(text: string): string {
  const line = text
    .slice(0, 200)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
  return `“${line.length > 60 ? `${line.slice(0, 59)}…` : line}”`;
}

/** No date in the file tells day from month. */
export class DateOrderUnknown extends PlanError {
  constructor(
    readonly example: string,
    place: string,
  ) {
    super(`${place}: ${quoted(example)} could have the day or the month first, and no date in the file tells which.`);
  }
}
