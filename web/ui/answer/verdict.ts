import { css, html, nothing, type TemplateResult } from 'lit';
import { count } from '../../common/format.js';
import { verdictLines } from '../../state/handout.js';
import { rulesOf } from '../../state/rules.js';
import { standingOf } from '../../state/standing.js';
import { icon } from '../kit/icons.js';
import type { PanelContext } from '../kit/panel.js';

/** In characters. Past it the headline is set smaller. */
const longSentence = 110;

function sentence({ store, view }: PanelContext): string {
  if (view.proposal) return view.proposal.verdict;
  const ladder = store.run?.ladder;
  return ladder?.rungs.length === 0 && store.run?.state === 'done' ? ladder.verdict : view.overview.verdict;
}

/** For a button that is about to vanish. */
function focusVerdict({ target }: Event): void {
  (target as Element).closest('section')?.focus();
}

/** How far the ladder can be trusted to be the last word. */
function outcome({ store, view }: PanelContext): TemplateResult | string {
  const { run, choices } = store;
  if (!run?.ladder || run.state === 'failed') return 'The search did not finish.';
  const best = run.ladder.rungs.at(-1);
  const { assumed, hidesDelay } = standingOf(view.document, view.overview.forecast);
  const everyDay = hidesDelay ? 'every day that counts' : assumed ? 'every lost day' : 'every late day';
  const within = rulesOf(choices).length > 0 ? ' within your rules' : '';
  if (best && run.ladder.fault) return run.ladder.fault;
  if (!best && choices.keep?.length && run.state === 'done') {
    return 'No proposal with the changes you keep wins days back. Lift a rule, or choose the activity on the timeline to hand it over anyway.';
  }
  if (view.overview.forecast.delay === 0) return 'If something happens, enter it, and see what it does to the dates.';
  const suggested = run.recommended;
  if (suggested && !run.rung) {
    const more = store.history.current?.accepted ? 'more ' : '';
    const changes = count(suggested.changes.length, `${more}change`);
    const left = suggested.delay > 0 ? `cut the delay to ${count(suggested.delay, 'day')}` : `win ${everyDay} back`;
    return html`${changes} would ${left}.
      <button
        class="link"
        @click=${(event: Event) => {
          run.pick(suggested.changes.length);
          focusVerdict(event);
        }}
      >
        Show the proposal
      </button>`;
  }
  if (!run.ladder.bestPossible) {
    const found = best
      ? `The best that the search found${within}.`
      : 'A longer search may still find a change that helps.';
    return html`${run.state === 'stopped' ? 'Search stopped.' : found}
      <button class="link" @click=${() => store.searchAgain('ladder')}>Keep searching</button>`;
  }
  if (!best) return 'This is proved: searching longer would find nothing.';
  const subject = run.rung === best ? 'This is' : `With ${count(best.changes.length, 'change')} you reach`;
  const proof =
    best.delay === 0
      ? `${everyDay} is won back`
      : `with the skills that are known, no reassignment${within} wins back more`;
  return `${subject} the best possible: ${proof}.`;
}

function progress({ store }: PanelContext): TemplateResult {
  return html`<span>Looking for ${store.run?.proposal ? 'better' : 'helpful'} changes…</span>
    <progress aria-label="Search" .value=${store.run?.share ?? 0}></progress>
    <button
      class="small"
      @click=${(event: Event) => {
        store.run?.stop();
        focusVerdict(event);
      }}
    >
      ${icon('stop')} Stop
    </button>`;
}

/** What the whole page adds to the verdict, and the tile leaves out. */
interface Extras {
  showRemedies?: () => void;
  questions?: TemplateResult;
}

export function verdictPanel(context: PanelContext, { showRemedies, questions }: Extras = {}): TemplateResult {
  // The symbol is for how things stand, not for what a proposal would make of them.
  const { delay } = context.view.overview.forecast;
  const { isLate } = standingOf(context.view.document, context.view.overview.forecast);
  const helps = (context.view.proposal?.delay ?? delay) < delay;
  const [problem, answer] = verdictLines(sentence(context), context.view);
  const { searching } = context.store;
  const staysLate = !searching && (context.store.run?.ladder?.rungs.at(-1)?.delay ?? 0) > 0;
  const shownSearching = searching && delay > 0;
  return html`<section
    class="card verdict ${isLate ? 'late' : 'good'}"
    part="card verdict"
    aria-label="Verdict"
    tabindex="-1"
    data-search=${context.store.run?.state ?? nothing}
  >
    <span class="emblem verdict-symbol">${icon(isLate ? 'clock' : 'check')}</span>
    <p class="verdict-text ${problem.length > longSentence ? 'long' : ''}" role="status" aria-busy=${searching}>
      ${problem} <span class="verdict-answer ${helps ? 'helps' : ''}">${answer}</span>
    </p>
    <div class="row verdict-state muted">
      ${shownSearching ? progress(context) : searching ? nothing : html`<span>${outcome(context)}</span>`}
      ${showRemedies && staysLate ? html`<button class="link" @click=${showRemedies}>What else would help?</button>` : nothing}
    </div>
    ${questions}
  </section>`;
}

export const verdictStyles = css`
  .verdict {
    display: grid;
    grid-template: auto 1fr / auto minmax(0, 1fr);
    gap: 4px 18px;
    padding: 18px 24px 12px 20px;
  }
  .verdict-symbol {
    grid-row: span 2;
    align-self: start;
    width: 46px;
    font-size: 20px;
  }
  .verdict-text {
    font-size: 1.5em;
    font-weight: 600;
    letter-spacing: -0.018em;
    line-height: 1.32;
    text-wrap: pretty;
  }
  .verdict-text.long {
    font-size: 1.2em;
    letter-spacing: -0.01em;
  }
  .verdict-answer {
    display: block;
    margin-top: 2px;
    font-size: max(0.86em, var(--unslip-font-size) * 1.07);
    font-weight: 550;
    letter-spacing: -0.01em;
  }
  .verdict-answer.helps {
    color: var(--unslip-good);
  }
  .verdict-state {
    align-self: start;
    gap: 0 14px;
    min-height: 30px;
  }
  .verdict-state progress {
    flex: 1 1 40px;
    max-width: 200px;
    min-width: 40px;
  }
  .verdict-state .small {
    color: var(--unslip-text);
  }
  @container (max-width: 640px) {
    .verdict {
      gap: 6px 10px;
      padding: 16px 16px 12px;
    }
    .verdict-symbol {
      grid-row: auto;
      width: 28px;
      font-size: 14px;
    }
    .verdict-text {
      font-size: 1.2em;
    }
    .verdict-state {
      grid-column: span 2;
      font-size: 0.93em;
    }
  }
`;
