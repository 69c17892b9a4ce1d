import { OpenWork } from '../../../web/state/team/open-work.js';
import { readTeam } from '../../../web/state/team/team.js';

/** An activity is a name, or its fields. It takes two days, and its name is its id. */
export function planOf(activities, { people = [], ...project } = {}) {
  const whole = activities.map((one) => ({ duration: 2, ...(typeof one === 'string' ? { id: one } : one) }));
  return { version: 2, people, projects: [{ id: 'Shop', start: '2027-03-01', ...project, activities: whole }] };
}

export const teamOf = (text, document) => readTeam(text, new OpenWork(document));
