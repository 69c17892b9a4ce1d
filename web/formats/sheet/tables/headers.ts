/** Guesses what each column holds from its header. */
import { folded } from '../../support/words.js';
import { TASK_FIELDS, type FieldSet } from './fields.js';

const keyOf = (header: string): string => folded(header).replace(/[^\p{L}\p{N}%#]+/gu, '');

interface Match {
  field: string;
  /** Lower is likelier. */
  rank: number;
}

const dictionaries = new Map<object, Map<string, Match>>();

function dictionaryOf(fields: FieldSet<string>): Map<string, Match> {
  const entries = (): [string, Match][] =>
    Object.entries(fields).flatMap(([field, { headers }]) =>
      headers.split(',').map((header, rank): [string, Match] => [keyOf(header), { field, rank }]),
    );
  const dictionary = dictionaries.get(fields) ?? new Map(entries().reverse());
  dictionaries.set(fields, dictionary);
  return dictionary;
}

/** Jira's "A blocks B" is an outward link of A, and so is "A depends on B". Its other links are no dependencies. */
function jiraLink(header: string): Match | undefined {
  const [, side, type = ''] = /^(inward|outward) issue link \((.*)\)$/.exec(header) ?? [];
  const pointsBack = /^(depend|requir|prerequisite)/.test(type);
  if (!pointsBack && !/^(block|predecessor|preced|sequence|(gantt:? )?(end|finish).(to.)?start)/.test(type))
    return undefined;
  return { field: (side === 'inward') !== pointsBack ? 'predecessors' : 'successors', rank: 0 };
}

export const isAzureDevOps = (headers: string[]): boolean =>
  ['workitemtype', 'title'].every((key) => headers.some((header) => keyOf(header) === key));

function matchOf(given: string, fields: FieldSet<string>): Match | undefined {
  const header = folded(given.slice(0, 100))
    .trim()
    .replace(/^custom field \((.*)\)$/, '$1');
  const dictionary = dictionaryOf(fields);
  const withoutUnit = header.replace(/[([].*[)\]]|[\s_](in[\s_])?(days|d|hours|hrs|h|weeks|%)$/g, '');
  const loosely = dictionary.get(keyOf(withoutUnit));
  return (
    (fields === TASK_FIELDS ? jiraLink(header) : undefined) ??
    dictionary.get(keyOf(header)) ??
    (loosely && { ...loosely, rank: loosely.rank + 0.5 })
  );
}

/** Each column's field. Of several candidates for one field, the likeliest header that has values gets it. */
export function fieldsOf<Field extends string>(
  headers: string[],
  fields: FieldSet<Field>,
  hasValues: (column: number, field: string) => boolean = () => true,
): (Field | undefined)[] {
  // In Azure DevOps, “Activity” is Development, Testing and so on.
  const activity = isAzureDevOps(headers) ? 'discipline' : 'activity';
  const matches = headers.map((header, column) => {
    const match = header ? matchOf(header === 'Activity' ? activity : header, fields) : undefined;
    return match && { ...match, column, rank: match.rank + (hasValues(column, match.field) ? 0 : 1000) };
  });
  const best = new Map<string, { rank: number; column: number }>();
  for (const match of matches)
    if (match && match.rank < (best.get(match.field)?.rank ?? Infinity)) best.set(match.field, match);
  return matches.map((match, column) => {
    const winner = match && best.get(match.field);
    if (!match || !winner) return undefined;
    const field = match.field as Field;
    const isRepeat = fields[field].repeats && (field !== 'assignee' || headers[winner.column] === headers[column]);
    return winner.column === column || isRepeat ? field : undefined;
  });
}

export const sameHeader = (one: string, other: string): boolean => (keyOf(one) || one) === (keyOf(other) || other);
