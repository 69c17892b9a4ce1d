/** The plan's own words for the work that no trade covers yet, and how one gets into the manager's text. */
import { append } from '../../common/collections.js';
import { folded } from '../../formats/support/words.js';
import type { Task } from './open-work.js';
import { escaped } from './phrases.js';
import { isUnspaced, SMALL_WORDS } from './stems.js';
import { tasksWhere, type Team, unmatchedIn } from './team.js';
import { tradeOf } from './trades.js';

const MOST_HINTS = 8;
const LONGEST_HINT = 40;

/** By how many of the tasks have them. */
function commonest(tasks: Task[], textsOf: (task: Task) => string[], least: number): string[] {
  const spellings = new Map<string, string[]>();
  for (const task of tasks) for (const text of new Set(textsOf(task))) append(spellings, text.toLowerCase(), text);
  const common = [...spellings.values()].filter(({ length }) => length >= least);
  return common.sort((a, b) => b.length - a.length).flatMap((texts) => texts.slice(0, 1));
}

function wordsIn({ name }: Task): string[] {
  const tells = (word: string): boolean => word.length > 2 || isUnspaced(word) || /^\p{Lu}{2}$/u.test(word);
  const words = (name.match(/[\p{L}\p{M}]{2,}/gu) ?? []).filter(tells);
  // With a capital, it would be read as a name.
  const plain = words.map((word) => (/^\p{Lu}{2,4}$/u.test(word) ? word : word.toLowerCase()));
  return plain.filter((word) => !SMALL_WORDS.has(folded(word)));
}

/** Kinds and groups, then frequent words. None means nearly the same tasks as one before it, or all of them. */
export function hintsFor(team: Team): string[] {
  const { work } = team;
  const open = tasksWhere(team, ({ isRest }) => isRest);
  const hints: { text: string; tasks: Map<Task, number> }[] = [];
  const offer = (texts: string[], most: number): void => {
    for (const text of texts.filter(({ length }) => length <= LONGEST_HINT).slice(0, 3 * MOST_HINTS)) {
      if (hints.length >= most) return;
      const tasks = tradeOf(work, text)?.fits;
      if (!tasks || (tasks.size > 0.8 * work.tasks.length && work.label(text) === undefined)) continue;
      const repeats = (other: Map<Task, number>): boolean =>
        [...tasks.keys()].filter((task) => other.has(task)).length >= 0.8 * Math.max(tasks.size, other.size);
      if (!hints.some((hint) => repeats(hint.tasks))) hints.push({ text, tasks });
    }
  };
  const labels = commonest(open, ({ skill, within }) => (skill === undefined ? within : [skill, ...within]), 1);
  offer(labels, MOST_HINTS - 3);
  offer(commonest(open, wordsIn, 2), MOST_HINTS);
  offer(labels, MOST_HINTS);
  return hints.map(({ text }) => text);
}

/** Where a hint would go: in place of a word that matches nothing, or else to the last person. */
export function placeForHint(team: Team): { inPlaceOf: string } | { person: string } | undefined {
  const [unmatched] = unmatchedIn(team);
  const last = team.members.at(-1);
  return unmatched ? { inPlaceOf: unmatched.said } : last && { person: last.name };
}

export function withHint(text: string, team: Team, hint: string): string {
  const place = placeForHint(team);
  if (place && 'inPlaceOf' in place) {
    const words = escaped(place.inPlaceOf).replaceAll(' ', '\\s+');
    const replaced = text.normalize().replace(new RegExp(`(?<!\\p{L})${words}(?!\\p{L})`, 'u'), () => hint);
    if (replaced !== text.normalize()) return replaced;
  }
  const [typed, person] = [text.trimEnd(), team.members.at(-1)?.name];
  if (person === undefined || /(?::|\s(?:do|does|on))$/.test(typed)) return `${typed} ${hint}`.trimStart();
  const lastLine = typed.slice(typed.lastIndexOf('\n') + 1);
  if (lastLine === person) return `${typed}: ${hint}`;
  if (lastLine.startsWith(`${person}:`)) return `${typed.replace(/[,.;]$/, '')}, ${hint}`;
  return `${typed}\n${person}: ${hint}`.trimStart();
}
