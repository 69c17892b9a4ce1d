import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { wasmDir } from '../../tools/scripts/lib/cmake.mjs';
import { findProgram } from '../../tools/scripts/lib/run.mjs';
import { launchChromium, newPage } from '../support/browser.js';
import { example, inRoot, temporaryFolder } from '../support/files.js';
import { serve } from '../support/server.js';
import { snippetsOf } from '../support/snippets.js';

const INSTALL_MS = 400_000;
const folder = temporaryFolder();
const snippets = snippetsOf('docs/api.md');

// As in a user's own shell, without what npm and Vitest add. The builds reuse the compiled engine, which saves minutes.
const ownEntries = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|NODE_ENV|VITEST)/.test(name),
);
const env = { ...Object.fromEntries(ownEntries), UNSLIP_WASM_DIR: wasmDir, NO_COLOR: '1' };

async function run(place, [program, ...args], overrides) {
  return (await promisify(execFile)(program, args, { cwd: folder.file(place), env: { ...env, ...overrides } })).stdout;
}

async function installInto(place, source, overrides) {
  mkdirSync(folder.file(place));
  writeFileSync(folder.file(place, 'package.json'), '{ "name": "host", "type": "module" }');
  writeFileSync(folder.file(place, 'portfolio.json'), example('small'));
  await run(place, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source], overrides);
}

/** Starts a server for the rest of the test, and returns the address that it prints. */
async function addressOf(place, [program, ...args]) {
  const child = spawn(program, args, {
    cwd: folder.file(place),
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => Promise.all([once(child, 'close'), process.kill(-child.pid)]));
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await expect.poll(() => output).toMatch(/http:\S+\//);
  return output.match(/http:\S+\//)[0];
}

async function expectWorkingCommand(place, overrides) {
  const result = JSON.parse(
    await run(place, ['npx', '--no', 'unslip', 'solve', 'portfolio.json', '--json', '--iterations=20'], overrides),
  );
  expect([result.forecast.delay, result.proposals.at(-1).delay]).toEqual([9, 0]);

  const url = await addressOf(place, ['npx', '--no', 'unslip', 'serve', '--port', '0']);
  expect(new URL(url).hostname).toBe('127.0.0.1');
  expect(await (await fetch(url)).text()).toContain('<title>unslip');
  expect(await (await fetch(`${url}unslip-widget.js`)).text()).toContain('unslip-widget');
  expect((await fetch(`${url}..%2f..%2fpackage.json`)).status).toBe(404);
}

// A repository of the files as they are now, committed or not.
beforeAll(async () => {
  const listing = await run('.', [
    'git',
    '-C',
    inRoot(),
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listing.split('\0')) {
    if (file && existsSync(inRoot(file))) cpSync(inRoot(file), folder.file('source', file));
  }
  await run('source', ['git', 'init', '--quiet']);
  await run('source', ['git', 'add', '.']);
  await run('source', [
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-qm',
    'Test',
  ]);
});
afterAll(folder.remove);

describe('the tarball', () => {
  const withoutCompiler = {
    PATH: [folder.file('bin'), folder.file('app/node_modules/.bin')].join(delimiter),
    UNSLIP_WASM_DIR: '',
  };
  const tool = (name, ...args) => [inRoot('node_modules/.bin', name), ...args];
  let browser;

  beforeAll(async () => {
    symlinkSync(inRoot('node_modules'), folder.file('source/node_modules'));
    const tarball = (await run('source', ['npm', 'pack', '--silent'])).trim().split('\n').at(-1);
    mkdirSync(folder.file('bin'));
    for (const name of ['node', 'npm', 'npx', 'sh']) symlinkSync(findProgram(name), folder.file('bin', name));
    await installInto('app', folder.file('source', tarball), withoutCompiler);
    for (const [name, code] of Object.entries(snippets)) writeFileSync(folder.file('app', name), code);
    writeFileSync(
      folder.file('app/index.html'),
      '<output></output><unslip-widget src="portfolio.json"></unslip-widget><script type="module" src="main.ts"></script>',
    );
    cpSync(folder.file('app/portfolio.json'), folder.file('app/public/portfolio.json'));
    browser = await launchChromium();
  }, INSTALL_MS);
  afterAll(() => browser?.close());

  async function expectWorkingApplication(url) {
    const page = await newPage(browser);
    await page.goto(url);
    await page.locator('body > output').getByText('9 working days late').waitFor();
    await page.locator('unslip-widget').getByText('back on time').first().waitFor();
    expect(page.errors.filter((error) => !error.includes('404'))).toEqual([]);
    await page.close();
  }

  test('solves and serves without a compiler', () => expectWorkingCommand('app', withoutCompiler));

  test('holds the licences and the schema, and needs no other package', async () => {
    const read = (file) => readFileSync(folder.file('app/node_modules', file), 'utf8');
    expect(read('unslip/LICENSE')).toContain('MIT License');
    expect(read('unslip/dist/site/licenses.txt')).toMatch(/Niels Lohmann.*\nlit-html \d.*\nsirv \d/s);
    expect(Object.keys(JSON.parse(read('.package-lock.json')).packages)).toEqual(['node_modules/unslip']);
    expect(await run('app', ['node', '-p', 'require("unslip/schema.json").required.join()'])).toContain('projects');
  });

  test("runs the manual's snippets in Node, which then ends by itself", async () => {
    expect(await run('app', ['node', 'solve.mjs'])).toMatch(/9 working days late.*\n\S+: \S+ -> /);
    expect(
      await run('app', ['npx', '--no', 'unslip', 'solve', 'accepted.json', '--json']).then(JSON.parse),
    ).toMatchObject({ forecast: { delay: 0 } });
    expect(await run('app', ['node', 'progress.mjs'])).toMatch(/^delay 9 -> [0-8]\n$/);
    const activities = [{ id: 'api', skill: 'sql', assignee: 'mia', duration: 3 }];
    const plan = {
      people: [{ id: 'mia' }, { id: 'tom' }],
      projects: [{ id: 'shop', start: '2027-03-01', activities }],
      disruptions: [{ type: 'absence', person: 'mia', from: '2027-03-01', to: '2027-03-02' }],
    };
    writeFileSync(folder.file('app/plan.json'), JSON.stringify(plan));
    expect(await run('app', ['node', 'answer.mjs'])).toMatch(/^Could tom take “api” from mia\?.*\n.*back on time/);
    expect(await run('app', ['node', 'errors.mjs'])).toMatch(/^shop\/api: .*"mai".*"mia"/);
  });

  test('has complete types, which refuse a wrong option', async () => {
    writeFileSync(
      folder.file('app/wrong.ts'),
      `import { solve } from 'unslip';\n// @ts-expect-error\nvoid solve('', { time: '5' });\n// @ts-expect-error\ndocument.createElement('unslip-widget').theme = 'pink';\ndocument.createElement('unslip-widget').time = 1;`,
    );
    const settings = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--target', 'es2022', '--module', 'nodenext'];
    expect(await run('app', tool('tsc', ...settings, 'main.ts', 'wrong.ts')).catch((error) => error.stdout)).toBe('');
  });

  test("works in Vite's dev server", async () => {
    await expectWorkingApplication(await addressOf('app', tool('vite', '--host', '127.0.0.1', '--port', '0')));
  });

  test("works in Vite's build", async () => {
    await run('app', tool('vite', 'build', '--base', './'));
    const server = await serve({ folder: folder.file('app/dist'), base: '/app/' });
    onTestFinished(server.close);
    await expectWorkingApplication(server.url);
  });
});

test('an install from a git URL builds the package, and then solves and serves', { timeout: INSTALL_MS }, async () => {
  await installInto('from-git', `git+${pathToFileURL(folder.file('source'))}`);
  await expectWorkingCommand('from-git');
});
