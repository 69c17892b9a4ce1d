import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { amount, count } from '../../common/format.js';
import { guessesOf } from '../../common/defaults.js';
import { namesOf } from '../../common/names.js';
import type { Person, Portfolio } from '../../common/portfolio.js';
import { exceptionsIn } from '../../state/abilities.js';
import { withLevel, withSkillsConfirmed } from '../../state/edits/skills.js';
import type { ApplyEdit } from '../../state/view.js';
import { calendarForm } from '../forms/calendar.js';
import { personForm } from '../forms/person.js';
import { newSkillForm, skillForm } from '../forms/skill.js';
import { element, fire, valueIn } from '../kit/define.js';
import { modal } from '../kit/dialog.js';
import { errorNote } from '../kit/failure.js';
import '../kit/form/form-dialog.js';
import type { Form, FormContext } from '../kit/form/form.js';
import { icon } from '../kit/icons.js';
import { baseStyles } from '../kit/styles.js';
import { Submission } from '../kit/submission.js';
import { exceptionList, exceptionsStyles } from './exceptions.js';
import { gridPage, type GridPage } from './grid-page.js';
import { gridStyles } from './skills-grid-styles.js';
import { type GridActions, keepTabStop, levels, meter, skillsGrid } from './skills-grid.js';

const styles = css`
  /* It does not jump while a search changes its height. */
  dialog.wide {
    max-height: calc(94dvh - 16px);
    margin-top: 6dvh;
  }
  .row input {
    flex: 1 1 130px;
  }
  :host([readonly]) .grid button {
    pointer-events: none;
  }
  footer .aside {
    margin-right: auto;
  }
  .note {
    align-items: center;
  }
  .note p {
    flex-basis: 220px;
  }
  .key {
    gap: 4px 12px;
  }
  .key > span > .meter {
    color: var(--unslip-accent);
  }
`;

/** People and their skills. Clicks in the grid gather in a draft, which is saved as one edit. Fires `people-close`. */
@element('unslip-people')
export class PeopleDialog extends LitElement {
  static override styles = [baseStyles, gridStyles, exceptionsStyles, styles];

  @property({ attribute: false }) context!: FormContext;
  @property({ attribute: false }) applyEdit!: ApplyEdit;
  @property({ type: Boolean, reflect: true }) readonly = false;
  @property({ attribute: false }) who = '';
  @state() skill = '';
  @state() page = 0;
  @state() draft: Portfolio | null = null;
  @state() private form: Form | null = null;
  /** What the guess under the pointer or the focus rests on. */
  @state() private evidence = '';

  /** Chosen anew only by a search or a page turn, so that nothing moves away under a click. */
  #listed!: GridPage;
  #hasExceptions = false;
  readonly #saving = new Submission(this);

  get #document(): Portfolio {
    return this.draft ?? this.context.document;
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('context')?.document;
    const edited = changed.has('context') && before !== this.context.document;
    if (edited) {
      this.draft = null;
      this.#hasExceptions = exceptionsIn(this.#document).length > 0;
    }
    if (changed.has('who') || changed.has('skill')) this.page = 0;
    if (edited || changed.has('who') || changed.has('skill') || changed.has('page')) {
      this.#listed = gridPage(this.#document, this, edited ? before : undefined);
      this.page = this.#listed.page;
    }
  }

  override render(): TemplateResult {
    const document = this.#document;
    const names = namesOf(document);
    const { people, skills } = this.#listed;
    const shown = people.flatMap((id) => names.findPerson(id) ?? []);
    const content = html`
      ${this.#guessNote(names.document.people.filter((person) => person.skillsGuessed))} ${this.#tools()}
      ${shown.length > 0 ? skillsGrid(shown, skills, names, this.#actions) : html`<p class="muted">Nobody is listed.</p>`}
      <p class="hint evidence" aria-hidden="true" ?hidden=${!shown.some(({ guesses }) => guesses?.length)}>
        ${this.evidence || 'Point at a guess to see what it rests on.'}
      </p>
      ${this.#key(shown)}
      ${this.#hasExceptions ? exceptionList(document, this.who, this.readonly ? null : (draft) => this.#change(draft)) : nothing}
      ${errorNote(this.#saving.errors)}
      <footer>
        <button class="quiet aside" ?hidden=${this.readonly} @click=${() => this.#open(calendarForm)}>
          ${icon('calendar')} Extra working days
        </button>
        <button @click=${this.#close}>${this.draft ? 'Discard changes' : 'Close'}</button>
        ${this.draft ? html`<button class="primary" @click=${() => this.#save(this.#document)}>Save</button>` : nothing}
      </footer>
    `;
    return html`
      ${modal('People and skills', this.#closed, content, 'wide')}
      <unslip-form-dialog
        .form=${this.form}
        .context=${{ ...this.context, document }}
        .applyEdit=${this.applyEdit}
        @form-close=${() => (this.form = null)}
      ></unslip-form-dialog>
    `;
  }

  override updated(): void {
    const table = this.renderRoot.querySelector('table');
    if (table) keepTabStop(table);
  }

  #guessNote(guessed: Person[]): TemplateResult | typeof nothing {
    if (guessed.length === 0) return nothing;
    return html`<div class="note warning">
      ${icon('info')}
      <div class="row grow">
        <p class="grow">
          The marked skills of ${count(guessed.length, 'person', 'people')} are a guess from the imported plan. You need
          not check them all: a change that rests on one says so, and asks.
        </p>
        <button ?hidden=${this.readonly} @click=${() => this.#save(withSkillsConfirmed(this.#document))}>
          Confirm all
        </button>
      </div>
    </div>`;
  }

  #tools(): TemplateResult {
    const search = (label: string, value: string, set: (text: string) => void) => html`
      <input
        type="search"
        aria-label=${label}
        placeholder=${label}
        .value=${live(value)}
        @input=${(event: Event) => set(valueIn(event))}
      />
    `;
    return html`<div class="row">
      ${search('Find a person', this.who, (text) => (this.who = text))}
      ${search('Find a skill', this.skill, (text) => (this.skill = text))}
      <button ?hidden=${this.readonly} @click=${() => this.#open(personForm)}>${icon('plus')} Add a person</button>
      <button ?hidden=${this.readonly} @click=${() => this.#open(newSkillForm)}>${icon('plus')} Add a skill</button>
    </div>`;
  }

  #key(shown: Person[]): TemplateResult {
    const { people, skills, first, matchingPeople, matchingSkills } = this.#listed;
    const last = first + people.length;
    const turn = (label: string, pages: number, possible: boolean) =>
      html`<button class="small" aria-disabled=${!possible} @click=${() => possible && (this.page += pages)}>
        ${label}
      </button>`;
    return html`<div class="row small muted">
      <p class="row key grow">
        ${levels.slice(1).map((level) => html`<span>${meter(level)} ${level}</span>`)}
        <span ?hidden=${!shown.some((person) => guessesOf(person).size > 0)}>
          <span class="guessed">${meter('medium')}</span> a guess
        </span>
        <span ?hidden=${!shown.some(({ cannot }) => cannot?.length)}>${icon('ban')} cannot</span>
        <span ?hidden=${this.readonly}>Click a cell, or press 0 to 3.</span>
        <span ?hidden=${skills.length === matchingSkills}
          >${skills.length} of ${amount(matchingSkills)} skills: search for the others.</span
        >
      </p>
      <div class="row" ?hidden=${people.length === matchingPeople}>
        <span role="status">${amount(first + 1)}–${amount(last)} of ${amount(matchingPeople)}</span>
        ${turn('Previous', -1, first > 0)} ${turn('Next', 1, last < matchingPeople)}
      </div>
    </div>`;
  }

  readonly #actions: GridActions = {
    setLevel: (person, skill, level) => this.#change(withLevel(this.#document, person, skill, level)),
    confirm: (person) => this.#change(withSkillsConfirmed(this.#document, person)),
    explain: (evidence) => (this.evidence = evidence),
    openPerson: (person) => this.#open((context) => personForm(context, person)),
    openSkill: (skill) => this.#open((context) => skillForm(context, skill)),
  };

  #change(draft: Portfolio): void {
    if (!this.readonly) this.draft = draft;
    this.#saving.errors = [];
  }

  #open(make: (context: FormContext) => Form): void {
    if (!this.readonly) this.form = make({ ...this.context, document: this.#document });
  }

  #save(document: Portfolio): Promise<void> {
    return this.#saving.run(async () => {
      await this.applyEdit({ label: 'Edit skills', document });
      this.#close();
    });
  }

  #close(): void {
    this.draft = null;
    this.renderRoot.querySelector('dialog')?.close();
  }

  /** Escape and the cross lose no work: the dialog comes back and asks. */
  readonly #closed = (): void => {
    if (!this.draft) return fire(this, 'people-close');
    this.#saving.errors = ['Save your changes, or discard them.'];
    this.requestUpdate();
    this.renderRoot.querySelector('dialog')?.showModal();
  };
}
