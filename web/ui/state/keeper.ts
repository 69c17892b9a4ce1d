import type { Source, Step } from './history.js';
import type { Opening } from './planner.js';
import { Shelf, type ShelfEntry } from './shelf.js';

/** Keeps each step on the shelf, if the host has asked for that. The page goes on when storage fails. */
export class Keeper {
  entries: ShelfEntry[] = [];
  state: 'off' | 'saved' | 'saving' | 'failed' = 'off';

  readonly #changed: () => void;
  readonly #failed: (error: unknown) => void;
  #shelf: Shelf | null = null;
  #turns: Promise<unknown> = Promise.resolve();
  #newest: Step | null = null;
  readonly #restored = new WeakSet<Source>();

  constructor(changed: () => void, failed: (error: unknown) => void) {
    this.#changed = changed;
    this.#failed = failed;
  }

  use(key: string | null | undefined): void {
    this.#shelf = key ? new Shelf(key) : null;
    this.state = key ? 'saved' : 'off';
    this.entries = [];
    void this.#inTurn(() => Promise.resolve(null));
  }

  keep(step: Step): void {
    // What was just read from the shelf is on it already.
    if (!this.#shelf || this.#restored.delete(step.source)) return;
    this.#newest = step;
    if (this.state === 'saved') this.state = 'saving';
    void this.#inTurn(async (shelf) => {
      if (step !== this.#newest) return null;
      await shelf.write(step);
      if (step === this.#newest) this.state = 'saved';
      return null;
    });
  }

  latest(url?: string): Promise<Opening | null> {
    return this.#inTurn(async (shelf) => this.#opening(shelf, await shelf.latest(url)));
  }

  read(entry: ShelfEntry): Promise<Opening | null> {
    return this.#inTurn((shelf) => this.#opening(shelf, entry));
  }

  async forget(): Promise<void> {
    this.#newest = null;
    await this.#inTurn(async (shelf) => {
      await shelf.forget();
      this.state = 'saved';
      return null;
    });
  }

  async #opening(shelf: Shelf, entry: ShelfEntry | undefined): Promise<Opening | null> {
    const kept = entry && (await shelf.read(entry));
    if (!kept) return null;
    this.#restored.add(kept.source);
    return { ...kept, content: kept.document };
  }

  #inTurn<Answer>(task: (shelf: Shelf) => Promise<Answer | null>): Promise<Answer | null> {
    const shelf = this.#shelf;
    if (!shelf) return Promise.resolve(null);
    const turn = this.#turns.then(async () => {
      try {
        const answer = await task(shelf);
        this.entries = await shelf.list();
        return answer;
      } catch (error) {
        if (this.state !== 'failed') this.#failed(error);
        this.state = 'failed';
        return null;
      } finally {
        this.#changed();
      }
    });
    this.#turns = turn;
    return turn;
  }
}
