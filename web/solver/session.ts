import type { IsoDate, Portfolio } from '../common/portfolio.js';
import { inVersion2 } from '../common/version.js';
import type { Candidates, Edited, KeyPerson, Remedies, RemedyIdea, Risk } from './advice.js';
import type { Choices, SearchOptions } from './options.js';
import { unlessAborted } from './pool/abort.js';
import type { Pool } from './pool/pool.js';
import type { AnswerOf } from './pool/replica.js';
import { Replicas } from './pool/replicas.js';
import type { Answer, Inquiry } from './questions.js';
import type { Alternative, Change, HandOn, Ladder, Overview, Proposal, Result, SeatRef, Workload } from './result.js';
import { choicesOf } from './search/settings.js';
import { Solver } from './search/solver.js';
import type { SearchProgress, Watch } from './watch.js';

/** One valid portfolio, open in the workers. An edit opens a new session. */
export class Session {
  private readonly solver: Solver;

  static async open(pool: Pool, text: string, signal?: AbortSignal): Promise<Session> {
    const replicas = new Replicas(pool, text);
    const [document, overview] = await replicas.open(['document', 'overview'], { signal });
    return new Session(pool, replicas, document, overview);
  }

  private constructor(
    private readonly pool: Pool,
    private readonly replicas: Replicas,
    readonly document: Portfolio,
    readonly overview: Overview,
  ) {
    this.solver = new Solver(replicas, overview.verdict);
  }

  /** The signal stops it at once; it then resolves with the best so far. */
  search(options?: SearchOptions, watch?: Watch<SearchProgress>): Promise<Ladder> {
    return this.solver.search(options, watch);
  }

  /** Here and for the result, the options are those that the ladder was searched with. */
  questions(ladder: Ladder, options: SearchOptions = {}): Promise<Inquiry> {
    return this.solver.questions(ladder, options);
  }

  result(ladder: Ladder, options: SearchOptions = {}): Promise<Result> {
    return this.solver.result(ladder, options);
  }

  /** An answer for a kind of work moves the portfolio to version 2. */
  async answer(answer: Answer): Promise<Edited> {
    if (this.document.version === 2 || !answer.sameKind) return this.replicas.ask('answer', answer);
    const moved = await Session.open(this.pool, JSON.stringify(inVersion2(this.document)));
    return moved.answer(answer).finally(() => moved.close());
  }

  describe(changes: Change[]): Promise<Proposal> {
    return this.replicas.ask('describe', { changes });
  }

  workload(changes: Change[]): Promise<Workload[]> {
    return this.replicas.ask('workload', { changes });
  }

  alternatives(changes: Change[], activity: SeatRef, choices: Choices = {}): Promise<Alternative[]> {
    return this.replicas.ask('alternatives', { changes, activity, choices: choicesOf(choices) });
  }

  handOn(person: string): Promise<HandOn> {
    return this.replicas.ask('handOn', { person });
  }

  /** The forecast to the step, one entry an activity in file order, for files that have times of day. */
  times(): Promise<AnswerOf<'times'>> {
    return this.replicas.ask('times', {});
  }

  accept(changes: Change[]): Promise<Portfolio> {
    return this.replicas.ask('accept', { changes });
  }

  asPlannedUntil(date: IsoDate): Promise<Edited> {
    return this.replicas.ask('asPlannedUntil', { date });
  }

  staff(candidates?: Candidates[], choices?: Choices): Promise<Edited> {
    return this.replicas.ask('staff', { candidates, choices: choices && choicesOf(choices) });
  }

  /** Here and below, progress runs from 0 to 1, and the signal rejects. */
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

  async keyPeople(changes: Change[], choices: Choices = {}, watch: Watch<number> = {}): Promise<KeyPerson[]> {
    const people = await unlessAborted(this.replicas.ask('keyPeople', { changes }), watch.signal);
    const priced = await this.replicas.spread(
      'priceAbsence',
      people.map((person) => ({ person, changes, choices: choicesOf(choices) })),
      watch,
    );
    return priced.sort((a, b) => b.addedAfterChanges - a.addedAfterChanges || b.addedDelay - a.addedDelay);
  }

  /** Stops its work and frees its memory. */
  close(): void {
    this.replicas.close();
  }
}
