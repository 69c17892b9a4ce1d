import type { EngineMethods, SliceReport } from '../engine.js';
import type { EngineWorker } from '../pool/engine-worker.js';
import type { Replica } from '../pool/replica.js';
import type { Rung } from '../result.js';

type StartRequest = Parameters<EngineMethods['startSearch']>[0];

const matches = (rung: Rung, other: Rung): boolean =>
  rung.delay <= other.delay && rung.changes.length <= other.changes.length;

/** One worker's part of a search. */
export class Searcher {
  report: SliceReport = {
    rungs: null,
    done: false,
    proved: false,
    movesPriced: 0,
    share: 0,
    resultMilliseconds: 0,
    leastMillisecondsToAsk: 0,
  };
  rungs: Rung[] = [];
  hasWoundDown = false;
  /** It is in the middle of a slice. */
  isBusy = false;
  private worker?: EngineWorker;
  private readonly handed = new WeakSet<Rung>();

  constructor(
    readonly replica: Replica,
    private readonly request: StartRequest,
  ) {}

  get done(): boolean {
    return this.report.done || this.report.proved;
  }

  get hasStarted(): boolean {
    return this.worker !== undefined;
  }

  /** A search that is over by the time the portfolio is open must not replace its successor in the engine. */
  async start(isOver: () => boolean): Promise<void> {
    const worker = await this.replica.open();
    if (isOver()) return;
    this.worker = worker;
    await this.replica.call('startSearch', this.request, worker);
  }

  async slice(milliseconds: number, peers: Searcher[], windDown: boolean): Promise<void> {
    const request = { milliseconds, adopt: this.unseen(peers), windDown };
    this.hasWoundDown ||= windDown;
    this.isBusy = true;
    this.report = await this.replica.call('continueSearch', request, this.worker);
    this.isBusy = false;
    this.rungs = this.report.rungs ?? this.rungs;
  }

  /** Frees the search's memory. If that fails, the worker or the session has gone, and the memory with it. */
  end(): void {
    if (this.worker) this.replica.call('endSearch', {}, this.worker).catch(() => undefined);
  }

  /** The peers' rungs that this searcher has neither matched nor been handed before. */
  private unseen(peers: Searcher[]): Rung[] | undefined {
    const unseen: Rung[] = [];
    for (const rung of peers.flatMap((peer) => peer.rungs)) {
      if (this.handed.has(rung)) continue;
      this.handed.add(rung);
      const matchesIt = (known: Rung): boolean => matches(known, rung);
      if (!this.rungs.some(matchesIt) && !unseen.some(matchesIt)) unseen.push(rung);
    }
    return unseen.length > 0 ? unseen : undefined;
  }
}
