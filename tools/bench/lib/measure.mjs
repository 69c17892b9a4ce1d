import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { solve } from 'unslip';
import { root } from '../../scripts/lib/run.mjs';

/** Every comparison gives each side this many workers. */
export const WORKERS = 2;

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

export async function timed(work) {
  const began = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - began) / 1000 };
}

/** One at a time, so that no measurement disturbs another. */
export async function inTurn(items, measure) {
  const results = [];
  for (const item of items) results.push(await measure(item));
  return results;
}

/** A program's standard output. */
export async function outputOf(program, args) {
  return (await promisify(execFile)(program, args, { cwd: root, maxBuffer: Infinity })).stdout;
}

/** Seconds in a fresh process, from the file's text to the first proposal. Infinity if there is none. */
export async function firstProposal(file) {
  return JSON.parse(await outputOf(process.execPath, ['tools/bench/lib/first-proposal.mjs', file])) ?? Infinity;
}

/** Solves with the built library. The time covers all from the file's text to the result. */
export async function lastRung(portfolio, options) {
  const text = typeof portfolio === 'string' || portfolio instanceof Uint8Array ? portfolio : JSON.stringify(portfolio);
  const { value: result, seconds } = await timed(() => solve(text, { workers: WORKERS, ...options }));
  const { delay = result.forecast.delay, changes = [] } = result.proposals.at(-1) ?? {};
  return { before: result.forecast.delay, delay, changes: changes.length, seconds, result };
}
