import { UnslipError } from '../errors.js';
import type { Choices, SearchOptions } from '../options.js';

const DEFAULT_SECONDS = 5;
export const MOST_WORKERS = 64;

/** Checks the two options that the engine never sees. */
export function checkSettings({ time, workers }: SearchOptions): void {
  if (time !== undefined && !(typeof time === 'number' && time > 0)) {
    throw new UnslipError('bad-request', `time is ${time}. It must be a number of seconds above 0.`);
  }
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS)) {
    throw new UnslipError('bad-request', `workers is ${workers}. It must be a whole number from 1 to ${MOST_WORKERS}.`);
  }
}

export function secondsOf({ time, iterations }: SearchOptions): number {
  return time ?? (iterations === undefined ? DEFAULT_SECONDS : Infinity);
}

/** Takes the time since `began` out of the limit. A file that is slow to read still gets half of it for the search. */
export function withTimeLeft(options: SearchOptions, began: number): SearchOptions {
  const seconds = secondsOf(options);
  return { ...options, time: Math.max(seconds / 2, seconds - (performance.now() - began) / 1000) };
}

export function choicesOf(options: Choices): Choices {
  const { keep, notPerson, leaveAlone, doNotBorrow, doNotBorrowFrom, freezeDays, maxChanges } = options;
  return { keep, notPerson, leaveAlone, doNotBorrow, doNotBorrowFrom, freezeDays, maxChanges };
}
