import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { capitalised } from '../../../common/format.js';
import { messageOf, PortfolioError } from '../../../solver/errors.js';
import type { ApplyEdit, Edit } from '../../../state/view.js';
import { element, fire } from '../define.js';
import { closeDialog, modal } from '../dialog.js';
import { errorNote } from '../failure.js';
import { baseStyles } from '../styles.js';
import { fieldStyles, renderField, valueOf } from './fields.js';
import { type Field, type Form, type FormContext, FormReader, ValidationError, type Values } from './form.js';

const styles = css`
  form.stack {
    gap: 14px;
  }
  footer .danger {
    margin-right: auto;
  }
`;

/** Shows a form until it is saved or given up. Fires `form-close` with the values that were saved, or null. */
@element('unslip-form-dialog')
export class FormDialog extends LitElement {
  static override styles = [baseStyles, fieldStyles, styles];

  @property({ attribute: false }) form: Form | null = null;
  @property({ attribute: false }) context!: FormContext;
  @property({ attribute: false }) applyEdit!: ApplyEdit;
  @state() private values: Values = {};
  @state() private errors = new Map<string, string>();
  /** Complaints that belong to no field. */
  @state() private others: string[] = [];
  @state() private warned = false;
  @state() private busy = false;

  #saved: Values | null = null;
  /** What the user has typed is never filled in for them. */
  readonly #touched = new Set<string>();

  get #rows(): Field[][] {
    return (this.form?.fields(this.values) ?? []).filter((row) => row !== false).map((row) => [row].flat());
  }

  get #names(): string[] {
    return this.#rows.flat().flatMap((field) => ('name' in field ? [field.name] : []));
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('form')) return;
    this.values = this.form?.values ?? {};
    this.errors = new Map();
    this.others = [];
    this.warned = false;
    this.#saved = null;
    this.#touched.clear();
  }

  override render(): unknown {
    const { form } = this;
    if (!form) return nothing;
    const state = { values: this.values, errors: this.errors, set: this.#set };
    const keyOf = ([first]: Field[], at: number) =>
      !first ? at : 'name' in first ? first.name : 'label' in first ? first.label : at;
    const content = html`
      <form class="stack" novalidate aria-busy=${this.busy} @submit=${this.#submit}>
        ${repeat(this.#rows, keyOf, (row) => html`<div class="side-by-side">${row.map((field) => renderField(field, state))}</div>`)}
        ${errorNote(this.warned && form.remove?.warning ? [form.remove.warning] : this.others)}
        <footer>
          ${
            form.remove
              ? html`<button type="button" class="danger" @click=${this.#remove}>
                  ${this.warned ? 'Yes, remove' : form.remove.label}
                </button>`
              : nothing
          }
          <button type="button" @click=${closeDialog}>Cancel</button>
          <button class="primary">${form.submit}</button>
        </footer>
      </form>
    `;
    return keyed(
      form,
      modal(form.title, () => fire(this, 'form-close', this.#saved), content),
    );
  }

  override updated(changed: PropertyValues<this>): void {
    if (!changed.has('form') || !this.form) return;
    // What was filled in for the user needs no second look.
    const name = this.#rows
      .flat()
      .find((field) => 'name' in field && (field.kind !== 'pick' || !this.values[field.name]));
    void this.#focus(name && 'name' in name ? name.name : undefined);
  }

  async #focus(name: string | undefined): Promise<void> {
    await this.updateComplete;
    const fields = [...this.renderRoot.querySelectorAll<HTMLElement>('[name]')].filter(
      (one) => one.getAttribute('name') === name,
    );
    const field = fields.find((one) => one.matches(':checked')) ?? fields[0];
    if (field instanceof LitElement) await field.updateComplete;
    field?.focus();
  }

  readonly #set = (typed: Values): void => {
    const changed = Object.keys(typed).filter((name) => typed[name] !== this.values[name]);
    for (const name of changed) this.#touched.add(name);
    const follow = this.form?.follow;
    const filled =
      follow && changed.includes(follow.name) ? Object.entries(follow.values(typed[follow.name] ?? '')) : [];
    const values = { ...typed, ...Object.fromEntries(filled.filter(([name]) => !this.#touched.has(name))) };
    this.errors = new Map([...this.errors].filter(([name]) => values[name] === this.values[name]));
    this.values = values;
    this.warned = false;
  };

  #submit(event: Event): void {
    event.preventDefault();
    // A date that is typed only in part fires no event.
    const dates = [...this.renderRoot.querySelectorAll<HTMLInputElement>('[type=date]')];
    this.#set({ ...this.values, ...Object.fromEntries(dates.map((input) => [input.name, valueOf(input)])) });
    const { form, values } = this;
    if (form) void this.#apply(() => form.save(new FormReader(values), this.context), values);
  }

  #remove(): void {
    const remove = this.form?.remove;
    if (remove?.warning && !this.warned) this.warned = true;
    else if (remove) void this.#apply(() => remove.edit(this.context), null);
  }

  async #apply(edit: () => Edit | Promise<Edit>, values: Values | null): Promise<void> {
    if (this.busy) return;
    const dialog = this.renderRoot.querySelector('dialog');
    this.busy = true;
    try {
      await this.applyEdit(await edit());
      this.#saved = values;
      dialog?.close();
    } catch (error) {
      this.#complain(error);
    } finally {
      this.busy = false;
    }
  }

  #complain(error: unknown): void {
    const names = this.#names;
    this.warned = false;
    this.errors = new Map(error instanceof ValidationError ? error.messages : []);
    this.others = error instanceof ValidationError || error instanceof PortfolioError ? [] : [messageOf(error)];
    for (const { place, message, pointer = '' } of error instanceof PortfolioError ? error.problems : []) {
      const [name] = names.filter((one) => pointer.endsWith(`/${one}`)).sort((a, b) => b.length - a.length);
      if (name && !this.errors.has(name)) this.errors.set(name, capitalised(message));
      else this.others.push(`${place}: ${message}`);
    }
    void this.#focus(names.find((name) => this.errors.has(name)));
  }
}
