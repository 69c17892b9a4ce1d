import { type Field, FormReader, type Values } from './form.js';

/** Rows of fields that the user adds and removes. A row from the file keeps its own number. */
export class RowList {
  /** `name` is the list's field in the file. */
  constructor(
    private readonly name: string,
    private readonly labels: { add: string; remove: string },
  ) {}

  /** The name of a row's field, which is also the end of its JSON Pointer. */
  field(row: number, key = ''): string {
    return [this.name, row, key].filter((part) => part !== '').join('/');
  }

  values(rows: Record<string, string>[]): Values {
    const cells = rows.flatMap((cells, row) =>
      Object.entries(cells).map(([key, text]) => [this.field(row, key), text]),
    );
    return { ...(Object.fromEntries(cells) as Values), ...this.#showing([...rows.keys()], rows.length) };
  }

  /** The numbers of the rows that are shown. */
  rows(from: Values | FormReader): number[] {
    const key = `${this.name} rows`;
    const text = from instanceof FormReader ? from.raw(key) : (from[key] ?? '');
    return text.split(' ').filter(Boolean).map(Number);
  }

  /** The rows, and the button for one more, which starts with the `fresh` values. */
  fields(values: Values, fieldsOf: (row: number) => Field[], fresh: Values = {}): (Field | Field[])[] {
    const [rows, next] = [this.rows(values), Number(values[`${this.name} next`])];
    const filled = Object.fromEntries(Object.entries(fresh).map(([key, text]) => [this.field(next, key), text]));
    const remove = (row: number): Field => ({
      kind: 'button',
      icon: 'trash',
      label: this.labels.remove,
      press: (now) => ({
        ...now,
        ...this.#showing(
          rows.filter((other) => other !== row),
          next,
        ),
      }),
    });
    const press = (now: Values): Values => ({ ...now, ...filled, ...this.#showing([...rows, next], next + 1) });
    return [
      ...rows.map((row) => [...fieldsOf(row), remove(row)]),
      { kind: 'button', icon: 'plus', label: this.labels.add, press },
    ];
  }

  #showing(rows: number[], next: number): Values {
    return { [`${this.name} rows`]: rows.join(' '), [`${this.name} next`]: String(next) };
  }
}
