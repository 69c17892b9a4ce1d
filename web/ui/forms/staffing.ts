/** The part of an activity's form that says who is on it, and how they share it. */
import { skillsOf } from '../../common/defaults.js';
import { percent } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import type { Activity, Seat } from '../../common/portfolio.js';
import { peopleOn } from '../../common/seats.js';
import type { Sharing } from '../../state/edits/activities.js';
import { canCatchUp, staffingFor } from '../../state/edits/seats.js';
import { asPercentage, type Field, type Form, type FormContext, FormReader, type Values } from '../kit/form/form.js';
import type { Option } from '../kit/form/option-search.js';
import { RowList } from '../kit/form/row-list.js';
import { personOptions } from './options.js';

const others = new RowList('with', { add: 'Add another person', remove: 'Take this person off it' });

export class StaffingFields {
  readonly #people: Option<string>[];

  constructor(
    private readonly context: FormContext,
    private readonly activity: Activity,
  ) {
    this.#people = personOptions(context);
  }

  get values(): Values {
    const { catchUpBy = '', meeting, elapsed } = this.activity;
    const [first, ...rest] = peopleOn(this.activity);
    return {
      assignee: first?.person ?? '',
      load: asPercentage(first?.load),
      ...others.values(rest.map(({ person, load }) => ({ person, load: asPercentage(load) }))),
      catchUpBy,
      meeting: meeting ? 'yes' : '',
      elapsed: elapsed ? 'yes' : '',
    };
  }

  people(values: Values): ReturnType<Form['fields']> {
    const { occupies } = this.#read(new FormReader(values));
    const seat = (name: string, label: string, load: string): Field[] => [
      { kind: 'pick', name, label, options: this.#people, placeholder: 'Nobody', hint: this.#hint(values, name, load) },
      ...(occupies ? [{ kind: 'share', name: load, label: 'Load (%)' } as const] : []),
    ];
    const other = (row: number) => seat(others.field(row, 'person'), 'Also on it', others.field(row, 'load'));
    const hasAnyone = !!values.assignee || others.rows(values).length > 0;
    return [seat('assignee', 'Person', 'load'), ...(hasAnyone ? others.fields(values, other, { load: '100' }) : [])];
  }

  runsEveryDay(values: Values): boolean {
    return !!values.elapsed && !this.#read(new FormReader(values)).occupies;
  }

  durationHint(values: Values): string {
    const { people, occupies } = this.#read(new FormReader(values));
    if (!occupies) return '';
    return people.length > 1 ? 'What they need together, at these loads.' : 'What this person needs at this load.';
  }

  /** Each is offered only where it would have an effect. */
  options(values: Values): ReturnType<Form['fields']> {
    const { people, isWork, occupies } = this.#read(new FormReader(values));
    return [
      occupies &&
        canCatchUp(people) && {
          kind: 'date',
          name: 'catchUpBy',
          label: 'Put in more time to end by',
          hint: values.catchUpBy
            ? 'If it falls behind, they raise their load, up to full time.'
            : 'Empty means that the load stays as it is, even if the work falls behind.',
        },
      isWork &&
        (people.length > 0 || !!values.meeting) && {
          kind: 'check',
          name: 'meeting',
          label: 'A meeting: it takes place whoever is there',
          hint: values.meeting && 'It takes none of their time, and nobody’s absence holds it up.',
        },
      isWork && !occupies && { kind: 'check', name: 'elapsed', label: 'It runs on days off too, like a delivery' },
    ];
  }

  read(read: FormReader): Sharing & Pick<Activity, 'assignee'> {
    const { people, isWork, occupies } = this.#read(read);
    return {
      ...staffingFor(people, this.activity),
      catchUpBy: occupies && canCatchUp(people) && read.has('catchUpBy') ? read.date('catchUpBy') : undefined,
      meeting: (isWork && read.has('meeting')) || undefined,
      elapsed: (isWork && !occupies && read.has('elapsed')) || undefined,
    };
  }

  #read(read: FormReader): { people: Required<Seat>[]; isWork: boolean; occupies: boolean } {
    const rows = others.rows(read).map((row) => [others.field(row, 'person'), others.field(row, 'load')] as const);
    const named = [['assignee', 'load'] as const, ...rows].filter(([name]) => read.raw(name) !== '');
    const isWork = read.number('duration', 'zero') !== 0;
    const occupies = isWork && named.length > 0 && !read.has('meeting');
    const before = peopleOn(this.activity);
    const people = named.map(([name, load], at) => {
      const person = read.picked(name, this.#people, 'a person');
      if (named.findIndex(([other]) => read.raw(other) === person) < at) read.refuse(name, 'They are on it already.');
      return { person, load: occupies ? read.share(load, before.find((one) => one.person === person)?.load) : 1 };
    });
    return { people, isWork, occupies };
  }

  #hint(values: Values, name: string, load: string): string | undefined {
    const person = namesOf(this.context.document).findPerson(values[name] ?? '');
    if (!person || values.meeting) return undefined;
    const { capacity = 1 } = person;
    const hints = [
      values.skill && !skillsOf(person).has(values.skill) && 'They do not have this skill.',
      new FormReader(values).share(load) > capacity &&
        `Their capacity is ${percent(capacity)}, so it will take longer.`,
    ];
    return hints.filter(Boolean).join(' ') || undefined;
  }
}
