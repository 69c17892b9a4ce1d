import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toDay, weekdayNameOf } from '../../../common/days.js';
import { capitalised, fullDate } from '../../../common/format.js';
import { icon } from '../icons.js';
import { type Field, partialDate, plausibleDate, type Values } from './form.js';
import './picker.js';

export interface FormState {
  values: Values;
  errors: ReadonlyMap<string, string>;
  set: (values: Values) => void;
}

type Named = Extract<Field, { name: string }>;

export function valueOf(input: HTMLInputElement): string {
  return input.validity.badInput ? partialDate : input.value;
}

/** A browser writes day and month in its own order, which need not be the user's. */
function inWords(date: string): string {
  return plausibleDate.test(date) ? `${capitalised(weekdayNameOf(toDay(date)))} ${fullDate(date)}` : '';
}

function choices(field: Extract<Named, { kind: 'one-of' | 'some-of' }>, value: string, set: (value: string) => void) {
  const one = field.kind === 'one-of';
  const chosen = value.split(' ');
  const toggled = (key: string) =>
    field.options.map((option) => option.key).filter((other) => chosen.includes(other) !== (other === key));
  return field.options.map(
    ({ key, label }) => html`
      <label class="check boxed choice">
        <input
          type=${one ? 'radio' : 'checkbox'}
          name=${field.name}
          .checked=${live(chosen.includes(key))}
          @change=${() => set(one ? key : toggled(key).join(' '))}
        />
        ${label}
      </label>
    `,
  );
}

function namedField(field: Named, state: FormState): TemplateResult {
  const { name, label } = field;
  const value = state.values[name] ?? '';
  const hint = [field.kind === 'date' && inWords(value), field.hint].filter(Boolean).join('. ');
  const error = state.errors.get(name) ?? '';
  const set = (text: string) => state.set({ ...state.values, [name]: text });
  const note = html`<span id="${name}-note" class=${error ? 'error' : 'hint'} ?hidden=${!error && !hint}
    >${error || hint}</span
  >`;
  switch (field.kind) {
    case 'pick':
      return html`<unslip-picker
        name=${name}
        .label=${label}
        .options=${field.options}
        .free=${field.free ?? false}
        .placeholder=${field.placeholder ?? ''}
        .value=${value}
        .hint=${hint}
        .error=${error}
        @picker-change=${(event: CustomEvent<string>) => set(event.detail)}
      ></unslip-picker>`;
    case 'one-of':
    case 'some-of':
      return html`<fieldset class="field" aria-describedby="${name}-note">
        <legend>${label}</legend>
        <div class="row">${choices(field, value, set)}</div>
        ${note}
      </fieldset>`;
    case 'check':
      return html`<div class="field">
        <label class="check">
          <input
            type="checkbox"
            name=${name}
            aria-describedby="${name}-note"
            .checked=${live(value !== '')}
            @change=${() => set(value ? '' : 'yes')}
          />
          ${label}
        </label>
        ${note}
      </div>`;
    default:
      return html`<div class="field ${field.kind === 'share' ? 'share' : ''}">
        <label for=${name}>${label}</label>
        <input
          id=${name}
          name=${name}
          type=${field.kind === 'date' ? 'date' : 'text'}
          max=${field.kind === 'date' ? '9999-12-31' : nothing}
          inputmode=${field.kind === 'number' || field.kind === 'share' ? 'decimal' : nothing}
          dir=${field.kind === 'text' ? 'auto' : nothing}
          autocomplete="off"
          aria-invalid=${error !== ''}
          aria-describedby="${name}-note"
          .value=${live(value === partialDate && field.kind === 'date' ? '' : value)}
          @input=${(event: Event) => set(valueOf(event.target as HTMLInputElement))}
        />
        ${note}
      </div>`;
  }
}

export function renderField(field: Field, state: FormState): TemplateResult {
  if (field.kind === 'note') return html`<p class="muted">${field.text}</p>`;
  if (field.kind !== 'button') return namedField(field, state);
  const bare = field.icon === 'trash';
  return html`<button
    type="button"
    class=${bare ? 'quiet beside' : 'small'}
    aria-label=${bare ? field.label : nothing}
    @click=${() => state.set(field.press(state.values))}
  >
    ${icon(field.icon)} ${bare ? nothing : field.label}
  </button>`;
}

export const fieldStyles = css`
  .side-by-side {
    display: flex;
    align-items: start;
    gap: 12px;
  }
  .side-by-side > :not(button) {
    flex: 1;
    min-width: 0;
  }
  .side-by-side > .share:not(:first-child) {
    flex: 0 0 84px;
  }
  /* It stands above those that have a button beside them. */
  .side-by-side > .share:not(:first-child):last-child {
    flex-basis: 124px;
  }
  .beside {
    margin: calc(1.5em + 4px) 0 0 -6px;
  }
  fieldset .row {
    gap: 4px;
  }
  .choice {
    gap: 2px;
    padding: 5px 7px 5px 2px;
    cursor: pointer;
  }
  .choice input {
    margin-block: 0;
  }
  .choice:has(:checked) {
    border-color: var(--unslip-accent);
    background: var(--unslip-accent-soft);
  }
`;
