import { folded, matcher } from '../../common/matching.js';
import { activityKey, namesOf } from '../../common/names.js';
import type { ActivityRef } from '../../common/portfolio.js';
import { stateOf } from '../../common/progress.js';
import { seatsOf } from '../../common/seats.js';
import type { PlanView } from '../../state/view.js';

export interface FoundActivity extends ActivityRef {
  name: string;
  /** Its project and its people. */
  detail: string;
}

/** Open work that someone holds and whose name, project or person has all the words. Late chains come first. */
export function findActivities({ document, overview }: PlanView, query: string, limit: number): FoundActivity[] {
  const names = namesOf(document);
  const matches = matcher(query);
  const { chains, activities } = overview.forecast;
  const found = new Map<string, FoundActivity>();
  for (const ref of [...chains.flatMap((chain) => chain.activities), ...activities]) {
    const activity = names.findActivity(ref);
    const people = activity && stateOf(activity) !== 'finished' ? seatsOf(activity) : [];
    if (people.length === 0) continue;
    const name = names.activity(ref);
    const detail = `${names.project(ref.project)} · ${people.map(({ person }) => names.person(person)).join(', ')}`;
    if (!matches(folded(`${name} ${detail} ${ref.activity}`))) continue;
    found.set(activityKey(ref), { project: ref.project, activity: ref.activity, name, detail });
    if (found.size === limit) break;
  }
  return [...found.values()];
}
