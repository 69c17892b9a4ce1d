/** The components and labels that are kinds of work. */
import { groupBy } from '../../../common/collections.js';
import type { ImportedPlan, ImportedTask } from '../../imported-plan.js';
import { nameKey } from '../../support/words.js';
import type { Clue } from './clue.js';
import { componentIsKindOfWork, labelIsKindOfWork, namesTrade } from './trade-words.js';

/** What is on this share of the tasks names the project, not a kind of work in it. */
const NEARLY_ALL = 0.8;
/** A few tasks may well be all of one kind. */
const FEWEST_FOR_NEARLY_ALL = { component: 20, label: 6 };

export interface Topic extends Clue {
  isTrade: boolean;
  uses: number;
}

function topicsFrom(
  plan: ImportedPlan,
  tasks: ImportedTask[],
  source: 'component' | 'label',
): (task: ImportedTask) => Topic[] {
  const namesOf = (task: ImportedTask): string[] => (source === 'label' ? task.labels : task.components) ?? [];
  const projects = new Set(plan.projects.map(({ name }) => nameKey(name)));
  const topics = new Map<string, Topic>();
  for (const [key, { 0: kind = '', length: uses }] of groupBy(tasks.flatMap(namesOf), nameKey)) {
    const isTrade = namesTrade(kind);
    const isEverywhere = tasks.length >= FEWEST_FOR_NEARLY_ALL[source] && uses >= NEARLY_ALL * tasks.length;
    const isKind = source === 'label' ? labelIsKindOfWork(kind) : componentIsKindOfWork(kind);
    if (!isKind || isEverywhere || (source === 'label' && !isTrade && projects.has(key)))
      plan.leftOut.add('Components and labels that are not taken for a kind of work', kind);
    else if (source === 'component' || isTrade || uses > 1) topics.set(key, { kind, source, isTrade, uses });
  }
  return (task) =>
    [...new Set(namesOf(task).flatMap((name) => topics.get(nameKey(name)) ?? []))].sort(
      (a, b) => Number(b.isTrade) - Number(a.isTrade) || a.uses - b.uses,
    );
}

/** Each task's, the most telling first: components before labels, a trade before a subject, a narrow one before a wide. */
export function topicsOf(plan: ImportedPlan, tasks: ImportedTask[]): (task: ImportedTask) => Topic[] {
  const [components, labels] = [topicsFrom(plan, tasks, 'component'), topicsFrom(plan, tasks, 'label')];
  return (task) => [...components(task), ...labels(task)];
}
