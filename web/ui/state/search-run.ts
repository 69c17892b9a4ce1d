import { WorkerError } from '../../solver/errors.js';
import type { SearchOptions } from '../../solver/options.js';
import type { Ladder, Proposal, Rung } from '../../solver/result.js';
import type { SearchProgress, Session } from '../../solver/session.js';

/** While the ladder still improves, the shown proposal is swapped no more often than one can read. */
const swapMilliseconds = 400;

export interface RunListener {
  changed(): void;
  progressed(progress: SearchProgress): void;
  ended(ladder: Ladder): void;
  failed(error: unknown): void;
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** One search, and the dates of the rung that is shown. Once abandoned it tells nobody anything. */
export class SearchRun {
  state: 'searching' | 'done' | 'stopped' | 'failed' = 'searching';
  /** From 0 to 1. */
  share = 0;
  ladder: Ladder | null = null;
  proposal: Proposal | null = null;
  /** The most changes that the user asked to see; null leaves the choice to the engine. */
  picked: number | null = null;
  /** What is shown is still the previous search's, so that the page does not flash. */
  stale = false;

  readonly #session: Session;
  readonly #abort = new AbortController();
  #listener: RunListener | null;
  #shownKey = '';
  #describing = false;

  constructor(session: Session, options: SearchOptions, listener: RunListener, previous: SearchRun | null) {
    this.#session = session;
    this.#listener = listener;
    if (previous?.proposal) {
      ({ ladder: this.ladder, proposal: this.proposal, picked: this.picked } = previous);
      this.stale = true;
    }
    void this.#search(options);
  }

  /** The rung that is shown, or is about to be. */
  get rung(): Rung | undefined {
    const { ladder, picked } = this;
    if (!ladder || picked === 0) return undefined;
    if (picked === null) return ladder.rungs[ladder.recommended ?? -1];
    return ladder.rungs.findLast((rung) => rung.changes.length <= picked) ?? ladder.rungs[0];
  }

  pick(changes: number): void {
    this.picked = changes;
    this.#listener?.changed();
    if (!this.stale) void this.#describe();
  }

  stop(): void {
    this.#abort.abort();
  }

  abandon(): void {
    this.#listener = null;
    if (this.state === 'searching') this.state = 'stopped';
    this.stop();
  }

  async #search(options: SearchOptions): Promise<void> {
    const { signal } = this.#abort;
    const onProgress = (progress: SearchProgress): void => {
      this.share = progress.share;
      this.#take(progress.ladder);
      this.#listener?.progressed(progress);
    };
    try {
      const ladder = await this.#session.search(options, { signal, onProgress });
      this.state = signal.aborted ? 'stopped' : 'done';
      this.#take(ladder);
      this.#listener?.ended(ladder);
    } catch (error) {
      this.state = 'failed';
      if (this.stale) this.ladder = this.proposal = null;
      if (error instanceof WorkerError && error.ladder?.rungs.length) this.#take(error.ladder);
      this.#listener?.failed(error);
    }
  }

  #take(ladder: Ladder): void {
    if (ladder !== this.ladder) {
      this.ladder = ladder;
      void this.#describe();
    }
    this.#listener?.changed();
  }

  /** One request at a time, each for the rung that is wanted by then. */
  async #describe(): Promise<void> {
    if (this.#describing) return;
    this.#describing = true;
    try {
      while (this.#listener) {
        const { rung } = this;
        const key = rung ? JSON.stringify(rung.changes) : '';
        if (key === this.#shownKey && !this.stale) break;
        this.#show(key, rung ? await this.#session.describe(rung.changes) : null);
        if (this.state === 'searching' && this.picked === null) await pause(swapMilliseconds);
      }
    } catch (error) {
      this.#listener?.failed(error);
    } finally {
      this.#describing = false;
    }
  }

  #show(key: string, proposal: Proposal | null): void {
    this.#shownKey = key;
    this.stale = false;
    this.proposal = proposal;
    this.#listener?.changed();
  }
}
