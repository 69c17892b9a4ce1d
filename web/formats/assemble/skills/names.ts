/** The kind of work that a task's name shows. A shared verb such as “create”, or a shared subject, shows none. */
import { commonest, groupBy } from '../../../common/collections.js';
import type { ImportedTask } from '../../imported-plan.js';
import { forEachInSlices } from '../../support/pause.js';
import { folded, shortened, wordsOf } from '../../support/words.js';
import { ancestorsOf } from '../outline.js';
import { CRAFTS, isFiller, isOversight, isPreposition, isStage, type Craft } from './name-words.js';
import { isTradeWord } from './trade-words.js';

const LONGEST_NAME = 200;
const LONGEST_KIND = 40;

const isNumbering = (word: string): boolean => /\d|^[a-z]$|^[ivx]{2,4}$/.test(word);

/** The parts of a name such as “Week 2 - Build” or “Checkout: testing”, less any aside in brackets. */
const partsOf = (name: string): string[] => name.slice(0, LONGEST_NAME).split(/\s[-–—|]\s|[:：[\]]|\([^()]*\)/);

const craftsOfWords = new Map<string, Craft | undefined>();
const MOST_WORDS_KEPT = 20_000;

function craftOfWord(word: string): Craft | undefined {
  if (craftsOfWords.size > MOST_WORDS_KEPT) craftsOfWords.clear();
  if (!craftsOfWords.has(word))
    craftsOfWords.set(
      word,
      CRAFTS.find(({ opens }) => opens(word)),
    );
  return craftsOfWords.get(word);
}

/** The craft that a name opens or closes with. Nothing if it names two, or is only about one. */
export function craftOf(name: string): Craft | undefined {
  const parts = partsOf(name).map((part) => wordsOf(part).filter((word) => !isNumbering(word)));
  const all = parts.flat();
  if (!all.some(craftOfWord)) return undefined;
  const found = new Set<Craft>();
  for (const words of parts) {
    const cut = words.findIndex((word, at) => at > 0 && isPreposition(word));
    const head = cut < 0 ? words : words.slice(0, cut);
    const [first = '', last = ''] = [head[0], head.at(-1)];
    if (isOversight(first) || isOversight(last)) return undefined;
    if (head[1] === 'and' && craftOfWord(first) !== craftOfWord(head[2] ?? '')) return undefined;
    const closing = craftOfWord(last);
    for (const craft of [craftOfWord(first), closing?.closes(last) ? closing : undefined]) if (craft) found.add(craft);
  }
  const [craft] = found;
  return found.size === 1 && !all.some((word) => craft?.unless?.(word)) ? craft : undefined;
}

/** A label that is typed into the name, as in “Backend: tax rules” or “[UI] Basket”. */
export function tagOf(name: string): string | undefined {
  const [, bracketed, beforeColon] = /^(?:[A-Z]+-\d+\s+)?(?:\[([^\]]{2,24})\]|([^:]{2,24}):)\s*\S/.exec(name) ?? [];
  const tag = (bracketed ?? beforeColon)?.trim();
  const words = wordsOf(tag ?? '');
  return words.length > 0 && (words.every(isTradeWord) || isTradeWord(words.join(' '))) ? tag : undefined;
}

/** The name without what numbers it: “Week 2 - Build” is “Build”. */
function unnumbered(name: string): string {
  const words = name.slice(0, LONGEST_NAME).split(/\s+/);
  const isNumber = (word = ''): boolean => wordsOf(word).length > 0 && wordsOf(word).every(isNumbering);
  return words
    .filter((word, at) => !isNumber(word) && !(isNumber(words[at + 1]) && isFiller(folded(word))))
    .join(' ')
    .replace(/^[\s\p{Pd}:.,|]+|[\s\p{Pd}:.,|]+$/gu, '');
}

/** The trades and stages that the headings above a task name. */
function stageOf(task: ImportedTask, known: Map<string, string[]>): string {
  const stems = [task.section ?? '', ...ancestorsOf(task).map(({ name }) => name)].flatMap((heading) => {
    const own =
      known.get(heading) ??
      wordsOf(heading.slice(0, LONGEST_NAME)).flatMap((word) =>
        isTradeWord(word) || isStage(word) ? word.slice(0, 5) : [],
      );
    known.set(heading, own);
    return own;
  });
  return [...new Set(stems)].sort().join();
}

/**
 * Tasks of one name are one kind of work, which is done once for each floor, week or module. Not so “Login” under “Design”
 * and “Login” under “Build”, or twice in one list: there the name is the subject.
 */
export async function repeatedNames(tasks: ImportedTask[]): Promise<Map<ImportedTask, string>> {
  const kinds = new Map<ImportedTask, string>();
  const headings = new Map<string, string[]>();
  const named: { task: ImportedTask; name: string }[] = [];
  await forEachInSlices(tasks, (task) => named.push({ task, name: unnumbered(task.name) }));
  for (const [key, alike] of groupBy(named, ({ name }) => wordsOf(name).join(' '))) {
    if (alike.length < 2) continue;
    const words = key.split(' ');
    const isTelling = (word: string): boolean => !isFiller(word) && /.{3}|\P{ASCII}/u.test(word);
    if (!words.some(isTelling) || isOversight(words[0] ?? '') || isOversight(words.at(-1) ?? '')) continue;
    const variety = (of: (task: ImportedTask) => unknown): number => new Set(alike.map(({ task }) => of(task))).size;
    const isPerModule =
      variety(({ name }) => wordsOf(name).join()) > 1 || variety(({ parent, section }) => parent ?? section) > 1;
    if (!isPerModule || variety((task) => stageOf(task, headings)) > 1) continue;
    const kind = shortened(commonest(alike.map(({ name }) => name)) ?? key, LONGEST_KIND);
    for (const { task } of alike) kinds.set(task, kind);
  }
  return kinds;
}
