/** Tells “Tariq & Wen” from “R&D”, and “Tariq, Wen” from “Oak, Ruben”, by how a file writes all its other names. */
import { groupBy } from '../../common/collections.js';
import { nameKey, tidy, wordsOf } from '../support/words.js';
import { isGivenName } from './given-names.js';
import { isAddress, labelFrom, LONGEST_NAME } from './label.js';
import { abbreviatesNobody, namesEveryone, namesNobody, namesFunction } from './words.js';

const OUTSIDE_BRACKETS = String.raw`(?![^[(<（]{0,80}[\])>）])`;
const outside = (marks: string): RegExp => new RegExp(`(?:${marks})${OUTSIDE_BRACKETS}`, 'u');

/** No name holds one of these. */
const BREAK = outside(String.raw`[;；\n\r|、，]|(?<=>)\s?,|(?<=\p{L} ?\d{1,3} ?%) (?=\p{Lu}[^%]{0,80}%)`);
const AND = outside(
  String.raw`(?<!\b[nN])/|/(?![aA]\b)|[&+＆]|,? (?:and|And|AND|with|w/|und|et(?! al\b)|och|og|oraz|và|и|和|と|및) `,
);
/** These also join surnames, as in “Ortega y Gasset”. */
const SHORT_AND = outside(' (?:y|e|i|en|ve) ');
/** These join only names that the file has by themselves. */
const LOOSE_AND = outside(' (?:[-–—x×]|plus|then) |->|→');
const COMMA = outside(String.raw`(?<!\d),|,(?!\d+ ?%)`);
const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.? ?d|m\.?d|p\.?e|pmp|mba|esq|inc|ltd|llc|s\.a|s\.l)\.?$|^[\d.,]+ ?%$/i;
const PARTICLE = /^(van|von|de|del|della|der|den|di|da|dos|du|la|le|el|al|ten|ter|mac|st\.?) /i;

const partsOf = (text: string, separator: RegExp): string[] => text.split(separator).map(tidy).filter(Boolean);
const nameIn = (text: string): string => labelFrom(text).name;
const keyOf = (text: string): string => nameKey(nameIn(text));
const isStandIn = (name: string): boolean => namesNobody(name) || abbreviatesNobody(name) || namesEveryone(name);

/** Initials do not count. */
const lengthOf = (text: string): number =>
  nameIn(text)
    .split(/\s+/)
    .filter((word) => !/^(\p{Lu}\.)*\p{Lu}\.?$/u.test(word)).length;

function commaParts(text: string): string[] {
  const parts: string[] = [];
  for (const part of partsOf(text, COMMA))
    parts.push(parts.length > 0 && SUFFIX.test(part) ? `${parts.pop()}, ${part}` : part);
  return parts;
}

/** A list may stand in square brackets, have SharePoint's numbers in it, or be written “Kai (with Lu)” or “Kai/Lu 70/30”. */
function entriesOf(cell: string): string[] {
  const list = cell.replace(/^\[([^[\]]*)\]$/, '$1').replace(/;#\d+(;#|$)/g, ';');
  if (list.length > LONGEST_NAME) return partsOf(list, BREAK);
  const plain = list
    .replace(/\((?:with |w\/|[+&]) ?(\p{Lu}[^()]*)\)/gu, '& $1')
    .replace(/^([^/&\d]+)[/&]([^/&\d(]+)\(?(\d0|\d5)\/(\d0|\d5)\)?$/, '$1 $3%; $2 $4%');
  return partsOf(plain, BREAK);
}

function looksLikeName(text: string): boolean {
  const name = nameIn(text);
  // A lone letter is half of “R&D”, or of “Kumar s/o Raj”.
  const hasLoneLetter = /^[\p{Lu}\p{Ll}]$|^\p{Ll} | \p{Ll}$/u.test(name);
  return /\p{L}/u.test(name) && wordsOf(name).length <= 5 && !hasLoneLetter && !namesFunction(name);
}

export class NameLists {
  /** Names that stand by themselves somewhere, and pairs that are clearly a surname and a given name. */
  private readonly known: Set<string>;
  private readonly listed: Set<string>;
  /** The full names that stand by themselves, by their first word. */
  private readonly byFirstName: Map<string, string[]>;
  private readonly usesFirstNames: boolean;
  private readonly usesFullNames: boolean;
  private readonly putsSurnamesFirst: boolean;

  /** The `listed` names are those of a table of people. Each is one person, unless it joins others of them. */
  constructor(cells: Iterable<string>, listed: string[] = []) {
    const distinct = [...new Set(cells)];
    const entries = [...new Set(distinct.flatMap(entriesOf))].filter((entry) => entry.length <= LONGEST_NAME);
    const isSingle = (entry: string): boolean => ![AND, SHORT_AND, COMMA].some((mark) => mark.test(entry));
    const singles = entries.filter(isSingle).map(nameIn);
    this.listed = new Set(listed.map(nameKey));
    this.known = new Set([...singles.map(nameKey), ...this.listed]);
    const fullNames = [...new Set([...singles, ...listed])].filter(
      (name) => /^[^,]+ [^,]+$/.test(name) && looksLikeName(name),
    );
    this.byFirstName = groupBy(fullNames, (name) => nameKey(name.split(' ')[0] ?? ''));
    this.usesFirstNames = singles.some((name) => /^\p{L}+$/u.test(name) && looksLikeName(name) && !isStandIn(name));
    this.usesFullNames = singles.some((name) => lengthOf(name) > 1 && looksLikeName(name) && !isStandIn(name));

    const isPair = (entry: string): boolean => !AND.test(entry) && this.mayBeSurnameFirst(commaParts(entry));
    const clear = [
      ...distinct.filter((cell) => /;\s*\S/.test(cell)).flatMap(entriesOf),
      ...entries.filter((entry) => /^[^<@]*,[^,]*>$/.test(entry)),
    ].filter(isPair);
    // Those who work in pairs change partners, but a surname keeps its given name.
    const pairs = [...new Set(entries.map(nameIn))].filter((entry) => commaParts(entry).length > 1);
    const twos = new Set(pairs.map(nameKey));
    const isRunOfPairs = (parts: string[]): boolean =>
      parts.length > 2 &&
      parts.some((part, at) => at % 2 === 0 && twos.has(nameKey(part + nameIn(parts[at + 1] ?? ''))));
    const runs = pairs.map(commaParts).filter((parts) => parts.length % 2 === 1 || !isRunOfPairs(parts));
    const uses = groupBy(runs.flat(), keyOf);
    const isFaithful = (part: string): boolean => lengthOf(part) <= 1 && uses.get(keyOf(part))?.length === 1;
    const isLikely = (one: string): boolean => {
      const [first = '', second = ''] = commaParts(one);
      if (this.isFirstName(first)) return false;
      return pairs.length > 1 || this.usesFullNames || isGivenName(second);
    };
    const faithful = this.usesFirstNames
      ? []
      : pairs.filter((one) => isPair(one) && commaParts(one).every(isFaithful) && isLikely(one));
    this.putsSurnamesFirst = clear.length > 0 || (faithful.length > 0 && faithful.length * 3 >= runs.length);
    for (const entry of [...clear, ...faithful]) this.known.add(keyOf(entry));
  }

  /** Each person of a cell, with whatever is written beside their name. */
  split(cell: string): string[] {
    if (this.listed.has(keyOf(cell))) return this.joined(cell, true) ?? [cell];
    return entriesOf(cell).flatMap((entry) => {
      if (entry.length > LONGEST_NAME) return partsOf(entry, /,/);
      if (namesNobody(entry) || namesEveryone(entry)) return [entry];
      const loose = partsOf(entry, LOOSE_AND);
      if (loose.length > 1 && loose.every((name) => this.knows(name))) return loose;
      if (this.listed.has(keyOf(entry))) return this.joined(entry, true) ?? [entry];
      const names = this.joined(entry) ?? this.byCommas(entry).flatMap((part) => this.joined(part) ?? part);
      return names.length > 1 ? names.map((name) => this.inFull(name)) : names;
    });
  }

  /** Whether the file has this name by itself. */
  knows(text: string): boolean {
    return this.known.has(keyOf(text));
  }

  private isFirstName(text: string): boolean {
    return isGivenName(text) || this.byFirstName.has(keyOf(text));
  }

  /** A list shortens “Kai Elm” to “Kai”. */
  private inFull(text: string): string {
    const [full, another] = this.knows(text) ? [] : (this.byFirstName.get(keyOf(text)) ?? []);
    return full && !another ? text.replace(nameIn(text), () => full) : text;
  }

  /** The people that a word or a sign for “and” joins. Nothing if it is all one name. */
  private joined(text: string, mustBeKnown = false): string[] | undefined {
    const isShort = !AND.test(text);
    const sides = partsOf(text, isShort ? SHORT_AND : AND);
    if (sides.length < 2) return undefined;
    const arePairs = sides.every((side) => commaParts(side).length === 2);
    const names = this.completed(
      sides.flatMap((side) => (arePairs && !this.usesFirstNames ? side : this.byCommas(side, true))),
    );
    const isSure = (name: string): boolean => this.knows(name) || isStandIn(nameIn(name));
    if (names.every(isSure)) return names;
    if (mustBeKnown) return undefined;
    if (names.some(isSure) && names.some(looksLikeName))
      return names.every((name) => isSure(name) || looksLikeName(name) || namesFunction(name)) ? names : undefined;
    const areAlike =
      !isShort ||
      names.length > 2 ||
      new Set(names.map(lengthOf)).size === 1 ||
      names.every((name) => this.isFirstName(name));
    const areApart = new Set(names.map(keyOf)).size === names.length;
    return areAlike && areApart && names.every((name) => isSure(name) || looksLikeName(name)) ? names : undefined;
  }

  /** “Ida & Tom Berg” and “Acme PM & QA” leave out a word that the file has elsewhere. */
  private completed(names: string[]): string[] {
    const [first, last] = [names[0]?.split(' ') ?? [], names.at(-1)?.split(' ') ?? []];
    return names.map((name) => {
      if (name.includes(' ')) return name;
      const fuller = [
        [...first.slice(0, -1), name],
        [name, ...last.slice(1)],
      ];
      return fuller.map((words) => words.join(' ')).find((one) => one !== name && this.knows(one)) ?? name;
    });
  }

  private byCommas(text: string, isInList = false): string[] {
    const parts = commaParts(text);
    if (parts.length === 2 && !isInList && this.isSurnameFirst(parts)) return [text];
    const [name = '', role = ''] = parts;
    if (
      parts.length === 2 &&
      /^\p{Ll}[^([]*$/u.test(role) &&
      namesFunction(role) &&
      !this.knows(role) &&
      looksLikeName(name)
    )
      return [`${name} (${role})`];
    const names: string[] = [];
    for (let at = 0; at < parts.length; at++) {
      const pair = parts.slice(at, at + 2).join(', ');
      names.push(this.knows(pair) ? pair : (parts[at] ?? ''));
      if (this.knows(pair)) at++;
    }
    return names;
  }

  private mayBeSurnameFirst(parts: string[]): boolean {
    const [surname = '', given = ''] = parts;
    const isName = (name: string): boolean =>
      !this.knows(name) &&
      !namesFunction(name) &&
      !isStandIn(name) &&
      !isAddress(name) &&
      !/^\p{Lu}{1,2}$|\d/u.test(name);
    const isGiven =
      isName(nameIn(given)) || (/^\p{Lu}{1,2}$/u.test(given) && !this.knows(given) && !namesFunction(given));
    return parts.length === 2 && nameIn(surname) === surname && isName(surname) && isGiven;
  }

  private isSurnameFirst(parts: string[]): boolean {
    const [surname = '', given = ''] = parts;
    if (!this.mayBeSurnameFirst(parts)) return false;
    if (/^(\p{Lu}\. ?)+$/u.test(nameIn(given)) || (PARTICLE.test(surname) && lengthOf(given) === 1)) return true;
    return this.putsSurnamesFirst && (!this.usesFullNames || Math.min(lengthOf(surname), lengthOf(given)) <= 1);
  }
}
