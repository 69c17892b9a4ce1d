import type { Portfolio } from '../../common/portfolio.js';
import type { Found } from '../engine.js';
import { WorkerError } from '../errors.js';
import type { Choices, SearchOptions } from '../options.js';
import { onAbort, unlessAborted } from '../pool/abort.js';
import type { Pool } from '../pool/pool.js';
import { Replicas } from '../pool/replicas.js';
import type { Inquiry } from '../questions.js';
import type { Ladder, Result } from '../result.js';
import type { SearchProgress, Watch } from '../watch.js';
import { checkChoices, namesAnything } from './check-choices.js';
import { type Covered, ParallelSearch } from './parallel-search.js';
import { Reporter } from './reporter.js';
import { choicesOf } from './settings.js';

/** The searches of one open portfolio, one at a time, and their results. */
export class Solver {
  private latest?: ParallelSearch;
  /** What each ladder was merged from, so that its result has the very same rungs. */
  private readonly sources = new WeakMap<Ladder, Found>();
  private readonly inquiries = new WeakMap<Ladder, Promise<Inquiry>>();

  /** The quickest way to a search: unlike a session, it asks for neither the document nor the forecast. */
  static async open(pool: Pool, text: string, signal?: AbortSignal): Promise<Solver> {
    const replicas = new Replicas(pool, text);
    const [verdict] = await replicas.open(['verdict'], { signal, eager: true });
    return new Solver(replicas, verdict);
  }

  /** `verdict` is the forecast's, and stands until there is a proposal. */
  constructor(
    private readonly replicas: Replicas,
    private readonly verdict: string,
  ) {}

  document(): Promise<Portfolio> {
    return this.replicas.ask('document', {});
  }

  async search(options: SearchOptions = {}, watch: Watch<SearchProgress> = {}): Promise<Ladder> {
    const { running, reporter } = this.prepare(options, watch);
    try {
      await this.run(running, reporter, watch.signal);
      const { found } = running;
      const cutShort = watch.signal?.aborted === true || this.latest !== running;
      return cutShort && found.rungs.length === 0 ? reporter.ladder : await this.merge(found);
    } catch (error) {
      if (this.replicas.closed.aborted) return reporter.ladder;
      throw error;
    }
  }

  /** A search and its result. The time limit covers both. */
  async solve(options: SearchOptions, watch: Watch<SearchProgress>, covered: Covered = 'result'): Promise<Result> {
    if (namesAnything(options)) checkChoices(await this.document(), options);
    const { running, reporter } = this.prepare(options, watch, covered);
    await this.run(running, reporter, watch.signal);
    const { found, writers } = running;
    const time = watch.signal?.aborted ? 0 : running.msForQuestions;
    const inquiry = { ...found, seed: options.seed, milliseconds: Number.isFinite(time) ? time : undefined };
    const asker = writers.at(-1);
    if (!asker)
      return { ...(await this.replicas.ask('result', found)), ...(await this.replicas.ask('questions', inquiry)) };
    const sharers = writers.length > 1 && running.keepsWorkerForQuestions ? writers.slice(0, -1) : writers;
    const asked = sharers.map((writer, share) =>
      writer.call('resultShare', { ...found, share, shares: sharers.length }),
    );
    const parts = Promise.all([Promise.all(asked), asker.call('questions', inquiry)]);
    const [shares, questions] = await unlessAborted(parts, this.replicas.closed);
    return Object.assign({}, ...shares, { proposals: shares.flatMap((share) => share.proposals) }, questions) as Result;
  }

  private prepare(
    options: SearchOptions,
    { onProgress }: Watch<SearchProgress>,
    covered: Covered = 'search',
  ): { running: ParallelSearch; reporter: Reporter } {
    const running = new ParallelSearch(this.replicas, options, covered);
    this.latest?.stop();
    this.latest = running;
    const bare = { rungs: [], recommended: null, lowerBound: 0, bestPossible: false, verdict: this.verdict };
    return { running, reporter: new Reporter(this.replicas, running, bare, onProgress) };
  }

  private async run(running: ParallelSearch, reporter: Reporter, signal?: AbortSignal): Promise<void> {
    const stopListening = onAbort([signal, this.replicas.closed], () => running.stop());
    try {
      await running.run(() => reporter.update()).finally(() => reporter.silence());
    } catch (error) {
      if (!(error instanceof WorkerError)) throw error;
      // A copy, because the worker's other callers were sent the same error.
      const failure = new WorkerError(error.code, error.message);
      const { found } = running;
      if (found.rungs.length > 0) failure.ladder = await this.merge(found).catch(() => reporter.ladder);
      throw failure;
    } finally {
      stopListening();
    }
  }

  private async merge(found: Found): Promise<Ladder> {
    const ladder = await this.replicas.ask('ladder', found);
    this.sources.set(ladder, found);
    return ladder;
  }

  private sourceOf(ladder: Ladder, choices: Choices): Found {
    return (
      this.sources.get(ladder) ?? { rungs: ladder.rungs, proved: ladder.bestPossible, choices: choicesOf(choices) }
    );
  }

  /** They are found once for a ladder. */
  questions(ladder: Ladder, options: SearchOptions): Promise<Inquiry> {
    if (options.questions === false) return Promise.resolve({ verdict: ladder.verdict, questions: [] });
    const inquiry =
      this.inquiries.get(ladder) ??
      this.replicas.askAside('questions', { ...this.sourceOf(ladder, options), seed: options.seed });
    this.inquiries.set(ladder, inquiry);
    return inquiry;
  }

  async result(ladder: Ladder, options: SearchOptions): Promise<Result> {
    const written = this.replicas.ask('result', this.sourceOf(ladder, options));
    const [result, inquiry] = await Promise.all([written, this.questions(ladder, options)]);
    return { ...result, ...inquiry };
  }

  close(): void {
    this.replicas.close();
  }
}
