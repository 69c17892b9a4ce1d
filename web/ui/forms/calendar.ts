/** Extra working days, for one person or for everyone. */
import { namesOf } from '../../common/names.js';
import type { IsoDate } from '../../common/portfolio.js';
import { withExtraWorkdays } from '../../state/edits/people.js';
import type { Field, Form, FormContext, FormReader, Values } from '../kit/form/form.js';
import { RowList } from '../kit/form/row-list.js';

const list = new RowList('extraWorkdays', { add: 'Add an extra working day', remove: 'Remove this day' });

export const extraDays = {
  values: (days: IsoDate[] = []): Values => list.values(days.map((day) => ({ '': day }))),
  fields: (values: Values): (Field | Field[])[] =>
    list.fields(values, (row) => [{ kind: 'date', name: list.field(row), label: 'Extra working day' }]),
  read(read: FormReader): IsoDate[] {
    const names = list.rows(read).map((row) => list.field(row));
    return [...new Set(names.filter((name) => read.has(name)).map((name) => read.date(name)))];
  },
};

export function calendarForm({ document }: FormContext): Form {
  return {
    title: 'Extra working days',
    submit: 'Save',
    values: extraDays.values(namesOf(document).document.calendar?.extraWorkdays),
    fields: (values) => [
      { kind: 'note', text: 'Everyone who is not away works on these days, even at a weekend or on a holiday.' },
      ...extraDays.fields(values),
    ],
    save(read, now) {
      const days = extraDays.read(read);
      read.done();
      return { label: 'Edit the extra working days', document: withExtraWorkdays(now.document, days) };
    },
  };
}
