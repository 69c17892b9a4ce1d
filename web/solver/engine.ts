/**
 * The methods of the engine's `Session` (engine/json/session.hpp). Each takes and returns one JSON
 * string. A method that fails returns `{ error: EngineFault }`.
 */
import type { IsoDate, Portfolio } from '../common/portfolio.js';
import type { Candidates, Edited, KeyPerson, Remedies, Remedy, RemedyIdea, Risk } from './advice.js';
import type { FitRequest, Fitted } from './fit.js';
import type { Choices, SearchOptions } from './options.js';
import type { Answer, Inquiry } from './questions.js';
import type {
  Alternative,
  Change,
  HandOn,
  Ladder,
  Overview,
  Problem,
  Proposal,
  Result,
  Rung,
  SeatRef,
  Workload,
} from './result.js';

export interface EngineFault {
  code: 'bad-portfolio' | 'bad-request' | 'out-of-memory' | 'internal';
  message: string;
  problems: Problem[];
}

export interface SliceReport {
  /** This worker's rungs, or null if they are no better than at its last report. */
  rungs: Rung[] | null;
  /** This worker has done its iterations, or sees no gain in more time. */
  done: boolean;
  /** Its whole ladder is proved optimal, so the other workers can stop too. */
  proved: boolean;
  movesPriced: number;
  /** Share of its iterations or generations that is done; 0 if there is no such bound. */
  share: number;
  /** How long `result` would take for its rungs, at the pace of the search so far. */
  resultMilliseconds: number;
  /** With no more than so many, `questions` does not begin. */
  leastMillisecondsToAsk: number;
}

/** The rungs of all workers, in the workers' order. */
export interface Found {
  rungs: Rung[];
  proved: boolean;
  choices: Choices;
}

type Empty = Record<string, never>;

export interface EngineMethods {
  /** Its argument is the file's own text. */
  open(text: string): Empty;
  /** The file in its tidy form, unknown fields and key order kept. */
  document(request: Empty): Portfolio;
  overview(request: Empty): Overview;
  /** The overview's first sentence alone. */
  verdict(request: Empty): string;
  /** The forecast by activity, in file order. Times are steps since 1970, 1,440 a day; `work` is the steps left. */
  times(request: Empty): { start: number; resumes: number; end: number; work: number }[];

  startSearch(request: Omit<SearchOptions, 'time'> & { worker: number; workers: number }): Empty;
  /**
   * Takes in other workers' rungs (never pass any with `iterations`), then searches for so long.
   * `windDown` says that time is nearly up.
   */
  continueSearch(request: { milliseconds: number; adopt?: Rung[]; windDown?: boolean }): SliceReport;
  endSearch(request: Empty): Empty;
  /** Checks, merges and thins what the workers found. */
  ladder(request: Found): Ladder;
  /** The same ladder, with every date and reason, and without questions. */
  result(request: Found): Omit<Result, 'questions'>;
  /** For workers to share the writing. Each share has some of the proposals, and every other member is in one share. */
  resultShare(request: Found & { share: number; shares: number }): Partial<Result> & Pick<Result, 'proposals'>;
  /** For programs that join the answers as text: the first part is the whole result, and the others are empty. */
  resultPart(request: Found & { part: number; parts: number }): never;

  /**
   * One more search, in which more is allowed. It is bounded by work, and by `milliseconds`. If those are too few to
   * begin, there are no questions, and no `verdict` either.
   */
  questions(request: Found & { seed?: number; milliseconds?: number }): Inquiry;
  /** With `sameKind`, the portfolio must be of version 2. */
  answer(request: Answer): Edited;

  describe(request: { changes: Change[] }): Proposal;
  /** By person, in file order. */
  workload(request: { changes: Change[] }): Workload[];
  alternatives(request: { changes: Change[]; activity: SeatRef; choices: Choices }): Alternative[];
  handOn(request: { person: string }): HandOn;

  accept(request: { changes: Change[] }): Portfolio;
  /** Sets the status date, and marks the work that the plan has done or begun by then. */
  asPlannedUntil(request: { date: IsoDate }): Edited;
  /** Gives unassigned work that names a skill to the able people; with `candidates`, their work to them instead. */
  staff(request: { candidates?: Candidates[]; choices?: Choices }): Edited;
  /** Gives imported activities what it takes to keep their files' own dates. */
  fit(request: FitRequest): Fitted;

  /** The ideas worth pricing, likeliest first. `best` is the last rung's changes. */
  remedyIdeas(request: { best: Change[]; choices: Choices }): RemedyIdea[];
  /** A short search, bounded by work. Null if the idea recovers nothing. */
  priceRemedy(request: { idea: RemedyIdea; best: Change[]; choices: Choices; seed?: number }): Remedy | null;
  rankRemedies(request: { priced: Remedy[]; best: Change[]; choices: Choices }): Remedies;
  applyRemedy(request: { idea: RemedyIdea }): Edited;
  risk(request: { proposals: Change[][]; draws?: number; seed?: number }): Risk;
  /** The few people whose absence would hurt most if nobody acted. */
  keyPeople(request: { changes: Change[] }): string[];
  priceAbsence(request: { person: string; changes: Change[]; choices?: Choices; seed?: number }): KeyPerson;
}
