import type { Method } from '../worker/messages.js';
import { unlessAborted } from './abort.js';
import type { Pool } from './pool.js';
import { type AnswerOf, Replica, type RequestOf } from './replica.js';

/** About 30,000 activities. Refusing a file of this size takes each worker little time or memory. */
const MOST_CHARACTERS_UNJUDGED = 4_000_000;

/** All copies of one portfolio. Copies past the pool's size share workers. */
export class Replicas {
  private readonly copies: Replica[] = [];
  private readonly closing = new AbortController();

  constructor(
    private readonly pool: Pool,
    private readonly text: string,
  ) {}

  get slots(): number {
    return this.pool.size;
  }

  get closed(): AbortSignal {
    return this.closing.signal;
  }

  at(index: number): Replica {
    return (this.copies[index] ??= new Replica(this.pool, index % this.slots, this.text, this.closed));
  }

  /** Opens the portfolio and asks the first questions about it. If that fails, it is closed again. */
  async open<const Methods extends ('document' | 'overview' | 'verdict')[]>(
    methods: Methods,
    { signal, eager = false }: { signal?: AbortSignal; eager?: boolean },
  ): Promise<{ [At in keyof Methods]: AnswerOf<Methods[At]> }> {
    signal?.throwIfAborted();
    try {
      // All are sent at once, or a slice of an older search would slip in between them.
      const opened = this.openCopies(eager);
      const asked = methods.map((method) => this.at(0).call(method, {}, this.pool.worker(0)));
      const [, ...answers] = await unlessAborted(Promise.all([opened, ...asked]), signal);
      return answers as { [At in keyof Methods]: AnswerOf<Methods[At]> };
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /**
   * One worker judges the file first, so that a bad one is not read by all. The others then open it unawaited, or
   * straight away if they are `eager` and it is small.
   */
  private async openCopies(eager: boolean): Promise<void> {
    const first = this.at(0).open();
    if (!eager || this.text.length > MOST_CHARACTERS_UNJUDGED) await first;
    for (let slot = 1; slot < this.slots; slot++) {
      // A failure shows when the copy is first used.
      if (this.pool.running(slot) && this.pool.pauseOf(slot) === 0)
        this.at(slot)
          .open()
          .catch(() => undefined);
    }
    await first;
  }

  leastBusy(): Replica {
    const open = this.copies.slice(0, this.slots).filter(Boolean);
    return open.reduce((best, copy) => (copy.backlog < best.backlog ? copy : best), this.at(0));
  }

  ask<M extends Method>(method: M, request: RequestOf<M>): Promise<AnswerOf<M>> {
    return unlessAborted(this.leastBusy().call(method, request), this.closed);
  }

  /** For a long call. An edit is judged by the first worker, and should not wait for it. */
  askAside<M extends Method>(method: M, request: RequestOf<M>): Promise<AnswerOf<M>> {
    let slot = this.slots - 1;
    while (slot > 0 && !this.pool.running(slot)) slot--;
    return unlessAborted(this.at(slot).call(method, request), this.closed);
  }

  /** Shares the requests among the workers, one at a time each, and returns the answers in the requests' order. */
  async spread<M extends Method>(
    method: M,
    requests: RequestOf<M>[],
    { onProgress, signal }: { onProgress?: (share: number) => void; signal?: AbortSignal },
  ): Promise<AnswerOf<M>[]> {
    const answers: AnswerOf<M>[] = [];
    const untaken = requests.entries();
    let done = 0;
    let over = false;
    const work = async (copy: Replica): Promise<void> => {
      for (const [index, request] of untaken) {
        answers[index] = await copy.call(method, request);
        if (over) return;
        onProgress?.(++done / requests.length);
      }
    };
    try {
      signal?.throwIfAborted();
      const slots = Array.from({ length: Math.min(this.slots, requests.length) }, (_, slot) => work(this.at(slot)));
      await unlessAborted(Promise.all(slots), signal, this.closed);
      return answers;
    } finally {
      over = true;
    }
  }

  close(): void {
    this.closing.abort();
    this.copies.forEach((copy) => copy.close());
  }
}
