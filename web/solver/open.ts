import { host } from 'virtual:host';
import type { FitRequest, Fitted } from './fit.js';
import type { EngineUrls } from './hosts/host.js';
import { type PortfolioInput, textOf } from './input.js';
import { Pool } from './pool/pool.js';
import { Replicas } from './pool/replicas.js';
import { Solver } from './search/solver.js';
import { Session } from './session.js';

const pool = new Pool(host);

/** Loads the worker's script or the .wasm from elsewhere. It holds for workers that have not started yet. */
export function configure(urls: EngineUrls): void {
  pool.configure(urls);
}

/** Starts the workers ahead of the first portfolio. A failure shows when one is opened. */
export function warmUp(workers = Infinity): void {
  pool.warmUp(workers);
}

/** Call this before drawing much: a search on every core would make the page stutter. */
export function giveWay(): void {
  pool.giveWay();
}

/** Validates a portfolio and works out its forecast, or rejects with a `PortfolioError`. Close the session after use. */
export async function openPortfolio(
  input: PortfolioInput,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Session> {
  return Session.open(pool, textOf(input), signal);
}

/** The same for a caller that only wants a result, and wants it soon. */
export async function openSolver(input: PortfolioInput, signal?: AbortSignal): Promise<Solver> {
  return Solver.open(pool, textOf(input), signal);
}

/** Fits a draft that an importer has made. It rejects like `openPortfolio`. */
export async function fitPortfolio(draft: PortfolioInput, request: FitRequest): Promise<Fitted> {
  const replicas = new Replicas(pool, textOf(draft));
  try {
    await replicas.at(0).open();
    return await replicas.ask('fit', request);
  } finally {
    replicas.close();
  }
}

/** Opens a portfolio for one piece of work. */
export async function withSession<T>(
  input: PortfolioInput,
  work: (session: Session) => T | Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const session = await openPortfolio(input, { signal });
  try {
    return await work(session);
  } finally {
    session.close();
  }
}
