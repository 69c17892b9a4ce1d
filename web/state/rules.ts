/** The manager's `Choices`, one at a time: to add, to list and to lift. */
import { count } from '../common/format.js';
import { activityKey, type Names, namesOf, sameActivity } from '../common/names.js';
import type { ActivityRef, Portfolio } from '../common/portfolio.js';
import { stateOf } from '../common/progress.js';
import { seatsOf } from '../common/seats.js';
import type { Choices } from '../solver/options.js';
import type { Change } from '../solver/result.js';

export type Rule =
  | ({ kind: 'keep' } & Change)
  | ({ kind: 'notPerson'; person: string } & ActivityRef)
  | ({ kind: 'leaveAlone' } & ActivityRef)
  | { kind: 'doNotBorrow'; person: string }
  | { kind: 'doNotBorrowFrom'; project: string }
  | { kind: 'freezeDays' | 'maxChanges'; value: number };

export function rulesOf(choices: Choices): Rule[] {
  const rules: Rule[] = [
    ...(choices.keep ?? []).map((change) => ({ ...change, kind: 'keep' as const })),
    ...(choices.notPerson ?? []).map((ban) => ({ ...ban, kind: 'notPerson' as const })),
    ...(choices.leaveAlone ?? []).map((ref) => ({ ...ref, kind: 'leaveAlone' as const })),
    ...(choices.doNotBorrow ?? []).map((person) => ({ person, kind: 'doNotBorrow' as const })),
    ...(choices.doNotBorrowFrom ?? []).map((project) => ({ project, kind: 'doNotBorrowFrom' as const })),
  ];
  for (const kind of ['freezeDays', 'maxChanges'] as const) {
    const value = choices[kind];
    // No frozen days is no rule, while no changes is one.
    if (value !== undefined && (value > 0 || kind === 'maxChanges')) rules.push({ kind, value });
  }
  return rules;
}

function choicesOf(rules: Rule[]): Choices {
  const choices: Choices = {};
  for (const rule of rules) {
    if (rule.kind === 'keep') {
      const { project, activity, from, to, after } = rule;
      (choices.keep ??= []).push({ project, activity, from, to, after });
    } else if (rule.kind === 'notPerson') {
      (choices.notPerson ??= []).push({ project: rule.project, activity: rule.activity, person: rule.person });
    } else if (rule.kind === 'leaveAlone') {
      (choices.leaveAlone ??= []).push({ project: rule.project, activity: rule.activity });
    } else if (rule.kind === 'doNotBorrow') (choices.doNotBorrow ??= []).push(rule.person);
    else if (rule.kind === 'doNotBorrowFrom') (choices.doNotBorrowFrom ??= []).push(rule.project);
    else choices[rule.kind] = rule.value;
  }
  return choices;
}

/** Two rules with the same key cannot stand side by side. */
function keyOf(rule: Rule): string {
  const about = 'activity' in rule ? activityKey(rule) : 'project' in rule ? rule.project : '';
  return JSON.stringify([rule.kind, about, 'person' in rule ? rule.person : 'from' in rule ? rule.from : '']);
}

function forbids(rule: Rule, kept: Rule): boolean {
  if (kept.kind !== 'keep') return false;
  // Nobody gets two seats on one activity.
  if (rule.kind === 'keep') return sameActivity(rule, kept) && rule.to === kept.to;
  if (rule.kind === 'leaveAlone') return sameActivity(rule, kept);
  if (rule.kind === 'notPerson') return sameActivity(rule, kept) && rule.person === kept.to;
  return rule.kind === 'doNotBorrow' && rule.person === kept.to && kept.from !== kept.to;
}

/** The newer word counts: rules that contradict this one are lifted. */
export function withRule(choices: Choices, rule: Rule): Choices {
  const key = keyOf(rule);
  const others = rulesOf(choices).filter((old) => keyOf(old) !== key && !forbids(old, rule) && !forbids(rule, old));
  return choicesOf([...others, rule]);
}

export function hasRule(choices: Choices, rule: Rule): boolean {
  return rulesOf(choices).some((other) => keyOf(other) === keyOf(rule));
}

export function withoutRule(choices: Choices, rule: Rule): Choices {
  return choicesOf(rulesOf(choices).filter((old) => keyOf(old) !== keyOf(rule)));
}

/** The host's choices and the user's together. The user may tighten the host's limits, never loosen them. */
export function combine(host: Choices, user: Choices): Choices {
  const all = choicesOf([...new Map([...rulesOf(user), ...rulesOf(host)].map((rule) => [keyOf(rule), rule])).values()]);
  if (all.maxChanges !== undefined) all.maxChanges = Math.min(all.maxChanges, user.maxChanges ?? Infinity);
  if (all.freezeDays !== undefined) all.freezeDays = Math.max(all.freezeDays, user.freezeDays ?? 0);
  return all;
}

function applies(rule: Rule, names: Names): boolean {
  if (rule.kind === 'keep') {
    const activity = names.findActivity(rule);
    if (!activity || stateOf(activity) === 'finished' || activity.locked) return false;
    const holders = seatsOf(activity).map(({ person }) => person);
    const canMove = holders.includes(rule.from) && (rule.to === rule.from || !holders.includes(rule.to));
    return canMove && !!names.findPerson(rule.to) && (!rule.after || !!names.findActivity(rule.after));
  }
  if ('person' in rule && !names.findPerson(rule.person)) return false;
  if ('activity' in rule) return !!names.findActivity(rule);
  return !('project' in rule) || !!names.findProject(rule.project);
}

/** Without the rules that an edit has made meaningless. */
export function stillApplicable(choices: Choices, document: Portfolio): Choices {
  return choicesOf(rulesOf(choices).filter((rule) => applies(rule, namesOf(document))));
}

function keepText(change: Change, names: Names): string {
  const activity = names.findActivity(change);
  const whose = activity && seatsOf(activity).length > 1 ? `${names.person(change.from)}’s part of ` : '';
  const what = `${whose}“${names.activity(change)}”`;
  return change.from === change.to ? `Keep the move of ${what}` : `Give ${what} to ${names.person(change.to)}`;
}

export function ruleText(rule: Rule, names: Names): string {
  switch (rule.kind) {
    case 'keep':
      return keepText(rule, names);
    case 'notPerson':
      return `Not ${names.person(rule.person)} for “${names.activity(rule)}”`;
    case 'leaveAlone':
      return `Leave “${names.activity(rule)}” alone`;
    case 'doNotBorrow':
      return `Do not borrow ${names.person(rule.person)}`;
    case 'doNotBorrowFrom':
      return `Do not borrow from ${names.project(rule.project)}`;
    case 'freezeDays':
      return `Freeze the next ${count(rule.value, 'working day')}`;
    case 'maxChanges':
      return `At most ${count(rule.value, 'change')}`;
  }
}
