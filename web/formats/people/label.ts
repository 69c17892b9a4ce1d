/** One person as a file writes them: “Rosa 20%”, “Ines (developer)”, “Oak, Ruben <ruben@example.org>”. */
import { folded, tidy, wordsOf } from '../support/words.js';
import { exceptionsIn, namesEveryone, namesNobody, namesFunction } from './words.js';

export interface Label {
  name: string;
  role?: string;
  /** An e-mail address or a login, in lower case. */
  address?: string;
  /** Of a full-time person. */
  share?: number;
  isInactive?: boolean;
}

/** Longer text is no name with remarks, and is left as it is. */
export const LONGEST_NAME = 200;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const SHARE = new RegExp(String.raw`^${NUMBER} ?(?:([%％]|per ?cent)|fte)$|^(0?[.,]\d+|1[.,]0+)$`, 'i');
const TRAILING_SHARE = new RegExp(
  String.raw`^(.*?[^\s\d.,:@=~–-]|.*?\d(?=\s))(?:[\s,:@=~–-]*(${NUMBER} ?(?:[%％]|per ?cent|fte))| [x×]? ?(0[.,]\d+|½))$`,
  'i',
);
const LEADING_SHARE = new RegExp(String.raw`^(${NUMBER} ?%) +(.+)$`);
const REMARK = /^(.*?\S)\s*[([（]([^()[\]（）]*)[)\]）]$/;
const INACTIVE =
  /^(inactive|deactivated|disabled|suspended|(has )?left( the (company|team|project))?|leaver|former( employee)?|resigned|retired|departed|terminated|do not use|inaktiv|deaktiviert|ausgeschieden|inactivo|desactivado|inactif|desactive|inativo)$/;
/** What someone is to one task, their contract, their pronouns or their hours: none of it is a line of work. */
const ASIDE =
  /^(lead|owner|main|primary|secondary|backup|helps?|helper|assists?|review|reviewer|optional|maybe|ext|extern|external|contractor|freelancer?|guest|unlicensed|(part|full|half).time|\+\d|(she|he|they)\/\w+|[\d.,]+ ?(h|hrs?|hours?|d|days?))\.?$/;

export const saysInactive = (text: string): boolean => INACTIVE.test(folded(text));

export const isAddress = (text: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$|^[\w.-]+\\[^\s\\]+$/.test(text);

export const addressIn = (text = ''): string | undefined =>
  text.length <= LONGEST_NAME && isAddress(text.trim()) ? text.trim().toLowerCase() : undefined;

function shareFrom(text: string): number | undefined {
  if (text === '½') return 0.5;
  const [, number, percent, fraction] = SHARE.exec(text) ?? [];
  const digits = number ?? fraction;
  return digits === undefined ? undefined : Number(digits.replace(',', '.')) / (percent ? 100 : 1);
}

/** What brackets after a name say. Nothing if they are a part of the name, as in “Developer (senior)” or “Crew (2)”. */
function remarksOn(name: string, text: string): Partial<Label> | undefined {
  const found: Partial<Label> = {};
  const initials = wordsOf(name).reduce((letters, word) => letters + word.charAt(0), '');
  for (const remark of text.split(/;|,(?!\d)|\s(?=[\d.,]+ ?%)/).map(tidy)) {
    const [share, word] = [shareFrom(remark), folded(remark)];
    if (share !== undefined) found.share = share;
    else if (isAddress(remark)) found.address = remark.toLowerCase();
    else if (saysInactive(remark)) found.isInactive = true;
    else if (word === 'bot') return undefined;
    else if (namesEveryone(name) && !namesFunction(name) && exceptionsIn(` ${remark}`).length === 0) continue;
    else if (namesFunction(name) && !namesEveryone(name)) return undefined;
    else if (ASIDE.test(word) || namesNobody(remark) || word === initials) continue;
    else if (namesEveryone(name) || !/^\p{L}/u.test(remark)) return undefined;
    else found.role ??= remark;
  }
  return found;
}

/** Takes one thing off the name, if there is any. */
function peeled(text: string): Label | undefined {
  const [, before, address] = /^(.*?)\s*<(?:mailto:)?([^<>]*[@\\][^<>]*)>$/.exec(text) ?? [];
  if (address) return { name: before || address, address: address.trim().toLowerCase() };
  // Jira marks a deactivated user in this way.
  if (text.endsWith(' [X]')) return { name: text.slice(0, -4), isInactive: true };
  const [, name, remarks] = REMARK.exec(text) ?? [];
  if (name && remarks !== undefined) {
    const found = remarksOn(name, remarks);
    return found && { name, ...found };
  }
  const [trailing, leading] = [TRAILING_SHARE.exec(text), LEADING_SHARE.exec(text)];
  if (trailing?.[1]) return { name: trailing[1], share: shareFrom(trailing[2] ?? trailing[4] ?? '') };
  if (leading?.[1] && leading[3]) return { name: leading[3], share: shareFrom(leading[1]) };
  const [, first, role] = /^(.+?) [-–—] ([^;,&+|\n]+)$/.exec(text) ?? [];
  if (first && role && namesFunction(role) && !namesFunction(first)) return { name: first, ...remarksOn(first, role) };
  const [, who, aside] = /^(.*?\p{L})(?: [-–—:] |[:,]? )(\S+(?: time| days?| hours?)?)$/u.exec(text) ?? [];
  // A bare word may be a surname, so it takes a digit, an address or a dash to make it a remark.
  const isRemark =
    aside &&
    (/\d|@|.time$/.test(aside) ? ASIDE.test(aside) || addressIn(aside) : / [-–—] /.test(text) && saysInactive(aside));
  if (who && isRemark && !who.includes('@')) return { name: who, ...remarksOn(who, aside) };
  const [, post, holder] = /^([^:]+): (\p{Lu}.*)$/u.exec(text) ?? [];
  if (post && holder && namesFunction(post) && !namesFunction(holder))
    return { name: holder, ...remarksOn(holder, post) };
  const bare = /^"([^"]+)"$|^@(\p{L}.*)$|^(.*\p{L}) ?(?:\?+| [&+/]| \+ ?\d| et al\.?)$/u
    .exec(text)
    ?.slice(1)
    .find(Boolean);
  return bare === undefined ? undefined : { name: bare };
}

export function labelFrom(text: string): Label {
  let label: Label = { name: tidy(text) };
  if (text.length > LONGEST_NAME) return label;
  for (let next = peeled(label.name); next; next = peeled(label.name))
    label = { ...label, ...next, name: tidy(next.name) };
  return isAddress(label.name) ? { address: label.name.toLowerCase(), ...label } : label;
}
