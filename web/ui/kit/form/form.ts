/** A form is data: its fields, and how to make an edit of their values. form-dialog.ts shows any of them. */
import type { IsoDate, Portfolio } from '../../../common/portfolio.js';
import type { Overview } from '../../../solver/result.js';
import type { Session } from '../../../solver/session.js';
import type { Edit } from '../../../state/view.js';
import type { Option } from './option-search.js';

export interface FormContext {
  document: Portfolio;
  overview: Overview;
  session: Session;
}

/** What is typed or chosen, by field name. A ticked box is `yes`, and several choices are joined by spaces. */
export type Values = Readonly<Record<string, string>>;

/** In a date field that holds only part of a date. */
export const partialDate = 'partial';
/** A browser takes the year "27" as it stands. */
export const plausibleDate = /^(19[7-9]|2[01]\d)\d-\d\d-\d\d$/;

export const asPercentage = (share = 1): string => String(Number((share * 100).toFixed(1)) || share * 100);

interface Labelled {
  /** The end of the JSON Pointer to the value, so that the engine's complaints find their field. */
  name: string;
  label: string;
  hint?: string | undefined;
}

export type Field =
  | (Labelled & { kind: 'date' | 'number' | 'share' | 'text' | 'check' })
  | (Labelled & { kind: 'one-of' | 'some-of'; options: Option[] })
  /** With `free`, the text itself is the value, and the options are suggestions. */
  | (Labelled & { kind: 'pick'; options: Option[]; free?: boolean; placeholder?: string })
  | { kind: 'note'; text: string }
  | { kind: 'button'; label: string; icon: 'plus' | 'trash'; press: (values: Values) => Values };

export interface Form {
  title: string;
  submit: string;
  values: Values;
  /** Choosing something else in this field fills in the others anew, but for those that the user has typed in. */
  follow?: { name: string; values: (chosen: string) => Values };
  /** Fields in one inner list stand side by side. */
  fields: (values: Values) => (Field | Field[] | false)[];
  /** It must call `read.done()` before it uses what it has read. */
  save: (read: FormReader, context: FormContext) => Edit | Promise<Edit>;
  /** A second way out. With a `warning` it asks first. */
  remove?: { label: string; warning?: string; edit: (context: FormContext) => Edit } | undefined;
  /** After this form, this person's work is to be handed on. */
  leaver?: (values: Values) => string | undefined;
}

export class ValidationError extends Error {
  constructor(readonly messages: Map<string, string>) {
    super([...messages.values()].join(' '));
  }
}

/** Reads a form's values, and gathers every complaint before it gives up. */
export class FormReader {
  readonly #values: Values;
  readonly #messages = new Map<string, string>();

  constructor(values: Values) {
    this.#values = values;
  }

  /** As it was chosen: an id keeps its spaces. */
  raw(name: string): string {
    return this.#values[name] ?? '';
  }

  text(name: string): string {
    return this.raw(name).trim().normalize();
  }

  has(name: string): boolean {
    return this.text(name) !== '';
  }

  isSound(...names: string[]): boolean {
    return names.every((name) => !this.#messages.has(name));
  }

  /** A field keeps its first complaint. */
  refuse(name: string, message: string): void {
    if (this.isSound(name)) this.#messages.set(name, message);
  }

  date(name: string): IsoDate {
    const text = this.text(name);
    if (text === '') this.refuse(name, 'Enter a date.');
    else if (text === partialDate) this.refuse(name, 'Enter a date that exists, with its day, month and year.');
    else if (!plausibleDate.test(text)) this.refuse(name, 'Check the year: it needs four digits, such as 2027.');
    return text;
  }

  /** A date that must not come before the one in another field. */
  dateFrom(name: string, earlier: string, message: string): IsoDate {
    const date = this.date(name);
    if (this.isSound(name, earlier) && date < this.text(earlier)) this.refuse(name, message);
    return date;
  }

  /** Takes "2.5", "2,5" and "3 days", but not "1,000", which reads as two numbers. */
  number(name: string, least: 'zero' | 'above-zero'): number {
    const digits = /^(\d*\.\d+|\d+(?:,\d\d?)?)(?:\s*(?:d|days?))?$/i.exec(this.text(name))?.[1];
    const value = Number(digits?.replace(',', '.'));
    if (least === 'zero' && !(value >= 0)) this.refuse(name, 'Enter a number, such as 3 or 0.5.');
    if (least === 'above-zero' && !(value > 0)) this.refuse(name, 'Enter a number above 0, such as 3 or 0.5.');
    return value;
  }

  /** A load or a capacity, typed as a percentage. `before` is kept exactly, if its rounded figure still stands. */
  share(name: string, before = 1): number {
    const text = this.text(name);
    if (text === asPercentage(before)) return before;
    const [, digits, sign] = /^(\d*\.\d+|\d+(?:,\d\d?)?)\s*(%?)$/.exec(text) ?? [];
    const value = Number(digits?.replace(',', '.'));
    // A bare "0.5" is far more likely to mean half.
    if (!(value > (sign ? 0 : 1))) this.refuse(name, 'Enter a percentage above 0, such as 50 for half time.');
    return Number((value / 100).toPrecision(12));
  }

  /** What the chosen option stands for. */
  picked<Value>(name: string, options: Option<Value>[], what: string): Value {
    const option = options.find(({ key }) => key === this.raw(name));
    if (!option) this.refuse(name, `Choose ${what} from the list.`);
    return option?.value as Value;
  }

  done(): void {
    if (this.#messages.size > 0) throw new ValidationError(this.#messages);
  }
}
