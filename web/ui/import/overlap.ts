/** Who has several tasks at once, and what the planner meant by that. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Answers, Overlap } from '../../formats/types.js';
import { icon } from '../kit/icons.js';
import type { Preview } from './preview.js';
import type { Answer } from './questions.js';

const choices: [Overlap, title: string, effect: string][] = [
  ['share', 'They divide their time', 'The plan keeps its dates.'],
  ['level', 'Each task needs all of it', 'Tasks wait their turn, and may end later.'],
];

function choice({ overlap = 'share' }: Answers, answer: Answer): TemplateResult {
  return html`<div class="overlap" role="radiogroup" aria-labelledby="overlap">
    ${choices.map(
      ([value, title, effect]) =>
        html`<label class="boxed">
          <input
            type="radio"
            name="overlap"
            .checked=${value === overlap}
            @change=${() => answer({ overlap: value })}
          />
          <span><strong>${title}</strong> <span class="hint">${effect}</span></span>
        </label>`,
    )}
  </div>`;
}

/** The choice comes before what it leads to, so that it stays under the pointer when that text changes. */
export function overlapNote(
  { overview }: Preview,
  isAsked: boolean,
  answers: Answers,
  answer: Answer,
): TemplateResult | typeof nothing {
  const notices = overview.notices.filter(({ kind }) => kind === 'stretched' || kind === 'double-booked');
  if (!isAsked && notices.length === 0) return nothing;
  return html`<div class="note ${isAsked ? '' : 'warning'}">
    ${icon('people')}
    <div class="grow stack offer">
      ${isAsked ? [html`<h3 id="overlap">Where someone has several tasks at once</h3>`, choice(answers, answer)] : nothing}
      <div class="effect" aria-live="polite">${notices.map(({ text }) => html`<p>${text}</p>`)}</div>
    </div>
  </div>`;
}
