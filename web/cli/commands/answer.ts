import { folded } from '../../common/matching.js';
import { nameOf } from '../../common/names.js';
import type { ActivityRef, Portfolio } from '../../common/portfolio.js';
import type { Answer } from '../../solver/questions.js';
import { BadCall, type Command } from '../command.js';
import { outputFlag, writeJson } from '../files.js';
import { textFlag } from '../flags.js';
import { importFlags, importHelp } from '../import-flags.js';
import { openInputs, readInputs } from '../portfolio-input.js';
import { note } from '../terminal.js';

const WORDS: Answer['answer'][] = ['yes', 'slower', 'no'];
const MOST_LISTED = 5;

interface Candidate<Value> {
  value: Value;
  /** As the report prints it. */
  id: string;
  /** What else the user may call it. */
  aliases: string[];
}

/** An id counts before a name, and a name only if it fits just one. */
function find<Value>(flag: string, text: string, candidates: Candidate<Value>[]): Value {
  const byId = candidates.filter(({ id }) => id === text);
  const isAlias = (alias: string): boolean => folded(alias) === folded(text);
  const [only, ...others] = byId.length > 0 ? byId : candidates.filter(({ aliases }) => aliases.some(isAlias));
  if (!only) throw new BadCall(`--${flag} is "${text}", but no ${flag} has that id or name.`);
  if (others.length === 0) return only.value;
  const ids = [only, ...others].slice(0, MOST_LISTED).map(({ id }) => `"${id}"`);
  throw new BadCall(`--${flag} "${text}" fits ${others.length + 1}. Give an id, such as ${ids.join(' or ')}.`);
}

function peopleIn({ people }: Portfolio): Candidate<string>[] {
  return people.map((person) => ({ value: person.id, id: person.id, aliases: [nameOf(person, person.id)] }));
}

function activitiesIn({ projects }: Portfolio): Candidate<ActivityRef>[] {
  return projects.flatMap((project) =>
    project.activities.map((activity) => ({
      value: { project: project.id, activity: activity.id },
      id: `${project.id}/${activity.id}`,
      aliases: [activity.id, nameOf(activity, activity.id)],
    })),
  );
}

export const command: Command = {
  help: `unslip answer yes|slower|no FILE... --person WHO --activity WHAT [-o OUT]

Answers a question of "unslip solve", or confirms or refuses a guess, and prints the
portfolio with the answer in it. "slower" means yes, but slower. A later answer
replaces an earlier one.

  --person WHO              who could take the work: an id or a name
  --activity WHAT           the work: PROJECT/ACTIVITY by their ids, or its name
                            (may be repeated)
  --same-kind               the answer holds for all work that needs the same skill, or,
                            if it needs none, for its person's other such work
  -o, --output OUT          write to this file, which may be a portfolio FILE itself

${importHelp}`,

  flags: {
    person: { type: 'string' },
    activity: { type: 'string', multiple: true },
    'same-kind': { type: 'boolean' },
    ...outputFlag,
    ...importFlags,
  },

  async run([word, ...paths], values) {
    const answer = WORDS.find((known) => known === word);
    if (!answer) throw new BadCall('Begin with the answer: yes, slower or no.');
    const [who, what] = [textFlag(values, 'person'), values.activity];
    if (who === undefined || !Array.isArray(what)) throw new BadCall('Give both --person and --activity.');
    const session = await openInputs(await readInputs(paths), values);
    const activities = activitiesIn(session.document);
    const { document, text } = await session.answer({
      person: find('person', who, peopleIn(session.document)),
      activities: what.map((one) => find('activity', String(one), activities)),
      answer,
      sameKind: values['same-kind'] === true,
    });
    writeJson(values, JSON.stringify(document, null, 2));
    note(`${text}.`);
  },
};
