/** Turns mentions into people: each once, and as the plan has them if it does. */
import { amount, capitalised, listOf, percent } from '../../common/format.js';
import { workweekOf } from '../../common/defaults.js';
import { nameOf, namesOf } from '../../common/names.js';
import { nameKey, wordsOf } from '../../formats/support/words.js';
import { idFor } from '../edits/document.js';
import { capacityOf } from './capacity.js';
import { isParticle, isRoleWord, Lexicon, scopeIn, timeIn, withoutVerb } from './lexicon.js';
import type { OpenWork } from './open-work.js';
import { type Mention, readSentences } from './sentences.js';
import { termsOf } from './stems.js';
import type { Who } from './subject.js';
import { familyOf } from './synonyms.js';
import { isSameTrade, type Trade, tradeOf } from './trades.js';

export interface Member {
  id: string;
  name: string;
  isNew: boolean;
  /** Only if it was said. */
  capacity?: number;
  does: Trade[];
  doesNot: Trade[];
  /** What they take beside their trades. */
  scope?: 'rest' | 'anything';
}

export interface Reading {
  members: Member[];
  /** What was taken for granted. */
  remarks: string[];
  /** What must be put right before anyone is staffed. */
  problems: string[];
}

const MOST_OF_A_ROLE = 200;
const MOST_WORDS_IN_A_NAME = 5;

const singularOf = ({ count, role }: { count: number; role: string }): string =>
  count > 1 ? role.replace(/(?<=[dt]or|il)es$|(?<=[^su])s$/, '') : role;

function tidyName(name: string): string {
  if (name !== name.toLowerCase() || name.includes('@')) return name;
  const words = name.split(' ').map((word, at) => (at > 0 && isParticle(word) ? word : capitalised(word)));
  return words.join(' ').replace(/-\p{Ll}/gu, (letter) => letter.toUpperCase());
}

class Roster implements Reading {
  readonly members: Member[] = [];
  readonly remarks: string[] = [];
  readonly problems: string[] = [];
  readonly #present: Member[];
  readonly #trades: Trade[] = [];

  constructor(private readonly work: OpenWork) {
    const { people } = namesOf(work.document).document;
    this.#present = people.map(({ id, name }) => ({
      id,
      name: nameOf({ name }, id),
      isNew: false,
      does: [],
      doesNot: [],
    }));
  }

  /** The rules keep more work from them. An importer says so of someone at 0%. */
  isSpared({ id }: Member): boolean {
    return this.work.choices.doNotBorrow?.includes(id) ?? false;
  }

  addPresent(): void {
    this.members.push(...this.#present.filter((person) => !this.isSpared(person)));
  }

  add({ who, does, doesNot, capacities }: Mention): void {
    const role =
      who.kind === 'counted' && does.every((words) => !this.#trade(words)?.fits.size) ? [[singularOf(who)]] : [];
    for (const member of this.#membersFor(who, does.length > 0)) {
      for (const words of [...role, ...does]) this.#addTrade(member, words);
      member.doesNot.push(...doesNot.flatMap((words) => this.#trade(words) ?? []));
      for (const capacity of capacities) this.#setCapacity(member, capacity);
    }
  }

  /** Someone who is called "Tester" tests. */
  addRoles(): void {
    for (const member of this.members) {
      const words = member.name.split(' ').filter((word) => !/^\d+$/.test(word));
      if (member.does.length > 0 || member.scope || !isRoleWord(words.at(-1))) continue;
      if (member.isNew || this.#trade(words)?.fits.size) this.#addTrade(member, words);
    }
  }

  #membersFor(who: Who, hasWork: boolean): Member[] {
    if (who.kind === 'named') return this.#named(who.name, hasWork);
    if (who.kind === 'counted') return this.#counted(who.count, who.role, who.more);
    if (this.members.length === 0) this.addPresent();
    if (who.kind === 'everyone') return this.members;
    const unnamed = this.#present.filter((person) => !this.members.includes(person) && !this.isSpared(person));
    const idle = this.members.filter(({ does, scope }) => does.length === 0 && !scope);
    if (idle.length === 0) this.members.push(...unnamed);
    return idle.length > 0 ? idle : unnamed;
  }

  #named(name: string, hasWork: boolean): Member[] {
    const words = wordsOf(name);
    const known = [...new Set([...this.members, ...this.#present])];
    const same = known.filter((one) => nameKey(one.name) === nameKey(name) || (!one.isNew && one.id === name));
    // Of those just typed, "Ana" is "Ana Silva" only where something is said of her.
    const isShortFor = (one: Member): boolean =>
      (hasWork || !one.isNew) && words.every((word) => wordsOf(one.name).includes(word));
    const found = same.length > 0 ? same.slice(0, 1) : known.filter(isShortFor);
    const [only, another] = found;
    if (another && !isRoleWord(name)) {
      const names = found.slice(0, 4).map((one) => one.name);
      return this.#refuse(`“${name}” fits ${listOf(names)}. Type more of the name.`);
    }
    if (only) return found.map((one) => this.#enrol(one));
    if (isRoleWord(words.at(-1)) && name.endsWith('s')) return this.#refuse(`Say how many, as in “2 ${name}”.`);
    if (!isRoleWord(words.at(-1)) && termsOf(name).every((term) => familyOf(term))) {
      return this.#refuse(`“${name}” is read as work. Say who does it, as in “Ana: ${name}”.`);
    }
    if (name.split(' ').length > MOST_WORDS_IN_A_NAME) {
      return this.#refuse(
        `“${name}” is too long for a name. Put a comma between people, and a colon before their work.`,
      );
    }
    return [this.#create(tidyName(name))];
  }

  #counted(count: number, role: string, more: boolean): Member[] {
    const title = capitalised(singularOf({ count, role })) || 'Person';
    if (count < 1 || count > MOST_OF_A_ROLE) {
      return this.#refuse(`“${amount(count)} ${role || 'people'}”: the number must be from 1 to ${MOST_OF_A_ROLE}.`);
    }
    const members: Member[] = [];
    for (let number = 1; members.length < count; number++) {
      const name = count === 1 && number === 1 && role ? title : `${title} ${number}`;
      const isCalledSo = (one: Member): boolean => nameKey(one.name) === nameKey(name);
      const present = this.#present.find(isCalledSo);
      if (this.members.some(isCalledSo) || (present && more)) continue;
      members.push(present ? this.#enrol(present) : this.#create(name));
    }
    return members;
  }

  #create(name: string): Member {
    const id = idFor(name, 'person', [...this.#present, ...this.members]);
    return this.#enrol({ id, name, isNew: true, does: [], doesNot: [] });
  }

  #enrol(member: Member): Member {
    if (this.isSpared(member))
      this.#refuse(`Your rules say not to borrow ${member.name}. Lift that rule first, or leave them out.`);
    if (!this.members.includes(member)) this.members.push(member);
    return member;
  }

  #refuse(problem: string): never[] {
    this.problems.push(problem);
    return [];
  }

  #trade(words: string[]): Trade | undefined {
    const verbless = withoutVerb(words).join(' ');
    const known = this.#trades.find(({ said }) => said === verbless);
    const trade = known ?? tradeOf(this.work, verbless);
    if (!trade || known) return trade;
    const same = this.#trades.find((other) => isSameTrade(other, trade));
    // "Ana tests, Ben QA" is one skill, which the same tasks fit.
    this.#trades.push(same && this.work.label(trade.kind) === undefined ? { ...same, said: trade.said } : trade);
    return this.#trades.at(-1);
  }

  #addTrade(member: Member, said: string[]): void {
    const time = this.work.label(withoutVerb(said).join(' ')) === undefined ? timeIn(said.join(' ')) : undefined;
    if (time) this.remarks.push(`“${time}” is left out: enter leave and dates under People afterwards.`);
    const words = time ? said.slice(0, -time.split(' ').length) : said;
    const scope = scopeIn(words);
    const trade = scope ? undefined : this.#trade(words);
    if (scope && member.scope !== 'anything') member.scope = scope;
    if (trade && !member.does.some(({ kind }) => kind === trade.kind)) member.does.push(trade);
  }

  #setCapacity(member: Member, said: string): void {
    const { share = 0, assumed } = capacityOf(said, workweekOf(this.work.document).length) ?? {};
    if (assumed) this.remarks.push(assumed);
    if (share < 0.01 || share > MOST_OF_A_ROLE) {
      this.#refuse(`${member.name} cannot work at “${said}”. Type a share such as 50%, or leave them out.`);
    } else if (member.capacity !== undefined && member.capacity !== share) {
      this.#refuse(
        `${member.name} has both ${percent(member.capacity)} and ${percent(share)}. Give one figure for all their time.`,
      );
    } else member.capacity = share;
  }
}

/** An empty text means the people whom the plan has. */
export function readMembers(text: string, work: OpenWork): Reading {
  const roster = new Roster(work);
  const { mentions, strays } = readSentences(text, new Lexicon(work));
  const isOfAll = ({ who }: Mention): boolean => who.kind === 'everyone' || who.kind === 'others';
  if (text.trim() === '') roster.addPresent();
  for (const mention of [...mentions.filter((one) => !isOfAll(one)), ...mentions.filter(isOfAll)]) roster.add(mention);
  roster.addRoles();
  const problems = [...roster.problems, ...strays.map((stray) => `Whom is “${stray}” about? Put it after a name.`)];
  return { members: roster.members, remarks: [...new Set(roster.remarks)], problems: [...new Set(problems)] };
}
