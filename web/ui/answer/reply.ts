import { css, html, nothing, type TemplateResult } from 'lit';
import type { Answer } from '../../solver/questions.js';

const words: [Answer['answer'], string][] = [
  ['yes', 'Yes'],
  ['slower', 'Yes, but slower'],
  ['no', 'No'],
];

export const allWorkOf = (skill: string): TemplateResult => html`all “<bdi>${skill}</bdi>” work`;

/**
 * The three answers, to a question or to a guess. `kind` names what else they may cover. Render it `keyed`, so that a tick
 * never passes to another question.
 */
export function reply(
  kind: TemplateResult | undefined,
  give: (answer: Answer['answer'], sameKind: boolean) => void,
): TemplateResult {
  const press = (answer: Answer['answer']) => (event: MouseEvent) => {
    const box = (event.target as Element).closest('.reply')?.querySelector('input');
    // The second half of a double click would answer the next question unread.
    if (event.detail < 2) give(answer, box?.checked ?? false);
  };
  return html`<div class="row reply">
    <div class="line">
      ${words.map(([answer, word]) => html`<button class="small" @click=${press(answer)}>${word}</button>`)}
    </div>
    ${
      kind === undefined
        ? nothing
        : html`<label class="check small" title="Tick this before you answer">
            <input type="checkbox" /><span>for ${kind}</span>
          </label>`
    }
  </div>`;
}

export const replyStyles = css`
  .reply {
    gap: 4px 10px;
    min-width: 0;
  }
  .reply .line {
    gap: 6px;
  }
  .reply button {
    min-width: 48px;
  }
  .reply .check {
    min-height: 24px;
    overflow-wrap: anywhere;
  }
  .reply input {
    flex: none;
    margin: 0;
  }
`;
