import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { ActivityRef } from '../../solver/portfolio.js';
import type { LateChain } from '../../solver/result.js';
import { element, tell } from '../define.js';
import { count } from '../format.js';
import { namesOf } from '../names.js';
import { Panel } from '../stage.js';

const chainsAtFirst = 2;
/** A longer chain shows its two ends; the timeline marks all of it. */
const linksAtEachEnd = 4;

/** The chains of work that make projects late, before and after the changes. */
@element('unslip-why')
export class Why extends Panel {
  @state() private showAll = false;

  protected override render(): unknown {
    const { view } = this.stage;
    return guard([view, this.showAll], () => {
      const before = view.overview.forecast.chains;
      const after = view.proposal?.chains ?? [];
      if (before.length === 0) return nothing;
      return html`<section class="card stack" part="card why" aria-labelledby="why-title">
        <h2 id="why-title">Why it is late</h2>
        ${this.#chains(before)}
        ${after.length > 0 ? html`<h3 class="why-rest">What still holds it after the changes</h3>` : nothing}
        ${this.#chains(after)}
        <div ?hidden=${before.length <= chainsAtFirst}>
          <button class="link" @click=${() => (this.showAll = !this.showAll)}>
            ${this.showAll ? 'Show fewer' : `Show all ${count(before.length, 'late project')}`}
          </button>
        </div>
      </section>`;
    });
  }

  #chains(chains: LateChain[]): TemplateResult[] {
    const names = namesOf(this.stage.view.document);
    return (this.showAll ? chains : chains.slice(0, chainsAtFirst)).map(({ project, text, activities }) => {
      const skipped = activities.length - 2 * linksAtEachEnd;
      const links =
        skipped > 1
          ? [
              this.#links(activities.slice(0, linksAtEachEnd)),
              html`<li class="hint">${count(skipped, 'more', 'more')}</li>`,
              this.#links(activities.slice(-linksAtEachEnd)),
            ]
          : this.#links(activities);
      return html`<div>
        <p>${text}</p>
        <ol class="plain chain" aria-label="The chain of work in ${names.project(project)}">
          ${links}
        </ol>
      </div>`;
    });
  }

  #links(activities: ActivityRef[]): TemplateResult[] {
    const names = namesOf(this.stage.view.document);
    return activities.map(
      (ref) =>
        html`<li>
          <button
            class="small"
            title="${names.project(ref.project)}: show on the timeline"
            @click=${() => {
              tell(this, 'unslip-show', { kind: 'activity', ...ref });
            }}
          >
            <bdi>${names.activity(ref)}</bdi>
          </button>
        </li>`,
    );
  }
}

export const whyStyles = css`
  .why-rest {
    padding-top: 12px;
    border-top: 1px solid var(--unslip-border);
  }
  ol.chain {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 0;
    margin-top: 8px;
  }
  .chain li:not(:last-child)::after {
    margin: 0 6px 0 3px;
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
