/** Who has several tasks at once, and what the planner meant by that. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Answers, Overlap } from '../../formats/types.js';
import { icon } from '../kit/icons.js';
import type { Preview } from './preview.js';
import type { Answer } from './questions.js';

const choices: [Overlap, title: string, effect: string][] = [
  ['share', 'They divide their time', 'The plan keeps its dates.'],
  ['level', 'Each task is full time', 'Tasks wait their turn.'],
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

export const overlapTexts = (preview?: Preview): string[] =>
  (preview?.overview.notices ?? []).flatMap(({ kind, text }) =>
    kind === 'stretched' || kind === 'double-booked' ? text : [],
  );

export function overlapNote(
  texts: string[],
  isAsked: boolean,
  answers: Answers,
  answer: Answer,
): TemplateResult | typeof nothing {
  if (!isAsked && texts.length === 0) return nothing;
  return html`<div class="note ${isAsked ? '' : 'warning'}">
    ${icon('people')}
    <div class="grow stack offer">
      ${isAsked ? [html`<h3 id="overlap">Some people have several tasks at once</h3>`, choice(answers, answer)] : nothing}
      <div class="effect ${isAsked ? 'small' : ''}" aria-live="polite">
        ${texts.map((text) => html`<p>${text}</p>`)}
      </div>
    </div>
  </div>`;
}
