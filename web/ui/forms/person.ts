import { WEEKDAYS_FROM_MONDAY } from '../../common/days.js';
import { workweekOf } from '../../common/defaults.js';
import { capitalised, count } from '../../common/format.js';
import { folded } from '../../common/matching.js';
import { allActivities, namesOf } from '../../common/names.js';
import type { DateRange, Portfolio } from '../../common/portfolio.js';
import { seatsOf } from '../../common/seats.js';
import { orNone, patched } from '../../state/edits/document.js';
import { withNewPerson, withoutPerson, withPersonFields } from '../../state/edits/people.js';
import { asPercentage, type Field, type Form, type FormContext, type FormReader } from '../kit/form/form.js';
import { RowList } from '../kit/form/row-list.js';
import { extraDays } from './calendar.js';

const leaveList = new RowList('absences', { add: 'Add planned leave', remove: 'Remove this leave' });

function leaveFields(row: number): Field[] {
  return [
    { kind: 'date', name: leaveList.field(row, 'from'), label: 'Leave from' },
    { kind: 'date', name: leaveList.field(row, 'to'), label: 'Until' },
  ];
}

function readLeave(read: FormReader, before: DateRange[]): DateRange[] {
  return leaveList.rows(read).flatMap((row) => {
    const [first, last] = [leaveList.field(row, 'from'), leaveList.field(row, 'to')];
    if (!read.has(first) && !read.has(last)) return [];
    const from = read.date(first);
    const to = read.has(last) ? read.dateFrom(last, first, 'The last day cannot be before the first.') : undefined;
    return [patched(before[row] ?? { from }, { from, to })];
  });
}

function removalOf(document: Portfolio, id: string): Form['remove'] {
  const names = namesOf(document);
  const name = names.person(id);
  const teams = allActivities(names.document)
    .map(seatsOf)
    .filter((seats) => seats.some(({ person }) => person === id));
  const alone = teams.filter((seats) => seats.length === 1).length;
  const activities = (size: number) => count(size, 'activity', 'activities');
  const warning = [
    alone > 0 && `${activities(alone)} will have nobody, and will no longer wait for anyone.`,
    teams.length > alone && `The others will do ${activities(teams.length - alone)} without them, in as many days.`,
    `If ${name} has left, “Someone leaves for good” shows what that costs.`,
  ];
  return {
    label: 'Remove',
    ...(teams.length > 0 && { warning: warning.filter(Boolean).join(' ') }),
    edit: (now) => ({ label: `Remove ${name}`, document: withoutPerson(now.document, id) }),
  };
}

/** Without an id, it adds a person. */
export function personForm({ document }: FormContext, id?: string): Form {
  const names = namesOf(document);
  const person = id === undefined ? undefined : names.findPerson(id);
  const oldName = person ? names.person(person.id) : '';
  const usual = WEEKDAYS_FROM_MONDAY.filter((day) => workweekOf(document).includes(day));
  const leave = person?.absences ?? [];
  return {
    title: person ? oldName : 'Add a person',
    submit: person ? 'Save' : 'Add',
    values: {
      name: oldName,
      workdays: (person?.workdays ?? usual).join(' '),
      capacity: asPercentage(person?.capacity),
      ...leaveList.values(leave.map(({ from, to = '' }) => ({ from, to }))),
      ...extraDays.values(person?.extraWorkdays),
    },
    fields: (values) => [
      { kind: 'text', name: 'name', label: 'Name' },
      {
        kind: 'some-of',
        name: 'workdays',
        label: 'Working days',
        options: WEEKDAYS_FROM_MONDAY.map((key) => ({ key, label: capitalised(key) })),
      },
      {
        kind: 'share',
        name: 'capacity',
        label: 'Capacity (%)',
        hint: 'How much they work on each of those days. 50 is half time, and 300 a pool of three.',
      },
      ...leaveList.fields(values, leaveFields),
      ...extraDays.fields(values),
    ],
    save(read, now) {
      const name = read.text('name');
      const taken = now.document.people.some(
        (other) => other.id !== id && folded(names.person(other.id)) === folded(name),
      );
      if (name === '') read.refuse('name', 'Enter a name.');
      if (taken && name !== oldName)
        read.refuse('name', 'Someone has this name already. Add an initial, so that they can be told apart.');
      const days = WEEKDAYS_FROM_MONDAY.filter((day) => read.text('workdays').includes(day));
      if (days.length === 0) read.refuse('workdays', 'Choose at least one working day.');
      const capacity = read.share('capacity', person?.capacity);
      const fields = {
        workdays: days.join() === usual.join() ? undefined : days,
        absences: orNone(readLeave(read, leave)),
        capacity: capacity === 1 && person?.capacity !== 1 ? undefined : capacity,
        extraWorkdays: orNone(extraDays.read(read)),
      };
      read.done();
      if (!person) return { label: `Add ${name}`, document: withNewPerson(now.document, { name, ...fields }) };
      const edited = withPersonFields(now.document, person.id, name === oldName ? fields : { name, ...fields });
      return { label: `Edit ${name}`, document: edited };
    },
    remove: person && removalOf(document, person.id),
  };
}
