import type { Found } from '../engine.js';
import type { SearchOptions } from '../options.js';
import type { Replica } from '../pool/replica.js';
import type { Replicas } from '../pool/replicas.js';
import type { Rung } from '../result.js';
import { Searcher } from './searcher.js';
import { checkSettings, choicesOf, secondsOf } from './settings.js';

/** Slices start short, for an early first proposal, and grow to where a stop still feels instant. */
const FIRST_SLICE_MS = 10;
const LONGEST_SLICE_MS = 40;
/** Once one worker is out of time, and so free to write the result, a slice that overruns is waited for so long. */
const GRACE_MS = 100;
/** In this last share of the time, a worker gets what it has found ready to report before it looks for more. */
const WIND_DOWN_SHARE = 0.2;

type AfterSlice = (replica: Replica) => void | Promise<void>;

/** All workers searching one portfolio, slice by slice. */
export class Race {
  /** Goes up whenever a worker reports better rungs. */
  improvements = 0;
  private reservedMs = 0;
  private readonly searchers: Searcher[];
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
  ) {
    checkSettings(options);
    const workers = options.workers ?? replicas.lanes;
    const request = { ...options, time: undefined, workers };
    this.searchers = Array.from(
      { length: workers },
      (_, worker) => new Searcher(replicas.at(worker), { ...request, worker }),
    );
    this.limitMs = secondsOf(options) * 1000;
    this.repeatable = options.iterations !== undefined;
  }

  /** Each worker's rungs. */
  get ladders(): Rung[][] {
    return this.searchers.map((searcher) => searcher.rungs);
  }

  get shareOfTime(): number {
    return (performance.now() - this.began) / this.limitMs;
  }

  get found(): Found {
    return {
      rungs: this.ladders.flat(),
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
  async run(afterSlice: AfterSlice): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => {
        if (this.over) return resolve();
        this.finish = resolve;
        const lanes = new Set(this.searchers.map((searcher) => searcher.replica.lane));
        Promise.all([...lanes].map((lane) => this.runLane(lane, afterSlice))).then(() => resolve(), reject);
      });
    } finally {
      this.stop();
    }
  }

  /** Ends the search so much before its limit, for what the caller does next. It keeps two thirds of its time. */
  reserve(milliseconds: number): void {
    this.reservedMs = Math.min(milliseconds, this.limitMs / 3);
  }

  stop(): void {
    if (this.over) return;
    this.over = true;
    clearTimeout(this.grace);
    for (const searcher of this.searchers) searcher.end();
    this.finish?.();
  }

  /** Searchers that share a worker take turns, so that it never has more than one slice to work off. */
  private async runLane(lane: number, afterSlice: AfterSlice): Promise<void> {
    let active = this.searchers.filter((searcher) => searcher.replica.lane === lane);
    await this.giveWay(active);
    for (const searcher of active) if (!this.over) await searcher.start(() => this.over);
    for (let sliceMs = FIRST_SLICE_MS; active.length > 0; sliceMs = Math.min(2 * sliceMs, LONGEST_SLICE_MS)) {
      for (const searcher of active) {
        const leftMs = this.began + this.limitMs - this.reservedMs - performance.now();
        if (this.over) return;
        // However short the limit, everyone gets a first slice.
        const milliseconds = sliceMs === FIRST_SLICE_MS ? sliceMs : Math.floor(Math.min(sliceMs, leftMs));
        if (milliseconds < 1) {
          this.grace ??= setTimeout(() => this.stop(), GRACE_MS);
          return;
        }
        const windDown = !this.repeatable && leftMs < WIND_DOWN_SHARE * this.limitMs;
        await searcher.slice(milliseconds, this.repeatable ? [] : this.searchers, windDown);
        if (this.over) return;
        if (searcher.report.rungs) this.improvements++;
        if (searcher.report.proved && !this.repeatable) return this.stop();
        await afterSlice(searcher.replica);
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
