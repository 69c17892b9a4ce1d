import type { Edited, KeyPerson, Remedies, RemedyIdea, Risk } from './advice.js';
import type { Found } from './engine.js';
import { WorkerError } from './errors.js';
import type { Choices, SearchOptions } from './options.js';
import { onAbort, unlessAborted } from './pool/abort.js';
import type { Pool } from './pool/pool.js';
import { Replicas } from './pool/replicas.js';
import type { ActivityRef, IsoDate, Portfolio } from './portfolio.js';
import type { Alternative, Change, HandOn, Ladder, Overview, Proposal, Result } from './result.js';
import { checkChoices } from './search/check-choices.js';
import { Race } from './search/race.js';
import { Reporter } from './search/reporter.js';
import { ResultCost } from './search/result-cost.js';
import { choicesOf } from './search/settings.js';
import type { SearchProgress, Session, Watch } from './session.js';

export class PooledSession implements Session {
  private race?: Race;
  /** What each ladder was merged from, so that its result has the very same rungs. */
  private readonly sources = new WeakMap<Ladder, Found>();

  static async open(pool: Pool, text: string, signal?: AbortSignal): Promise<PooledSession> {
    signal?.throwIfAborted();
    const replicas = new Replicas(pool, text);
    try {
      // All three are sent at once, or a slice of an older search would slip in between them.
      const [first, worker] = [replicas.at(0), pool.worker(0)];
      const calls = [replicas.open(), first.call('document', {}, worker), first.call('overview', {}, worker)] as const;
      const [, document, overview] = await unlessAborted(Promise.all(calls), signal);
      return new PooledSession(replicas, document, overview);
    } catch (error) {
      replicas.close();
      throw error;
    }
  }

  private constructor(
    private readonly replicas: Replicas,
    readonly document: Portfolio,
    readonly overview: Overview,
  ) {}

  async search(options: SearchOptions = {}, watch: Watch<SearchProgress> = {}): Promise<Ladder> {
    const { race, reporter } = this.prepare(options, watch);
    try {
      await this.run(race, reporter, watch.signal);
      const { found } = race;
      const cutShort = watch.signal?.aborted === true || this.race !== race;
      return cutShort && found.rungs.length === 0 ? reporter.ladder : await this.merge(found);
    } catch (error) {
      if (this.replicas.closed.aborted) return reporter.ladder;
      throw error;
    }
  }

  /** A search and its result, as the engine wrote it. The time limit covers both. */
  async solve(options: SearchOptions, watch: Watch<SearchProgress>): Promise<string> {
    checkChoices(this.document, options);
    const { race, reporter } = this.prepare(options, watch);
    await this.run(race, reporter, watch.signal, new ResultCost(race));
    return this.replicas.askForText('result', race.found);
  }

  private prepare(options: SearchOptions, { onProgress }: Watch<SearchProgress>): { race: Race; reporter: Reporter } {
    const race = new Race(this.replicas, options);
    this.race?.stop();
    this.race = race;
    const bare = { rungs: [], recommended: null, lowerBound: 0, bestPossible: false, verdict: this.overview.verdict };
    return { race, reporter: new Reporter(this.replicas, race, bare, onProgress) };
  }

  private async run(race: Race, reporter: Reporter, signal?: AbortSignal, cost?: ResultCost): Promise<void> {
    const stopListening = onAbort([signal, this.replicas.closed], () => race.stop());
    try {
      await race
        .run(async (replica) => {
          await cost?.update(replica);
          reporter.update();
        })
        .finally(() => reporter.silence());
    } catch (error) {
      if (!(error instanceof WorkerError)) throw error;
      // A copy, because the worker's other callers were sent the same error.
      const failure = new WorkerError(error.code, error.message);
      const { found } = race;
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

  async result(ladder: Ladder, choices: Choices = {}): Promise<Result> {
    return JSON.parse(await this.resultText(ladder, choices)) as Result;
  }

  resultText(ladder: Ladder, choices: Choices): Promise<string> {
    const asGiven = { rungs: ladder.rungs, proved: ladder.bestPossible, choices: choicesOf(choices) };
    return this.replicas.askForText('result', this.sources.get(ladder) ?? asGiven);
  }

  describe(changes: Change[]): Promise<Proposal> {
    return this.replicas.ask('describe', { changes });
  }

  alternatives(changes: Change[], activity: ActivityRef, choices: Choices = {}): Promise<Alternative[]> {
    return this.replicas.ask('alternatives', { changes, activity, choices: choicesOf(choices) });
  }

  handOn(person: string): Promise<HandOn> {
    return this.replicas.ask('handOn', { person });
  }

  times(): ReturnType<Session['times']> {
    return this.replicas.ask('times', {});
  }

  accept(changes: Change[]): Promise<Portfolio> {
    return this.replicas.ask('accept', { changes });
  }

  asPlannedUntil(date: IsoDate): Promise<Edited> {
    return this.replicas.ask('asPlannedUntil', { date });
  }

  staff(): Promise<Edited> {
    return this.replicas.ask('staff', {});
  }

  async remedies(best: Change[], choices: Choices = {}, watch: Watch<number> = {}): Promise<Remedies> {
    const given = { best, choices: choicesOf(choices) };
    const ideas = await unlessAborted(this.replicas.ask('remedyIdeas', given), watch.signal);
    const answers = await this.replicas.spread(
      'priceRemedy',
      ideas.map((idea) => ({ ...given, idea })),
      watch,
    );
    const priced = answers.filter((remedy) => remedy !== null);
    return unlessAborted(this.replicas.ask('rankRemedies', { ...given, priced }), watch.signal);
  }

  applyRemedy(idea: RemedyIdea): Promise<Edited> {
    return this.replicas.ask('applyRemedy', { idea });
  }

  async risk(proposals: Change[][], watch: Watch<number> = {}): Promise<Risk> {
    if (proposals.length === 0) return unlessAborted(this.replicas.ask('risk', { proposals }), watch.signal);
    // Every call makes the same draws, so the rungs can be shared out. Each call repeats the forecast, and none can
    // be interrupted, so it takes two rungs.
    const perCall = 2;
    const requests = [];
    for (let first = 0; first < proposals.length; first += perCall) {
      requests.push({ proposals: proposals.slice(first, first + perCall) });
    }
    const parts = await this.replicas.spread('risk', requests, watch);
    return parts.reduce((whole, part) => ({ ...whole, proposals: [...whole.proposals, ...part.proposals] }));
  }

  async keyPeople(changes: Change[], watch: Watch<number> = {}): Promise<KeyPerson[]> {
    const people = await unlessAborted(this.replicas.ask('keyPeople', { changes }), watch.signal);
    const priced = await this.replicas.spread(
      'priceAbsence',
      people.map((person) => ({ person, changes })),
      watch,
    );
    return priced.sort((a, b) => b.addedAfterChanges - a.addedAfterChanges || b.addedDelay - a.addedDelay);
  }

  close(): void {
    this.replicas.close();
  }
}
