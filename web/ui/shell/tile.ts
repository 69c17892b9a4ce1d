import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { count } from '../../common/format.js';
import { namedChanges } from '../../state/handout.js';
import { handover } from '../answer/changes.js';
import { verdictPanel } from '../answer/verdict.js';
import { icon } from '../kit/icons.js';
import type { PanelContext } from '../kit/panel.js';

const topChanges = 3;

/** The compact view: the verdict and the first changes. */
export function tile(context: PanelContext, expand: () => void): TemplateResult {
  const { view } = context;
  const more = (view.proposal?.changes.length ?? 0) - topChanges;
  const { run } = context.store;
  // Where there are no changes to list, the best question is the way forward.
  const question = run?.ladder?.rungs.length === 0 ? run.asking.inquiry?.questions[0] : undefined;
  const rows = (): TemplateResult[] =>
    namedChanges(view)
      .slice(0, topChanges)
      .map(
        (change) =>
          html`<li class="row apart change-head" part="change">
            <strong><bdi>${change.activity}</bdi></strong> ${handover(change)}
          </li>`,
      );
  return html`<div class="card tile" part="card tile">
    ${verdictPanel(context)}
    ${question && run?.asking.fits(run.ladder) ? html`<p part="question">${question.text}</p>` : nothing}
    <ol class="plain">
      ${guard([view], rows)}
    </ol>
    <div class="row">
      <span class="hint grow">${more > 0 ? `and ${count(more, 'more change')}` : ''}</span>
      <button class="small" @click=${expand}>${icon('expand')} Expand</button>
    </div>
  </div>`;
}

export const tileStyles = css`
  .card.tile {
    padding: 16px;
  }
  .tile .verdict {
    padding: 0 0 6px;
    border: 0;
    background: none;
    box-shadow: none;
  }
  .tile li,
  .tile > p,
  .tile > .row {
    padding: 8px 0;
    border-top: 1px solid var(--unslip-border);
  }
  .tile > .row {
    padding: 10px 0 0;
  }
`;
