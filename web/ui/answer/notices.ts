import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { count } from '../../common/format.js';
import type { Notice, Problem } from '../../solver/result.js';
import { element, fire } from '../kit/define.js';
import { problemList } from '../kit/failure.js';
import { icon } from '../kit/icons.js';
import { Panel } from '../kit/panel.js';

/** What the reader should know before trusting a proposal, each with its way out. */
@element('unslip-notices')
export class Notices extends Panel {
  @state() private dismissed: (Notice['kind'] | 'warnings')[] = [];

  protected override render(): TemplateResult {
    // Where something is late and nothing can move, the verdict says so.
    const notices = this.context.view.overview.notices.filter((notice) => notice.kind !== 'nothing-can-move');
    const warnings = this.dismissed.includes('warnings') ? [] : this.context.view.overview.warnings;
    const shown = notices.filter((notice) => !this.dismissed.includes(notice.kind));
    return html`<section
      class="stack notices"
      part="notices"
      aria-label="Notices"
      ?hidden=${!shown.length && !warnings.length}
    >
      ${shown.map((notice) => this.#notice(notice))} ${warnings.length > 0 ? this.#warnings(warnings) : nothing}
    </section> `;
  }

  #notice({ kind, text }: Notice): TemplateResult {
    return html`<div class="note warning">
      ${icon('info')}
      <div class="row grow">
        <p>${text}</p>
        ${this.context.readonly && kind !== 'stretched' ? nothing : this.#wayOut(kind)}
      </div>
      ${this.#dismissButton(kind)}
    </div>`;
  }

  #dismissButton(kind: Notice['kind'] | 'warnings'): TemplateResult {
    const dismiss = (): unknown => (this.dismissed = [...this.dismissed, kind]);
    return html`<button class="quiet small" aria-label="Dismiss" @click=${dismiss}>${icon('close')}</button>`;
  }

  #wayOut(kind: Notice['kind']): TemplateResult | typeof nothing {
    const button = (label: string, act: () => void): TemplateResult =>
      html`<button class="small" @click=${act}>${label}</button>`;
    switch (kind) {
      case 'no-status-date':
      case 'no-progress':
        return button(kind === 'no-progress' ? 'Record progress…' : 'Set today’s date…', () =>
          fire(this, 'unslip-today'),
        );
      case 'stretched':
        return button('Show it by person', () => fire(this, 'unslip-by-person'));
      case 'unstaffed':
        return button('Name the team…', () => this.context.attempt(this.#nameTeam()));
      case 'skills-guessed':
        return button('Check the skills…', () => fire(this, 'unslip-people'));
      default:
        return nothing;
    }
  }

  #warnings(warnings: Problem[]): TemplateResult {
    return html`<div class="note warning">
      ${icon('alert')}
      <details class="grow" ?open=${warnings.length <= 2}>
        <summary>${count(warnings.length, 'warning')} about this file</summary>
        ${problemList(warnings)}
      </details>
      ${this.#dismissButton('warnings')}
    </div>`;
  }

  async #nameTeam(): Promise<void> {
    const { showTeamDialog } = await import('../team/team-dialog.js');
    // The button that had the focus may be gone.
    if (await showTeamDialog(this, this.context)) this.parentElement?.querySelector<HTMLElement>('.verdict')?.focus();
  }
}

export const noticesStyles = css`
  .notices {
    gap: 6px;
  }
  .notices .note {
    align-items: start;
    padding: 7px 8px 7px 14px;
  }
  .notices .note > .icon {
    margin-top: 6px;
  }
  .notices .row {
    gap: 4px 12px;
  }
  .notices :is(p, details) {
    flex: 1 1 280px;
    padding: 3.5px 0;
  }
`;
