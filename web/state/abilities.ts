/** What a portfolio says of who can do what, beyond skills: the manager's answers. */
import { count } from '../common/format.js';
import { type Names, namesOf } from '../common/names.js';
import type { ActivityRef, Portfolio } from '../common/portfolio.js';
import { stateOf } from '../common/progress.js';
import { seatsOf } from '../common/seats.js';

/** A no for a kind of work, or a word on one activity: with `days` a yes, and without them a no. */
export type Exception = { person: string } & ({ skill: string } | { ref: ActivityRef; days?: number });

/** Those that can still matter: not on finished work, nor of someone who is on it. A yes for a kind is a plain skill. */
export function exceptionsIn(document: Portfolio): Exception[] {
  const { people, projects } = namesOf(document).document;
  const ofKinds = people.flatMap(({ id, cannot = [] }) => cannot.map((skill) => ({ person: id, skill })));
  const ofActivities = projects.flatMap((project) =>
    project.activities.flatMap((activity) => {
      const { id, durations, exclude = [] } = activity;
      if ((!durations && exclude.length === 0) || stateOf(activity) === 'finished') return [];
      const ref = { project: project.id, activity: id };
      const able = Object.entries(durations ?? {}).filter(([person]) => !exclude.includes(person));
      return [
        ...able.map(([person, days]) => ({ person, ref, days })),
        ...exclude.map((person) => ({ person, ref })),
      ].filter(({ person }) => !seatsOf(activity).some((seat) => seat.person === person));
    }),
  );
  return [...ofKinds, ...ofActivities];
}

export function exceptionText(exception: Exception, names: Names): string {
  const who = names.person(exception.person);
  if ('skill' in exception) return `${who} cannot do “${exception.skill}” work`;
  const { ref, days } = exception;
  const what = `“${names.activity(ref)}” (${names.project(ref.project)})`;
  if (days === undefined) return `${who} cannot do ${what}`;
  // On a team's work the figure only says that they are able.
  const activity = names.findActivity(ref);
  return `${who} can do ${what}${activity && seatsOf(activity).length > 1 ? '' : ` in ${count(days, 'day')}`}`;
}
