// A manager who knows all skills, and answers the questions about a portfolio that lists only some.
import { answer, solve } from 'unslip';
import { speedOf } from '../generate/staffing.mjs';

export const CHANGES = 5;
/** Bounded by work, so that a run can be repeated. */
const SEARCH = { maxChanges: CHANGES, iterations: 10_000, workers: 2 };

const activitiesOf = ({ projects }) => projects.flatMap(({ activities }) => activities);

/** Each person keeps only the kinds of work that they are given. */
export function withSkillsHidden(portfolio) {
  const given = new Set(activitiesOf(portfolio).map(({ assignee, skill }) => `${assignee} ${skill}`));
  const shown = ({ id, skills }) => Object.entries(skills).filter(([skill]) => given.has(`${id} ${skill}`));
  const people = portfolio.people.map((person) => ({ ...person, skills: Object.fromEntries(shown(person)) }));
  return { ...portfolio, people };
}

const daysWonIn = ({ forecast, proposals }) => forecast.delay - (proposals.at(-1) ?? forecast).delay;

export const daysWon = async (portfolio) => daysWonIn(await solve(portfolio, { ...SEARCH, questions: false }));

/** One click. A no to work of several kinds says nothing about each. */
export function truthfulAnswer(truth, { person, activities, skill }) {
  const asked = truth.people.find(({ id }) => id === person);
  const speeds = activities.map(({ project, activity }) => {
    const { activities: all } = truth.projects.find(({ id }) => id === project);
    return speedOf(asked, all.find(({ id }) => id === activity).skill) ?? 0;
  });
  const slowest = Math.min(...speeds);
  const word = slowest === 0 ? 'no' : slowest < 1 ? 'slower' : 'yes';
  return { person, activities, answer: word, sameKind: skill !== undefined || word !== 'no' };
}

/** Answers the first question, as on the page, so many times. Gives the days won after each, and how many were a no. */
export async function interview(truth, answers) {
  let portfolio = withSkillsHidden(truth);
  let result = await solve(portfolio, SEARCH);
  const won = [daysWonIn(result)];
  let [asked, refused] = [0, 0];
  for (; asked < answers && result.questions.length > 0; asked++) {
    const given = truthfulAnswer(truth, result.questions[0]);
    if (given.answer === 'no') refused++;
    const startFrom = [...result.proposals, result.questions[0].proposal].map(({ delay, changes }) => ({
      delay,
      changes,
    }));
    portfolio = await answer(portfolio, given);
    result = await solve(portfolio, { ...SEARCH, startFrom });
    won.push(daysWonIn(result));
  }
  return { wonAfter: (count) => won[Math.min(count, asked)], asked, refused };
}
