import { WorkerError } from '../solver/errors.js';
import type { SearchOptions } from '../solver/options.js';
import type { Inquiry } from '../solver/questions.js';
import type { Ladder, Proposal, Rung } from '../solver/result.js';
import type { Session } from '../solver/session.js';
import type { SearchProgress } from '../solver/watch.js';
import { Asking } from './asking.js';

/** While the ladder still improves, what is shown is swapped no more often than one can read. */
const swapMilliseconds = 500;

export interface RunListener {
  changed: () => void;
  progressed: (progress: SearchProgress) => void;
  ended: (ladder: Ladder) => void;
  failed: (error: unknown) => void;
}

/** One search, its questions, and the dates of the rung that is shown. Once abandoned it tells nobody anything. */
export class SearchRun {
  state: 'searching' | 'done' | 'stopped' | 'failed' = 'searching';
  /** From 0 to 1. */
  share = 0;
  ladder: Ladder | null = null;
  proposal: Proposal | null = null;
  /** The most changes that the user asked to see; null leaves the choice to the engine. */
  picked: number | null = null;
  readonly options: SearchOptions;
  readonly asking = new Asking(
    (ladder) => this.#inquire(ladder),
    () => this.#listener?.changed(),
  );

  readonly #session: Session;
  readonly #abort = new AbortController();
  #listener: RunListener | null;
  #nextSwap = 0;
  #shownKey = '';
  #describing: Promise<void> = Promise.resolve();

  constructor(session: Session, options: SearchOptions, listener: RunListener) {
    this.#session = session;
    this.#listener = listener;
    this.options = options;
    void this.#search();
  }

  get recommended(): Rung | undefined {
    return this.ladder?.rungs[this.ladder.recommended ?? -1];
  }

  /** The rung that is shown, or is about to be. */
  get rung(): Rung | undefined {
    const { ladder, picked } = this;
    if (!ladder || picked === 0) return undefined;
    if (picked === null) return this.recommended;
    return ladder.rungs.findLast((rung) => rung.changes.length <= picked) ?? ladder.rungs[0];
  }

  /** It is still looking for its first proposal. */
  get awaited(): boolean {
    return this.state === 'searching' && !this.proposal && this.picked !== 0;
  }

  pick(changes: number): void {
    this.picked = changes;
    void this.#describe();
  }

  stop(): void {
    this.#abort.abort();
  }

  abandon(): void {
    this.#listener = null;
    this.asking.cancel();
    this.stop();
  }

  async #search(): Promise<void> {
    const { signal } = this.#abort;
    try {
      let ladder = await this.#session.search(this.options, {
        signal,
        onProgress: (progress) => this.#progress(progress),
      });
      const stopped = signal.aborted;
      const taken = this.#take(ladder);
      // A stop is often the first half of an edit, which the questions must not hold up.
      if (stopped) this.#follow(ladder);
      else if (ladder.rungs.length > 0) void this.asking.finish(ladder);
      else {
        // That nothing helps may only be said once it is known that no answer would.
        await this.asking.finish(ladder);
        this.ladder = ladder = { ...ladder, verdict: this.asking.inquiry?.verdict ?? ladder.verdict };
      }
      await taken;
      this.state = stopped ? 'stopped' : 'done';
      this.#listener?.changed();
      this.#listener?.ended(ladder);
    } catch (error) {
      this.state = 'failed';
      this.asking.cancel();
      if (error instanceof WorkerError && error.ladder?.rungs.length) void this.#take(error.ladder);
      this.#listener?.changed();
      this.#listener?.failed(error);
    }
  }

  #progress(progress: SearchProgress): void {
    const { ladder, share } = progress;
    this.share = share;
    this.#follow(ladder);
    if (ladder !== this.ladder && ladder.rungs.length > 0 && performance.now() >= this.#nextSwap) {
      this.#nextSwap = performance.now() + swapMilliseconds;
      void this.#take(ladder);
    }
    this.#listener?.changed();
    this.#listener?.progressed(progress);
  }

  #follow(ladder: Ladder): void {
    if (this.#listener) this.asking.follow(ladder);
  }

  /** A failure is told, and leaves the ladder without questions. */
  async #inquire(ladder: Ladder): Promise<Inquiry> {
    try {
      return await this.#session.questions(ladder, this.options);
    } catch (error) {
      this.#listener?.failed(error);
      return { questions: [], verdict: ladder.verdict };
    }
  }

  #take(ladder: Ladder): Promise<void> {
    this.ladder = ladder;
    return this.#describe();
  }

  /** One request at a time, each for the rung that is wanted by then. */
  #describe(): Promise<void> {
    this.#listener?.changed();
    this.#describing = this.#describing
      .then(async () => {
        const { rung } = this;
        const key = rung ? JSON.stringify(rung.changes) : '';
        if (key === this.#shownKey || !this.#listener) return;
        this.proposal = rung ? await this.#session.describe(rung.changes) : null;
        this.#shownKey = key;
        this.#listener?.changed();
      })
      .catch((error: unknown) => this.#listener?.failed(error));
    return this.#describing;
  }
}
