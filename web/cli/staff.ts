/** `--staff` for another tool's plan, in which most work names no skill. */
import { groupBy } from '../common/collections.js';
import { skillsOf } from '../common/defaults.js';
import { count } from '../common/format.js';
import { namesOf } from '../common/names.js';
import { nameKey } from '../formats/support/words.js';
import type { Edited } from '../solver/advice.js';
import type { Session } from '../solver/session.js';
import { OpenWork, type Task } from '../state/team/open-work.js';

/** Work whose kind is unknown, or is a guess that fits nobody, is open to everyone. A stated skill is still needed. */
export async function staffImported(session: Session, statedSkills: string[] = []): Promise<Edited> {
  const { document } = session;
  const { tasks, meetings } = new OpenWork(document);
  const stated = new Set(statedSkills.map(nameKey));
  const kinds = Array.from(
    groupBy([...tasks, ...meetings], ({ skill }) => skill ?? ''),
    ([skill, alike]: [string, Task[]]) => {
      const able = document.people.filter((person) => skillsOf(person).has(skill));
      const isOpen = able.length === 0 && !stated.has(nameKey(skill));
      const people = isOpen ? document.people.filter(({ cannot }) => !cannot?.includes(skill)) : able;
      return { isOpen, people: people.map(({ id }) => id), activities: alike.map(({ ref }) => ref) };
    },
  );
  const open = kinds.flatMap(({ isOpen, activities }) => (isOpen ? activities : []));
  if (open.length === 0) return session.staff();

  const staffed = await session.staff(kinds.map(({ people, activities }) => ({ people, activities })));
  const names = namesOf(staffed.document);
  const { length } = open.filter((ref) => names.findActivity(ref)?.assignee !== undefined);
  if (length === 0) return staffed;
  const caution = `Nothing says who can do ${count(length, 'activity', 'activities')}, so whoever had time was chosen. --team lets you say it.`;
  return { ...staffed, text: `${staffed.text} ${caution}` };
}
