/** The small steps of every edit. They copy what they change, and so keep the fields that they do not know. */
import { UniqueIds } from '../../common/collections.js';
import { folded } from '../../common/matching.js';
import type { Activity, ActivityRef, Person, Portfolio, Project } from '../../common/portfolio.js';
import { inVersion2 } from '../../common/version.js';

/** A field that is given as `undefined` is taken out. The others keep their order. */
export function patched<Item extends object>(item: Item, fields: NoInfer<Partial<Item>>): Item {
  return Object.fromEntries(Object.entries({ ...item, ...fields }).filter(([, value]) => value !== undefined)) as Item;
}

/** An empty list is left out of the file. */
export function orNone<Item>(list: Item[] | undefined): Item[] | undefined {
  return list?.length ? list : undefined;
}

/** Those of `fields` that would change the item. */
export function differences<Item extends object>(item: Item, fields: Partial<Item>): Partial<Item> {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(item[key as keyof Item]);
  return Object.fromEntries(Object.entries(fields).filter(differs)) as Partial<Item>;
}

/** A document moves to version 2 when one of that version's fields is to change, and only then. */
export function readyFor(document: Portfolio, changesOfVersion2: object): Portfolio {
  return Object.keys(changesOfVersion2).length > 0 ? inVersion2(document) : document;
}

/** An id is made from the name, and never changes with it. */
export function idFor(name: string, fallback: string, others: { id: string }[]): string {
  const words = folded(name).match(/[\p{L}\p{N}]+/gu);
  return new UniqueIds(others.map(({ id }) => id)).claim(words?.join('-').normalize() ?? fallback);
}

export function withPeople(document: Portfolio, change: (person: Person) => Person): Portfolio {
  return { ...document, people: document.people.map(change) };
}

export function withPerson(document: Portfolio, id: string, change: (person: Person) => Person): Portfolio {
  return withPeople(document, (person) => (person.id === id ? change(person) : person));
}

export function withProject(document: Portfolio, id: string, change: (project: Project) => Project): Portfolio {
  return { ...document, projects: document.projects.map((project) => (project.id === id ? change(project) : project)) };
}

export function withActivities(document: Portfolio, change: (activity: Activity) => Activity): Portfolio {
  const projects = document.projects.map((project) => ({ ...project, activities: project.activities.map(change) }));
  return { ...document, projects };
}

export function withActivity(
  document: Portfolio,
  ref: ActivityRef,
  change: (activity: Activity) => Activity,
): Portfolio {
  return withProject(document, ref.project, (project) => ({
    ...project,
    activities: project.activities.map((activity) => (activity.id === ref.activity ? change(activity) : activity)),
  }));
}
