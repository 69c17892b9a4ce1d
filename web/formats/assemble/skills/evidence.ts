/** What a guess rests on, in words that follow the person's name. */
import { count } from '../../../common/format.js';
import { nameKey, shortened } from '../../support/words.js';
import { stateInFile } from '../bars.js';
import type { Work } from '../work.js';
import { headingOf, type Clue } from './clue.js';

const LONGEST_NAME = 60;

const inQuotes = (name: string): string => `“${shortened(name.replace(/\s+/g, ' '), LONGEST_NAME)}”`;

export function evidenceOfRole({ kind, source }: Clue, on?: Work): string {
  if (source === 'group') return `is in the group ${inQuotes(kind)}`;
  return `has the role ${inQuotes(kind)}${on ? ` on ${inQuotes(on.task.name)}` : ''}`;
}

/** Work that is done says more than work that is given, unless it is one task among several. */
export function evidenceOfWork({ kind, source }: Clue, all: Work[]): string {
  const works = all.filter(({ isInherited }) => !isInherited);
  const [first] = all;
  const heading = works.length === 0 && first && headingOf(first);
  if (heading) {
    const part = source === 'name' ? '' : `the ${inQuotes(kind)} task `;
    return `is given ${inQuotes(heading.name)}, which includes ${part}${inQuotes(first.task.name)}`;
  }
  const done = works.filter(({ task }) => stateInFile(task) === 'finished');
  const isDone = done.length > 1 || done.length === works.length;
  const told = isDone ? done : works;
  const isTracker = told.every(({ plan }) => plan.isTracker);
  const verb = isDone ? (isTracker ? 'has closed' : 'has finished') : 'is given';
  const noun = isTracker ? 'issue' : 'task';
  const { name = '', parent, section = parent?.name } = told[0]?.task ?? {};
  // A name that repeats is also that of the task to be handed over.
  const example = `${inQuotes(name)}${section && nameKey(name) === nameKey(kind) ? ` under ${inQuotes(section)}` : ''}`;
  if (source === 'name')
    return `${verb} ${example}${told.length > 1 ? ` and ${count(told.length - 1, `more ${noun}`)} like it` : ''}`;
  return told.length > 1
    ? `${verb} ${count(told.length, `${inQuotes(kind)} ${noun}`)}`
    : `${verb} the ${inQuotes(kind)} ${noun} ${example}`;
}
