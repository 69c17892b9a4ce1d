import { host } from 'virtual:host';
import { composeJson } from '../formats/text.js';
import type { EngineUrls } from './hosts/host.js';
import { unlessAborted } from './pool/abort.js';
import { Pool } from './pool/pool.js';
import { Replicas } from './pool/replicas.js';
import { PooledSession } from './pooled-session.js';
import type { Portfolio } from './portfolio.js';
import type { Session } from './session.js';

const pool = new Pool(host);

/** Loads the worker's script or the .wasm from elsewhere. It holds for workers that have not started yet. */
export function configure(urls: EngineUrls): void {
  pool.configure(urls);
}

/** Starts the workers ahead of the first portfolio. A failure shows when one is opened. */
export function warmUp(workers = Infinity): void {
  pool.warmUp(workers);
}

/** Hands the workers a portfolio, or its file's text. Rejects with a `PortfolioError` if the engine refuses it. */
export async function openReplicas(input: Portfolio | string, signal?: AbortSignal): Promise<Replicas> {
  signal?.throwIfAborted();
  const replicas = new Replicas(pool, composeJson(typeof input === 'string' ? input : JSON.stringify(input ?? null)));
  try {
    await unlessAborted(replicas.open(), signal);
    return replicas;
  } catch (error) {
    replicas.close();
    throw error;
  }
}

/** Validates a portfolio, or its file's text, and works out its forecast. Close the session when done with it. */
export async function openPortfolio(
  input: Portfolio | string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Session> {
  const replicas = await openReplicas(input, signal);
  try {
    const first = replicas.at(0);
    const answers = Promise.all([first.call('document', {}), first.call('overview', {})]);
    return new PooledSession(replicas, ...(await unlessAborted(answers, signal)));
  } catch (error) {
    replicas.close();
    throw error;
  }
}
