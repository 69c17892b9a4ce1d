import type { Activity, ActivityRef, Group, Person, Portfolio, Project } from './portfolio.js';
import { inVersion2 } from './version.js';

/** A project, or a group or an activity within it: whatever can be due. */
export interface DueRef {
  project: string;
  group?: string;
  activity?: string;
}

/** One string for an activity, to key a Map with. */
export function activityKey(ref: ActivityRef): string {
  return `${ref.project.length}:${ref.project}${ref.activity}`;
}

export function sameActivity(a: ActivityRef, b: ActivityRef): boolean {
  return a.project === b.project && a.activity === b.activity;
}

export function isProject({ group, activity }: DueRef): boolean {
  return group === undefined && activity === undefined;
}

export function sameDue(a: DueRef, b: DueRef): boolean {
  return a.project === b.project && a.group === b.group && a.activity === b.activity;
}

export function dueKey({ project, group, activity }: DueRef): string {
  return JSON.stringify([project, group, activity]);
}

export function allActivities(document: Portfolio): Activity[] {
  return document.projects.flatMap((project) => project.activities);
}

export function nameOf(item: { name?: string } | undefined, id: string): string {
  return item?.name?.trim() ? item.name : id;
}

/** Finds a document's items by id. What has no name, or is unknown, goes by its id. */
export class Names {
  /** The document as it counts, without a version 1 file's stray fields. Every item that is found is one of its own. */
  readonly document: Portfolio;
  readonly #people: Map<string, Person>;
  readonly #projects: Map<string, Project>;
  readonly #activities = new Map<string, Map<string, Activity>>();
  readonly #groups = new Map<string, Map<string, Group>>();

  constructor(document: Portfolio) {
    this.document = inVersion2(document);
    this.#people = new Map(this.document.people.map((person) => [person.id, person]));
    this.#projects = new Map(this.document.projects.map((project) => [project.id, project]));
  }

  findPerson(id: string): Person | undefined {
    return this.#people.get(id);
  }

  findProject(id: string): Project | undefined {
    return this.#projects.get(id);
  }

  findActivity(ref: ActivityRef): Activity | undefined {
    let byId = this.#activities.get(ref.project);
    if (!byId) {
      byId = new Map(this.findProject(ref.project)?.activities.map((activity) => [activity.id, activity]));
      this.#activities.set(ref.project, byId);
    }
    return byId.get(ref.activity);
  }

  findGroup(project: string, id: string): Group | undefined {
    let byId = this.#groups.get(project);
    if (!byId) {
      byId = new Map(this.findProject(project)?.groups?.map((group) => [group.id, group]));
      this.#groups.set(project, byId);
    }
    return byId.get(id);
  }

  findDue({ project, group, activity }: DueRef): Project | Group | Activity | undefined {
    if (activity !== undefined) return this.findActivity({ project, activity });
    return group === undefined ? this.findProject(project) : this.findGroup(project, group);
  }

  due(ref: DueRef): string {
    return nameOf(this.findDue(ref), ref.activity ?? ref.group ?? ref.project);
  }

  /** "Shop", or "Payments (Shop)" */
  dueInFull(ref: DueRef): string {
    return isProject(ref) ? this.due(ref) : `${this.due(ref)} (${this.project(ref.project)})`;
  }

  person(id: string): string {
    return nameOf(this.findPerson(id), id);
  }

  project(id: string): string {
    return nameOf(this.findProject(id), id);
  }

  activity(ref: ActivityRef): string {
    return nameOf(this.findActivity(ref), ref.activity);
  }
}

const cache = new WeakMap<Portfolio, Names>();

/** Cheap to call on every render, since a document is never changed in place. */
export function namesOf(document: Portfolio): Names {
  let names = cache.get(document);
  if (!names) cache.set(document, (names = new Names(document)));
  return names;
}
