import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { IsoDate } from '../../solver/portfolio.js';
import type { Notice, Problem } from '../../solver/result.js';
import { element, tell } from '../define.js';
import { modal } from '../dialog.js';
import { problemList, problemsOf } from '../failure.js';
import { count, fullDate, localToday } from '../format.js';
import { icon } from '../icons.js';
import { Panel } from '../stage.js';

/** What the reader should know before trusting a proposal, each with its way out. */
@element('unslip-notices')
export class Notices extends Panel {
  @state() private dismissed: Notice['kind'][] = [];
  @state() private askingDate = false;
  @state() private dateError = '';

  protected override render(): TemplateResult {
    const { notices, warnings } = this.stage.view.overview;
    const shown = notices.filter((notice) => !this.dismissed.includes(notice.kind));
    return html`<section
        class="notices"
        part="notices"
        aria-label="Notices"
        ?hidden=${!shown.length && !warnings.length}
      >
        ${shown.map((notice) => this.#notice(notice))} ${warnings.length > 0 ? this.#warnings(warnings) : nothing}
      </section>
      ${this.askingDate ? this.#dateDialog() : nothing}`;
  }

  #notice({ kind, text }: Notice): TemplateResult {
    return html`<div class="note warning">
      ${icon('info')}
      <div class="row grow">
        <p>${text}</p>
        ${this.stage.readonly ? nothing : this.#wayOut(kind)}
      </div>
      <button class="quiet small" aria-label="Dismiss" @click=${() => (this.dismissed = [...this.dismissed, kind])}>
        ${icon('close')}
      </button>
    </div>`;
  }

  #wayOut(kind: Notice['kind']): TemplateResult | typeof nothing {
    const button = (label: string, act: () => void): TemplateResult =>
      html`<button class="small" @click=${act}>${label}</button>`;
    switch (kind) {
      case 'no-status-date':
      case 'no-progress':
        return button(kind === 'no-progress' ? 'Record progress…' : 'Set today’s date…', () => {
          this.dateError = '';
          this.askingDate = true;
        });
      case 'unstaffed':
        return button('Staff it by skill', () => {
          this.stage.attempt(this.#staff());
        });
      case 'skills-guessed':
      case 'nothing-can-move':
        return button('Check the skills…', () => {
          tell(this, 'unslip-people');
        });
      default:
        return nothing;
    }
  }

  #warnings(warnings: Problem[]): TemplateResult {
    return html`<div class="note warning">
      ${icon('alert')}
      <details class="grow">
        <summary>${count(warnings.length, 'warning')} about this file</summary>
        ${problemList(warnings)}
      </details>
    </div>`;
  }

  #dateDialog(): TemplateResult {
    const { today } = this.stage.view.overview;
    return modal(
      'Where does the work stand?',
      () => (this.askingDate = false),
      html`<form class="stack" novalidate @submit=${this.#submitDate}>
        <label class="field">
          <span>Today’s date</span>
          <input
            name="date"
            type="date"
            autofocus
            aria-invalid=${this.dateError ? 'true' : nothing}
            .value=${today ?? localToday()}
          />
          <span class="error" role="alert">${this.dateError}</span>
        </label>
        <p class="muted">
          No proposal touches the days before this date. If everything went as planned until then, the work that the
          plan has done or begun by then is marked so. With the date alone, all work that is not marked starts over.
        </p>
        <footer>
          <button class="primary" name="planned">Everything went as planned until then</button>
          <button name="date-only">Set the date alone</button>
        </footer>
      </form>`,
    );
  }

  readonly #submitDate = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const { value } = (event.target as HTMLFormElement).elements.namedItem('date') as HTMLInputElement;
    try {
      if (!/^\d{4}-/.test(value)) throw new Error('Enter a whole date.');
      await this.#setDate(value, event.submitter?.getAttribute('name') !== 'date-only');
      this.querySelector('dialog')?.close();
    } catch (error) {
      this.dateError = problemsOf(error)[0]?.message ?? '';
    }
  };

  async #setDate(date: IsoDate, asPlanned: boolean): Promise<void> {
    const { planner, view } = this.stage;
    const edited = asPlanned ? await planner.session?.asPlannedUntil(date) : undefined;
    await planner.applyEdit({
      label: edited?.text ?? `Today is ${fullDate(date)}`,
      document: edited?.document ?? { ...view.document, statusDate: date },
    });
  }

  async #staff(): Promise<void> {
    const { planner } = this.stage;
    const edited = await planner.session?.staff();
    if (edited) await planner.applyEdit({ label: edited.text, document: edited.document });
  }
}

export const noticesStyles = css`
  .notices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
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
