/** The people of one sheet, found by whatever its cells call them. */
import { append, groupBy } from '../../common/collections.js';
import type { ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { addressIn, type Label } from '../people/label.js';
import { describe } from '../people/resources.js';
import { abbreviatesNobody } from '../people/words.js';
import { quoted } from '../report/errors.js';
import { LIMITS, refuseOver } from '../support/limits.js';
import { folded, nameKey } from '../support/words.js';

/** With more, the column of accounts holds something else. */
const MOST_NAMESAKES = 100;

export interface Mention extends Label {
  /** A tracker's id for them. */
  account?: string;
}

/** What an “Assignee Id” or “Assignee Email” column adds to a name. */
export const withAccount = (label: Label, text: string): Mention =>
  !text ? label : addressIn(text) ? { address: addressIn(text), ...label } : { ...label, account: text };

export class Cast {
  private readonly byName = new Map<string, ImportedPerson[]>();
  private readonly listed = new Set<string>();
  /** Names that never come without a role, and come with several, as “Alex (QA)” and “Alex (sales)” do. */
  private toldByRole = new Set<string>();

  constructor(private readonly plan: ImportedPlan) {}

  find(name: string): ImportedPerson | undefined {
    return this.byName.get(nameKey(name))?.[0];
  }

  /** Call it with all the labels of a table, before any is looked up. */
  expect(labels: Label[]): void {
    const isTold = ([key, own]: [string, Label[]]): boolean =>
      !this.listed.has(key) &&
      own.every(({ role }) => role) &&
      new Set(own.map(({ role = '' }) => folded(role))).size > 1;
    this.toldByRole = new Set([...groupBy(labels, ({ name }) => nameKey(name))].filter(isTold).map(([key]) => key));
  }

  /** A row of a table of people. With `isNew`, it is someone else even if the name is there already. */
  list(mention: Mention, isNew: boolean): ImportedPerson {
    this.listed.add(nameKey(mention.name));
    return isNew ? this.add(mention) : this.personFor(mention);
  }

  personFor(mention: Mention): ImportedPerson {
    const key = nameKey(mention.name);
    const namesakes = this.byName.get(key) ?? [];
    const has = (person: ImportedPerson, field: 'account' | 'address' | 'role'): boolean | undefined =>
      person[field] && mention[field] ? folded(person[field]) === folded(mention[field]) : undefined;
    const possible = namesakes.filter(
      (person) =>
        has(person, 'account') ?? has(person, 'address') ?? (!this.toldByRole.has(key) || has(person, 'role')),
    );
    const sure = possible.find((person) => has(person, 'account') ?? has(person, 'address') ?? has(person, 'role'));
    if (!sure && possible.length > 1)
      this.plan.assumed.add('A name that several people have is taken for the first of them', mention.name);
    const person = sure ?? possible[0] ?? this.add(mention);
    describe(person, mention);
    person.account ??= mention.account;
    return person;
  }

  private add(mention: Mention): ImportedPerson {
    const { name, account } = mention;
    const person: ImportedPerson = { key: name, name, account, away: [] };
    describe(person, mention);
    person.isPlaceholder = abbreviatesNobody(name) && !this.listed.has(nameKey(name));
    refuseOver(this.plan.people.push(person), LIMITS.people, 'people');
    refuseOver((this.byName.get(nameKey(name))?.length ?? 0) + 1, MOST_NAMESAKES, `accounts named ${quoted(name)}`);
    append(this.byName, nameKey(name), person);
    return person;
  }
}
