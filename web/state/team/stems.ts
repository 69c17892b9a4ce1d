/** When two words mean the same work. It knows no language, only the endings that are common in Europe's. */
import { wordsOf } from '../../formats/support/words.js';

export const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

const SHORT_ENDINGS = setOf('s e es ed er ers ing');
const ENDINGS = setOf(`
  a o as os y ies ry al als or ors ist ists yst ysts ysis yse yze ian ians ity ings ion ions ation ations ment ments
  ar ir ora ores ura uras ero eros eria ista istas ador adores acion aciones acao eur eurs ure ures age ement
  en ung ungen erin а ы и я е ер ка ки ние ния чик щик ист ировщик ирование`);
/** Scripts in which a word may stand anywhere within a run of letters. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
/** Less than this before or after a stem is chance ("latest"), and no compound ("Systemtest"). */
const SHORTEST_PART = 5;

/** Words that say nothing of the kind of work. */
export const SMALL_WORDS = setOf(`
  a an the our my their his her its all any some of on in at as for to from with into and or also only mostly mainly just
  too both each who he she they we it that this be is are do does doing will can should work works working task tasks
  stuff things related part parts side charge care responsible
  de del la las el los le les du des da das dos di der die den und et y e en para por con pour sur fur von zu mit`);

export const isUnspaced = (word: string): boolean => UNSPACED.test(word);

/** Folded words, with the trades that are spelled both ways as one. */
export function termsOf(text: string): string[] {
  const joined = wordsOf(text)
    .join(' ')
    .replace(/\b(front|back) end\b|\b(full) stack\b|\b(dev) ops\b/g, (words) => words.replace(' ', ''))
    .replace(/\bquality assurance\b/g, 'qa');
  return joined ? joined.split(' ') : [];
}

export function stemsOf(term: string): string[] {
  const stems = [term];
  for (let length = Math.max(3, term.length - 8); length < term.length; length++) {
    const [stem, ending] = [term.slice(0, length), term.slice(length)];
    if (!SHORT_ENDINGS.has(ending) && !(length > 3 && ENDINGS.has(ending))) continue;
    stems.push(stem);
    // "planning", "debugger"
    if (length > 3 && stem.at(-1) === stem.at(-2)) stems.push(stem.slice(0, -1));
  }
  return stems;
}

export const shareStem = (some: string[], others: string[]): boolean => some.some((stem) => others.includes(stem));

/** Whether a word of the plan is the wanted one, or a compound with it. Both are given as their stems. */
export function holdsTerm(found: string[], wanted: string[]): boolean {
  const [word = '', term = ''] = [found[0], wanted[0]];
  if (isUnspaced(term)) return word.includes(term);
  if (shareStem(found, wanted)) return true;
  return wanted.some(
    (stem) =>
      word.length >= stem.length + SHORTEST_PART &&
      ((stem.length >= 5 && word.startsWith(stem)) || (stem.length >= 4 && word.endsWith(stem))),
  );
}
