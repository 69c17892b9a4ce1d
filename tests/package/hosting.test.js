import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, newPage } from '../support/browser.js';
import { inRoot } from '../support/files.js';
import { serve } from '../support/server.js';
import { hostPage, hostRoutes, smallestPolicy, SOLVED, widgetTag } from './host-page.js';

const asset = (start) => `assets/${readdirSync(inRoot('dist/site/assets')).find((name) => name.startsWith(start))}`;
const [WASM, WORKER] = [asset('engine-'), asset('worker-')];
const SHEET = {
  name: 'plan.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from('Task,Assignee,Start,Duration\nDesign,Mia,2027-03-01,3\n'),
};

let browser, cdn;
beforeAll(async () => {
  [browser, cdn] = await Promise.all([
    launchChromium(),
    serve({ base: '/v1/', headers: { 'access-control-allow-origin': '*' } }),
  ]);
});
afterAll(() => Promise.all([browser?.close(), cdn?.close()]));

/** Opens a host's page. The host serves the site's files too. */
async function visit(html, policy, moreRoutes = {}) {
  const { routes, reports } = hostRoutes({ '': html, ...moreRoutes });
  const host = await serve({ routes, headers: { 'content-security-policy': policy } });
  const page = await newPage(browser);
  onTestFinished(() => Promise.all([page.close(), host.close()]));
  await page.goto(host.url);
  return { page, host, reports };
}

test('three widgets from another origin work under the smallest policy, on one pool and one .wasm', async () => {
  const body = `${widgetTag().repeat(3)}<unslip-widget id="empty"></unslip-widget>`;
  const { page, reports } = await visit(hostPage(cdn.url, body), smallestPolicy(cdn.origin));
  await expect.poll(() => reports).toEqual([SOLVED, SOLVED, SOLVED]);
  expect(page.workers().length).toBeLessThanOrEqual(await page.evaluate(() => navigator.hardwareConcurrency));
  expect(cdn.requests.filter((path) => path.endsWith('.wasm'))).toHaveLength(1);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);

  const loaded = cdn.requests.length;
  await page.locator('#empty input[type=file]').setInputFiles(SHEET);
  await page.getByRole('dialog').getByText('Assignee').first().waitFor();
  expect(cdn.requests.length, 'the importer loads only now').toBeGreaterThan(loaded);
  expect(page.errors).toEqual([]);
});

test('a policy without blobs works with worker-url and wasm-url, also with a wrong content type', async () => {
  const body = widgetTag(`iterations="20" worker-url="${WORKER}" wasm-url="copy.bin"`);
  const copy = async (request, response) =>
    response.end(Buffer.from(await (await fetch(cdn.url + WASM)).arrayBuffer()));
  const { host, reports } = await visit(hostPage(cdn.url, body), smallestPolicy(cdn.origin, "'self'"), {
    'copy.bin': copy,
  });
  await expect.poll(() => reports).toEqual([SOLVED]);
  expect(host.requests).toEqual(expect.arrayContaining([`/${WORKER}`, '/copy.bin']));
});

test.each(["'self'", 'blob:'])('from its own origin it works with worker-src %s alone', async (workers) => {
  const { reports } = await visit(hostPage('./'), smallestPolicy('', workers));
  await expect.poll(() => reports).toContainEqual(SOLVED);
});

test.each([
  ['wasm-unsafe-eval', smallestPolicy('').replace("'wasm-unsafe-eval'", '')],
  ['worker-src', smallestPolicy('', "'none'")],
])('a policy that lacks %s gets a message that names it', async (lacking, policy) => {
  const { reports } = await visit(hostPage('./'), policy);
  await expect.poll(() => reports).toContainEqual({ code: 'load-failed', message: expect.stringContaining(lacking) });
});

test('a missing .wasm is named, and a retry works once it is back', async () => {
  const missing = { [WASM]: (request, response) => response.writeHead(404).end() };
  const { page, host, reports } = await visit(hostPage('./'), smallestPolicy('', "'self'"), missing);
  await page
    .getByRole('alert')
    .getByText(/\.wasm answered with status 404/)
    .waitFor();
  delete host.routes[WASM];
  await page
    .getByRole('alert')
    .getByRole('button', { name: /again|retry/i })
    .click();
  await expect.poll(() => reports).toContainEqual(SOLVED);
});

test('a worker that ends without a word is noticed, and the proposal stays', async () => {
  const endless = widgetTag('strategy="basic-aco" iterations="100000000" workers="1"');
  const { page, reports } = await visit(hostPage('./', endless), smallestPolicy('', "'self'"));
  const verdict = page.getByText(/9 working days late\. \d+ changes? /).first();
  await verdict.waitFor();
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect
    .poll(() => reports)
    .toContainEqual({ code: 'worker-died', message: expect.stringContaining('the browser ended it') });
  expect(await verdict.isVisible()).toBe(true);
});

test('the single file solves and imports from disk, without any request', async () => {
  const page = await newPage(browser, { offline: true });
  onTestFinished(() => page.close());
  const requests = [];
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const url = pathToFileURL(inRoot('dist/site/unslip-offline.html')).href;
  await page.goto(url);
  await page.getByRole('button', { name: 'A small team' }).click();
  await page
    .getByText(/9 working days late.*back on time/)
    .first()
    .waitFor();
  await page.getByRole('button', { name: /^Open/ }).first().click();
  await page.locator('input[type=file]').setInputFiles(SHEET);
  await page.getByRole('dialog').getByText('Assignee').first().waitFor();
  expect([requests, page.errors]).toEqual([[url], []]);
});
