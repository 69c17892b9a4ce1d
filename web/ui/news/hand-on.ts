import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { amount, count, listOf } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import { seatsOf } from '../../common/seats.js';
import { isAbort, messageOf } from '../../solver/errors.js';
import type { HandOn } from '../../solver/result.js';
import type { Session } from '../../solver/session.js';
import type { ApplyEdit } from '../../state/view.js';
import { element, fire } from '../kit/define.js';
import { closeDialog, modal } from '../kit/dialog.js';
import { errorNote } from '../kit/failure.js';
import { icon } from '../kit/icons.js';
import { baseStyles } from '../kit/styles.js';

const longestList = 200;

const styles = css`
  .waiting {
    max-height: 45vh;
    overflow: auto;
  }
  td {
    overflow-wrap: anywhere;
  }
  .badge {
    white-space: normal;
  }
`;

/** The work that waits for someone who has left, and the offer to hand it on. Fires `hand-on-close` and `hand-on-skills`. */
@element('unslip-hand-on')
export class HandOnDialog extends LitElement {
  static override styles = [baseStyles, styles];

  @property({ attribute: false }) person = '';
  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) applyEdit!: ApplyEdit;
  @state() private offer: HandOn | null = null;
  @state() private errors: string[] = [];
  @state() private busy = false;

  override willUpdate(changed: PropertyValues<this>): void {
    if ((changed.has('session') || changed.has('person')) && !this.busy) void this.#ask();
  }

  override render(): TemplateResult {
    const { offer } = this;
    const takers = offer?.waiting.filter(({ to }) => to !== null).length ?? 0;
    const waitingForAnswer = !offer && this.errors.length === 0;
    const content = html`
      <p role="status">${waitingForAnswer ? 'Looking for people who can take it…' : offer?.text}</p>
      ${waitingForAnswer ? html`<progress aria-label="Looking"></progress>` : nothing}
      ${offer?.waiting.length ? this.#table(offer.waiting) : nothing} ${errorNote(this.errors)}
      <footer>
        ${
          offer?.waiting.some(({ missingSkill }) => missingSkill !== null)
            ? html`<button @click=${() => fire(this, 'hand-on-skills')}>Add the skill…</button>`
            : nothing
        }
        <button @click=${closeDialog}>${takers > 0 ? 'Let it wait' : 'Close'}</button>
        ${
          takers > 0
            ? html`<button class="primary" @click=${this.#take}>
                Hand on ${count(takers, 'activity', 'activities')}
              </button>`
            : nothing
        }
      </footer>
    `;
    const name = namesOf(this.session.document).person(this.person);
    return modal(`Work that waits for ${name}`, () => fire(this, 'hand-on-close'), content);
  }

  #table(waiting: HandOn['waiting']): TemplateResult {
    const names = namesOf(this.session.document);
    // What nobody can take needs a decision, so it comes first.
    const rows = waiting.toSorted((a, b) => Number(a.to !== null) - Number(b.to !== null)).slice(0, longestList);
    const taker = ({ to, missingSkill }: (typeof rows)[number]) => {
      if (to !== null) return html`<bdi>${names.person(to)}</bdi>`;
      if (missingSkill === null) return html`<span class="badge warning">Waits for the replacement</span>`;
      return html`<span class="badge late"
        >${icon('alert')}<span>Missing skill: <bdi>${missingSkill}</bdi></span></span
      >`;
    };
    const detail = (row: (typeof rows)[number]) => {
      const activity = names.findActivity(row);
      const others = (activity ? seatsOf(activity) : []).filter(({ person }) => person !== this.person);
      const team = others.length > 0 ? ` · with ${listOf(others.map(({ person }) => names.person(person)))}` : '';
      return names.project(row.project) + team;
    };
    return html`
      <div class="boxed waiting" role="region" aria-label="Waiting work" tabindex="0">
        <table>
          <thead>
            <tr>
              <th>Activity</th>
              <th>Goes to</th>
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (row) =>
                html`<tr>
                  <td><bdi>${names.activity(row)}</bdi><br /><bdi class="small muted">${detail(row)}</bdi></td>
                  <td>${taker(row)}</td>
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${waiting.length > rows.length ? html`<p class="small muted">And ${amount(waiting.length - rows.length)} more.</p>` : nothing}
    `;
  }

  async #ask(): Promise<void> {
    const { session, person } = this;
    const current = () => session === this.session && person === this.person;
    this.offer = null;
    this.errors = [];
    try {
      const offer = await session.handOn(person);
      if (current()) this.offer = offer;
    } catch (error) {
      if (current() && !isAbort(error)) this.errors = [messageOf(error)];
    }
  }

  async #take(): Promise<void> {
    if (!this.offer || this.busy) return;
    this.busy = true;
    try {
      const label = `Hand on the work of ${namesOf(this.session.document).person(this.person)}`;
      await this.applyEdit({ label, document: await this.session.accept(this.offer.changes) });
      this.renderRoot.querySelector('dialog')?.close();
    } catch (error) {
      this.errors = [messageOf(error)];
      this.busy = false;
    }
  }
}
