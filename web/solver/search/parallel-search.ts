import type { Found } from '../engine.js';
import type { SearchOptions } from '../options.js';
import type { Replica } from '../pool/replica.js';
import type { Replicas } from '../pool/replicas.js';
import { FEW_CHANGES } from '../questions.js';
import { Searcher } from './searcher.js';
import { checkSettings, choicesOf, secondsOf } from './settings.js';

/** Slices start short, for an early first proposal, and grow to where a stop still feels instant. */
const FIRST_SLICE_MS = 10;
const LONGEST_SLICE_MS = 40;
/** Once one worker is out of time, and so free to write the result, a slice that overruns is waited for so long. */
const GRACE_MS = 100;
/** In this last share of the time, a worker gets what it has found ready to report before it looks for more. */
const WIND_DOWN_SHARE = 0.1;
/** However long the result takes to write, the search keeps the rest of its time. */
const MOST_SHARE_FOR_RESULT = 1 / 3;
/** Of the work on a result: checking the rungs, which every writer repeats, and handing the text over. */
const UNSHARED_WRITING = 0.3;
/** The code that writes a result has not run yet, and is compiled first. */
const WRITING_COLD_MS = 40;
/** Making text of a result again, against the time that one worker takes to write it. */
const PRINTING = 0.8;

/** Of the time limit, for the questions of a result. In more than the most time, their work is done anyway. */
const SHARE_FOR_QUESTIONS = 0.1;
const MOST_MS_FOR_QUESTIONS = 3000;

/** The last step that the time limit covers. */
export type Covered = 'search' | 'result' | 'printing';

/** All workers searching one portfolio, slice by slice. They end in time for all that the limit covers. */
export class ParallelSearch {
  /** Goes up whenever a worker reports better rungs. */
  improvements = 0;
  private readonly searchers: Searcher[];
  /** The searchers by the worker that they run in. */
  private readonly slots: Searcher[][];
  private readonly began = performance.now();
  private readonly limitMs: number;
  /** Workers that never hear of each other give the same rungs however fast each runs. */
  private readonly repeatable: boolean;
  private over = false;
  private finish?: () => void;
  private grace?: ReturnType<typeof setTimeout>;

  constructor(
    replicas: Replicas,
    private readonly options: SearchOptions,
    private readonly covered: Covered,
  ) {
    checkSettings(options);
    const workers = options.workers ?? replicas.slots;
    const request = { ...options, time: undefined, workers };
    this.searchers = Array.from(
      { length: workers },
      (_, worker) => new Searcher(replicas.at(worker), { ...request, worker }),
    );
    this.slots = Array.from({ length: Math.min(workers, replicas.slots) }, (_, slot) =>
      this.searchers.filter((searcher) => searcher.replica.slot === slot),
    );
    this.limitMs = secondsOf(options) * 1000;
    this.repeatable = options.iterations !== undefined;
  }

  /** One copy of the portfolio in each worker that is not held up in a slice. */
  get writers(): Replica[] {
    const free = this.slots.filter((slot) => slot[0]!.hasStarted && !slot.some((searcher) => searcher.isBusy));
    return free.map((slot) => slot[0]!.replica);
  }

  get shareOfTime(): number {
    return (performance.now() - this.began) / this.limitMs;
  }

  /** What is left of the limit for a result's questions. However late the search has ended, they get half their share. */
  get msForQuestions(): number {
    if (this.options.questions === false) return 0;
    if (this.limitMs === Infinity) return Infinity;
    const left = this.limitMs - (performance.now() - this.began) - this.printingMs;
    const writing = this.keepsWorkerForQuestions ? 0 : this.writingMs(this.slots.length);
    return Math.max(left - writing, this.questionsMs / 2);
  }

  /** One worker is to ask while the others write. */
  get keepsWorkerForQuestions(): boolean {
    return this.slots.length > 1 && this.questionsMs > 0;
  }

  get found(): Found {
    return {
      rungs: this.searchers.flatMap((searcher) => searcher.rungs),
      proved: this.searchers.some((searcher) => searcher.report.proved),
      choices: choicesOf(this.options),
    };
  }

  get progress(): { share: number; seconds: number; movesPriced: number } {
    let workDone = 0;
    let movesPriced = 0;
    for (const { done, report } of this.searchers) {
      workDone += (done ? 1 : report.share) / this.searchers.length;
      movesPriced += report.movesPriced;
    }
    const share = this.over ? 1 : Math.min(1, Math.max(workDone, this.shareOfTime));
    return { share, seconds: (performance.now() - this.began) / 1000, movesPriced };
  }

  /** Settles when the search ends or is stopped; `found` is then final. Rejects if a worker fails. */
  async run(afterSlice: () => void): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => {
        if (this.over) return resolve();
        this.finish = resolve;
        Promise.all(this.slots.map((slot) => this.runSlot(slot, afterSlice))).then(() => resolve(), reject);
      });
    } finally {
      this.stop();
    }
  }

  stop(): void {
    if (this.over) return;
    this.over = true;
    clearTimeout(this.grace);
    for (const searcher of this.searchers) searcher.end();
    this.finish?.();
  }

  /** What the limit leaves for searching, as the ladder stands. */
  private get searchMs(): number {
    if (this.covered === 'search' || this.limitMs === Infinity) return this.limitMs;
    const { questionsMs } = this;
    const slots = this.slots.length;
    const mostMs = MOST_SHARE_FOR_RESULT * this.limitMs;
    if (!this.keepsWorkerForQuestions)
      return this.limitMs - Math.min(this.writingMs(slots) + this.printingMs, mostMs) - questionsMs;
    return this.limitMs - Math.min(Math.max(this.writingMs(slots - 1), questionsMs) + this.printingMs, mostMs);
  }

  private get aloneMs(): number {
    return Math.max(...this.searchers.map((searcher) => searcher.report.resultMilliseconds));
  }

  private writingMs(writers: number): number {
    return WRITING_COLD_MS + this.aloneMs * (UNSHARED_WRITING + (1 - UNSHARED_WRITING) / writers);
  }

  private get printingMs(): number {
    return this.covered === 'printing' ? PRINTING * this.aloneMs : 0;
  }

  /** None is set aside where it would be too short, or where a few changes leave no delay to ask about. */
  private get questionsMs(): number {
    const share = Math.min(SHARE_FOR_QUESTIONS * this.limitMs, MOST_MS_FOR_QUESTIONS);
    const isNeedless = ({ report, rungs }: Searcher): boolean =>
      report.leastMillisecondsToAsk >= share ||
      rungs.some(({ delay, changes }) => delay === 0 && changes.length <= FEW_CHANGES);
    return this.options.questions === false || this.searchers.some(isNeedless) ? 0 : share;
  }

  /** Searchers that share a worker take turns, so that it never has more than one slice to work off. */
  private async runSlot(slot: Searcher[], afterSlice: () => void): Promise<void> {
    let active = slot;
    await this.giveWay(active);
    for (const searcher of active) if (!this.over) await searcher.start(() => this.over);
    for (let sliceMs = FIRST_SLICE_MS; active.length > 0; sliceMs = Math.min(2 * sliceMs, LONGEST_SLICE_MS)) {
      for (const searcher of active) {
        if (this.over) return;
        const { searchMs } = this;
        const leftMs = this.began + searchMs - performance.now();
        // However short the limit, everyone gets a first slice; and one to wind down, if time has only just run out.
        const owesWindDown = !this.repeatable && !searcher.hasWoundDown && leftMs > -GRACE_MS;
        const isOwed = sliceMs === FIRST_SLICE_MS || owesWindDown;
        const milliseconds = Math.floor(Math.min(sliceMs, Math.max(leftMs, isOwed ? FIRST_SLICE_MS : 0)));
        if (milliseconds < 1) {
          this.grace ??= setTimeout(() => this.stop(), GRACE_MS);
          return;
        }
        const windDown = !this.repeatable && leftMs - milliseconds < WIND_DOWN_SHARE * searchMs;
        await searcher.slice(milliseconds, this.repeatable ? [] : this.searchers, windDown);
        if (this.over) return;
        if (searcher.report.rungs) this.improvements++;
        if (searcher.report.proved && !this.repeatable) return this.stop();
        afterSlice();
      }
      active = active.filter((searcher) => !searcher.done);
      await this.giveWay(active);
    }
  }

  private async giveWay([searcher]: Searcher[]): Promise<void> {
    while (searcher && searcher.replica.pause > 0 && !this.over && this.shareOfTime < 1) {
      await new Promise((resolve) => setTimeout(resolve, LONGEST_SLICE_MS));
    }
  }
}
