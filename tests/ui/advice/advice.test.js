/** "What would fix it?" and "Will it hold?" on the real page. In the small example, Checkout is 9 days late. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, newPage } from '../../support/browser.js';
import { serve } from '../../support/server.js';
import { accessibilityFaults, button, example, portfolioOn, searched, settled } from '../page-support.js';

const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; img-src data:";
let browser, site, page;

beforeAll(async () => {
  const portfolio = example('small');
  portfolio.projects[1].name = '<b>iPhone</b> app';
  browser = await launchChromium();
  site = await serve({
    headers: { 'content-security-policy': policy },
    routes: { 'portfolio.json': JSON.stringify(portfolio) },
  });
  page = await newPage(browser, { viewport: { width: 400, height: 900 } });
  await page.goto(`${site.url}?src=portfolio.json&max-changes=2&iterations=2000&workers=1`);
  await settled(page);
});
afterAll(() => Promise.all([browser.close(), site.close()]));

const remedies = () => page.locator('[data-remedies=done]');
const risk = () => page.locator('[data-risk=done]');
const chancesOf = (project) => risk().locator('li', { hasText: project }).locator('.outlook');

test('what would fix it appears by itself, and a try can be undone', async () => {
  const hire = remedies().locator('li', { hasText: 'Add one person with the skill “payments”' });
  expect(await hire.textContent()).toContain('Wins 2 days');
  expect(await page.locator('[data-risk=idle]').count()).toBe(1);

  const tried = await searched(page, () => button(hire, 'Try it').press('Enter'));
  expect(tried.ladder.rungs.at(-1).delay).toBe(0);
  expect((await portfolioOn(page)).people.at(-1).name).toBe('New person (payments)');
  expect(await page.locator('[data-remedies]').count()).toBe(0);
  expect(await page.locator('.verdict:focus').count()).toBe(1);

  await searched(page, () => button(page, 'Undo').first().click());
  expect((await portfolioOn(page)).people).toHaveLength(example('small').people.length);
  await remedies().waitFor();
});

test('will it hold opens on request, with every project before and after', async () => {
  await button(page, /^Will it hold/).press('Enter');
  await page.locator('.key-people').waitFor();
  expect(await chancesOf('<b>iPhone</b> app').count()).toBe(2);
  expect(await risk().textContent()).toContain('from 10% less to 30% more');
  expect(await page.locator('.key-people tbody tr').first().textContent()).toContain('Raj Patel');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(400);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('the spread refuses a bad value, and at 0 the simulation is the forecast', async () => {
  const field = page.getByLabel(/may overrun/);
  await field.fill('lots');
  await field.press('Enter');
  await page.getByText('Enter a number from 0 to 1,000.').waitFor();
  expect(await field.inputValue()).toBe('lots');

  await field.fill('0');
  await searched(page, () => field.press('Enter'));
  await risk().getByText('takes exactly its estimate').waitFor();
  expect(await chancesOf('Checkout').first().textContent()).toMatch(/\b0%[^]*22 Apr/);
  expect(await chancesOf('iPhone').first().textContent()).toMatch(/100%[^]*16 Apr/);
  expect((await portfolioOn(page)).spread).toBe(0);
  expect(page.errors).toEqual([]);
});
