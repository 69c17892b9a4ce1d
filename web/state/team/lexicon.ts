/** What one word of a sentence can be. Names are told from work by capitals, and by what the plan has. */
import { nameOf } from '../../common/names.js';
import { folded } from '../../formats/support/words.js';
import type { OpenWork } from './open-work.js';
import { setOf, SMALL_WORDS, termsOf } from './stems.js';
import { familyOf, isRole } from './synonyms.js';

const VERBS_OF_ONE = setOf('does is handles takes covers owns leads gets works hace macht fait faz делает');
const VERBS = setOf('do are will can should handle take cover own get hacen machen font fazem делают');
const OPENERS = setOf('we i have has got there our my the team consists of is are also then with just only');
const PARTICLES = setOf('van von der den de del della di da dos du la le el al bin ibn ben ter');
const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

export const isCapitalised = (word = ''): boolean => /^(?:\p{Ll}{1,2}['’-])?\p{Lu}/u.test(word);
export const isAllCapitals = (word = ''): boolean => /^\p{Lu}{2}\P{Ll}*$/u.test(word);
export const isParticle = (word: string): boolean => PARTICLES.has(word);
export const isVerbOfOne = (word: string): boolean => VERBS_OF_ONE.has(word.toLowerCase());
/** "Will" and "Do" are names. */
export const isVerb = (word: string): boolean => isVerbOfOne(word) || VERBS.has(word) || /^(DO|ARE)$/.test(word);
/** "Ana handles design": the verb is no part of the trade. */
export function withoutVerb(words: string[]): string[] {
  const opening = words.findIndex((word) => !isVerb(word) && !SMALL_WORDS.has(word.toLowerCase()));
  return words.slice(words.slice(0, Math.max(0, opening)).findLastIndex(isVerb) + 1);
}
export const isSmall = (word: string): boolean => SMALL_WORDS.has(word);
export const isPronoun = (word = ''): boolean => /^(?:he|she|they|who|both|each)$/i.test(word);
export const isRoleWord = (word = ''): boolean => isRole(folded(word));
export const looksLikeWork = (word: string): boolean => /\p{L}{3}(?:ing|tion|ment)s?$/u.test(word);

const ABSENT = 'away|(?:on )?(?:leave|holiday|vacation)|until|till|joins|leaves|starts|starting';
const DATE = String.raw`\d|next |(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:\b|uary|ruary|ch|il|e\b|y\b|ust|t|ober|ember)`;
const WHEN = new RegExp(`(?:^| )(?:(?:(?:is|are) )?(?:${ABSENT})(?: |$)|(?:from|after|in) (?:${DATE})).*`, 'i');

/** The end of "tests from March" or "is away next week", which is about when and not what. */
export const timeIn = (text: string): string | undefined => WHEN.exec(text)?.[0].trim();

/** Without "we have", "the team is" and the like. */
export function withoutOpening(words: string[]): string[] {
  const first = words.findIndex((word) => !OPENERS.has(word.toLowerCase()));
  // "My Tran" is a name, and "my tester" is not.
  if (first === 1 && words[0] === 'My' && isCapitalised(words[1])) return words;
  return first < 0 ? [] : words.slice(first);
}

/** "3 developers", "a tester", "testers x2", "개발자 3명": how many, and the other words. */
export function countIn(words: string[]): { count: number; words: string[] } | undefined {
  const [first = '', second] = words;
  const trailing = /^x(\d+)$|^(\d+)[명人名]$/.exec(words.at(-1) ?? '');
  if (trailing && second) return { count: Number(trailing[1] ?? trailing[2]), words: words.slice(0, -1) };
  // "An Nguyen" is a name.
  const isArticle = /^(?:an?|another)$/i.test(first) && second && (!isCapitalised(second) || isRoleWord(second));
  const count = isArticle ? 1 : /^\d+x?$/.test(first) ? parseInt(first) : NUMBERS.indexOf(first.toLowerCase()) + 1;
  if (count === 0 && first !== '0') return undefined;
  const others = withoutOpening(words.slice(1));
  // "A team of four"
  return (isArticle && countIn(others)) || { count, words: /^another$/i.test(first) ? ['more', ...others] : others };
}

/** Whether the words mean what is left over, or all work. */
export function scopeIn(words: string[]): 'rest' | 'anything' | undefined {
  const text = termsOf(words.join(' '))
    .filter((term) => !isSmall(term) && !isVerb(term))
    .join(' ');
  if (
    /^(?:rest[eo]?|remainder|remaining|(?:(?:any|every)thing |whatever )?else|other|(?:what s |what |whatever )?left)$/.test(
      text,
    )
  )
    return 'rest';
  if (/^(?:(?:bit )?(?:any|every)thing|whatever|generalists?|all ?rounders?|rounders?|todo|alles|tout)$/.test(text))
    return 'anything';
  return text === '' && /^(?:all|any)$/i.test(words.at(-1) ?? '') ? 'anything' : undefined;
}

export class Lexicon {
  /** The plan's own names for people and for work. */
  readonly wholes: string[];
  readonly #work: OpenWork;
  readonly #people = new Set<string>();

  constructor(work: OpenWork) {
    const people = work.document.people.map((person) => nameOf(person, person.id));
    this.#work = work;
    this.wholes = [...people, ...work.labels];
    for (const name of people) this.learnPerson(name);
  }

  learnPerson(name: string): void {
    this.#people.add(folded(name));
    const [first = '', ...others] = name.split(/[\s,]+/);
    if (!this.isKind(first)) this.#people.add(folded(first));
    for (const word of others) if (word.length > 3 && !this.isWork(word)) this.#people.add(folded(word));
  }

  isPerson(word = ''): boolean {
    return this.#people.has(folded(word));
  }

  /** A well-known trade, or one of the plan's kinds of work or groups. */
  isKind(word = ''): boolean {
    return this.#work.label(word) !== undefined || termsOf(word).some((term) => familyOf(term) !== undefined);
  }

  /** That, or any word of the open work. Many a name is one too: Mark, Bill, Page. */
  isWork(word = ''): boolean {
    const terms = termsOf(word);
    return this.isKind(word) || (terms.length > 0 && terms.every((term) => this.#work.marksWith(term).length > 0));
  }
}
