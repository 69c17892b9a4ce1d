// The experiments of Zhang et al. (2018), with all four strategies.
import { generate } from '../generate/generate.mjs';
import { repeat } from '../generate/random.mjs';
import { figure, percent, seconds, table } from '../lib/markdown.mjs';
import { inTurn, lastRung, mean } from '../lib/measure.mjs';
import { casesOf } from '../lib/portfolios.mjs';

const STRATEGIES = ['auto', 'adaptive-aco', 'basic-aco', 'ga'];

/** What the paper reports. */
const UNDER_TEN = ['0 from 5 projects up', '0', 'under 10%', ''];
const REPORTED = {
  sizes: { 'adaptive-aco': ['8.4', '1.8', '46%', '0.65 to 138.6 min'], 'basic-aco': UNDER_TEN, ga: UNDER_TEN },
  small: { 'adaptive-aco': ['', '', '75.2%', ''], 'basic-aco': ['', '', '8.6%', ''], ga: ['', '', '14.4%', ''] },
};

const FULL = {
  runs: 10,
  projects: [2, 5, 10, 15, 20],
  teams: [30, 40, 50],
  caps: [6, 8, 10],
  time: 1,
  generations: 50,
};
const QUICK = { runs: 1, projects: [2, 5], teams: [30], caps: [6, 10], time: 0.2, generations: 2 };

/** By strategy: a run on each portfolio. A published strategy runs all its generations, in one worker. */
function runAll(portfolios, { time, generations }) {
  return inTurn(STRATEGIES, (strategy) => {
    const options = strategy === 'auto' ? { time } : { strategy, iterations: generations, workers: 1 };
    return inTurn(portfolios, async (portfolio) => {
      const { result, ...run } = await lastRung(portfolio, options);
      return { ...run, bound: result.lowerBound };
    });
  });
}

function runRecipe(recipe, budget, alter = (portfolio) => portfolio) {
  console.error(`  ${JSON.stringify(recipe)}`);
  return runAll(
    repeat(budget.runs, (at) => alter(generate({ ...recipe, seed: at + 1 }))),
    budget,
  );
}

/** Without levels nobody is faster than anyone else, so days are won only where work waits for a person. */
const withOneSpeed = (portfolio) => ({
  ...portfolio,
  people: portfolio.people.map((person) => ({ ...person, skills: Object.keys(person.skills) })),
});

const removed = (runs) => percent(mean(runs.map(({ before, delay }) => (before > 0 ? 1 - delay / before : 1))), 1);
const mostPossible = ([runs]) => removed(runs.map(({ before, bound }) => ({ before, delay: bound })));
const outOfTen = (runs, holds) => figure(10 * mean(runs.map((run) => Number(holds(run)))), 1);

function rowsOf(name, byStrategy) {
  const rows = byStrategy.map((runs, at) => [
    at === 0 ? name : '',
    STRATEGIES[at],
    outOfTen(runs, ({ before, delay }) => delay < before),
    outOfTen(runs, ({ delay }) => delay === 0),
    removed(runs),
    seconds(mean(runs.map((run) => run.seconds))),
    figure(mean(runs.map((run) => run.changes)), 1),
  ]);
  return [...rows, ['', '(the lower bound)', '', '', mostPossible(byStrategy), '', '']];
}

const reportedRows = (figures) =>
  Object.entries(figures).map(([strategy, cells], at) => [
    at === 0 ? 'as the paper reports' : '',
    strategy,
    ...cells,
    '',
  ]);

const HEADER = ['portfolios', 'strategy', 'shrank, of 10', 'vanished, of 10', 'delay removed', 'time', 'changes'];

export async function paper({ quick, files }) {
  const budget = quick ? QUICK : FULL;
  if (files !== undefined) {
    const cases = await casesOf(files);
    const rows = await inTurn(cases, async ({ name, text }) => rowsOf(name, await runAll([text], budget)));
    return table(HEADER, rows.flat(), 2);
  }
  const runSizes = (alter) =>
    inTurn(budget.projects, (projects) => runRecipe({ kind: 'paper', projects }, budget, alter));
  const together = (sizes) => STRATEGIES.map((_, at) => sizes.flatMap((byStrategy) => byStrategy[at]));
  const bySize = await runSizes();
  const rows = [
    ...bySize.flatMap((byStrategy, at) => rowsOf(`${budget.projects[at]} projects`, byStrategy)),
    ...rowsOf('all sizes', together(bySize)),
    ...rowsOf('all sizes, one speed', together(await runSizes(withOneSpeed))),
    ...reportedRows(REPORTED.sizes),
    ...rowsOf('45 activities', await runRecipe({ kind: 'paper-45' }, budget)),
    ...reportedRows(REPORTED.small),
  ];
  return table(HEADER, rows, 2);
}

export async function sweep({ quick }) {
  const budget = quick ? QUICK : FULL;
  const settings = budget.teams.flatMap((team) => budget.caps.map((mostSkills) => ({ team, mostSkills })));
  const rows = await inTurn(settings, async ({ team, mostSkills }) => {
    const byStrategy = await runRecipe({ kind: 'paper', projects: 3, team, mostSkills }, budget);
    return [team, mostSkills, ...byStrategy.map(removed), mostPossible(byStrategy)];
  });
  return table(['people a project', 'most skills a person', ...STRATEGIES, 'the lower bound'], rows, 0);
}
