/** The library. docs/api.md describes it. */
import type { Portfolio } from './common/portfolio.js';
import { type AdviceProgress, type AdvisedLadder, adviseOn } from './solver/advise.js';
import type { PortfolioInput } from './solver/input.js';
import { openSolver, warmUp, withSession } from './solver/open.js';
import type { SearchOptions } from './solver/options.js';
import type { Answer } from './solver/questions.js';
import type { Overview, Result, Rung } from './solver/result.js';
import { checkSettings, withTimeLeft } from './solver/search/settings.js';
import type { SearchProgress, Watch } from './solver/watch.js';

export { configure } from './solver/open.js';
export { PortfolioError, UnslipError, WorkerError } from './solver/errors.js';

export type { DueRef } from './common/names.js';
export type {
  Advice,
  DeadlineRisk,
  KeyPerson,
  ProjectRisk,
  Remedies,
  Remedy,
  RemedyIdea,
  Risk,
} from './solver/advice.js';
export type { ErrorCode } from './solver/errors.js';
export type { EngineUrls } from './solver/hosts/host.js';
export type * from './solver/options.js';
export type * from './common/portfolio.js';
export type { Answer, Question } from './solver/questions.js';
export type {
  ActivityRow,
  DeadlineRow,
  ExplainedChange,
  Forecast,
  Ladder,
  LateChain,
  Lender,
  Notice,
  Overview,
  Problem,
  ProjectRow,
  Proposal,
  Reason,
  Result,
  Rung,
} from './solver/result.js';
export type { AdviceProgress, AdvisedLadder, PortfolioInput, SearchProgress };

export type SolveOptions = SearchOptions & Watch<SearchProgress>;
export type AdviseOptions = SearchOptions & Watch<AdviceProgress>;

/**
 * Searches for the ladder of proposals. A signal that is aborted during the search ends it with the best so far;
 * one that is aborted earlier rejects with its reason.
 */
export async function solve(
  portfolio: PortfolioInput,
  { onProgress, signal, ...options }: SolveOptions = {},
): Promise<Result> {
  const began = performance.now();
  checkSettings(options);
  warmUp(options.workers);
  const solver = await openSolver(portfolio, signal);
  try {
    return await solver.solve(withTimeLeft(options, began), { onProgress, signal });
  } finally {
    solver.close();
  }
}

/** Validates a portfolio, and says what happens if nobody acts. */
export function forecast(portfolio: PortfolioInput): Promise<Overview> {
  return withSession(portfolio, (session) => session.overview);
}

/** The portfolio with a proposal's people and dates as its plan. */
export function accept(portfolio: PortfolioInput, proposal: Pick<Rung, 'changes'>): Promise<Portfolio> {
  return withSession(portfolio, (session) => session.accept(proposal.changes));
}

/** The portfolio with the answer to a question, or to the guess behind a change, written into it. */
export function answer(portfolio: PortfolioInput, given: Answer): Promise<Portfolio> {
  return withSession(portfolio, async (session) => (await session.answer(given)).document);
}

/** Searches, then says what else would help, how safe each rung is, and who can least be spared. */
export async function advise(
  portfolio: PortfolioInput,
  { onProgress, signal, ...options }: AdviseOptions = {},
): Promise<AdvisedLadder> {
  checkSettings(options);
  warmUp(options.workers);
  return withSession(portfolio, (session) => adviseOn(session, options, { onProgress, signal }), signal);
}
