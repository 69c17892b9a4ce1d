// How much of what all skills would win a few answers bring, and how long the questions take.
import { generate, nameOf } from '../generate/generate.mjs';
import { startEngine } from '../lib/engine.mjs';
import { CHANGES, daysWon, interview, withSkillsHidden } from '../lib/interview.mjs';
import { figure, percent, seconds, table } from '../lib/markdown.mjs';
import { inTurn, median, timed } from '../lib/measure.mjs';

const owners = (activities, projects, cover) => ({ kind: 'owners', activities, projects, team: 3, cover });
const FULL = {
  interviewed: [
    ...[33, 15].flatMap((cover) => [owners(150, 4, cover), owners(400, 8, cover)]),
    { kind: 'paper', activities: 150 },
  ],
  portfolios: 30,
  clocked: [400, 3000].flatMap((activities) => ['owners', 'busy', 'teams'].map((kind) => ({ kind, activities }))),
  searchMs: 1000,
};
const QUICK = { interviewed: [owners(150, 4, 33)], portfolios: 1, clocked: [owners(150, 4, 33)], searchMs: 100 };
const ANSWERS = [0, 1, 3, 5, 10];

const sum = (values) => values.reduce((all, value) => all + value, 0);

/** The first seeds at which more than half of the gain needs a hidden skill. */
async function portfoliosWorthAsking(recipe, count) {
  const found = [];
  for (let seed = 1; found.length < count; seed++) {
    const truth = generate({ ...recipe, seed });
    const withAll = await daysWon(truth);
    if ((await daysWon(withSkillsHidden(truth))) < withAll / 2) found.push({ truth, withAll, seed });
  }
  return found;
}

async function interviewRow(recipe, count) {
  const found = await portfoliosWorthAsking(recipe, count);
  const talks = await inTurn(found, ({ truth }) => interview(truth, ANSWERS.at(-1)));
  const withAll = sum(found.map((one) => one.withAll));
  const shareAfter = (answers) => sum(talks.map(({ wonAfter }) => wonAfter(answers))) / withAll;
  const reached = talks.filter(({ wonAfter }, at) => wonAfter(ANSWERS.at(-1)) >= 0.8 * found[at].withAll);
  const asked = sum(talks.map((talk) => talk.asked));
  return [
    nameOf(recipe).replace(/-seed1$/, ''),
    `${count} of ${found.at(-1).seed}`,
    figure(withAll / count, 1),
    ...ANSWERS.map((answers) => percent(shareAfter(answers))),
    reached.length,
    percent(1 - sum(talks.map(({ refused }) => refused)) / asked),
  ];
}

async function clockedRow(engine, recipe, searchMs) {
  engine.call('open', JSON.stringify(withSkillsHidden(generate(recipe))));
  const choices = { maxChanges: CHANGES };
  const found = { rungs: engine.search(choices, searchMs).rungs ?? [], proved: false, choices };
  const runs = await inTurn(Array(3), () => timed(() => engine.call('questions', found)));
  return [nameOf(recipe), runs[0].value.questions.length, seconds(median(runs.map((run) => run.seconds)))];
}

export async function questions({ quick }) {
  const { interviewed, portfolios, clocked, searchMs } = quick ? QUICK : FULL;
  const won = await inTurn(interviewed, (recipe) => interviewRow(recipe, portfolios));
  const engine = await startEngine();
  const times = await inTurn(clocked, (recipe) => clockedRow(engine, recipe, searchMs));
  const answers = ANSWERS.map((count, at) => (at === 0 ? 'won with no answer' : String(count)));
  return [
    table(['portfolios', 'seeds taken', 'days with all skills', ...answers, 'at 80% or more', 'a yes'], won),
    table(['portfolio', 'questions', 'after the ladder'], times),
  ].join('\n\n');
}
