/** The work that wants a person, and the words by which a manager may call it. */
import { append, groupBy } from '../../common/collections.js';
import { skillsOf } from '../../common/defaults.js';
import { activityKey, nameOf, type Names, namesOf } from '../../common/names.js';
import type { Activity, ActivityRef, Choices, Portfolio, Project } from '../../common/portfolio.js';
import { stateOf } from '../../common/progress.js';
import { namesMeeting } from '../../formats/assemble/meeting-names.js';
import type { Craft } from '../../formats/assemble/skills/name-words.js';
import { craftOf } from '../../formats/assemble/skills/names.js';
import { holdsTerm, stemsOf, termsOf } from './stems.js';

export interface Task {
  ref: ActivityRef;
  key: string;
  name: string;
  skill?: string;
  /** The names of the groups that it lies in, the nearest first, and of its project if there are several. */
  within: string[];
  /** Of work, at full time. */
  days: number;
}

/** A name, a skill or a group's name, and the tasks that have it. */
export interface Mark {
  place: 'name' | 'skill' | 'group' | 'outer group';
  text: string;
  tasks: Task[];
}

/** In words. A longer name only mentions a meeting: "Update the link to the demo". */
const LONGEST_MEETING = 4;

function wantsPerson(activity: Activity): boolean {
  const { assignee, duration, meeting, elapsed, locked } = activity;
  return assignee === undefined && duration > 0 && !meeting && !elapsed && !locked && stateOf(activity) !== 'finished';
}

function taskOf(names: Names, project: Project, activity: Activity): Task {
  const ref = { project: project.id, activity: activity.id };
  const within = [];
  for (let id = activity.group; id !== undefined; id = names.findGroup(project.id, id)?.parent) {
    within.push(nameOf(names.findGroup(project.id, id), id));
  }
  if (names.document.projects.length > 1) within.push(names.project(project.id));
  const days = (activity.started ? activity.remaining : undefined) ?? activity.duration;
  const name = nameOf(activity, activity.id);
  return { ref, key: activityKey(ref), name, skill: activity.skill, within, days: days * (activity.load ?? 1) };
}

const keyOf = (text: string): string => termsOf(text).join(' ');

export class OpenWork {
  readonly tasks: Task[] = [];
  /** A file without people cannot mark its meetings, so these go by their names. They get nobody unasked. */
  readonly meetings: Task[] = [];
  readonly marks: Mark[] = [];
  /** The plan's own kinds of work and groups, by their terms. */
  readonly #labels = new Map<string, string>();
  readonly #terms = new Map<string, { stems: string[]; marks: Mark[] }>();
  readonly #found = new Map<string, Mark[]>();
  #crafts?: Map<Craft, Mark[]>;

  constructor(
    readonly document: Portfolio,
    readonly choices: Choices = namesOf(document).document.rules ?? {},
  ) {
    const names = namesOf(document);
    const leftAlone = new Set(choices.leaveAlone?.map(activityKey));
    for (const project of names.document.projects) {
      for (const activity of project.activities.filter(wantsPerson)) {
        const task = taskOf(names, project, activity);
        const isMeeting =
          activity.duration <= 1 && termsOf(task.name).length <= LONGEST_MEETING && namesMeeting(task.name);
        if (!leftAlone.has(task.key)) (isMeeting ? this.meetings : this.tasks).push(task);
      }
    }
    this.#index('group', ({ within }) => within.slice(0, 1));
    this.#index('outer group', ({ within }) => within.slice(1));
    this.#index('skill', ({ skill }) => (skill === undefined ? [] : [skill]));
    this.#index('name', ({ name }) => [name]);
    for (const person of document.people) {
      for (const skill of skillsOf(person).keys()) this.#labels.set(keyOf(skill), skill);
    }
  }

  get labels(): string[] {
    return [...this.#labels.values()];
  }

  /** The plan's spelling, if these words are the name of a kind of work or of a group. */
  label(words: string): string | undefined {
    return this.#labels.get(keyOf(words) || words);
  }

  /** Where a term stands in any of its forms. */
  marksWith(term: string): Mark[] {
    let found = this.#found.get(term);
    if (!found) {
      const wanted = stemsOf(term);
      found = [...this.#terms.values()].flatMap(({ stems, marks }) => (holdsTerm(stems, wanted) ? marks : []));
      this.#found.set(term, found);
    }
    return found;
  }

  /** The names that show a craft, in any language that the importer knows. */
  marksOfCraft(craft: Craft): Mark[] {
    this.#crafts ??= groupBy(this.marks, ({ text }) => craftOf(text));
    return this.#crafts.get(craft) ?? [];
  }

  #index(place: Mark['place'], textsOf: (task: Task) => string[]): void {
    const byText = new Map<string, Task[]>();
    for (const task of this.tasks) for (const text of textsOf(task)) append(byText, text, task);
    for (const [text, tasks] of byText) {
      const mark = { place, text, tasks };
      this.marks.push(mark);
      if (place !== 'name') this.#labels.set(keyOf(text) || text, text);
      for (const term of new Set(termsOf(text))) {
        const known = this.#terms.get(term);
        if (known) known.marks.push(mark);
        else this.#terms.set(term, { stems: stemsOf(term), marks: [mark] });
      }
    }
  }
}
