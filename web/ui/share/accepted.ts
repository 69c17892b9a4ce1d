import { css, html, type TemplateResult } from 'lit';
import { count } from '../../common/format.js';
import type { Handout } from '../../state/handout.js';
import { icon } from '../kit/icons.js';
import type { PanelContext } from '../kit/panel.js';
import { copyMessage, savePortfolio } from './actions.js';

/** What comes after accepting: save the plan, and tell the people. */
export function acceptedPanel(context: PanelContext, handout: Handout, share: () => void): TemplateResult {
  const { store, view, attempt, say } = context;
  const size = handout.changes.length;
  return html`<section class="card stack accepted" part="card accepted" aria-labelledby="accepted-title">
    <h2 id="accepted-title" tabindex="-1">${count(size, 'change')} accepted</h2>
    <p class="muted">
      ${size === 1 ? 'It is' : 'They are'} now part of the plan. Save it, and tell the people involved.
    </p>
    <div class="row">
      <button class="primary" @click=${() => say(savePortfolio(store, view))}>
        ${icon('download')} Save the new portfolio
      </button>
      <button @click=${() => attempt(copyMessage(store, handout).then(say))}>${icon('copy')} Copy as a message</button>
      <button @click=${share}>More ways to share…</button>
    </div>
  </section>`;
}

export const acceptedStyles = css`
  .card.accepted {
    gap: 6px;
    border-color: var(--unslip-good);
  }
  .accepted .row {
    margin-top: 6px;
  }
`;
