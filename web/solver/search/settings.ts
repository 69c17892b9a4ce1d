import { UnslipError } from '../errors.js';
import type { Choices, SearchOptions } from '../options.js';

const DEFAULT_SECONDS = 5;
export const MOST_WORKERS = 64;

const KNOWN: Record<keyof SearchOptions, true> = {
  strategy: true,
  time: true,
  iterations: true,
  seed: true,
  workers: true,
  startFrom: true,
  questions: true,
  keep: true,
  notPerson: true,
  leaveAlone: true,
  doNotBorrow: true,
  doNotBorrowFrom: true,
  freezeDays: true,
  maxChanges: true,
  ants: true,
  generations: true,
  deposit: true,
  evaporation: true,
  crossoverRate: true,
  mutationRate: true,
};

/** Checks what the engine does not: misspelt options, and those that it never acts on. */
export function checkSettings(options: SearchOptions): void {
  const { time, workers, questions } = options;
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(KNOWN, name));
  if (unknown !== undefined) throw new UnslipError('bad-request', `There is no option "${unknown}".`);
  if (time !== undefined && !(typeof time === 'number' && time > 0)) {
    throw new UnslipError('bad-request', `time is ${time}. It must be a number of seconds above 0.`);
  }
  if (questions !== undefined && typeof questions !== 'boolean') {
    throw new UnslipError('bad-request', `questions is ${String(questions)}. It must be true or false.`);
  }
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS)) {
    throw new UnslipError('bad-request', `workers is ${workers}. It must be a whole number from 1 to ${MOST_WORKERS}.`);
  }
}

export function secondsOf({ time, iterations }: SearchOptions): number {
  return time ?? (iterations === undefined ? DEFAULT_SECONDS : Infinity);
}

/** Takes the time since `began` out of the limit. However slow the start, two thirds of it are left. */
export function withTimeLeft(options: SearchOptions, began: number): SearchOptions {
  const seconds = secondsOf(options);
  return { ...options, time: Math.max((seconds * 2) / 3, seconds - (performance.now() - began) / 1000) };
}

export function choicesOf(options: Choices): Choices {
  const { keep, notPerson, leaveAlone, doNotBorrow, doNotBorrowFrom, freezeDays, maxChanges } = options;
  return { keep, notPerson, leaveAlone, doNotBorrow, doNotBorrowFrom, freezeDays, maxChanges };
}
