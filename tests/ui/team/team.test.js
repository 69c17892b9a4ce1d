import { afterAll, beforeAll, expect, test } from 'vitest';
import { planOf } from '../../state/team/support.js';
import { launchChromium, newPage } from '../../support/browser.js';
import { serve } from '../../support/server.js';
import { accessibilityFaults, button, drop, portfolioOn, searched } from '../page-support.js';

let browser, server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), serve()]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

test('a sentence staffs a plan, a task is corrected, and one undo takes it all back', async () => {
  const page = await newPage(browser);
  await page.goto(`${server.url}?iterations=100&workers=1`);
  const plan = planOf(['Orders API', 'Search API', 'Paint <b>walls</b>', 'Paint doors', 'Order food']);
  await searched(page, () => drop(page, 'shop.json', JSON.stringify(plan)));
  await button(page, 'Name the team…').click();
  const dialog = page.getByRole('dialog');
  const box = dialog.getByRole('textbox');

  await box.fill('Ana does backend, Ben plumbing 0%');
  await box.press('Control+Enter');
  await dialog.getByRole('alert').waitFor();
  expect(await box.inputValue()).toBe('Ana does backend, Ben plumbing 0%');
  await box.fill('Ana does backend, Ben plumbing');
  await dialog.getByText('matches no open task').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(dialog, 'paint').click();
  await dialog.getByText('Nobody gets 1 task: “Order food”.').waitFor();

  await button(dialog, 'Share out the work').click();
  await dialog.getByText('2 working days later').waitFor();
  await dialog.getByLabel('Who does Paint <b>walls</b>').selectOption('Ana');
  await dialog.getByText('4 working days later').waitFor();
  await button(dialog, /^Ana.*3 tasks, 6 days/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await searched(page, () => button(dialog, 'Use this plan').click());

  const { projects } = await portfolioOn(page);
  expect(projects[0].activities.map(({ assignee }) => assignee)).toEqual(['ana', 'ana', 'ana', 'ben', undefined]);
  expect(projects[0].deadline).toBe('2027-03-08');
  await searched(page, () => button(page, 'Undo this').click());
  expect([await portfolioOn(page), page.errors]).toEqual([plan, []]);
});
