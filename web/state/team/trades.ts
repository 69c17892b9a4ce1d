/** What a manager says that someone does, and the tasks that it means. */
import type { Mark, OpenWork, Task } from './open-work.js';
import { setOf, shareStem, SMALL_WORDS, stemsOf, termsOf } from './stems.js';
import { craftFor, familyOf, isRole } from './synonyms.js';

export interface Trade {
  /** As it was typed. */
  said: string;
  /** Its name as a skill. */
  kind: string;
  terms: string[];
  /** How well each task fits it. */
  fits: Map<Task, number>;
  /** The plan's own kinds of work that it names. */
  covers: string[];
}

/** A task's own words outweigh its group's, and a word itself its synonyms. Places add up. */
export const FIT = { name: 4, skill: 4, group: 2, 'outer group': 1 } satisfies Record<Mark['place'], number>;
const BY_SYNONYM = 0.75;
/** "Design the database" is a designer's only if nobody does databases. */
const IN_ANOTHER_SENSE = 0.5;
/** "Unit testing" wins over "testing" where both fit. */
const FOR_EACH_FURTHER_TERM = 0.1;

/** They add nothing to another word: a "backend developer" does backend. */
const GENERAL = setOf('developer developers dev devs engineer engineers specialist specialists expert experts lead');
const RANKS = setOf('senior junior new more extra other freelance external');
export const PEOPLE = setOf('person people persons guy guys member members worker workers colleague colleagues staff');

function termsIn(said: string): string[] {
  const terms = termsOf(said).filter((term) => ![SMALL_WORDS, RANKS, PEOPLE].some((words) => words.has(term)));
  const telling = terms.filter((term) => !GENERAL.has(term));
  return telling.length > 0 ? telling : terms;
}

/** Where a term stands, each with the share of its place's weight that it earns. */
function marksOf(work: OpenWork, term: string): Map<Mark, number> {
  const [family, craft] = [familyOf(term), craftFor(term)];
  const synonyms = family ? [...family.names, ...family.roles, ...family.signs].filter(Boolean) : [];
  const marks = new Map<Mark, number>();
  for (const synonym of synonyms) for (const mark of work.marksWith(synonym)) marks.set(mark, BY_SYNONYM);
  for (const mark of craft ? work.marksOfCraft(craft) : []) marks.set(mark, mark.text === craft?.name ? 1 : BY_SYNONYM);
  for (const mark of work.marksWith(term)) {
    const isOthers = mark.place === 'name' && craft?.unless && termsOf(mark.text).some(craft.unless);
    marks.set(mark, isOthers ? IN_ANOTHER_SENSE : 1);
  }
  return marks;
}

function fitsOf(marks: Map<Mark, number>): Map<Task, number> {
  const fits = new Map<Task, number>();
  for (const [{ place, tasks }, share] of marks) {
    for (const task of tasks) fits.set(task, (fits.get(task) ?? 0) + FIT[place] * share);
  }
  return fits;
}

/** A label of several words counts only where they stand together: "Floor 1" is not "1 door on floor 2". */
function marksOfLabel(work: OpenWork, terms: string[]): Map<Mark, number> {
  const holds = ({ text }: Mark): boolean => ` ${termsOf(text).join(' ')} `.includes(` ${terms.join(' ')} `);
  const marks = work.marksWith(terms[0] ?? '').filter(holds);
  return new Map(marks.map((mark) => [mark, 1]));
}

function kindOf(said: string, terms: string[]): string {
  const [first = '', second] = terms;
  const family = second === undefined ? familyOf(first) : undefined;
  if (family && (isRole(first) || shareStem(stemsOf(first), stemsOf(family.kind)))) return family.kind;
  const words = said.split(' ');
  const tells = (word: string): boolean => termsOf(word).some((term) => terms.includes(term));
  return words.some(tells) ? words.slice(words.findIndex(tells), words.findLastIndex(tells) + 1).join(' ') : said;
}

function matched(work: OpenWork, said: string): Trade | undefined {
  const bare = said.replace(/^(?:(?:the|on|in) )+/, '');
  const label = work.label(said) ?? work.label(bare);
  const terms = label === undefined ? termsIn(said) : termsOf(label);
  if (terms.length === 0) return undefined;
  const isPhrase = label !== undefined && terms.length > 1;
  const byTerm = isPhrase ? [marksOfLabel(work, terms)] : terms.map((term) => marksOf(work, term));
  const [first, ...others] = byTerm.map(fitsOf);
  const fits = new Map<Task, number>();
  for (const [task, fit] of first ?? []) {
    const least = Math.min(fit, ...others.map((other) => other.get(task) ?? 0));
    if (least > 0) fits.set(task, least + FOR_EACH_FURTHER_TERM * (terms.length - 1));
  }
  const covers = work.marks.filter((mark) => mark.place === 'skill' && byTerm.every((marks) => marks.get(mark) === 1));
  const craft = terms.length === 1 ? craftFor(terms[0] ?? '') : undefined;
  const kind = (craft && work.label(craft.name)) ?? kindOf(said, terms);
  return { said, kind: label ?? work.label(kind) ?? kind, terms, fits, covers: covers.map(({ text }) => text) };
}

/** Every key press reads the whole text again. */
const known = new WeakMap<OpenWork, Map<string, Trade | undefined>>();

/** Nothing if the words say nothing of the work, as "people" does. */
export function tradeOf(work: OpenWork, said: string): Trade | undefined {
  const trades = known.get(work) ?? new Map<string, Trade | undefined>();
  known.set(work, trades);
  if (!trades.has(said)) trades.set(said, matched(work, said));
  return trades.get(said);
}

/** "Tests", "testing" and "QA" are one skill. */
export function isSameTrade(a: Trade, b: Trade): boolean {
  const isSame = (term: string, other = ''): boolean =>
    shareStem(stemsOf(term), stemsOf(other)) || (familyOf(term) !== undefined && familyOf(term) === familyOf(other));
  return a.terms.length === b.terms.length && a.terms.every((term, at) => isSame(term, b.terms[at]));
}
