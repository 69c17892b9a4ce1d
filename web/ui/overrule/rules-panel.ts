import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { count } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import { exceptionsIn } from '../../state/abilities.js';
import { type Rule, rulesOf, ruleText } from '../../state/rules.js';
import { element, fire } from '../kit/define.js';
import { closeDialog, modal } from '../kit/dialog.js';
import { icon } from '../kit/icons.js';
import { numberField, type NumberField, readNumbers } from '../kit/number-field.js';
import { optionText } from '../kit/option.js';
import { Panel } from '../kit/panel.js';

const kinds = {
  doNotBorrow: { label: 'Do not borrow a person', hint: 'They take on no work from others.' },
  doNotBorrowFrom: { label: 'Do not borrow from a project', hint: 'Its people take on no work of other projects.' },
  freezeDays: { label: 'Freeze the next days', hint: 'No change touches work that starts so soon.' },
  maxChanges: { label: 'Limit the number of changes', hint: 'No proposal has more.' },
};
type Kind = keyof typeof kinds;

const limits: Record<'freezeDays' | 'maxChanges', NumberField<'value'>> = {
  freezeDays: { name: 'value', label: 'Working days', min: 1, max: 1000, whole: true },
  maxChanges: { name: 'value', label: 'At most', min: 1, max: 10_000, whole: true },
};

/** The rules that every proposal obeys: listed, lifted and added. */
@element('unslip-rules')
export class Rules extends Panel {
  @state() private adding: Kind | null = null;
  @state() private error: string | undefined;

  protected override render(): TemplateResult {
    const { store, view, readonly } = this.context;
    const names = namesOf(view.document);
    const own = rulesOf(store.history.current?.choices ?? {});
    const fixed = rulesOf(store.options);
    const empty = own.length + fixed.length === 0;
    return html`<section
        class="card stack rules-card"
        part="card rules"
        aria-labelledby="rules-title"
        ?hidden=${readonly && empty}
      >
        <header>
          <div>
            <h2 id="rules-title" tabindex="-1">Your rules</h2>
            <p class="hint">
              ${empty ? 'Rule something out, or see what your own idea would do.' : 'Every proposal obeys them.'}
            </p>
          </div>
          <div class="row" ?hidden=${readonly}>
            <button @click=${this.#ask('doNotBorrow')}>${icon('plus')} Add a rule</button>
            <button @click=${() => fire(this, 'unslip-reassign', null)}>${icon('bulb')} Try an idea</button>
          </div>
        </header>
        <ul class="plain divided rules" ?hidden=${empty}>
          ${own.map((rule) => this.#item(rule, ruleText(rule, names)))}
          ${fixed.map(
            (rule) =>
              html`<li class="line">
                <span class="grow">${ruleText(rule, names)}</span><span class="hint">Set by this site</span>
              </li>`,
          )}
        </ul>
        ${guard([view.document], () => this.#answers())}
      </section>
      ${this.adding ? this.#dialog(this.adding) : nothing}`;
  }

  #answers(): TemplateResult | typeof nothing {
    const { length } = exceptionsIn(this.context.view.document);
    if (length === 0) return nothing;
    return html`<div>
      <button class="link" @click=${() => fire(this, 'unslip-people')}>
        ${count(length, 'answer or exception', 'answers and exceptions')} on who can do what…
      </button>
    </div>`;
  }

  #ask(kind: Kind): () => void {
    return () => {
      this.adding = kind;
      this.error = undefined;
    };
  }

  #item(rule: Rule, text: string): TemplateResult {
    return html`<li class="line">
      <span class="grow">${text}</span>
      <button
        class="quiet small"
        aria-label="Lift: ${text}"
        ?hidden=${this.context.readonly}
        @click=${() => {
          this.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
          this.context.attempt(this.context.store.liftRule(rule));
        }}
      >
        Lift
      </button>
    </li>`;
  }

  #dialog(chosen: Kind): TemplateResult {
    return modal(
      'Add a rule',
      () => (this.adding = null),
      html`<form class="stack" novalidate @submit=${this.#submit}>
        <div class="stack options" role="radiogroup" aria-label="Kind of rule">
          ${Object.entries(kinds).map(
            ([kind, { label, hint }]) =>
              html`<label class="option">
                <input
                  type="radio"
                  name="kind"
                  ?autofocus=${kind === chosen}
                  .checked=${kind === chosen}
                  @change=${this.#ask(kind as Kind)}
                />
                ${optionText(label, hint)}
              </label>`,
          )}
        </div>
        ${keyed(chosen, this.#field(chosen))}
        <footer>
          <button type="button" @click=${closeDialog}>Cancel</button>
          <button class="primary">Add the rule</button>
        </footer>
      </form>`,
    );
  }

  #field(kind: Kind): TemplateResult {
    if (kind === 'freezeDays' || kind === 'maxChanges') {
      return numberField(limits[kind], this.context.store.choices[kind] ?? 5, this.error);
    }
    const { document } = this.context.view;
    const items = kind === 'doNotBorrow' ? document.people : document.projects;
    const options = (): TemplateResult[] =>
      items
        .map(({ id, name }) => ({ id, name: name ?? id }))
        .sort((a, b) => a.name.localeCompare(b.name, 'en'))
        .map(({ id, name }) => html`<option value=${id}>${name}</option>`);
    return html`<label class="field">
      <span>${kind === 'doNotBorrow' ? 'Person' : 'Project'}</span>
      <select name="value">
        ${guard([items], options)}
      </select>
    </label>`;
  }

  #ruleIn(form: HTMLFormElement, kind: Kind): Rule | undefined {
    if (kind === 'freezeDays' || kind === 'maxChanges') {
      const { values, errors } = readNumbers(form, [limits[kind]]);
      if (values.value !== undefined) return { kind, value: values.value };
      this.error = errors.get('value') ?? 'Enter a number.';
      return undefined;
    }
    const { value } = form.elements.namedItem('value') as HTMLSelectElement;
    if (!value) return undefined;
    return kind === 'doNotBorrow' ? { kind, person: value } : { kind, project: value };
  }

  readonly #submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const rule = this.adding && this.#ruleIn(event.target as HTMLFormElement, this.adding);
    if (!rule) return;
    this.context.attempt(this.context.store.addRule(rule));
    closeDialog(event);
  };
}

export const rulesStyles = css`
  .card.rules-card {
    gap: 10px;
    padding-block: 14px;
  }
  .rules li {
    padding: 6px 0;
  }
  .rules button {
    color: var(--unslip-accent);
  }
`;
