import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { bakery, bakeryWithGuess, EVIDENCE } from '../support/bakery.js';
import { unslip } from '../support/command.js';
import { inRoot, temporaryFolder } from '../support/files.js';

const QUICK = ['--iterations', '20', '--workers', '1'];
const folder = temporaryFolder();
afterAll(folder.remove);

const run = (args, portfolio) => unslip(args, { input: JSON.stringify(portfolio) });

test('a question stands under the verdict, and a shell can answer it with the printed flags', async () => {
  const portfolio = bakery();
  portfolio.people.pop();
  portfolio.people[1].id = "--o'tto $x";
  const plan = folder.file('plan.json');
  writeFileSync(plan, JSON.stringify(portfolio));
  const [, , heading, question, flags] = (await unslip(['solve', plan, ...QUICK])).stdout.split('\n');
  expect([heading, question]).toEqual([
    'Questions',
    '  - Could Otto take “Menu” from Vera? That would win back 10 days.',
  ]);

  const command = [process.execPath, inRoot('dist/cli/unslip.js'), 'answer', 'yes', plan, '-o', plan];
  const { stderr } = spawnSync('sh', ['-c', `"$@" ${flags}`, 'sh', ...command], { encoding: 'utf8' });
  expect(stderr).toBe('Otto can do “Menu”.\n');
  expect(JSON.parse(readFileSync(plan, 'utf8')).projects[0].activities[0].durations).toEqual({ "--o'tto $x": 5 });
});

test('advise asks too, and --no-questions does not', async () => {
  expect((await run(['advise', '-', ...QUICK], bakery())).stdout).toMatch(/^.*\n\nQuestions\n {2}- Could /);
  const { stdout } = await run(['solve', '-', '--no-questions', '--json', ...QUICK], bakery());
  expect(JSON.parse(stdout).questions).toEqual([]);
});

test('a guess is marked with its evidence, and is refused by name for all such work', async () => {
  const { stdout } = await run(['solve', '-', ...QUICK], bakeryWithGuess());
  expect(stdout).toMatch(/1\. \[A guess\] Give "Menu".*\n.*\n +--person otto --activity shop\/menu\n/);
  expect(stdout.split(EVIDENCE)).toHaveLength(2);
  const no = ['answer', 'no', '-', '--person', 'OTTO', '--activity', 'Menu', '--same-kind'];
  const otto = JSON.parse((await run(no, bakeryWithGuess())).stdout).people[1];
  expect([otto.cannot, otto.guesses]).toEqual([['layout'], undefined]);
});

test.each([
  ['maybe - --person otto --activity menu', 'yes, slower or no'],
  ['yes - --person otto', '--activity'],
  ['yes - --person otto --activity soup', '"soup", but no activity has that id or name'],
  ['yes - --person Otto --activity menu', '"Otto" fits 2. Give an id, such as "otto" or "pia"'],
  ['yes - --person vera --activity menu', 'is on shop/menu already'],
])('answer %s is a bad call', async (call, message) => {
  const portfolio = bakery();
  portfolio.people[2].name = 'Otto';
  const outcome = await run(['answer', ...call.split(' ')], portfolio);
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
