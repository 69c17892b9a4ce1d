import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { accept, forecast, solve } from '../../web/index.ts';
import { unslip } from '../support/command.js';
import { example, inRoot, temporaryFolder } from '../support/files.js';

const SMALL = inRoot('examples/small.json');
const folder = temporaryFolder();
const RESULT = folder.file('result.json');
let result;

beforeAll(async () => {
  result = await solve(example('small'), { iterations: 20 });
  writeFileSync(RESULT, JSON.stringify(result));
});
afterAll(folder.remove);

test("prints the accepted portfolio, whose forecast has the proposal's dates", async () => {
  const { status, stdout } = await unslip(['apply', SMALL, RESULT, '--proposal', '2']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(await accept(example('small'), result.proposals[1]));
  expect((await forecast(stdout)).forecast.projects).toEqual(result.proposals[1].projects);
});

test('refuses a result from before an edit, and says what differs', async () => {
  const edited = JSON.parse(example('small'));
  edited.projects[1].deadline = '2028-01-03';
  const { status, stdout, stderr } = await unslip(['apply', '-', RESULT], { input: JSON.stringify(edited) });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(new RegExp(`does not belong to this portfolio.*\n.*${edited.projects[1].id} is due on`));
});

test.each([
  ['a change to an unknown person', (copy) => (copy.proposals[0].changes[0].to = 'nobody'), 1, 'nobody'],
  ["another rung's changes", (copy) => (copy.proposals[0].changes = copy.proposals[1].changes), 1, 'does not belong'],
  ['no forecast', (copy) => delete copy.forecast, 1, 'is not what "unslip solve --json" prints'],
  ['no proposals', (copy) => (copy.proposals = []), 1, 'has no proposals'],
])('refuses a result with %s', async (_, spoil, status, message) => {
  const copy = structuredClone(result);
  spoil(copy);
  const outcome = await unslip(['apply', SMALL, '-', '--proposal', '1'], { input: JSON.stringify(copy) });
  expect(outcome).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('a rung past the ladder is a bad call', async () => {
  const { status, stderr } = await unslip(['apply', SMALL, RESULT, '--proposal', '99']);
  expect(status).toBe(2);
  expect(stderr).toContain(`from 1 to ${result.proposals.length}`);
});

test('-o replaces the file itself, through a link, and keeps its permissions', async () => {
  const [plan, link] = [folder.file('plan.json'), folder.file('link.json')];
  writeFileSync(plan, example('small'), { mode: 0o600 });
  symlinkSync(plan, link);
  expect((await unslip(['apply', link, RESULT, '-o', link])).stderr).toContain('the recommended one');
  expect((await forecast(readFileSync(plan))).forecast.delay).toBe(result.proposals[result.recommended].delay);
  expect([lstatSync(link).isSymbolicLink(), statSync(plan).mode & 0o777]).toEqual([true, 0o600]);
});

test('a write that fails halfway leaves the old file, and nothing beside it', () => {
  const kept = folder.file('kept.json');
  writeFileSync(kept, 'old');
  const command = [process.execPath, inRoot('dist/cli/unslip.js'), 'apply', SMALL, RESULT, '-o', kept];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, `unslip: Cannot write ${kept}: file too large.\n`]);
  expect(readFileSync(kept, 'utf8')).toBe('old');
  expect(readdirSync(folder.path).filter((name) => name.startsWith('kept'))).toEqual(['kept.json']);
});
