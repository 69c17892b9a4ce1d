// The default search beside OR-Tools CP-SAT.
import { findPython, solveWithCpSat } from '../cp-sat/cp-sat.mjs';
import { NotModelled, problemOf } from '../cp-sat/problem.mjs';
import { days, seconds, table } from '../lib/markdown.mjs';
import { inTurn, lastRung, WORKERS } from '../lib/measure.mjs';
import { plot } from '../lib/plot.mjs';
import { casesOf } from '../lib/portfolios.mjs';

const FULL = {
  recipes: [
    { kind: 'paper', projects: 5 },
    { kind: 'paper', projects: 20 },
    { kind: 'busy', projects: 3 },
    { kind: 'busy', projects: 12 },
    { kind: 'leave', projects: 4 },
  ],
  ours: 1,
  theirs: 60,
};
const QUICK = { recipes: [{ kind: 'leave', activities: 60, team: 4 }], ours: 0.2, theirs: 1 };
const CAPS = [3, 10, null];

async function runOurs(text, cap, time) {
  const trace = [];
  const began = performance.now();
  const onProgress = ({ ladder }) => {
    const delay = ladder.rungs.at(-1)?.delay;
    if (delay !== undefined) trace.push({ seconds: (performance.now() - began) / 1000, delay });
  };
  const run = await lastRung(text, { time, maxChanges: cap ?? undefined, onProgress });
  return { ...run, trace: [...trace, run] };
}

async function compare({ name, text }, budget, python) {
  const problem = await problemOf(text).catch((error) => {
    if (!(error instanceof NotModelled)) throw error;
    console.error(`Left out ${name}: the CP-SAT model does not cover ${error.message}.`);
  });
  return inTurn(problem ? CAPS : [], async (cap) => {
    const ours = await runOurs(text, cap, budget.ours);
    const theirs = await solveWithCpSat(text, { ...problem, cap, seconds: budget.theirs, workers: WORKERS }, python);
    if (ours.delay < theirs.bound - 1e-6) {
      throw new Error(
        `${name}: CP-SAT proves ${theirs.bound}, but unslip reaches ${ours.delay}. The model is too strict.`,
      );
    }
    console.error(`  ${name}, cap ${cap ?? 'none'}: from ${ours.before} to ${ours.delay}, CP-SAT to ${theirs.delay}`);
    return { name, cap, before: ours.before, ours, theirs };
  });
}

function rowOf({ name, cap, before, ours, theirs }) {
  return [
    name,
    cap ?? 'any',
    days(before),
    days(before - ours.delay),
    seconds(ours.seconds),
    `${days(before - theirs.delay)}${theirs.optimal ? ' (optimal)' : ''}`,
    seconds(theirs.seconds),
  ];
}

function panelOf({ name, cap, before, ours, theirs }) {
  const lineOf = ({ trace }) => trace.map((point) => ({ seconds: point.seconds, recovered: before - point.delay }));
  const subtitle = cap === null ? 'any number of changes' : `at most ${cap} changes`;
  return { title: name, subtitle, most: before, lines: [ours, theirs].map(lineOf) };
}

export async function peer({ quick, files, saveImage }) {
  const budget = quick ? QUICK : FULL;
  const python = await findPython();
  const cases = await casesOf(files, budget.recipes);
  const compared = (await inTurn(cases, (one) => compare(one, budget, python))).filter((runs) => runs.length > 0);
  const runs = compared.flat();
  if (runs.length === 0) throw new Error('The CP-SAT model covers none of these portfolios.');

  const header = ['portfolio', 'changes', 'delay', 'unslip recovers', 'in', 'CP-SAT recovers', 'in'];
  const count = (holds) => runs.filter(({ ours, theirs }) => holds(ours.delay - theirs.delay)).length;
  const image = plot(
    compared.map((column) => column.map(panelOf)),
    ['unslip', 'CP-SAT'],
    budget.theirs,
  );
  return [
    table(header, runs.map(rowOf)),
    `Of ${runs.length} runs, unslip recovers more than OR-Tools ${python.version} in ${count((gap) => gap < 0)}, ` +
      `as much in ${count((gap) => gap === 0)}, and less in ${count((gap) => gap > 0)}.`,
    `![Days recovered against time, by unslip and by CP-SAT](${saveImage('recovered.svg', image)})`,
  ].join('\n\n');
}
