import { css, html, noChange, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import type { SeatRef } from '../../solver/result.js';
import type { Subject } from '../../state/view.js';
import '../advanced/advanced.js';
import { riskParts } from '../advice/advice.js';
import '../answer/changes.js';
import { ladderPanel } from '../answer/ladder.js';
import '../answer/notices.js';
import '../answer/projects.js';
import '../answer/questions.js';
import { verdictPanel } from '../answer/verdict.js';
import '../answer/why.js';
import { element } from '../kit/define.js';
import { OnDemand } from '../kit/on-demand.js';
import { isOutdated, Panel } from '../kit/panel.js';
import { type News, newsDialogs } from '../news/news.js';
import type { Reassign } from '../overrule/reassign.js';
import '../overrule/rules-panel.js';
import { acceptedPanel } from '../share/accepted.js';
import type { Share } from '../share/share.js';
import '../timeline/timeline.js';
import type { Timeline } from '../timeline/timeline.js';

const dialogs = new OnDemand(() => import('./dialogs.js'));
/** After the first answer has been drawn, and before anyone has read it. */
const preloadMilliseconds = 800;

function bringIntoView(panel: Element | null): void {
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  panel?.scrollIntoView({ block: 'nearest', behavior: calm ? 'instant' : 'smooth' });
}

/** An open portfolio: where each panel stands, and how they point at each other. */
@element('unslip-board')
export class Board extends Panel {
  /** The user has just opened this portfolio, with a button that is now gone. */
  @property({ attribute: false }) takesFocus = false;
  @state() private selected: Subject | null = null;
  @query('unslip-reassign') private reassign!: Reassign;
  @query('unslip-share') private shareDialog!: Share;
  @query('unslip-news') private news!: News;
  @query('unslip-timeline') private timeline!: Timeline;

  #wasAccepted = true;
  #hasLadder = true;
  #preloads = false;

  readonly share = (): void => this.context.attempt(dialogs.use(() => this.shareDialog.open()));

  protected override render(): TemplateResult {
    const { context } = this;
    const { store, view, readonly } = context;
    const accepted = store.history.current?.accepted;
    const outdated = isOutdated(context);
    if (!outdated) this.#hasLadder = !!store.run?.ladder?.rungs.length;
    // Without a ladder there is room in the wide column, and what would help is the next question.
    const [hasLadder, isLate] = [this.#hasLadder, view.overview.forecast.delay > 0];
    const projects = html`<unslip-projects .context=${context}></unslip-projects>`;
    const why = html`<unslip-why .context=${context}></unslip-why>`;
    const advice = html`<unslip-advice
      exportparts="card"
      part="advice"
      .context=${context}
      @unslip-tried=${this.#focusVerdict}
    ></unslip-advice>`;
    return html`<div
      class="column"
      @unslip-show=${this.#show}
      @unslip-pick=${this.#pick}
      @unslip-people=${() => this.news.openPeople()}
      @unslip-by-person=${this.#showByPerson}
      @unslip-today=${() => this.news.openToday()}
      @unslip-reassign=${this.#reassign}
    >
      ${verdictPanel(context, {
        showRemedies: () => bringIntoView(this.querySelector('unslip-advice')),
        questions: html`<unslip-questions .context=${context}></unslip-questions>`,
      })}
      <unslip-notices .context=${context}></unslip-notices>
      <div class="columns ${outdated ? 'outdated' : ''}">
        <div class="column">
          ${accepted ? acceptedPanel(context, accepted, this.share) : nothing}
          ${outdated ? noChange : ladderPanel(context)}
          <unslip-changes .context=${context}></unslip-changes>
          ${isLate ? nothing : projects} ${hasLadder ? nothing : [why, advice]}
          <unslip-rules .context=${context}></unslip-rules>
        </div>
        <div class="column">
          ${isLate ? projects : nothing}
          <unslip-news
            exportparts="card"
            part="news"
            .view=${view}
            .session=${context.session}
            .applyEdit=${store.applyEdit}
            .readonly=${readonly}
          ></unslip-news>
          ${hasLadder ? why : nothing}
        </div>
      </div>
      <unslip-timeline
        exportparts="card"
        part="timeline"
        .view=${view}
        .session=${context.session}
        .selected=${this.selected}
        .readonly=${readonly}
      ></unslip-timeline>
      ${hasLadder ? advice : nothing}
      ${readonly ? nothing : html`<unslip-advanced .context=${context}></unslip-advanced>`}
      <unslip-reassign .context=${context}></unslip-reassign>
      <unslip-share .context=${context}></unslip-share>
    </div>`;
  }

  protected override firstUpdated(): void {
    // Focus forces a layout, so it waits until the panels are drawn.
    if (this.takesFocus) requestAnimationFrame(this.#focusVerdict);
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('context')) return;
    if (!this.#preloads && !this.context.store.run?.awaited) {
      this.#preloads = true;
      setTimeout(() => [newsDialogs, dialogs, riskParts].forEach((one) => one.preload()), preloadMilliseconds);
    }
    const heading = this.querySelector<HTMLElement>('#accepted-title');
    // The button that had the focus is gone.
    if (heading && !this.#wasAccepted) {
      this.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' });
      heading.focus();
    }
    this.#wasAccepted = heading !== null;
  }

  readonly #focusVerdict = (): void => this.querySelector<HTMLElement>('.verdict')?.focus();

  readonly #reassign = ({ detail }: CustomEvent<SeatRef | null>): void =>
    this.context.attempt(dialogs.use(() => this.reassign.open(detail)));

  readonly #show = (event: CustomEvent<Subject>): void => {
    this.selected = event.detail;
    bringIntoView(this.timeline);
  };

  readonly #showByPerson = (): void => {
    this.timeline.showByPerson();
    bringIntoView(this.timeline);
  };

  readonly #pick = (event: CustomEvent<Subject>): void => {
    this.selected = event.detail;
    this.news.openFor(event.detail);
  };
}

export const boardStyles = css`
  .column {
    display: flex;
    flex-direction: column;
    gap: 16px;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 368px;
    gap: 16px;
  }
  .outdated :is(.changes, [part~='ladder']) {
    opacity: 0.3;
    transition: opacity 0.2s 0.15s;
    pointer-events: none;
  }
  @container (max-width: 900px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
