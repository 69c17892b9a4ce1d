/** What a team leaves in the document: its people, and only such skills as the manager stated. */
import { guessesOf, skillsOf } from '../../common/defaults.js';
import { activityKey } from '../../common/names.js';
import type { Person, Portfolio } from '../../common/portfolio.js';
import { inVersion2 } from '../../common/version.js';
import { orNone, patched, withPeople } from '../edits/document.js';
import type { Member } from './members.js';
import type { Task } from './open-work.js';
import { familyOf } from './synonyms.js';
import type { Team } from './team.js';
import type { Trade } from './trades.js';

export function withMembers(document: Portfolio, members: Member[]): Portfolio {
  const needsVersion2 = ({ id, capacity, doesNot }: Member): boolean =>
    (capacity ?? 1) !== 1 || doesNot.length > 0 || document.people.some((one) => one.id === id && one.skillsGuessed);
  const ready = members.some(needsVersion2) ? inVersion2(document) : document;
  const added = members.filter(({ isNew }) => isNew).map(({ id, name }) => ({ id, name }));
  const capacities = new Map(members.map(({ id, capacity }) => [id, capacity]));
  return withPeople({ ...ready, people: [...ready.people, ...added] }, (person) => {
    const capacity = capacities.get(person.id);
    if (capacity === undefined || ready.version === 1) return person;
    return patched(person, { capacity: capacity === 1 ? undefined : capacity });
  });
}

/** What the manager says is no guess, and the person's other guesses stay what they are. */
function stating(person: Person, can: string[], cannot: string[]): Person {
  if (can.length + cannot.length === 0) return person;
  const levels = skillsOf(person);
  const guessed = [...guessesOf(person).values()];
  const guesses = orNone(guessed.filter(({ skill }) => !can.includes(skill) && !cannot.includes(skill)));
  for (const skill of can) if (!levels.has(skill)) levels.set(skill, 'medium');
  for (const skill of cannot) levels.delete(skill);
  return patched(person, {
    skills: Array.isArray(person.skills ?? []) ? orNone([...levels.keys()]) : Object.fromEntries(levels),
    ...(person.skillsGuessed && { skillsGuessed: guesses && true, guesses }),
    cannot: orNone([...new Set([...(person.cannot ?? []).filter((skill) => !can.includes(skill)), ...cannot])]),
  });
}

/** A task takes its holder's trade as its kind, unless someone has the kind that the plan gave it. */
function kindsOf(document: Portfolio, team: Team, holders: Map<Task, string>): Map<string, string> {
  const held = new Set([
    ...document.people.flatMap((person) => [...skillsOf(person).keys()]),
    ...team.members.flatMap(({ does }) => does.flatMap(({ covers }) => covers)),
  ]);
  const members = new Map(team.members.map((member) => [member.id, member]));
  const kinds = new Map<string, string>();
  for (const [task, holder] of holders) {
    const trades = team.matches.get(task)?.trades ?? [];
    const own = members.get(holder)?.does.find((trade) => trades.includes(trade));
    const kind =
      task.skill !== undefined && held.has(task.skill) ? task.skill : ((own ?? trades[0])?.kind ?? task.skill);
    if (kind !== undefined) kinds.set(task.key, kind);
  }
  return kinds;
}

export function withTrades(document: Portfolio, team: Team, holders: Map<Task, string>): Portfolio {
  const kinds = kindsOf(document, team, holders);
  const needed = new Set(kinds.values());
  // Words that match nothing may be no trade at all: "Ana is new here".
  const skillsFor = ({ kind, covers, fits, terms }: Trade): string[] => {
    const isTrade = fits.size > 0 || terms.every((term) => familyOf(term));
    return needed.has(kind) || (isTrade && covers.length === 0) ? [kind, ...covers] : covers;
  };
  const members = new Map(team.members.map((member) => [member.id, member]));
  const skilled = withPeople(document, (person) => {
    const member = members.get(person.id);
    if (!member) return person;
    const cannot = member.doesNot.flatMap(skillsFor);
    const can = [...member.does.flatMap(skillsFor), ...(member.scope === 'anything' ? needed : [])];
    return stating(
      person,
      can.filter((skill) => !cannot.includes(skill)),
      cannot,
    );
  });
  const projects = skilled.projects.map((project) => ({
    ...project,
    activities: project.activities.map((activity) => {
      const skill = kinds.get(activityKey({ project: project.id, activity: activity.id }));
      return skill === undefined ? activity : { ...activity, skill };
    }),
  }));
  return { ...skilled, projects };
}
