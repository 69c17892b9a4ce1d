import { css, html, noChange, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import type { ActivityRef } from '../solver/portfolio.js';
import './advice/advice.js';
import { element } from './define.js';
import './editing/news.js';
import type { News } from './editing/news.js';
import './overrule/reassign.js';
import type { Reassign } from './overrule/reassign.js';
import './overrule/rules-panel.js';
import './panels/advanced.js';
import './panels/changes.js';
import { ladderPanel } from './panels/ladder.js';
import './panels/notices.js';
import './panels/projects.js';
import { verdictPanel } from './panels/verdict.js';
import './panels/why.js';
import { acceptedPanel } from './share/accepted.js';
import './share/share.js';
import type { Share } from './share/share.js';
import { isOutdated, Panel } from './stage.js';
import './timeline/timeline.js';
import type { Subject } from './view.js';

/** An open portfolio: where each panel stands, and how they point at each other. */
@element('unslip-board')
export class Board extends Panel {
  /** The user has just opened this portfolio, with a button that is now gone. */
  @property({ attribute: false }) takesFocus = false;
  @state() private selected: Subject | null = null;
  @query('unslip-reassign') private reassign!: Reassign;
  @query('unslip-share') private shareDialog!: Share;
  @query('unslip-news') private news!: News;
  @query('unslip-timeline') private timeline!: HTMLElement;
  #wasAccepted = true;

  readonly share = (): void => this.shareDialog.open();

  protected override render(): TemplateResult {
    const { stage } = this;
    const { planner, view, readonly } = stage;
    const accepted = planner.history.current?.accepted;
    const outdated = isOutdated(stage);
    const isLate = view.overview.forecast.delay > 0;
    const projects = html`<unslip-projects .stage=${stage}></unslip-projects>`;
    return html`<div
      class="column"
      @unslip-show=${this.#show}
      @unslip-pick=${this.#pick}
      @unslip-people=${() => this.news.openPeople()}
      @unslip-today=${() => this.news.openToday()}
      @unslip-reassign=${(event: CustomEvent<ActivityRef | null>) => this.reassign.open(event.detail)}
    >
      ${verdictPanel(stage)}
      <unslip-notices .stage=${stage}></unslip-notices>
      <div class="columns ${outdated ? 'outdated' : ''}">
        <div class="column">
          ${accepted ? acceptedPanel(stage, accepted, this.share) : nothing} ${outdated ? noChange : ladderPanel(stage)}
          <unslip-changes .stage=${stage}></unslip-changes>
          ${isLate ? nothing : projects}
          <unslip-rules .stage=${stage}></unslip-rules>
          <unslip-why .stage=${stage}></unslip-why>
          <unslip-advice
            exportparts="card"
            .view=${view}
            .session=${planner.session}
            .ladder=${planner.run?.ladder ?? null}
            .choices=${planner.choices}
            .searching=${planner.searching}
            .applyEdit=${planner.applyEdit}
            .readonly=${readonly}
            @unslip-tried=${() => this.querySelector<HTMLElement>('.verdict')?.focus()}
          ></unslip-advice>
        </div>
        <div class="column">
          ${isLate ? projects : nothing}
          <unslip-news
            part="news"
            .view=${view}
            .session=${planner.session}
            .applyEdit=${planner.applyEdit}
            .readonly=${readonly}
          ></unslip-news>
        </div>
      </div>
      <unslip-timeline part="timeline" .view=${view} .selected=${this.selected} .readonly=${readonly}></unslip-timeline>
      ${readonly ? nothing : html`<unslip-advanced .stage=${stage}></unslip-advanced>`}
      <unslip-reassign .stage=${stage}></unslip-reassign>
      <unslip-share .stage=${stage}></unslip-share>
    </div>`;
  }

  protected override firstUpdated(): void {
    if (this.takesFocus) this.querySelector<HTMLElement>('.verdict')?.focus();
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('stage')) return;
    const heading = this.querySelector<HTMLElement>('#accepted-title');
    // The button that had the focus is gone.
    if (heading && !this.#wasAccepted) {
      this.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' });
      heading.focus();
    }
    this.#wasAccepted = heading !== null;
  }

  readonly #show = (event: CustomEvent<Subject>): void => {
    this.selected = event.detail;
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.timeline.scrollIntoView({ block: 'nearest', behavior: calm ? 'instant' : 'smooth' });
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
  /* A panel with nothing to say leaves no gap. */
  unslip-board,
  unslip-notices,
  unslip-changes,
  unslip-why,
  unslip-projects,
  unslip-rules,
  unslip-advanced,
  unslip-reassign,
  unslip-share {
    display: contents;
  }
  .outdated :is(.changes, [part~='ladder']) {
    opacity: 0.3;
    transition: opacity 0.2s 0.15s;
    pointer-events: none;
  }
  .card.accepted {
    gap: 6px;
    border-color: var(--unslip-good);
  }
  .accepted .row {
    margin-top: 6px;
  }
  .card.advanced {
    padding-block: 12px;
  }
  .advanced form {
    max-width: 680px;
    margin: 12px 0 6px;
  }
  @container (max-width: 900px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
