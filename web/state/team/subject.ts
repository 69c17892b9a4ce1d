/** Whom a phrase begins with. */
import {
  countIn,
  isAllCapitals,
  isCapitalised,
  isParticle,
  isRoleWord,
  isSmall,
  isVerb,
  type Lexicon,
  looksLikeWork,
  scopeIn,
} from './lexicon.js';
import { PEOPLE } from './trades.js';

export type Who =
  | { kind: 'named'; name: string }
  /** "3 developers". With `more`, they are not those whom the plan has. */
  | { kind: 'counted'; count: number; role: string; more: boolean }
  | { kind: 'everyone' | 'others' };

export interface Subject {
  who: Who;
  /** What follows, and says what they do. */
  work: string[];
}

function groupIn(words: string[]): Subject | undefined {
  const text = words.join(' ');
  const others = /^(?:every(?:one|body) else|others|rest(?= do| are))\b/i.exec(text);
  const found = others ?? /^(?:every(?:one|body)|any(?:one|body)|all(?= |$))\b/i.exec(text);
  if (!found) return undefined;
  return { who: { kind: others ? 'others' : 'everyone' }, work: words.slice(found[0].split(' ').length) };
}

function countedIn(words: string[]): Subject | undefined {
  const counted = countIn(words);
  if (!counted) return undefined;
  const isMore = (word: string): boolean => /^(?:more|new|extra)$/i.test(word);
  const said = counted.words.filter((word) => !isMore(word));
  const end = said.findIndex((word) => isVerb(word) || isSmall(word));
  const role = (end < 0 ? said : said.slice(0, end)).join(' ');
  const work = end < 0 ? [] : said.slice(end);
  const who = { count: counted.count, role: PEOPLE.has(role.toLowerCase()) ? '' : role };
  return { who: { kind: 'counted', ...who, more: counted.words.some(isMore) }, work };
}

/** `isClosed`: a colon follows, so that all of it may be the name. */
function lengthOfName(words: string[], isClosed: boolean, lexicon: Lexicon): number {
  const [first = ''] = words;
  const verb = words.findIndex((word, at) => at > 0 && isVerb(word));
  const goesOn = (word: string, at: number): boolean => {
    if (at === verb || scopeIn(words.slice(at))) return false;
    if (/^\d+$/.test(word)) return at === words.length - 1 || at + 1 === verb;
    if (isParticle(word) && at + 1 < words.length) return goesOn(words[at + 1] ?? '', at + 1);
    if (isSmall(word) || (isCapitalised(first) && !isCapitalised(word) && !isClosed)) return false;
    if (isClosed || verb > 0) return true;
    if (isCapitalised(word)) return isAllCapitals(word) ? !lexicon.isWork(word) : !lexicon.isKind(word);
    return !lexicon.isWork(word) && !looksLikeWork(word);
  };
  const end = words.findIndex((word, at) => at > 0 && !goesOn(word, at));
  return end < 0 ? words.length : end;
}

export function subjectOf(words: string[], isClosed: boolean, lexicon: Lexicon): Subject {
  const [first = '', second] = words;
  const isKnown = lexicon.isPerson(first);
  const unnamed = isKnown ? undefined : (groupIn(words) ?? countedIn(words));
  if (unnamed) return unnamed;
  // "Backend developer" stands for someone whose name is not known yet.
  const isRoleAlone = !isKnown && second !== undefined && lexicon.isKind(first) && isRoleWord(words.at(-1));
  const length = isRoleAlone ? words.length : lengthOfName(words, isClosed, lexicon);
  return { who: { kind: 'named', name: words.slice(0, length).join(' ') }, work: words.slice(length) };
}
