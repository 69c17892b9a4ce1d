/**
 * The manager's choices as the file's `rules`. A document of version 2 always holds them. Beside one of version 1 they
 * wait in the step until it is saved, so that a host who gave version 1 does not get version 2 back for a rule alone.
 */
import { namesOf } from '../common/names.js';
import type { Choices, Portfolio } from '../common/portfolio.js';
import { inVersion2 } from '../common/version.js';
import { patched } from './edits/document.js';
import { rulesOf, stillApplicable } from './rules.js';

const NO_LISTS = { keep: [], notPerson: [], leaveAlone: [], doNotBorrow: [], doNotBorrowFrom: [] } satisfies Choices;
const NAMES = [...Object.keys(NO_LISTS), 'freezeDays', 'maxChanges'] as (keyof Choices)[];

/** Without those that name what is not there. */
export function rulesInFile(document: Portfolio): Choices {
  const names = namesOf(document);
  const { keep = [], ...others } = names.document.rules ?? {};
  // A file may leave out `from` for the assignee's seat.
  const whole = keep.map((change) => ({ ...change, from: change.from ?? names.findActivity(change)?.assignee }));
  return stillApplicable({ ...others, keep: whole }, document);
}

/** The same object if it says so already, or is of version 1. Rules that stay keep their unknown fields. */
export function holdingRules(document: Portfolio, choices: Choices): Portfolio {
  if (document.version !== 2) return document;
  const textOf = (from: Choices | undefined, name: keyof Choices) => JSON.stringify(rulesOf({ [name]: from?.[name] }));
  const changed = NAMES.filter((name) => textOf(choices, name) !== textOf(document.rules, name));
  if (changed.length === 0) return document;
  const values = changed.map((name) => [name, textOf(choices, name) === '[]' ? undefined : choices[name]]);
  const rules = patched(document.rules ?? {}, Object.fromEntries(values) as Choices);
  return patched(document, { rules: Object.keys(rules).length > 0 ? rules : undefined });
}

export function portfolioToSave(document: Portfolio, choices: Choices): Portfolio {
  return document.version === 2 || rulesOf(choices).length === 0
    ? document
    : holdingRules(inVersion2(document), choices);
}

/** As options that replace the file's lists, so that a search obeys no rule that the page does not show. */
export function overridingFile(document: Portfolio, choices: Choices): Choices {
  return namesOf(document).document.rules ? { ...NO_LISTS, ...choices } : choices;
}
