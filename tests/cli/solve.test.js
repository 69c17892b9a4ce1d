import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { unslip } from '../support/command.js';
import { crew } from '../support/crew.js';
import { example, inRoot, temporaryFolder } from '../support/files.js';

const SMALL = inRoot('examples/small.json');
const QUICK = ['--iterations', '20', '--workers', '1'];
const folder = temporaryFolder();
afterAll(folder.remove);

test('prints the verdict, the ladder and the changes for a person', async () => {
  const { status, stdout, stderr } = await unslip(['solve', SMALL, ...QUICK, '--proposal', '1']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^Checkout.* is 9 working days late\./);
  expect(stdout).toMatch(/forecast +0 +9\n +1 +1 +5 +4\b/);
  expect(stdout).toMatch(/Proposal 1: 1 change\n +1\. Give ".+" \(.+\) to .+ instead of .+, \d.+\.\n +\w/);
  expect(stdout).toMatch(/Why it is late\n {2}Checkout\n {4}Mia .*\n {4}Payment API → .* → Launch\n/);
  expect(stdout).toContain('What holds the rest of the delay\n  Checkout\n');
});

test('prints the deadlines within a project, a planned end, and whose seat moves', async () => {
  const portfolio = crew();
  portfolio.projects[0].deadlineAssumed = true;
  const { stdout } = await unslip(['solve', '-', ...QUICK], { input: JSON.stringify(portfolio) });
  expect(stdout).toMatch(/\n {2}Shop +planned end 31 Mar 2027 .* on plan\n/);
  expect(stdout).toMatch(/\n {4}Payments +12 Mar 2027 +16 Mar 2027 +2 days late +12 Mar 2027 +on time\n/);
  expect(stdout).toContain('Why it is late\n  Payments (Shop)\n');
  expect(stdout).toMatch(/1\. Give Mia's part of "API" \(Shop\) to Lea, .*\.\n.*Tom stays on it/);
});

test("the file's rules hold, but for one that a flag replaces", async () => {
  const input = JSON.stringify({ ...crew(), rules: { doNotBorrow: ['lea'] } });
  const takers = async (...flags) => {
    const { proposals } = JSON.parse((await unslip(['solve', '-', '--json', ...QUICK, ...flags], { input })).stdout);
    return proposals.flatMap(({ changes }) => changes.map(({ to }) => to));
  };
  expect(await takers('--max-changes', '5')).not.toContain('lea');
  expect(await takers('--do-not-borrow', 'ada')).toContain('lea');
});

test('--json prints the result alone, the same for a file and for UTF-16 on standard input', async () => {
  const flags = ['--json', '--max-changes', '1', ...QUICK];
  const fromFile = await unslip(['solve', SMALL, ...flags]);
  expect(JSON.parse(fromFile.stdout).proposals.map(({ delay }) => delay)).toEqual([5]);
  expect(
    await unslip(['solve', '-', ...flags], { input: Buffer.from(`\uFEFF${example('small')}`, 'utf16le') }),
  ).toEqual(fromFile);
});

test('a slow pipe gets all of a long result, and a closed one is no fault', () => {
  const solve = `"${process.execPath}" dist/cli/unslip.js solve examples/large.json --json --max-changes 0`;
  const pipeInto = (reader) =>
    spawnSync('bash', ['-o', 'pipefail', '-c', `${solve} | ${reader}`], { cwd: inRoot(), encoding: 'utf8' });
  expect(JSON.parse(pipeInto('(head -c 1; sleep 0.3; cat)').stdout).forecast.activities).toHaveLength(2000);
  expect(pipeInto('head -c 1')).toMatchObject({ status: 0, stdout: '{', stderr: '' });
});

test("escape codes and direction marks in users' text never reach the terminal", async () => {
  const portfolio = JSON.parse(example('small'));
  const hostile = 'a\x1b[2J\x9b1m\u202Eb\nc';
  for (const item of [...portfolio.people, ...portfolio.projects]) item.name = hostile;
  portfolio[hostile] = 'an unknown field';
  const good = await unslip(['solve', '-', ...QUICK], { input: JSON.stringify(portfolio) });
  portfolio.projects[0].activities[0].assignee = hostile;
  const bad = await unslip(['solve', '-'], { input: JSON.stringify(portfolio) });
  expect(good.stdout).toContain('a\\u001b[2J\\u009b1m\\u202eb c');
  expect(bad.stderr).toContain('[2J');
  expect((good.stdout + bad.stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test('a bad file gets status 1 and all its problems', async () => {
  const portfolio = JSON.parse(example('small'));
  portfolio.projects[0].activities[0].duration = -1;
  portfolio.projects[1].start = '2027-02-30';
  const { status, stdout, stderr } = await unslip(['solve', '-', '--json'], { input: JSON.stringify(portfolio) });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^unslip: Cannot use standard input:\n/);
  expect(stderr).toMatch(/\n {2}.*-1/);
  expect(stderr).toMatch(/\n {2}.*2027-02-30/);
});

test('Ctrl-C prints the best so far', async () => {
  // Progress shows on a terminal only, and tells the test when there is a proposal.
  writeFileSync(folder.file('terminal.cjs'), 'process.stderr.isTTY = true;');
  const args = ['solve', SMALL, '--json', '--strategy', 'basic-aco', '--generations', '1000000', '--time', '3600'];
  const env = { ...process.env, TERM: 'xterm', NODE_OPTIONS: `--require ${folder.file('terminal.cjs')}` };
  const running = unslip(args, { env });
  while (!String(await once(running.child.stderr, 'data')).includes('Best so far'));
  running.child.kill('SIGINT');
  const { status, stdout, stderr } = await running;
  expect(status).toBe(0);
  expect(JSON.parse(stdout).proposals).not.toEqual([]);
  expect(stderr).toContain('stopped early');
});

test('advise answers all three questions, in words and as JSON', async () => {
  const args = ['advise', SMALL, '--max-changes', '1', ...QUICK];
  const advice = JSON.parse((await unslip([...args, '--json'])).stdout);
  expect(advice.risk.proposals).toHaveLength(advice.ladder.rungs.length);
  const { stdout } = await unslip(args);
  expect(stdout).toContain(advice.remedies.options[0].text);
  expect(stdout).toContain(advice.risk.assumption);
  expect(stdout).toMatch(/Who can least be spared\n.*If away.*\n +\w/);
});
