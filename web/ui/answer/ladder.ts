import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { amount, count, lateness } from '../../common/format.js';
import type { Rung } from '../../solver/result.js';
import type { SearchRun } from '../../state/search-run.js';
import { lateWord, type Standing, standingOf } from '../../state/standing.js';
import { icon } from '../kit/icons.js';
import type { PanelContext } from '../kit/panel.js';

function gain(forecast: number, rung: Rung | undefined, weighted: boolean): string {
  if (!rung) return 'Pick a bar to see its changes.';
  const changes = count(rung.changes.length, 'change');
  const won = forecast - rung.delay;
  if (won <= 0) return `With ${changes}, no days are won back.`;
  const days = rung.delay === 0 && forecast > 2 ? `all ${amount(forecast)}` : `${amount(won)} of ${amount(forecast)}`;
  return `${changes} ${rung.changes.length === 1 ? 'wins' : 'win'} back ${days} ${weighted ? 'weighted ' : ''}${forecast === 1 ? 'day' : 'days'}.`;
}

/** A narrow column has room for the number alone. */
function height(delay: number, { weighted, assumed, hidesDelay }: Standing): TemplateResult {
  if (delay === 0 && !hidesDelay) return html`${icon('check')}<span class="rung-unit"> ${lateness(0, assumed)}</span>`;
  const unit = weighted ? 'weighted' : `${delay === 1 ? 'day' : 'days'} ${assumed ? 'later' : 'late'}`;
  return html`${amount(delay)}<span class="rung-unit"> ${unit}</span>`;
}

/** A long ladder scrolls sideways, under its last column. */
function reveal(column: Element | undefined): void {
  if (!(column instanceof HTMLElement)) return;
  requestAnimationFrame(() => {
    const ladder = column.parentElement;
    const left = column.offsetLeft - (ladder?.scrollLeft ?? 0);
    if (ladder && column.nextElementSibling && (left < 0 || left + 2 * column.offsetWidth > ladder.clientWidth)) {
      ladder.scrollLeft = column.offsetLeft - ladder.clientWidth / 2;
    }
  });
}

/** A radio button, so that the arrow keys walk the ladder. */
function column(run: SearchRun, rung: Rung, tallest: number, standing: Standing): TemplateResult {
  const size = rung.changes.length;
  const chosen = size === (run.rung?.changes.length ?? 0);
  const suggested = rung === run.recommended;
  const label = `${size ? count(size, 'change') : 'No changes'}: ${count(rung.delay, standing.weighted ? 'weighted day' : 'day')} ${lateWord(standing)}`;
  return html`<label class="rung ${size ? '' : 'forecast'}" title=${label} ${ref(chosen ? reveal : undefined)}>
    <input
      type="radio"
      name="rung"
      aria-label=${suggested ? `${label}, suggested` : label}
      .checked=${live(chosen)}
      @click=${() => run.pick(size)}
    />
    <span class="rung-plot">
      <span class="rung-delay">${height(rung.delay, standing)}</span>
      <span class="rung-bar" .style=${`--share: ${rung.delay / tallest}`}></span>
    </span>
    <span class="rung-size">${size}<span class="rung-unit"> ${size === 1 ? 'change' : 'changes'}</span></span>
    <span class="rung-tag">${suggested ? 'Suggested' : nothing}</span>
  </label>`;
}

export function ladderPanel({ store, view }: PanelContext): TemplateResult | typeof nothing {
  const { run } = store;
  if (!run?.ladder?.rungs.length) return nothing;
  const forecast = view.overview.forecast.delay;
  const rungs = [{ delay: forecast, changes: [] }, ...run.ladder.rungs];
  const tallest = Math.max(1, ...rungs.map((rung) => rung.delay));
  const standing = standingOf(view.document, view.overview.forecast);
  const { weighted } = standing;
  const over = view.overview.forecast.deadlines?.length ? 'all projects and their deadlines' : 'all projects';
  return html`<section class="card" part="card ladder" aria-labelledby="ladder-title">
    <header>
      <h2 id="ladder-title">How much do you want to change?</h2>
      <p class="muted">${gain(forecast, run.rung, weighted)}</p>
    </header>
    <div
      class="ladder"
      role="radiogroup"
      aria-labelledby="ladder-title"
      .style=${`--digits: ${Math.max(...rungs.map((rung) => amount(rung.delay).length))}`}
    >
      ${repeat(
        rungs,
        (rung) => rung.changes.length,
        (rung) => column(run, rung, tallest, standing),
      )}
    </div>
    <p class="hint">
      Bars: working days ${lateWord(standing)}, over ${over}${weighted ? ' and weighted by priority' : ''}. Under each:
      the number of changes.
    </p>
  </section>`;
}

export const ladderStyles = css`
  .ladder {
    position: relative;
    display: flex;
    margin-bottom: 4px;
    overflow-x: auto;
    container: ladder / scroll-state;
    font-variant-numeric: tabular-nums;
    scrollbar-width: thin;
  }
  .rung {
    position: relative;
    flex: 1 0 max(28px, var(--digits) * 8px + 10px);
    container: rung / inline-size;
    text-align: center;
    cursor: pointer;
  }
  /* The most that can be won back stays in sight. */
  .rung:last-child {
    position: sticky;
    right: 0;
    background: linear-gradient(var(--unslip-surface) calc(100% - 18px), transparent 0);
  }
  @container ladder scroll-state(scrollable: right) {
    .rung:last-child {
      box-shadow: -6px 0 6px -4px var(--unslip-border-strong);
    }
  }
  .rung input {
    position: absolute;
    inset: 0 1px 18px;
    width: calc(100% - 2px);
    height: calc(100% - 18px);
    margin: 0;
    border-radius: var(--unslip-radius);
    outline-offset: -2px;
    appearance: none;
    cursor: inherit;
  }
  .rung input:hover {
    background: var(--unslip-surface-muted);
  }
  .rung input:checked {
    background: var(--unslip-accent-soft);
    box-shadow: inset 0 0 0 1px var(--unslip-accent);
  }
  .rung > span {
    position: relative;
    display: flex;
    justify-content: center;
    white-space: nowrap;
    pointer-events: none;
  }
  .rung > .rung-plot {
    flex-direction: column;
    align-items: center;
    justify-content: end;
    height: 112px;
    border-bottom: 1px solid var(--unslip-border-strong);
  }
  .rung-delay {
    font-size: clamp(0.75em, 30cqi, 1em);
    font-weight: 600;
  }
  .rung-delay:has(.icon) {
    color: var(--unslip-good);
  }
  .rung-bar {
    width: min(60%, 96px);
    height: calc(var(--share) * 82px);
    border-radius: 4px 4px 0 0;
    background: var(--unslip-bar);
    forced-color-adjust: none;
  }
  .forecast .rung-bar {
    background: var(--unslip-late);
  }
  .rung:not(.forecast) :checked ~ * .rung-bar {
    background: var(--unslip-accent);
  }
  .rung > .rung-size {
    display: block;
    padding: 4px 0 6px;
    color: var(--unslip-text-muted);
    font-size: 0.893em;
  }
  .rung > :checked ~ .rung-size {
    color: var(--unslip-text);
    font-weight: 600;
  }
  .rung-tag {
    height: 18px;
    color: var(--unslip-accent);
    font-size: 11px;
    font-weight: 600;
    line-height: 18px;
  }
  @container rung (max-width: 108px) {
    .rung-unit {
      display: none;
    }
    .rung:last-child .rung-tag {
      justify-content: end;
    }
  }
`;
