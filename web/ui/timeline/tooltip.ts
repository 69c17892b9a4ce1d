import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Bar, BusyDays, Group, TimeOff } from '../../state/chart/chart.js';
import { factsOf } from '../../state/chart/facts.js';
import { element } from '../kit/define.js';
import { factsList, factsStyles } from '../kit/facts-list.js';
import { baseStyles } from '../kit/styles.js';

export interface Tip {
  item: Bar | Group | TimeOff | BusyDays;
  /** What it points at, in the window's coordinates. */
  x: number;
  y: number;
}

const distance = 18;
const edge = 8;

/** Repeats for the eye what the table tells a screen reader. */
@element('unslip-timeline-tooltip')
export class TimelineTooltip extends LitElement {
  static override styles = [
    baseStyles,
    factsStyles,
    css`
      .tip {
        width: max-content;
        max-width: min(320px, 100vw - 16px);
        padding: 10px 12px;
        pointer-events: none;
      }
      .stack {
        gap: 6px;
      }
    `,
  ];

  @property({ attribute: false }) tip: Tip | null = null;
  @property({ attribute: false }) hint = '';

  override render(): TemplateResult | typeof nothing {
    if (!this.tip) return nothing;
    const facts = factsOf(this.tip.item);
    // As a popover it is cut off by nothing, whatever the host has put around the widget.
    return html`
      <div class="tip small" popover="manual" role="tooltip" aria-hidden="true">
        <div class="stack">
          <div>
            <p>
              <strong><bdi>${facts.title}</bdi></strong>
            </p>
            <p class="muted"><bdi>${facts.subtitle}</bdi></p>
          </div>
          ${factsList(facts)} ${this.hint ? html`<p class="muted">${this.hint}</p>` : nothing}
        </div>
      </div>
    `;
  }

  override updated(): void {
    const box = this.renderRoot.querySelector<HTMLElement>('.tip');
    if (!box || !this.tip || !this.isConnected) return;
    box.togglePopover(true);
    const { x, y } = this.tip;
    const { clientWidth } = document.documentElement;
    const below = y + distance + box.offsetHeight <= innerHeight - edge;
    box.style.left = `${Math.max(edge, Math.min(x - distance, clientWidth - box.offsetWidth - edge))}px`;
    box.style.top = `${Math.max(edge, below ? y + distance : y - distance - box.offsetHeight)}px`;
  }
}
