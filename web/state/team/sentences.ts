/** Reads who does what from sentences such as "Ana and Ben do backend, Cy tests (half time)". */
import {
  countIn,
  isAllCapitals,
  isCapitalised,
  isPronoun,
  isRoleWord,
  isVerb,
  isVerbOfOne,
  type Lexicon,
  looksLikeWork,
  scopeIn,
  withoutOpening,
} from './lexicon.js';
import { type Phrase, phrasesOf } from './phrases.js';
import { subjectOf, type Who } from './subject.js';

/** One place where someone is named, and what is said of them there. Work is in the manager's words. */
export interface Mention {
  who: Who;
  does: string[][];
  doesNot: string[][];
  capacities: string[];
}

const isLink = (phrase?: Phrase): boolean => ['colon', 'bracket', 'by'].includes(phrase?.joint ?? '');

class SentenceReader {
  readonly mentions: Mention[] = [];
  /** What was said of nobody. */
  readonly strays: string[] = [];
  /** Those whom the sentence is about just now, and whether "and" joined the last of them. */
  #subjects: Mention[] = [];
  #isList = false;
  #expects: 'names' | 'does' | 'doesNot' = 'names';
  /** The work in "Design: Ana, Ben", which goes to the names after it. */
  #heading: string[][] = [];

  constructor(
    private readonly phrases: Phrase[],
    private readonly lexicon: Lexicon,
  ) {
    for (let at = 0; at < phrases.length; at++) at = this.#read(at);
  }

  /** Returns the last phrase that it has used. */
  #read(at: number): number {
    const phrase = this.phrases[at] as Phrase;
    const { joint, words, capacities } = phrase;
    if (joint === 'start' && !isPronoun(words[0])) [this.#subjects, this.#heading, this.#expects] = [[], [], 'names'];
    if (this.#subjects.length > 0 && this.#saysMore(at)) {
      this.#addWork(phrase, words);
      return at;
    }
    const end = this.#endOfHeading(at);
    if (end !== undefined) {
      const heading = this.phrases.slice(at, end + 1).map((one) => withoutOpening(one.words));
      [this.#subjects, this.#expects] = [[], 'names'];
      this.#heading = heading.map((one) => countIn(one)?.words ?? one);
      return end;
    }
    if (joint === 'not') this.strays.push(['not', ...words].join(' '));
    else if (withoutOpening(words).length > 0) this.#addPerson(at);
    else this.strays.push(...capacities);
    return at;
  }

  #addPerson(at: number): void {
    const phrase = this.phrases[at] as Phrase;
    if (this.#expects !== 'names' || phrase.joint === 'line') this.#subjects = [];
    let words = withoutOpening(phrase.words);
    const nameAt = this.#nameAfterRole(words);
    if (nameAt > 0) [this.#heading, words] = [[words.slice(0, nameAt)], words.slice(nameAt)];
    const isClosed = this.phrases[at + 1]?.joint === 'colon';
    const { who, work } = subjectOf(words, isClosed, this.lexicon);
    if (who.kind === 'named') this.lexicon.learnPerson(who.name);
    if (nameAt === 0 && (work.length > 0 || isClosed || who.kind !== 'named')) this.#heading = [];
    const mention = { who, does: [...this.#heading], doesNot: [], capacities: [] };
    this.mentions.push(mention);
    // In "Ana and 2 testers" or "2 testers, Ana: design", each stands alone.
    const isNamed = (one: Mention): boolean => one.who.kind === 'named';
    this.#subjects = isNamed(mention) ? [...this.#subjects.filter(isNamed), mention] : [mention];
    [this.#isList, this.#expects] = [phrase.joint === 'and', 'names'];
    this.#addWork({ ...phrase, joint: 'comma' }, work);
  }

  #addWork({ joint, capacities, inBrackets }: Phrase, words: string[]): void {
    const isFirst = this.#expects === 'names';
    const isOfAll = words.some((word) => /^(?:both|each|all|they)$/i.test(word));
    const isOfOne = words.some(isVerbOfOne) || (inBrackets && this.#subjects.length > 2) || words.length === 0;
    const isShared = isOfAll || joint === 'colon' || (!isOfOne && (this.#isList || words.some(isVerb)));
    const subjects = isFirst && !isShared ? this.#subjects.slice(-1) : this.#subjects;
    for (const subject of subjects) subject.capacities.push(...capacities);
    if (words.length === 0) return;
    const list = joint === 'not' || (this.#expects === 'doesNot' && !words.some(isVerb)) ? 'doesNot' : 'does';
    for (const subject of subjects) subject[list].push(words);
    [this.#subjects, this.#expects] = [subjects, list];
  }

  /** Whether a phrase goes on about the same people, and names no new ones. */
  #saysMore(at: number): boolean {
    const phrase = this.phrases[at] as Phrase;
    const [first] = phrase.words;
    if (first === undefined || isLink(phrase) || phrase.inBrackets || phrase.joint === 'not') return true;
    if (isPronoun(first) || (isVerb(first) && first !== 'will')) return true;
    if (this.#expects !== 'names') return !this.#namesPerson(at);
    // "Ana, designer"
    return phrase.joint === 'comma' && this.#isRoleOfLast(at);
  }

  #isRoleOfLast(at: number): boolean {
    const [{ words }, last] = [this.phrases[at] as Phrase, this.#subjects.at(-1)?.who];
    if (last?.kind !== 'named' || this.lexicon.isKind(last.name) || isLink(this.phrases[at + 1])) return false;
    return words.every((word) => this.lexicon.isKind(word) && !this.lexicon.isPerson(word));
  }

  /** In a list of work, where only the words themselves tell that the next person begins. */
  #namesPerson(at: number): boolean {
    const { lexicon, phrases } = this;
    const { words: all, capacities } = phrases[at] as Phrase;
    const words = withoutOpening(all);
    const [first = '', ...others] = words;
    if (others.some(isVerb) || phrases[at + 1]?.joint === 'colon' || phrases[at + 1]?.joint === 'by') return true;
    if (words.length === 0 || scopeIn(all)) return false;
    if (countIn(words) || this.#nameAfterRole(words) > 0) return true;
    if (lexicon.isKind(first)) return first === 'Dev' && isCapitalised(others[0]);
    if (lexicon.isPerson(first) || /^every(?:one|body)$/i.test(first)) return true;
    const before = phrases[at - 1]?.words.at(-1);
    if (isCapitalised(first)) {
      if (isAllCapitals(first) && !isAllCapitals(phrases[0]?.words[0])) return false;
      return !looksLikeWork(first) && !(lexicon.isWork(first) && isCapitalised(before));
    }
    if (lexicon.isWork(first)) return false;
    const subject = this.#subjects[0]?.who;
    const hasCapitals = subject?.kind === 'named' && isCapitalised(subject.name);
    const isDescribed = lexicon.isWork(others.at(-1)) || capacities.length > 0 || isLink(phrases[at + 1]);
    return (!hasCapitals && isDescribed && !looksLikeWork(first)) || this.#opensList(at);
  }

  /** "…, ben and cy do backend" */
  #opensList(at: number): boolean {
    if (this.phrases[at]?.joint !== 'comma') return false;
    let last = at + 1;
    while (this.phrases[last]?.joint === 'comma' && this.phrases[last]?.words.length === 1) last++;
    const phrase = this.phrases[last];
    return phrase?.joint === 'and' && !isCapitalised(phrase.words[0]) && this.#namesPerson(last);
  }

  /** Where the name begins in "tester Cy" or "our designer is Dee"; else 0. "Dev Patel" is a name. */
  #nameAfterRole(words: string[]): number {
    const role = words.findIndex((word) => isRoleWord(word) && word !== 'Dev');
    if (role < 0 || !words.slice(0, role).every((word) => this.lexicon.isKind(word) || countIn([word]))) return 0;
    const at = /^(?:is|are)$/.test(words[role + 1] ?? '') ? role + 2 : role + 1;
    const name = words[at] ?? '';
    return name.length > 1 && isCapitalised(name) && !this.lexicon.isKind(name) && !isRoleWord(name) ? at : 0;
  }

  /** The last phrase of "Design and testing" in "Design and testing: Ana". */
  #endOfHeading(at: number): number | undefined {
    const { lexicon, phrases } = this;
    const words = withoutOpening(phrases[at]?.words ?? []);
    const isWork = (word: string): boolean => !lexicon.isPerson(word) && (lexicon.isWork(word) || looksLikeWork(word));
    const next = phrases[at + 1];
    const isSure = next?.joint === 'by' || countIn(words) !== undefined || scopeIn(words) !== undefined;
    if (!next || words.length === 0 || !(isSure || words.every(isWork))) return undefined;
    if (!isLink(next)) return next.joint === 'start' || isSure ? undefined : this.#endOfHeading(at + 1);
    const [name] = next.words;
    if (name === undefined || isVerb(name) || scopeIn(next.words) || looksLikeWork(name)) return undefined;
    if (lexicon.isPerson(name) || countIn(next.words)) return at;
    // In "Bill: legal", it is the capital that tells.
    return !lexicon.isWork(name) && (isCapitalised(name) || !isCapitalised(words[0])) ? at : undefined;
  }
}

export function readSentences(text: string, lexicon: Lexicon): { mentions: Mention[]; strays: string[] } {
  return new SentenceReader(phrasesOf(text, lexicon.wholes), lexicon);
}
