import { html, nothing, type TemplateResult } from 'lit';
import { count } from '../../common/format.js';
import type { Remedy, RemedyIdea } from '../../solver/advice.js';
import { remedyOutcome } from '../../solver/remedy-outcome.js';
import { icon, type IconName } from '../kit/icons.js';

const symbols: Record<RemedyIdea['kind'], IconName> = { hire: 'person', learn: 'bulb', unlock: 'lock', slip: 'flag' };

/** Without `onTry` it has no buttons. */
export function remedyList(
  remedies: Remedy[],
  noDelay: string,
  onTry: ((remedy: Remedy) => void) | null,
): TemplateResult {
  return html`<ol class="plain divided remedies">
    ${remedies.map(
      (remedy, at) =>
        html`<li class="line">
          <span class="emblem accent">${icon(symbols[remedy.idea.kind])}</span>
          <p class="grow">
            <span id="remedy-${at}">${remedy.text}</span> <span class="hint">${remedyOutcome(remedy, noDelay)}</span>
          </p>
          <span class="badge good">Wins ${count(remedy.recovers, 'day')}</span>
          ${
            onTry
              ? html`<button class="small" aria-describedby="remedy-${at}" @click=${() => onTry(remedy)}>
                  Try it
                </button>`
              : nothing
          }
        </li>`,
    )}
  </ol>`;
}
