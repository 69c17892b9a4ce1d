/** Questions and guesses on the hosted page. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { bakery, bakeryWithGuess, EVIDENCE } from '../../support/bakery.js';
import { launchChromium, newPage } from '../../support/browser.js';
import { serve } from '../../support/server.js';
import { accessibilityFaults, button, downloaded, drop, portfolioOn, searched, verdict } from '../page-support.js';

let browser, server, page;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), serve()]);
  page = await newPage(browser);
  await page.goto(`${server.url}?iterations=200&workers=1`);
});
afterEach(() => expect(page.errors).toEqual([]));
afterAll(() => Promise.all([browser.close(), server.close()]));

const open = (portfolio) => searched(page, () => drop(page, 'plan.json', JSON.stringify(portfolio)));
const click = (name, scope = page) => searched(page, () => button(scope, name).click());
const question = () => page.locator('.question');
const asked = () => question().locator('p').textContent();
const menuOn = async () => (await portfolioOn(page)).projects[0].activities[0];

test('a no is saved and never asked again, and a yes by key brings the proposal', async () => {
  await open(bakery());
  expect(await verdict(page)).toContain('With the skills that are known, no reassignment helps.');
  expect(await asked()).toBe('Could Otto take “Menu” from Vera? That would win back 10 days.');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(question(), /^Next question/).click();
  await question().getByText('Could Pia').waitFor();

  await click('No', question());
  expect((await menuOn()).exclude).toEqual(['pia']);
  expect(await asked()).toMatch(/^Could Otto/);
  expect(await button(question(), /^Next question/).count()).toBe(0);

  await page.keyboard.press('Tab');
  const { ladder } = await searched(page, () => page.keyboard.press('Enter'));
  expect(ladder.rungs).toMatchObject([{ delay: 0, changes: [{ activity: 'menu', to: 'otto' }] }]);
  expect(await page.locator('.toast').textContent()).toMatch(/Otto can do “Menu”.*1 change/s);
  expect(await page.locator('.verdict:focus').count()).toBe(1);
  await click('Undo this');
  expect(await asked()).toMatch(/^Could Otto/);
});

test('an answer can cover a kind of work, and is found and taken back later', async () => {
  await open({ ...bakery(), version: 1 });
  await question().getByLabel('for all “layout” work').check();
  await click('No', question());
  expect((await portfolioOn(page)).people[1].cannot).toEqual(['layout']);
  expect(await question().getByRole('checkbox').isChecked()).toBe(false);
  await click('Yes, but slower', question());
  expect((await menuOn()).durations).toEqual({ pia: 7 });

  await button(page, /^2 answers and exceptions/).click();
  await button(page, 'Otto, layout: cannot').waitFor();
  await button(page, 'Take back: Otto cannot do “layout” work').click();
  await button(page, 'Take back: Pia can do “Menu” (Shop) in 7 days').click();
  await click('Save');
  expect(await page.locator('.questions').getAttribute('data-questions')).toBe('2');
});

test("without skills, an answer can cover a person's other work", async () => {
  const activities = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].map((id) => ({ id, assignee: 'vera', duration: 5 }));
  const { projects, ...rest } = bakery();
  await open({ ...rest, projects: [{ id: 'shop', start: projects[0].start, activities }] });
  await question().getByLabel('more tasks of Vera too').check();
  await click('No', question());
  const excluded = (await portfolioOn(page)).projects[0].activities.map(({ exclude }) => exclude);
  expect(excluded).toEqual(Array(7).fill([expect.stringMatching(/otto|pia/)]));
});

test('a guess says once what it rests on, also when it is shared, and a yes confirms it', async () => {
  await open(bakeryWithGuess());
  const change = page.locator('.change');
  expect(await change.locator('.handover').textContent()).toMatch(/Otto\s+\(a guess\)/);
  expect((await change.textContent()).split(EVIDENCE)).toHaveLength(2);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Save and share').click();
  const csv = await downloaded(page, () => button(page, /^Changes as CSV/).click());
  expect(csv.text).toMatch(RegExp(`,Rests on a guess\\s+.*,Otto ${EVIDENCE}\\.\\s*$`));
  await page.keyboard.press('Escape');

  await change.getByLabel('for all “layout” work').check();
  await click('Yes', change);
  expect((await portfolioOn(page)).people[1]).toEqual({ id: 'otto', name: 'Otto', skills: ['layout'] });
  expect(await change.textContent()).not.toContain('guess');
  expect(await change.locator(':focus').count()).toBe(1);
});

test('a read-only widget and a tile show the question, and no way to answer', async () => {
  await open(bakery());
  const set = (values) =>
    page.locator('unslip-widget').evaluate((one, values) => void Object.assign(one, values), values);
  for (const mode of [{ readonly: true }, { readonly: false, compact: true }]) {
    await set(mode);
    expect(await page.locator('[part=question]').innerText()).toMatch(/^Could Otto .* 10 days\.$/);
  }
});
