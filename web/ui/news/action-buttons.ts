import { css, html, type TemplateResult } from 'lit';
import { icon, type IconName } from '../kit/icons.js';

export interface Action {
  icon: IconName;
  label: string;
  run: () => void;
}

/** `before` runs first, to close the dialog that the buttons are in. */
export function actionButtons(actions: Action[], before?: (event: Event) => void): TemplateResult {
  const button = (action: Action) => {
    const press = (event: Event) => {
      before?.(event);
      action.run();
    };
    return html`<button @click=${press}>${icon(action.icon)}<span>${action.label}</span></button>`;
  };
  return html`<div class="actions">${actions.map(button)}</div>`;
}

export const actionStyles = css`
  .actions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(130px, 24%), 1fr));
    gap: 6px;
  }
  dialog .actions {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .actions button {
    justify-content: start;
    gap: 8px;
    min-height: 44px;
    padding-inline: 10px 6px;
    border-color: var(--unslip-border);
    overflow-wrap: anywhere;
    text-align: start;
  }
  .actions button:hover {
    border-color: var(--unslip-border-strong);
  }
  .actions .icon {
    color: var(--unslip-accent);
  }
`;
