import { css, html, nothing, type TemplateResult } from 'lit';
import type { Facts } from '../../state/chart/facts.js';
import type { Remark } from '../../state/chart/remarks.js';

export function badge({ text, tone }: Remark): TemplateResult {
  return html`<span class="badge ${tone === 'plain' ? '' : tone}">${text}</span>`;
}

export function factsList({ remarks, details }: Facts): TemplateResult {
  return html`
    ${remarks.length > 0 ? html`<p class="remarks">${remarks.map(badge)}</p>` : nothing}
    <dl class="facts">
      ${details.map(
        ([label, value]) =>
          html`<dt>${label}</dt>
            <dd>${value}</dd>`,
      )}
    </dl>
  `;
}

export const factsStyles = css`
  .remarks {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  .remarks .badge {
    white-space: normal;
  }
  .facts {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 16px;
  }
  .facts dt {
    color: var(--unslip-text-muted);
  }
`;
