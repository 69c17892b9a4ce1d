/** The questions, each with the flags that answer it. Numbers would not do, as a search by time differs from run to run. */
import type { ActivityRef } from '../../common/portfolio.js';
import type { Question } from '../../solver/questions.js';
import { paragraph, section } from './layout.js';

/** Ready to paste into a shell. */
function flag(name: string, value: string): string {
  const word = /^[\p{L}\p{N}_./@+-]+$/u.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;
  return `--${name}${value.startsWith('-') ? '=' : ' '}${word}`;
}

export function flagsToAnswer(person: string, activities: ActivityRef[]): string {
  const work = activities.map(({ project, activity }) => flag('activity', `${project}/${activity}`));
  return [flag('person', person), ...work].join(' ');
}

export const HOW_TO_ANSWER = 'unslip answer yes|slower|no FILE -o OUT.json';

export function questionLines(questions: Question[], hasProposals: boolean): string[] {
  if (questions.length === 0) return [];
  const lines = questions.flatMap(({ text, person, activities }) => [
    ...paragraph(text, '  - '),
    `      ${flagsToAnswer(person, activities)}`,
  ]);
  const forKind = questions.some(({ alike }) => alike > 0)
    ? ' Add --same-kind to answer for all work of the same kind.'
    : '';
  return section(`Questions${hasProposals ? ' (days beyond the recommended proposal)' : ''}`, [
    ...lines,
    ...paragraph(`To answer, run "${HOW_TO_ANSWER}" with the flags under a question.${forKind}`, '  '),
  ]);
}
