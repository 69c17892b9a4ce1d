/** A team as the manager named it, and who of them may take each task. The engine chooses among those. */
import { skillsOf } from '../../common/defaults.js';
import { namesOf } from '../../common/names.js';
import { type Member, type Reading, readMembers } from './members.js';
import type { OpenWork, Task } from './open-work.js';
import { FIT, type Trade } from './trades.js';

export interface Match {
  takers: Member[];
  /** The trades that fit the task best. Empty if none does. */
  trades: Trade[];
  /** Neither a trade nor a skill in the plan covers it. */
  isRest: boolean;
}

export interface Team extends Reading {
  work: OpenWork;
  matches: Map<Task, Match>;
  /** The work that nobody would get. */
  left: Task[];
}

/** Someone who was named without a trade takes what no trade covers. */
export const takesRest = ({ does, scope }: Member): boolean => scope !== undefined || does.length === 0;

const tradesOf = ({ members }: Reading): Trade[] => [
  ...new Set(members.flatMap(({ does, doesNot }) => [...does, ...doesNot])),
];

export function readTeam(text: string, work: OpenWork): Team {
  const reading = readMembers(text, work);
  const names = namesOf(work.document);
  const people = reading.members.map((member) => {
    const person = names.findPerson(member.id);
    const skills = person && takesRest(member) ? skillsOf(person) : undefined;
    return { member, skills, cannot: person?.cannot ?? [] };
  });
  const matchOf = (task: Task, skill: string, excluded: string[]): Match => {
    const willing = people.filter(
      ({ member }) => !excluded.includes(member.id) && !member.doesNot.some(({ fits }) => fits.has(task)),
    );
    const fitOf = ({ fits }: Trade): number => fits.get(task) ?? 0;
    const fits = willing.map(({ member, skills }) =>
      Math.max(skills?.has(skill) ? FIT.skill : 0, ...member.does.map(fitOf)),
    );
    const best = Math.max(0, ...fits);
    const takers = willing.filter(({ member, cannot }, at) => {
      if (best > 0 && fits[at] === best) return true;
      return member.scope === 'anything' || (best === 0 && takesRest(member) && !cannot.includes(skill));
    });
    const trades = new Set(
      takers.flatMap(({ member }) => member.does.filter((trade) => best > 0 && fitOf(trade) === best)),
    );
    return { takers: takers.map(({ member }) => member), trades: [...trades], isRest: best === 0 };
  };
  // Thousands of tasks come down to a few cases, and this runs at every key press.
  const cases = new Map<string, Match>();
  const trades = tradesOf(reading);
  const matches = new Map<Task, Match>();
  for (const task of work.tasks) {
    const [skill, excluded] = [task.skill ?? '', names.findActivity(task.ref)?.exclude ?? []];
    const key = JSON.stringify([skill, excluded, trades.map(({ fits }) => fits.get(task))]);
    const match = cases.get(key) ?? matchOf(task, skill, excluded);
    cases.set(key, match);
    matches.set(task, match);
  }
  return { ...reading, work, matches, left: work.tasks.filter((task) => matches.get(task)?.takers.length === 0) };
}

export function tasksWhere({ matches }: Team, holds: (match: Match, task: Task) => boolean): Task[] {
  const tasks: Task[] = [];
  matches.forEach((match, task) => holds(match, task) && tasks.push(task));
  return tasks;
}

/** The manager's words that no open task has. */
export const unmatchedIn = (team: Team): Trade[] => tradesOf(team).filter(({ fits }) => fits.size === 0);
