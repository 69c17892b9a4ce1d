import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { count } from '../../common/format.js';
import { messageOf } from '../../solver/errors.js';
import type { Handout } from '../../state/handout.js';
import { rulesOf } from '../../state/rules.js';
import { element } from '../kit/define.js';
import { modal } from '../kit/dialog.js';
import { icon, type IconName } from '../kit/icons.js';
import { optionText } from '../kit/option.js';
import { Panel } from '../kit/panel.js';
import { timelineSvg } from '../timeline/svg.js';
import { copyMessage, printSummary, saveCsv, saveFile, savePortfolio, shownHandout } from './actions.js';
import { exportChoices } from './exports.js';

type Act = () => Promise<string> | string;

/** The dialog with every way to take the plan away. */
@element('unslip-share')
export class Share extends Panel {
  @state() private isOpen = false;
  @state() private outcome = '';

  open(): void {
    this.isOpen = true;
    this.outcome = '';
  }

  protected override render(): TemplateResult | typeof nothing {
    const handout = this.isOpen ? shownHandout(this.context.store) : undefined;
    if (!handout) return nothing;
    return modal(
      'Save and share',
      () => (this.isOpen = false),
      html`${this.#telling(handout)} ${this.#saving()}
        <p class="outcome ${this.outcome ? '' : 'idle'}" role="status">${this.outcome}</p>`,
      'medium',
    );
  }

  #telling(handout: Handout): TemplateResult {
    const { store, view } = this.context;
    const size = handout.changes.length;
    const saveTimeline = (): string => saveFile(store, '-timeline.svg', timelineSvg(view), 'image/svg+xml');
    return html`<h3>
        ${size > 0 ? `Tell people about the ${size === 1 ? 'change' : count(size, 'change')}` : 'Tell people'}
      </h3>
      <div class="tiles">
        ${
          size > 0
            ? [
                this.#option('copy', 'Copy as a message', 'Grouped by person', () => copyMessage(store, handout)),
                this.#option('download', 'Changes as CSV', 'For a sheet or a tracker', () => saveCsv(store, handout)),
              ]
            : nothing
        }
        ${this.#option('calendar', 'Timeline as SVG', 'A picture with every row', saveTimeline)}
        ${this.#option('print', 'Print a summary', 'One page, or a PDF', () => printSummary(handout))}
      </div>`;
  }

  #saving(): TemplateResult {
    const { store, view, readonly } = this.context;
    return html`<h3 class="tiles-title">Save the plan</h3>
      <div class="note warning" ?hidden=${!view.proposal}>
        ${icon('info')}
        <p class="grow">The proposed changes are not in the plan until they are accepted.</p>
        <button class="small" ?hidden=${readonly} @click=${this.#run(() => this.#accept())}>Accept them</button>
      </div>
      <div class="tiles">
        ${this.#option('file', 'Portfolio file', `JSON, to open here again${rulesOf(store.history.current?.choices ?? {}).length > 0 ? ' with your rules' : ''}`, () => savePortfolio(store, view))}
        ${exportChoices(this.context).map(({ title, hint, save }) => this.#option('download', title, hint, save))}
      </div>`;
  }

  async #accept(): Promise<string> {
    this.querySelector<HTMLElement>('header button')?.focus();
    await this.context.store.accept();
    return 'Accepted. The plan now holds the changes.';
  }

  #option(symbol: IconName, title: string, hint: string, act: Act): TemplateResult {
    return html`<button class="option" @click=${this.#run(act)}>${icon(symbol)} ${optionText(title, hint)}</button>`;
  }

  #run(act: Act): () => Promise<void> {
    return async () => {
      try {
        this.outcome = await act();
      } catch (error) {
        this.outcome = `That did not work. ${messageOf(error)}`;
      }
    };
  }
}
