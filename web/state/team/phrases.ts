/** Cuts what was typed into runs of words, each with what joins it to the one before. */
import { CAPACITY_PATTERN } from './capacity.js';

/** The strongest first: where several meet, as in ", and", the strongest counts. */
const JOINTS = ['start', 'not', 'by', 'colon', 'bracket', 'line', 'and', 'comma'] as const;
export type Joint = (typeof JOINTS)[number];

export interface Phrase {
  joint: Joint;
  words: string[];
  capacities: string[];
  inBrackets: boolean;
}

const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}])`;
const TITLE = String.raw`(?:dr|mr|mrs|ms|prof|st|\p{L}(?=\. ?\p{L}))\.`;
const WORD = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}\u200c\u200d]|[-'’.&_@·](?=[\p{L}\p{N}])|[+#]+${WORD_END})*`;

const SIGNS: [RegExp, Joint][] = [
  [/^[;；.。!?]/, 'start'],
  [/^(?:except|excluding|not|no|never|cannot|(?:can|don|doesn|won)['’]t)$/, 'not'],
  [/^(?:by|goes to|go to)$/, 'by'],
  [/^(?:[:：=→\t–—-]|[-=]>)$/, 'colon'],
  [/^[([（]$/, 'bracket'],
  [/^(?:and|And|AND|or|plus|[&+/]|y|e|et|und|och|og|и|및)$/, 'and'],
  [/^(?:[,，、،|)\]）]|but|while)$/, 'comma'],
];

export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function tokensOf(line: string, wholes: string[]): Iterable<RegExpMatchArray> {
  const lower = line.toLowerCase();
  const present = wholes.filter((whole) => /[^\p{L}\p{N}]/u.test(whole) && lower.includes(whole.toLowerCase()));
  const whole = present.sort((a, b) => b.length - a.length).map(escaped);
  const forms = [
    `(?<whole>${whole.join('|') || '(?!)'})${WORD_END}`,
    `(?<capacity>${CAPACITY_PATTERN})${WORD_END}`,
    `go(?:es)? to${WORD_END}|[-=]>|\\t`,
    `(?<word>${TITLE}|${WORD})|\\S`,
  ];
  return line.matchAll(new RegExp(forms.join('|'), 'giu'));
}

function tidied(line: string): string {
  return line
    .replace(/^\s*(?:[-*•–]|\d+[.)](?!\d))\s*/, '')
    .replace(/<[^<>\s]+@[^<>\s]+>/g, '')
    .replace(/(?<=\p{Ll}{2})\.(?=\p{Lu}\p{Ll})/gu, '. ')
    .replace(/\b(anything|everything|all) but\b/gi, '$1 except')
    .replace(/负责|負責|(?<=\p{sc=Hangul}{2})는 /gu, ': ')
    .trim();
}

/** `wholes` are the plan's own names, which stay one word whatever they hold: "Research and design", "Oak, Ruben". */
export function phrasesOf(text: string, wholes: string[]): Phrase[] {
  const phrases: Phrase[] = [];
  let joint: Joint | undefined = 'start';
  let inBrackets = false;
  let isUnderHeading = false;
  const join = (next: Joint): void => {
    if (joint === undefined || JOINTS.indexOf(next) < JOINTS.indexOf(joint)) joint = next;
  };
  const current = (): Phrase | undefined => {
    if (joint) phrases.push({ joint, words: [], capacities: [], inBrackets });
    joint = undefined;
    return phrases.at(-1);
  };
  for (const line of text.normalize().split('\n').map(tidied)) {
    for (const { 0: token, groups = {} } of tokensOf(line, wholes)) {
      const sign = groups.whole ? undefined : SIGNS.find(([pattern]) => pattern.test(token))?.[1];
      if (groups.capacity) current()?.capacities.push(token);
      else if (sign) join(sign);
      else if (groups.whole ?? groups.word) current()?.words.push(token);
      if (sign === 'bracket' || /^[)\]）]$/.test(token)) inBrackets = sign === 'bracket';
    }
    isUnderHeading = line !== '' && (isUnderHeading || /[:：]$/.test(line));
    inBrackets = false;
    if (!/(?:,| and)$/.test(line)) join(isUnderHeading ? 'line' : 'start');
  }
  return phrases;
}
