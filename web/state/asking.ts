import { FEW_CHANGES, type Inquiry } from '../solver/questions.js';
import type { Ladder } from '../solver/result.js';

/** So long a ladder must stand still before its questions are worth a worker's time. */
const stillMilliseconds = 250;
/** Each try lengthens that wait, so that a search that keeps improving keeps its workers. */
const growthPerTry = 1.5;
/** An empty ladder mostly means that the first proposal is still to come. */
const stillWhileEmptyMilliseconds = 750;

/** All that a question's figure is counted from. The long end of a ladder improves for longest, and is no part of it. */
function yardstickOf(ladder: Ladder | null): string {
  const { rungs = [], recommended = null } = ladder ?? {};
  const most = Math.max(FEW_CHANGES, (rungs[recommended ?? 0]?.changes.length ?? 0) + 1);
  const near = rungs.filter(({ changes }) => changes.length <= most);
  return JSON.stringify([recommended, near.map(({ changes, delay }) => [changes.length, delay])]);
}

/** Finds the questions of one search: whenever its ladder stands still, and at its end if that has changed since. */
export class Asking {
  readonly #inquire: (ladder: Ladder) => Promise<Inquiry>;
  readonly #changed: () => void;
  #latest: { inquiry: Inquiry; yardstick: string } | null = null;
  #wanted = '';
  #asked = '';
  #tries = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(inquire: (ladder: Ladder) => Promise<Inquiry>, changed: () => void) {
    this.#inquire = inquire;
    this.#changed = changed;
  }

  /** The last that was found. Its figures hold only for a ladder that it `fits`. */
  get inquiry(): Inquiry | undefined {
    return this.#latest?.inquiry;
  }

  /** Without a ladder, they must be counted from the forecast. */
  fits(ladder: Ladder | null): boolean {
    return this.#latest?.yardstick === yardstickOf(ladder);
  }

  /** Takes each ladder that the search reports. */
  follow(ladder: Ladder): void {
    const yardstick = yardstickOf(ladder);
    if (yardstick === this.#wanted) return;
    this.#wanted = yardstick;
    this.cancel();
    const wait =
      ladder.rungs.length > 0 ? stillMilliseconds * growthPerTry ** this.#tries : stillWhileEmptyMilliseconds;
    this.#timer = setTimeout(() => void this.#ask(ladder), wait);
  }

  /** Takes the last ladder. An empty one is always asked about, since its verdict depends on what the search proved. */
  async finish(ladder: Ladder): Promise<void> {
    this.cancel();
    this.#wanted = yardstickOf(ladder);
    if (this.#wanted !== this.#asked || ladder.rungs.length === 0) await this.#ask(ladder);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  async #ask(ladder: Ladder): Promise<void> {
    const yardstick = (this.#asked = yardstickOf(ladder));
    const turn = ++this.#tries;
    const inquiry = await this.#inquire(ladder);
    if (turn !== this.#tries) return;
    // The ladder has moved on, and these questions would only flash by.
    if (yardstick !== this.#wanted) {
      this.#asked = '';
      return;
    }
    this.#latest = { inquiry, yardstick };
    this.#changed();
  }
}
