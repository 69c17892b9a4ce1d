/** The trades that a file gives its people. */
import type { ImportedPerson, ImportedPlan } from '../../imported-plan.js';
import { nameKey, wordsOf } from '../../support/words.js';
import type { Clue } from './clue.js';
import { groupIsTrade, isNarrowTrade, isOfficeTradeWord, namesTrade, saysWhatSomeoneDoes } from './trade-words.js';

/** In a smaller team, a role that all have may well be their trade. */
const FEWEST_FOR_EVERYONE = 3;

const NUMBER = /(?:[\s_#-]+[A-Z]|[\s_#-]*\d+)$/;

/** After a first name, “Mason” or “Maurer” is a surname. */
function isNamedAsTrade(name: string): boolean {
  const words = wordsOf(name);
  return namesTrade(name) && (words.length === 1 || words.some(isOfficeTradeWord));
}

/** Where most resources are named like “Analyst” and “Tester 2”, their names are their roles. */
function rolesFromNames(people: ImportedPerson[]): Map<ImportedPerson, string> {
  const stems = people.map((person) => ({ person, stem: person.name.slice(0, 100).replace(NUMBER, '') }));
  const trades = new Set(stems.filter(({ stem }) => isNamedAsTrade(stem)));
  if (trades.size < 2 || trades.size * 2 < people.length) return new Map();
  const roles = stems.filter(
    (one) => trades.has(one) || (one.stem !== one.person.name && saysWhatSomeoneDoes(one.stem)),
  );
  return new Map(roles.map(({ person, stem }) => [person, stem]));
}

/** Gives nothing for a role or group that is no trade, and says so in the report. */
export class Roles {
  private readonly everyones = new Set<string>();
  private readonly verdicts = new Map<string, boolean>();
  private readonly fromNames: Map<ImportedPerson, string>;

  constructor(private readonly plan: ImportedPlan) {
    const { people } = plan;
    for (const field of people.length >= FEWEST_FOR_EVERYONE ? (['role', 'group'] as const) : []) {
      const [only, other] = new Set(people.map((person) => nameKey(person[field] ?? '')));
      if (only && other === undefined) this.everyones.add(only);
    }
    this.fromNames = rolesFromNames(people);
  }

  ofRole({ role, isRoleRemark }: Pick<ImportedPerson, 'role' | 'isRoleRemark'>): Clue | undefined {
    return role
      ? this.ifTrade({ kind: role, source: 'role' }, isRoleRemark ? groupIsTrade : saysWhatSomeoneDoes)
      : undefined;
  }

  ofGroup(group: string | undefined): Clue | undefined {
    return group ? this.ifTrade({ kind: group, source: 'group' }, groupIsTrade) : undefined;
  }

  ofPerson(person: ImportedPerson): Clue | undefined {
    const named = this.fromNames.get(person);
    return (
      this.ofRole(person) ??
      this.ofGroup(person.group) ??
      (named === undefined ? undefined : { kind: named, source: 'role' })
    );
  }

  private ifTrade(clue: Clue, test: (name: string) => boolean): Clue | undefined {
    const key = `${test === groupIsTrade} ${clue.kind}`;
    const isTrade =
      this.verdicts.get(key) ?? (this.everyones.has(nameKey(clue.kind)) ? isNarrowTrade : test)(clue.kind);
    this.verdicts.set(key, isTrade);
    if (!isTrade) this.plan.leftOut.add('Roles and groups that are not taken for a trade', clue.kind);
    return isTrade ? clue : undefined;
  }
}
