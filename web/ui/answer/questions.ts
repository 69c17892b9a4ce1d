import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { count } from '../../common/format.js';
import { type Names, namesOf } from '../../common/names.js';
import type { Answer, Question } from '../../solver/questions.js';
import type { Rung } from '../../solver/result.js';
import type { SearchRun } from '../../state/search-run.js';
import { element } from '../kit/define.js';
import { icon } from '../kit/icons.js';
import { Panel } from '../kit/panel.js';
import { allWorkOf, reply } from './reply.js';

/** Nobody has aimed at anything on a page that is newer than this. */
const settlingMilliseconds = 1000;

const keyOf = ({ person, activities }: Question): string => JSON.stringify([person, activities]);

/** "Could …?", and what a yes would win. */
function partsOf({ text }: Question): [string, string] {
  const [, asks = text, gain = ''] = /^(.*\?) ((?:That|With|If) .*)$/s.exec(text) ?? [];
  return [asks, gain];
}

/** What an answer for the same kind of work would cover, if anything more. */
function kindOf({ skill, alike, from, activities }: Question, names: Names): TemplateResult | undefined {
  if (skill !== undefined) return allWorkOf(skill);
  if (alike === 0) return undefined;
  const hasKinds = activities.some((ref) => names.findActivity(ref)?.skill !== undefined);
  return html`${count(alike, 'more task')} ${hasKinds ? 'like these' : html`of <bdi>${names.person(from)}</bdi>`} too`;
}

/** For when another rung is shown than the one that the figure is counted from. */
function gainInFull(question: Question, recommended: Rung | undefined): string {
  const [, gain] = partsOf(question);
  if (!recommended) return gain;
  return `${gain.slice(0, -1)}, counted from the suggested ${count(recommended.changes.length, 'change')}.`;
}

/** The questions beside the verdict, one at a time. Their place is kept free while they are looked for. */
@element('unslip-questions')
export class Questions extends Panel {
  /** The one that the user has turned to. */
  @state() private chosen = '';
  /** After an accept they wait behind a link: the next steps are to save and to tell, which an edit would take away. */
  @state() private unfolded = false;
  @state() private answering = false;

  #run: SearchRun | null = null;
  #shown: Question | undefined;
  #keepsPlace = false;
  #keptSince = 0;

  get #questions(): Question[] {
    return (this.#run?.recommended?.delay !== 0 && this.#run?.asking.inquiry?.questions) || [];
  }

  get #isKnown(): boolean {
    const run = this.#run;
    return !run || run.state === 'failed' || run.recommended?.delay === 0 || run.asking.fits(run.ladder);
  }

  /** Its figure is for the ladder that is shown. */
  #holds(question: Question): boolean {
    return !!this.#run?.asking.fits(this.#run.ladder) && this.#questions.includes(question);
  }

  protected override willUpdate(): void {
    const { run } = this.context.store;
    if (run !== this.#run) [this.#run, this.#shown, this.chosen, this.unfolded] = [run, undefined, '', false];
    const find = (key: string): Question | undefined => this.#questions.find((one) => keyOf(one) === key);
    // A question that the user is about to answer is not swapped for another.
    const isAimedAt = this.querySelector('.question:hover, .question :focus-visible') !== null;
    const held = isAimedAt && this.#shown ? (find(keyOf(this.#shown)) ?? this.#shown) : undefined;
    this.#shown = held ?? find(this.chosen) ?? this.#questions[0];
    // Nor is a place that stays empty given up while the user points at what would move.
    const isPointedBelow = !!this.closest('.column')?.querySelector(':scope > :not(.verdict):hover');
    if (!this.#keepsPlace) this.#keptSince = performance.now();
    const isSettled = this.#keepsPlace && performance.now() - this.#keptSince > settlingMilliseconds;
    this.#keepsPlace = !this.#isKnown || !!this.#shown || (isSettled && isPointedBelow);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { store, view } = this.context;
    const [run, question] = [this.#run, this.#shown];
    if (!run || view.overview.forecast.delay === 0 || run.options.questions === false) return nothing;
    const isFolded = !!store.history.current?.accepted && !view.proposal && !this.unfolded;
    const hasPlace = this.#keepsPlace && !isFolded;
    const content = !question ? this.#waiting() : isFolded ? this.#link() : this.#question(run, question);
    return html`<div
      class="questions ${hasPlace ? 'kept' : ''}"
      role="group"
      aria-label="Questions"
      tabindex="-1"
      data-questions=${this.#isKnown ? this.#questions.length : 'looking'}
      @pointerleave=${() => this.requestUpdate()}
    >
      ${content}
      <p class="visually-hidden" role="status">
        ${question && !isFolded && this.#holds(question) ? question.text : ''}
      </p>
    </div>`;
  }

  protected override updated(): void {
    if (!this.#shown && this.#isKnown && this.querySelector('.questions:focus')) {
      this.closest<HTMLElement>('.verdict')?.focus({ preventScroll: true });
    }
  }

  #waiting(): TemplateResult {
    return html`<p class="hint" ?hidden=${this.#isKnown}>Looking for anyone else who could help…</p>`;
  }

  #link(): TemplateResult {
    const unfold = (): void => {
      this.#focusPlace();
      this.unfolded = true;
    };
    return html`<button class="link" @click=${unfold}>Could someone else win back more days?</button>`;
  }

  #question(run: SearchRun, question: Question): TemplateResult {
    const { readonly } = this.context;
    const all = this.#questions;
    const at = all.indexOf(question);
    const turn = (): void => {
      this.#shown = all[(at + 1) % all.length];
      this.chosen = this.#shown ? keyOf(this.#shown) : '';
    };
    const give = (answer: Answer['answer'], sameKind: boolean): void => this.#answer(question, answer, sameKind);
    return html`<div class="question" part="question" aria-busy=${this.answering}>
      ${icon('question')}
      <div class="question-text">
        <p><strong>${partsOf(question)[0]}</strong> ${this.#gain(run, question)}</p>
        ${all.map((one) => html`<span data-asks=${partsOf(one)[0]} data-gain=${gainInFull(one, run.recommended)}></span>`)}
      </div>
      ${
        readonly
          ? nothing
          : html`<div class="line apart">
              ${keyed(keyOf(question), reply(kindOf(question, namesOf(this.context.view.document)), give))}
              <button
                class="quiet small next"
                title="Next question"
                ?hidden=${all.length < (at < 0 ? 1 : 2)}
                @click=${turn}
              >
                <span class="visually-hidden">Next question. </span>
                ${at < 0 ? 'Next' : `${at + 1} of ${all.length}`} ${icon('right')}
              </button>
            </div>`
      }
    </div>`;
  }

  #gain(run: SearchRun, question: Question): TemplateResult | string {
    if (!this.#isKnown) return html`<span class="muted">Working out what that would win…</span>`;
    if (!this.#holds(question)) {
      return html`<span class="muted">That may no longer win any days.</span>`;
    }
    return run.rung === run.recommended ? partsOf(question)[1] : gainInFull(question, run.recommended);
  }

  #answer({ person, from, activities, proposal }: Question, answer: Answer['answer'], sameKind: boolean): void {
    if (this.answering) return;
    const { store, attempt } = this.context;
    this.answering = true;
    this.#focusPlace();
    attempt(
      store.answer({ person, from, activities, answer, sameKind }, proposal).finally(() => (this.answering = false)),
    );
  }

  /** For a button that is about to vanish. The next question comes here, one Tab away. */
  #focusPlace(): void {
    this.querySelector<HTMLElement>('.questions')?.focus({ preventScroll: true });
  }
}
