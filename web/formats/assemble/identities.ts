/** Which of the files' people are one person, and the names that tell the others apart. */
import { append, groupBy } from '../../common/collections.js';
import type { Person } from '../../common/portfolio.js';
import type { ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { isAddress, labelFrom } from '../people/label.js';
import { nameKey, wordsOf } from '../support/words.js';

export interface Identity {
  /** As it is shown. */
  name: string;
  existing?: Person;
  mentions: { plan: ImportedPlan; person: ImportedPerson }[];
}

type KeyOf = (name: string) => string;

/** More namesakes than this are a fault of the file, and comparing each with all would take long. */
const MOST_COMPARED = 50;
const MOST_NAMED = 8;

const differ = (one?: string, other?: string): boolean => one !== undefined && other !== undefined && one !== other;
const agree = (one?: string, other?: string): boolean => one !== undefined && one === other;
const postOf = ({ group, role = group }: ImportedPerson): string | undefined => role && nameKey(role);

/** One mailbox may serve a whole team, so an address joins only names that can be one person's. */
function canBeOne(one: string, other: string): boolean {
  const [fewer = [], more = []] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  return isAddress(one) || isAddress(other) || fewer.every((word) => more.some((own) => own.startsWith(word)));
}

/** An open portfolio has only the shown name, such as “Ida Berg (Office)”. */
function describedBy({ name, id }: Person): ImportedPerson {
  const label = labelFrom((name ?? id).replace(/ \(\d+\)$/, ''));
  return { key: id, away: [], ...label };
}

const peopleOf = ({ existing, mentions }: Identity): ImportedPerson[] => [
  ...(existing ? [describedBy(existing)] : []),
  ...mentions.map(({ person }) => person),
];

/** How well someone fits a person who is there already: 0 for not at all. */
function fitOf(identity: Identity, plan: ImportedPlan, person: ImportedPerson): number {
  const known = peopleOf(identity);
  if (known.some(({ account }) => agree(account, person.account))) return 3;
  if (known.some(({ name, address }) => agree(address, person.address) && canBeOne(name, person.name))) return 3;
  const isMail = (address?: string): boolean => address?.includes('@') === true;
  const isOther = ({ account, address }: ImportedPerson): boolean =>
    differ(account, person.account) || (differ(address, person.address) && isMail(address) === isMail(person.address));
  // A planner who lists one name twice means two people. Another spelling is a slip.
  const isListedTwice = identity.mentions.some(
    ({ plan: own, person: other }) =>
      own === plan && (other.name === person.name || (other.id !== undefined && person.id !== undefined)),
  );
  if (isListedTwice || known.some(isOther)) return 0;
  return known.some((other) => agree(postOf(other), postOf(person))) ? 2 : 1;
}

/** The spelling that says most: more words, then more letters, then accents and mixed case. An address says least. */
function fullestName(names: string[]): string {
  const score = (name: string): number =>
    isAddress(name)
      ? 0
      : wordsOf(name).length * 1e4 +
        nameKey(name).length * 10 +
        Number(/\P{ASCII}/u.test(name)) * 2 +
        Number(/\p{Lu}\p{Ll}/u.test(name));
  return names.reduce((best, name) => (score(name) > score(best) ? name : best)).replace(/\s+/g, ' ');
}

function gathered(plans: ImportedPlan[], existing: Person[], keyOf: KeyOf): Identity[] {
  const identities: Identity[] = existing.map((one) => ({ name: one.name ?? one.id, existing: one, mentions: [] }));
  const index = new Map<string, Identity[]>();
  const keysOf = ({ name, address, account }: ImportedPerson): string[] => [
    `name ${keyOf(name)}`,
    ...(address ? [`address ${address}`] : []),
    ...(account ? [`account ${account}`] : []),
  ];
  const enter = (identity: Identity, keys: string[]): void => {
    for (const key of keys) if (index.get(key)?.at(-1) !== identity) append(index, key, identity);
  };
  for (const identity of identities) enter(identity, [`name ${keyOf(identity.name)}`]);
  for (const identity of identities) enter(identity, peopleOf(identity).flatMap(keysOf));

  for (const plan of plans) {
    for (const person of plan.people) {
      const [named = [], ...others] = keysOf(person).map((key) => index.get(key)?.slice(0, MOST_COMPARED) ?? []);
      const fits = [...new Set([...named, ...others.flat()])]
        .map((identity) => ({ identity, fit: fitOf(identity, plan, person) }))
        .filter(({ identity, fit }) => fit === 3 || (fit > 0 && named.includes(identity)))
        .sort((a, b) => b.fit - a.fit);
      if (fits[1] && fits[1].fit === fits[0]?.fit)
        plan.assumed.add('A name that several people have is taken for the first of them', person.name);
      const identity = fits[0]?.identity ?? { name: person.name, mentions: [] };
      if (fits.length === 0) identities.push(identity);
      identity.mentions.push({ plan, person });
      enter(identity, keysOf(person));
    }
  }
  return identities;
}

/** By their roles, else their addresses, else numbers. Those of an open portfolio or of unslip's own file keep their names. */
function tellApart(namesakes: Identity[]): void {
  const isFixed = (one: Identity): boolean => !!one.existing || peopleOf(one).some(({ id }) => id !== undefined);
  const tagsBy = (field: 'role' | 'group' | 'address'): (string | undefined)[] =>
    namesakes.map((one) => peopleOf(one).find((person) => person[field])?.[field]);
  const tags = [tagsBy('role'), tagsBy('group'), tagsBy('address')].find(
    (own) => new Set(own.map((tag) => tag && nameKey(tag))).size === own.length,
  );
  namesakes.forEach((identity, at) => {
    if (isFixed(identity)) return;
    const tag = tags ? tags[at] : at + 1;
    if (tag !== undefined) identity.name = `${identity.name} (${tag})`;
    for (const { plan, person } of identity.mentions) {
      const task =
        tags || at >= MOST_NAMED
          ? undefined
          : plan.tasks.find(
              ({ bookings, isEveryones }) => !isEveryones && bookings.some((one) => one.person === person),
            );
      const item = task ? `${identity.name}: ${task.name}` : identity.name;
      plan.assumed.add('People who share a name are told apart', item, MOST_NAMED);
    }
  });
}

/** `keyOf` is equal for the names of one person. `joins` are the shown names that the user says are one. */
export function identitiesOf(plans: ImportedPlan[], existing: Person[], keyOf: KeyOf, joins: string[]): Identity[] {
  const identities = gathered(plans, existing, keyOf);
  for (const identity of identities) {
    if (!identity.existing) identity.name = fullestName(identity.mentions.map(({ person }) => person.name));
    for (const { plan, person } of identity.mentions) {
      if (person.name !== identity.name)
        plan.assumed.add('Other spellings of a person who is there already', person.name);
    }
  }
  const plainName = ({ name, existing: known }: Identity): string => nameKey(known ? describedBy(known).name : name);
  const namesakes = [...groupBy(identities, plainName).values()].filter(({ length }) => length > 1);
  for (const group of namesakes) tellApart(group);

  const joined = new Set(joins.map(keyOf));
  const gone = new Set<Identity>();
  for (const [key, [first, ...others]] of groupBy(identities, ({ name }) => keyOf(name))) {
    for (const other of joined.has(key) ? others.filter((one) => !one.existing) : []) {
      first?.mentions.push(...other.mentions);
      gone.add(other);
    }
  }
  return identities.filter((identity) => !gone.has(identity));
}
