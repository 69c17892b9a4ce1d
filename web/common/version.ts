/** Moves a portfolio to version 2. Fields of that version had no effect in it so far, and must not gain one. */
import type { Activity, Portfolio, Project } from './portfolio.js';

/** Where an item keeps such fields from then on. */
const ASIDE = 'unusedInVersion1';

function settingAside<Item extends object>(item: Item, fields: readonly (keyof Item & string)[]): Item {
  const entries = Object.entries(item);
  const isStray = ([key]: [string, unknown]): boolean => (fields as readonly string[]).includes(key);
  const stray = entries.filter(isStray);
  if (stray.length === 0) return item;
  let key = ASIDE;
  while (key in item) key += '_';
  return Object.fromEntries([...entries.filter((entry) => !isStray(entry)), [key, Object.fromEntries(stray)]]) as Item;
}

function movedActivity(activity: Activity): Activity {
  const fields = ['load', 'catchUpBy', 'with', 'meeting', 'elapsed', 'group', 'deadline', 'weight'] as const;
  const after = activity.after?.map((link) => (typeof link === 'string' ? link : settingAside(link, ['elapsed'])));
  return settingAside(after ? { ...activity, after } : activity, fields);
}

const movedProject = (project: Project): Project =>
  settingAside({ ...project, activities: project.activities.map(movedActivity) }, ['groups']);

/** Takes the tidy form, and leaves it as it is. The result has the same dates. */
export function inVersion2(portfolio: Portfolio): Portfolio {
  if (portfolio.version === 2) return portfolio;
  const { calendar, people, projects } = portfolio;
  const moved: Portfolio = {
    ...portfolio,
    version: 2,
    people: people.map((person) => settingAside(person, ['capacity', 'extraWorkdays', 'guesses', 'cannot'])),
    projects: projects.map(movedProject),
  };
  if (calendar) moved.calendar = settingAside(calendar, ['extraWorkdays']);
  return settingAside(moved, ['rules']);
}
