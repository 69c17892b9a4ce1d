import { count } from '../common/format.js';
import { namesOf } from '../common/names.js';
import type { Portfolio } from '../common/portfolio.js';
import { giveWay, openPortfolio } from '../solver/open.js';
import type { Choices, SearchOptions } from '../solver/options.js';
import type { Answer } from '../solver/questions.js';
import type { Change, Rung } from '../solver/result.js';
import type { Session } from '../solver/session.js';
import { withFixedDueDates } from './deadlines.js';
import { holdingRules, overridingFile, rulesInFile } from './file-rules.js';
import { handoutOf } from './handout.js';
import { History, type Source, type Step } from './history.js';
import { combine, type Rule, ruleText, stillApplicable, withoutRule, withRule } from './rules.js';
import { type RunListener, SearchRun } from './search-run.js';
import type { ApplyEdit, Edit, PlanView } from './view.js';

/** `given` is a portfolio from the host, and `open` one that the user chose. */
export type Cause =
  { kind: 'given' | 'open' | 'edit' | 'choices' | 'undo' | 'redo' } | { kind: 'accept'; changes: Change[] };

/** A portfolio to open, with what was stored beside it. */
export interface Opening extends Partial<Pick<Step, 'choices' | 'edited' | 'accepted'>> {
  content: string | Portfolio;
  source: Source;
  /** It comes from the host, and undo does not lead back to what was open before. */
  fresh?: boolean;
}

/** `failed` is for searches. A step that fails rejects instead, and changes nothing. */
export interface StoreListener extends RunListener {
  stepped: (step: Step, cause: Cause, previous: Step | undefined) => void;
}

/** The widget's whole state: the document, the user's choices and the latest result. */
export class Store {
  readonly history = new History();
  session: Session | null = null;
  run: SearchRun | null = null;
  /** The host's options and the advanced settings. They are no part of the history. */
  options: SearchOptions = {};
  /** The step's choices on top of the host's, as the current search obeys them. */
  choices: Choices = {};

  readonly #listener: StoreListener;
  #view: PlanView | null = null;
  /** Steps take turns, so that a slow one never lands on top of a later one. */
  #turns: Promise<unknown> = Promise.resolve();
  #suspended = false;
  #repeats = 0;
  /** Stands in for the last ladder when one edit follows another before a search has found any. */
  #startedFrom: Rung[] = [];

  constructor(listener: StoreListener) {
    this.#listener = listener;
  }

  /** The same object for as long as nothing in it changes. */
  get view(): PlanView | null {
    if (!this.session) return null;
    const { document, overview } = this.session;
    const proposal = this.run?.proposal ?? null;
    if (this.#view?.overview !== overview || this.#view.proposal !== proposal) {
      this.#view = { document, overview, proposal };
    }
    return this.#view;
  }

  get searching(): boolean {
    return this.run?.state === 'searching';
  }

  open(opening: Opening, signal: AbortSignal): Promise<void> {
    return this.#inTurn(async () => {
      const { content, source, fresh, edited = false, accepted } = opening;
      const session = await openPortfolio(content, { signal });
      const { document } = session;
      const choices = document.version === 2 ? rulesInFile(document) : stillApplicable(opening.choices ?? {}, document);
      if (fresh) this.history.clear();
      const step = { label: `Open ${source.name}`, source, document, choices, edited, accepted };
      this.#push(step, { kind: fresh ? 'given' : 'open' }, session, []);
    });
  }

  readonly applyEdit: ApplyEdit = (edit) => {
    const source = this.history.current?.source;
    return this.#advance(async (step, before) => {
      if (step.source === source) await this.#edit(edit, step, before);
    });
  };

  /** To a question, with the proposal that backs it; or to the guess behind a change, and the picked rung then stays. */
  answer(answer: Answer, backing?: Rung): Promise<void> {
    const source = this.history.current?.source;
    return this.#advance(async (step, before) => {
      if (step.source !== source) return;
      const picked = this.run?.picked;
      const { document, text } = await before.answer(answer);
      const startFrom = backing && answer.answer !== 'no' ? [backing] : [];
      await this.#edit({ label: text, document, startFrom }, step, before);
      if (picked && !backing) this.run?.pick(picked);
    });
  }

  addRule(rule: Rule): Promise<void> {
    return this.#choose((step) => [ruleText(rule, namesOf(step.document)), withRule(step.choices, rule)]);
  }

  liftRule(rule: Rule): Promise<void> {
    return this.#choose((step) => [
      `Lifted: ${ruleText(rule, namesOf(step.document))}`,
      withoutRule(step.choices, rule),
    ]);
  }

  /** Accepts the proposal that is on the screen, whatever the search has found since. */
  accept(): Promise<void> {
    const { view } = this;
    this.run?.stop();
    return this.#advance(async (step, before) => {
      if (!view?.proposal || view.overview !== before.overview) return;
      // What was to be kept is now part of the plan.
      const choices = { ...step.choices, keep: [] };
      const session = await openPortfolio(holdingRules(await before.accept(view.proposal.changes), choices));
      const next: Step = {
        label: `Accept ${count(view.proposal.changes.length, 'change')}`,
        source: step.source,
        document: session.document,
        choices,
        edited: true,
        accepted: handoutOf(view, step.source.name),
      };
      this.#push(next, { kind: 'accept', changes: view.proposal.changes }, session, []);
    });
  }

  /** Undo (-1) or redo (1). */
  travel(direction: -1 | 1): Promise<void> {
    return this.#advance(async (step, before) => {
      const target = this.history.peek(direction);
      if (!target) return;
      const session = target.document === step.document ? before : await openPortfolio(target.document);
      this.history.move(direction);
      this.#enter(session, target.source === step.source ? this.#rungs : []);
      this.#listener.stepped(target, { kind: direction < 0 ? 'undo' : 'redo' }, step);
    });
  }

  searchAgain(from: 'scratch' | 'ladder'): void {
    // With the same seed, searching on would walk the same paths again.
    const seed = from === 'ladder' ? (this.options.seed ?? 1) + ++this.#repeats : this.options.seed;
    if (this.session) this.#enter(this.session, from === 'ladder' ? this.#rungs : [], seed);
  }

  resume(): Promise<void> {
    if (!this.#suspended) return Promise.resolve();
    this.#suspended = false;
    return this.#advance(async (step) => {
      this.#enter(await openPortfolio(step.document), this.#rungs);
    });
  }

  /** Stops all work and frees the workers' memory. What is shown stays. */
  suspend(): void {
    this.#suspended = true;
    this.run?.abandon();
    this.session?.close();
  }

  clear(): Promise<void> {
    return this.#inTurn(() => {
      this.run?.abandon();
      this.session?.close();
      this.run = this.session = null;
      this.history.clear();
      this.#listener.changed();
    });
  }

  get #rungs(): Rung[] {
    return this.run?.ladder?.rungs.length ? this.run.ladder.rungs : this.#startedFrom;
  }

  #inTurn(task: () => Promise<void> | void): Promise<void> {
    giveWay();
    const turn = this.#turns.then(task);
    this.#turns = turn.catch(() => undefined);
    return turn;
  }

  #advance(task: (step: Step, session: Session) => Promise<void> | void): Promise<void> {
    return this.#inTurn(async () => {
      const step = this.history.current;
      if (step && this.session) await task(step, this.session);
    });
  }

  async #edit(edit: Edit, step: Step, before: Session): Promise<void> {
    const choices = stillApplicable(step.choices, edit.document);
    const session = await this.#openEdited(holdingRules(withFixedDueDates(edit.document, before), choices));
    const next = { label: edit.label, source: step.source, document: session.document, choices, edited: true };
    this.#push(next, { kind: 'edit' }, session, [...(edit.startFrom ?? []), ...this.#rungs]);
  }

  #choose(change: (step: Step) => [label: string, choices: Choices]): Promise<void> {
    return this.#advance(async (step, before) => {
      const [label, choices] = change(step);
      const edited = holdingRules(step.document, choices);
      const session = edited === step.document ? before : await this.#openEdited(edited);
      const document = session === before ? step.document : session.document;
      const picked = this.run?.picked;
      const next = { label, source: step.source, document, choices, edited: true };
      this.#push(next, { kind: 'choices' }, session, this.#rungs);
      if (picked) this.run?.pick(picked);
    });
  }

  #openEdited(document: Portfolio): Promise<Session> {
    // The old search would take the workers' time from the new forecast.
    const interrupted = this.searching;
    if (interrupted) this.run?.abandon();
    return openPortfolio(document).catch((error: unknown) => {
      if (interrupted) this.searchAgain('ladder');
      throw error;
    });
  }

  #push(step: Step, cause: Cause, session: Session, startFrom: Rung[]): void {
    const previous = this.history.current;
    this.history.push(step);
    this.#enter(session, startFrom);
    this.#listener.stepped(step, cause, previous);
  }

  #enter(session: Session, startFrom: Rung[], seed = this.options.seed): void {
    giveWay();
    const step = this.history.current;
    const picked = session === this.session ? this.run?.picked : null;
    this.#startedFrom = startFrom;
    this.run?.abandon();
    if (session !== this.session) this.session?.close();
    this.session = session;
    this.choices = overridingFile(session.document, combine(this.options, step?.choices ?? {}));
    this.run = null;
    const options = {
      ...this.options,
      ...this.choices,
      seed,
      startFrom: [...(this.options.startFrom ?? []), ...startFrom],
    };
    if (this.#suspended) session.close();
    else this.run = new SearchRun(session, options, this.#listener);
    // Right after an agreement the page shows what was agreed, not the next proposal.
    if (step?.accepted) this.run?.pick(0);
    else if (picked) this.run?.pick(picked);
    this.#listener.changed();
  }
}
