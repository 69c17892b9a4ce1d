/** Files list no skills. This guesses a starting point from roles, components, the outline, and who does similar work. */
import { commonest, groupBy } from '../../common/collections.js';
import type { Person, SkillLevel } from '../../common/portfolio.js';
import type { ImportedPlan, ImportedTask } from '../imported-plan.js';
import { pause } from '../support/pause.js';
import { nameKey, wordsOf } from '../support/words.js';
import { ancestorsOf } from './outline.js';
import type { Member } from './roster.js';
import type { Work } from './work.js';

const GENERAL = 'general';
/** More skills than this make a grid that nobody will check, so the outline is then read at a higher level. */
const MOST_PHASES = 16;
const LOW = 0.8;

/** One person's part in a task, or a task that has nobody. */
interface Part {
  plan: ImportedPlan;
  task: ImportedTask;
  member?: Member;
  role?: string;
  skill?: string;
}

const longWords = new WeakMap<ImportedTask, string[]>();

/** Tasks are similar if their names start with the same word stems. */
function likeness(task: ImportedTask, words: number): string | undefined {
  const stems = longWords.get(task) ?? wordsOf(task.name).filter((word) => word.length > 3 && !/\d/.test(word));
  longWords.set(task, stems);
  return (
    stems
      .slice(0, words)
      .map((word) => word.slice(0, 6))
      .join(' ') || undefined
  );
}

/** The summary task that names each task's kind of work: the deepest level that has only a few. */
function phasesOf(tasks: ImportedTask[]): Map<ImportedTask, string | undefined> {
  const paths = tasks.map((task) => ancestorsOf(task).reverse());
  const namesAt = (depth: number): (string | undefined)[] =>
    paths.map((path) => path[Math.min(depth, path.length - 1)]?.name);
  const countAt = (depth: number): number => new Set(namesAt(depth)).size;
  const depth = [2, 1].find((level) => countAt(level) <= MOST_PHASES && countAt(level - 1) < 4) ?? 0;
  const names = namesAt(depth);
  return new Map(tasks.map((task, at) => [task, names[at]]));
}

function guessActivitySkills(work: Part[], members: Member[]): void {
  const phases = new Map<ImportedTask, string | undefined>();
  for (const own of groupBy(work, ({ plan }) => plan).values()) {
    for (const [task, phase] of phasesOf([...new Set(own.map((part) => part.task))])) phases.set(task, phase);
  }
  const spellings = new Map(
    members.flatMap(({ person }) => [...levelsOf(person).keys()]).map((skill) => [nameKey(skill), skill]),
  );
  const spelled = (skill: string): string => {
    const key = nameKey(skill);
    if (!spellings.has(key)) spellings.set(key, skill);
    return spellings.get(key) ?? skill;
  };
  const firstSkillOf = (member?: Member): string | undefined =>
    member && [...levelsOf(member.person).keys(), ...member.roles][0];

  const staffed = work.filter((part) => part.member);
  for (const part of staffed) {
    const { task, role, member } = part;
    part.skill = spelled(task.skill ?? role ?? firstSkillOf(member) ?? task.topic ?? phases.get(task) ?? GENERAL);
  }
  if (staffed.length === work.length) return;
  const usualSkillBy = <Key>(
    keyOf: (task: ImportedTask) => Key | undefined,
  ): ((task: ImportedTask) => string | undefined) => {
    const usual = new Map(
      Array.from(
        groupBy(staffed, ({ task }) => keyOf(task)),
        ([key, alike]) => [key, commonest(alike.map(({ skill }) => skill))],
      ),
    );
    return (task) => usual.get(keyOf(task) as Key);
  };
  const hints = [
    usualSkillBy((task) => task.topic),
    (task: ImportedTask): string | undefined => task.topic,
    usualSkillBy((task) => likeness(task, 2)),
    usualSkillBy((task) => task.parent),
    usualSkillBy((task) => phases.get(task)),
    usualSkillBy((task) => likeness(task, 1)),
  ];
  for (const part of work.filter(({ member }) => !member)) {
    const { task } = part;
    part.skill = spelled(
      task.skill ??
        hints.reduce<string | undefined>((found, hint) => found ?? hint(task), undefined) ??
        phases.get(task) ??
        GENERAL,
    );
  }
}

export const levelsOf = ({ skills = [] }: Person): Map<string, SkillLevel> =>
  new Map(Array.isArray(skills) ? skills.map((skill) => [skill, 'medium']) : Object.entries(skills));

/** What each person does, then, at low speed, the work of others that resembles theirs. Work that nobody does is open to all, and all work to someone of whom nothing is known. */
function guessPeopleSkills(work: Part[], members: Member[]): Map<Member, Map<string, number>> {
  const guesses = new Map(members.map((member) => [member, new Map<string, number>()]));
  const give = (member: Member | undefined, skill: string | undefined, speed: number): void => {
    const own = member && guesses.get(member);
    if (own && skill !== undefined && !own.has(skill)) own.set(skill, speed);
  };
  const guessed = work.filter(({ task }) => task.skill === undefined);
  const needed = new Map(
    Array.from(new Set(work.map(({ skill = GENERAL }) => skill)), (skill) => [nameKey(skill), skill]),
  );
  const unknown = members.filter(({ person }) => person.skills === undefined);
  for (const member of unknown) for (const role of member.roles) give(member, needed.get(nameKey(role)) ?? role, 1);
  for (const { member, skill, task } of work)
    if (task.skill === undefined || !member?.person.skills) give(member, skill, 1);
  const alone = guessed.filter(({ task }) => task.bookings.length < 2);
  for (const alike of groupBy(alone, ({ task, member }) => member && likeness(task, 2)).values()) {
    const skills = new Set(alike.map(({ skill }) => skill));
    if (skills.size > 4) continue;
    for (const member of new Set(alike.map((part) => part.member))) {
      if (!member?.person.skills) for (const skill of skills) give(member, skill, LOW);
    }
  }
  const idle = unknown.filter((member) => guesses.get(member)?.size === 0);
  const held = new Set(
    members.flatMap((member) => [...levelsOf(member.person).keys(), ...(guesses.get(member)?.keys() ?? [])]),
  );
  const orphans = [...new Set(guessed.map(({ skill }) => skill))].filter(
    (skill) => skill !== undefined && !held.has(skill),
  );
  for (const member of members) for (const skill of orphans.slice(0, 2 * MOST_PHASES)) give(member, skill, LOW);
  const all = [...new Set(guessed.map(({ skill }) => skill))].slice(0, 2 * MOST_PHASES);
  for (const member of idle) for (const skill of all) give(member, skill, LOW);
  return guesses;
}

function partsOf({ plan, task, seats }: Work): Part[] {
  if (plan.dates === 'derived' || task.duration === 0 || task.meeting) return [];
  return seats.length > 0
    ? seats.map(({ member, booking: { role } }) => ({ plan, task, member, role }))
    : [{ plan, task }];
}

/** An activity needs the skill that its assignee brings to it. */
export async function guessSkills(works: Work[], members: Member[]): Promise<void> {
  const parts = works.map(partsOf);
  const work = parts.flat();
  guessActivitySkills(work, members);
  works.forEach((one, at) => (one.skill = parts[at]?.[0]?.skill ?? one.task.skill));
  if (work.length === 0) return;
  await pause();

  for (const [{ person }, guesses] of guessPeopleSkills(work, members)) {
    const levels = levelsOf(person);
    const added = [...guesses].filter(([skill]) => !levels.has(skill));
    if (added.length === 0) continue;
    for (const [skill, speed] of added) levels.set(skill, speed === LOW ? 'low' : 'medium');
    person.skills = [...levels.values()].every((level) => level === 'medium')
      ? [...levels.keys()]
      : Object.fromEntries(levels);
    person.skillsGuessed = true;
  }
  for (const { plan, task } of work) {
    if (task.skill === undefined)
      plan.assumed.add('Skills are a guess from roles, components, the outline and who does similar work');
  }
}
