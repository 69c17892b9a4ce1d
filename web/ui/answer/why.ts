import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { amount, lateness } from '../../common/format.js';
import { dueKey, namesOf, sameDue } from '../../common/names.js';
import type { ActivityRef } from '../../common/portfolio.js';
import type { LateChain } from '../../solver/result.js';
import { dueDatesOf, namedProjects } from '../../state/handout.js';
import { element, fire, valueIn } from '../kit/define.js';
import { Panel } from '../kit/panel.js';

/** A longer chain shows its two ends; the timeline marks all of it. */
const linksAtEachEnd = 3;

/** The chain of work that makes a project or a deadline within it late, before and after the changes. */
@element('unslip-why')
export class Why extends Panel {
  @state() private chosen: string | null = null;

  protected override render(): unknown {
    const { view } = this.context;
    return guard([view, this.chosen], () => {
      // What stays late matters most.
      const late = namedProjects(view)
        .flatMap(dueDatesOf)
        .filter(({ before }) => before.delay > 0)
        .sort((a, b) => b.after.delay - a.after.delay);
      const shown = late.find(({ ref }) => dueKey(ref) === this.chosen) ?? late[0];
      if (!shown) return nothing;
      const chainIn = (chains?: LateChain[]): LateChain | undefined =>
        chains?.find((chain) => sameDue(chain, shown.ref));
      const names = namesOf(view.document);
      const remaining = chainIn(view.proposal?.chains);
      const choose = (event: Event): string => (this.chosen = valueIn(event));
      return html`<section class="card stack why" part="card why" aria-labelledby="why-title">
        <header>
          <h2 id="why-title">Why <bdi>${shown.name}</bdi> ${shown.assumed ? 'ends later than planned' : 'is late'}</h2>
          <select aria-label="What is late" ?hidden=${late.length === 1} @change=${choose}>
            ${late.map(
              ({ ref, before, assumed }) =>
                html`<option value=${dueKey(ref)} .selected=${live(ref === shown.ref)}>
                  ${names.dueInFull(ref)}: ${lateness(before.delay, assumed)}
                </option>`,
            )}
          </select>
        </header>
        ${this.#chain(chainIn(view.overview.forecast.chains))}
        <h3 ?hidden=${!remaining}>Why it is still ${lateness(shown.after.delay, shown.assumed)} after the changes</h3>
        ${this.#chain(remaining)}
      </section>`;
    });
  }

  #chain(chain: LateChain | undefined): TemplateResult | typeof nothing {
    if (!chain) return nothing;
    const { text, activities } = chain;
    const skipped = activities.length - 2 * linksAtEachEnd;
    const links =
      skipped > 1
        ? [
            this.#links(activities.slice(0, linksAtEachEnd)),
            html`<li class="hint">${amount(skipped)} more</li>`,
            this.#links(activities.slice(-linksAtEachEnd)),
          ]
        : this.#links(activities);
    return html`<div>
      <p>${text}</p>
      <ol class="plain row chain" aria-label="The chain of work">
        ${links}
      </ol>
    </div>`;
  }

  #links(activities: ActivityRef[]): TemplateResult[] {
    const names = namesOf(this.context.view.document);
    return activities.map(
      (ref) =>
        html`<li>
          <button
            class="small"
            title="${names.project(ref.project)}: show on the timeline"
            @click=${() => fire(this, 'unslip-show', { kind: 'activity', ...ref })}
          >
            <bdi>${names.activity(ref)}</bdi>
          </button>
        </li>`,
    );
  }
}

export const whyStyles = css`
  .why select {
    flex: 0 1 auto;
    min-height: 28px;
    padding-block: 2px;
    font-size: 0.893em;
  }
  .why h3 {
    margin-bottom: -6px;
    padding-top: 12px;
    border-top: 1px solid var(--unslip-border);
  }
  ol.chain {
    gap: 6px 0;
    margin-top: 8px;
  }
  .chain li {
    display: flex;
    align-items: center;
  }
  .chain li:not(:last-child)::after {
    margin: 0 6px;
    color: var(--unslip-text-muted);
    content: '→' / '';
  }
  .chain button {
    min-height: 24px;
    border-color: transparent;
    background: var(--unslip-surface-muted);
    font-weight: 400;
  }
  .chain button:hover {
    border-color: var(--unslip-border-strong);
  }
`;
