import { append } from '../../common/collections.js';
import { wordsOf } from '../support/words.js';

/** More questions than this would go unread. */
const MOST_PAIRS = 30;
/** In a shorter name, one letter makes another person. */
const SHORTEST_WITH_TYPO = 7;

/** The shorter ways in which people write a name: initials, one part alone, the other order, an address. */
function shortForms(words: string[]): string[] {
  const [first = '', last = ''] = [words[0], words.at(-1)];
  if (words.length < 2) return [];
  const forms = [words.map((word) => word[0]).join(''), words.toReversed().join('')];
  if (words.slice(1, -1).every((word) => word.length === 1)) forms.push(first + last);
  if (last.length > 1 && !/\d/.test(last)) forms.push(first, `${first[0]}${last}`, `${first}${last[0]}`);
  return forms;
}

/** Two names one slip apart share one of these. A digit or a lone letter tells people apart, and is no slip. */
function slipForms(words: string[]): string[] {
  const whole = words.join('');
  if (whole.length < SHORTEST_WITH_TYPO || whole.length > 60) return [];
  const forms = new Set([whole]);
  let offset = 0;
  for (const word of words) {
    for (let at = 0; at < word.length && word.length > 2; at++) {
      if (!/\d/.test(word.charAt(at))) forms.add(whole.slice(0, offset + at) + whole.slice(offset + at + 1));
    }
    offset += word.length;
  }
  return [...forms];
}

/** Pairs of names that may be one person. */
export function nearNames(names: string[]): [string, string][] {
  const words = names.map((name) =>
    wordsOf(name.replace(/ \(.*|@.*|^[\w.-]+\\/gs, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')),
  );
  const [byShortForm, bySlip] = [new Map<string, number[]>(), new Map<string, number[]>()];
  words.forEach((parts, at) => {
    for (const form of new Set([parts.join(''), ...shortForms(parts)])) append(byShortForm, form, at);
    for (const form of slipForms(parts)) append(bySlip, form, at);
  });

  const pairs = new Map<string, [string, string]>();
  words.forEach((parts, at) => {
    // A short form that fits many people says nothing.
    const groups = [byShortForm.get(parts.join('')), ...slipForms(parts).map((form) => bySlip.get(form))];
    for (const other of groups.flatMap((group) => (group && group.length <= 3 ? group : []))) {
      const [low, high] = [Math.min(at, other), Math.max(at, other)];
      if (low !== high && names[low] !== names[high])
        pairs.set(`${low} ${high}`, [names[low] ?? '', names[high] ?? '']);
    }
  });
  return [...pairs.values()].slice(0, MOST_PAIRS);
}
