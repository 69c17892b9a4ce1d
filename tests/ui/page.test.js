/** The hosted page, used as a manager would use it. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium, newPage } from '../support/browser.js';
import { crew } from '../support/crew.js';
import { serve } from '../support/server.js';
import { accessibilityFaults, button, downloaded, drop, example, exampleText } from './page-support.js';
import { portfolioOn, searched, settled, verdict } from './page-support.js';

let browser, server, page;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), serve({ base: '/tools/unslip/' })]);
  page = await newPage(browser, {
    timezoneId: 'America/Los_Angeles',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.goto(`${server.url}?iterations=20000&workers=1`);
});
afterEach(() => expect(page.errors).toEqual([]));
afterAll(() => Promise.all([browser.close(), server.close()]));

const open = (portfolio) => searched(page, () => drop(page, 'plan.json', JSON.stringify(portfolio)));
const click = (name, scope = page) => searched(page, () => button(scope, name).first().click());
const changesIn = ({ ladder }) => ladder.rungs.flatMap((rung) => rung.changes);
const dialog = () => page.getByRole('dialog');

test('from an absence to an accepted plan, saved and opened again', async () => {
  const before = await click(/^Four projects/);

  await button(page, 'Someone is away').click();
  await dialog().getByLabel('Who').fill('Sofia Marino');
  await dialog().getByLabel('First day').fill('2027-03-15');
  await dialog().getByLabel('Last day').fill('2027-04-09');
  const away = await searched(page, () => page.keyboard.press('Enter'));
  expect(away.forecast.delay).toBeGreaterThan(before.forecast.delay);

  const [{ project, activity }] = away.ladder.rungs[away.ladder.recommended].changes;
  const overruled = await click('Leave it alone');
  expect(changesIn(overruled)).not.toContainEqual(expect.objectContaining({ project, activity }));

  const result = await page.locator('unslip-widget').evaluate((widget) => widget.getResult());
  const proposal = result.proposals[result.recommended];
  await click(/^Accept \d/);
  await button(page, 'Copy as a message').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^- Take over “/m);
  const saved = await downloaded(page, () => button(page, 'Save the new portfolio').click());

  const { forecast } = await searched(page, () => drop(page, saved.name, saved.text));
  const moved = new Map(proposal.activities.map((row) => [`${row.project}/${row.activity}`, row]));
  const agreed = result.forecast.activities.map((row) => moved.get(`${row.project}/${row.activity}`) ?? row);
  expect(forecast.activities).toEqual(agreed);
  expect(forecast.projects).toEqual(proposal.projects);
  expect(server.requests.filter((path) => !/\/$|\.(js|css|svg|wasm)$/.test(path))).toEqual([]);
});

test('the arrow keys walk the ladder, and the verdict follows', async () => {
  await open(example('small'));
  await page.getByRole('radio', { name: /^No changes: 9 days late/ }).click();
  await expect.poll(() => page.locator('.change').count()).toBe(0);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.locator('.change').count()).toBe(1);
  expect(await verdict(page)).toMatch(/Checkout.*9.*1 change/s);
  expect(await page.locator('.project').first().textContent()).toMatch(/Due 9 Apr/);
});

test('rules hold in later searches, are listed, and can be lifted and undone', async () => {
  const free = await open(example('small'));
  await button(page, 'Add a rule').click();
  await dialog().getByLabel('Limit the number of changes').check();
  await dialog().getByLabel('At most').fill('one');
  await page.keyboard.press('Enter');
  await dialog().getByText('Enter a whole number from 1').waitFor();
  expect(await dialog().getByLabel('At most').inputValue()).toBe('one');
  await dialog().getByLabel('At most').fill('1');
  expect((await click('Add the rule')).ladder.rungs).toHaveLength(1);

  expect((await click('Leave it alone')).ladder.rungs.length).toBeLessThan(2);
  await searched(page, () => page.keyboard.press('Control+z'));
  expect(await page.locator('.rules li').count()).toBe(1);
  expect((await click('Lift: At most 1 change')).ladder.rungs).toHaveLength(free.ladder.rungs.length);
  expect((await click('Undo')).ladder.rungs).toHaveLength(1);
  expect((await click('Redo')).ladder.rungs).toHaveLength(free.ladder.rungs.length);
});

test("the manager's own idea is priced, and a pick is in every proposal", async () => {
  await open(example('small'));
  await button(page, 'Try an idea').click();
  await dialog().getByRole('searchbox').fill('receipt');
  await button(dialog(), /^Receipt page/).click();
  await button(dialog(), 'Pick Lena Okafor').waitFor();
  const { ladder } = await click('Pick Lena Okafor');
  expect(ladder.rungs.length).toBeGreaterThan(0);
  for (const { changes } of ladder.rungs) {
    expect(changes).toContainEqual(expect.objectContaining({ activity: 'receipt', to: 'lena' }));
  }
});

test('a pick that harms a project can be tried anyway, and one against a rule cannot', async () => {
  await open(example('medium'));
  const ask = async (activity) => {
    await button(page, 'Try an idea').click();
    await dialog().getByRole('searchbox').fill(activity);
    await button(dialog(), RegExp(`^${activity}`)).click();
    await dialog().getByRole('listitem').first().waitFor();
  };
  await page.getByRole('radio', { name: /^No changes/ }).click();
  await ask('Refunds: testing');
  const name = await button(dialog(), /^Try Ben .* anyway/)
    .first()
    .getAttribute('aria-label');
  const { ladder } = await click(name);
  const { id } = example('medium').people.find((person) => name.includes(person.name));
  expect(ladder.rungs.length).toBeGreaterThan(0);
  for (const { changes } of ladder.rungs) expect(changes).toContainEqual(expect.objectContaining({ to: id }));

  await button(page, 'Add a rule').click();
  await dialog().getByLabel('Freeze the next days').check();
  await dialog().getByRole('textbox').fill('60');
  await click('Add the rule');
  await ask('Refunds: service');
  await dialog().getByText('You froze').first().waitFor();
  expect(await button(dialog(), /anyway/).count()).toBe(0);
  await page.keyboard.press('Escape');
});

test('a missed deadline within a project is never green, and each seat is overruled by itself', async () => {
  await open({ ...crew(), rules: { maxChanges: 4 } });
  expect(await page.locator('.handover').first().textContent()).toMatch(/Mia.*Lea\s+with Tom/s);
  await page.getByRole('radio', { name: /^No changes/ }).click();
  await page.locator('.deadline').getByText('2 days late').waitFor();
  expect(await page.locator('.verdict.good, .project > .standing .good').count()).toBe(0);
  expect(await page.locator('#why-title').textContent()).toBe('Why Payments is late');
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, 'Try an idea').click();
  await button(dialog(), /^API/).click();
  await button(dialog(), 'Tom').click();
  await dialog()
    .getByRole('listitem')
    .filter({ hasText: /Tom\s+\(has it now\)/ })
    .waitFor();
  await click(/^(Pick|Try) Lea/);
  expect(await page.locator('.rules').innerText()).toMatch(/Give Tom’s part of “API” to Lea.*At most 4 changes/s);
  await button(page, 'Save and share').click();
  const saved = await downloaded(page, () => button(page, /^Portfolio file/).click());
  expect(JSON.parse(saved.text).rules).toMatchObject({ keep: [{ from: 'tom', to: 'lea' }], maxChanges: 4 });
  await page.keyboard.press('Escape');
});

test('after an accept, the verdict tells what more changes would win', async () => {
  await open(example('small'));
  await page.getByRole('radio', { name: /^1 change/ }).click();
  await click('Accept 1 change');
  expect(await page.locator('.verdict-state').textContent()).toMatch(/\d more changes? would/);
  await button(page, 'Show the proposal').click();
  await button(page, /^Accept \d/).waitFor();
});

test('the first edit fixes due dates, and a missing status date is asked for', async () => {
  const { forecast } = await open({
    version: 1,
    people: [{ id: 'mia' }],
    projects: [{ id: 'P', start: '2027-03-01', activities: [{ id: 'a', assignee: 'mia', duration: 5 }] }],
    disruptions: [{ type: 'overrun', project: 'P', activity: 'a', days: 2 }],
  });
  expect(forecast.delay).toBe(2);
  await button(page, 'Set today’s date…').click();
  await dialog().getByLabel('Today is').fill('2027-03-03');
  await dialog().getByLabel('Everything went as planned until then').check();
  await click('Save', dialog());
  const { statusDate, projects } = await portfolioOn(page);
  expect([statusDate, projects[0].deadline, projects[0].activities[0].started]).toEqual([
    '2027-03-03',
    '2027-03-05',
    '2027-03-01',
  ]);
});

test('a pasted portfolio opens, and a published strategy can be picked for it', async () => {
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    JSON.stringify({ ...example('small'), name: 'Pasted' }),
  );
  await searched(page, () => page.keyboard.press('Control+v'));
  expect(await page.locator('.title strong').textContent()).toBe('Pasted');
  await page.getByText('Advanced').click();
  await page.getByLabel('Strategy').selectOption('adaptive-aco');
  await page.getByLabel('Generations').fill('3');
  await page.getByLabel('Evaporation').fill('0,2');
  expect((await click('Search again')).ladder.rungs.length).toBeGreaterThan(0);
  await page.getByLabel('Strategy').selectOption('auto');
  expect((await click('Search again')).ladder.bestPossible).toBe(true);
});

test('a bad file lists all its problems, and what was on the page stays', async () => {
  await open(example('small'));
  const shown = await verdict(page);
  await drop(
    page,
    'typo.json',
    exampleText('small').replace('"assignee": "mia"', '"assignee": "mai"').replace('"duration": 4', '"duration": -4'),
  );
  await page.getByRole('alert').getByText('Could not open typo.json: 2 problems').waitFor();
  expect(await page.locator('.failure').textContent()).toMatch(/checkout\/payment-api.*mai.*mia/is);
  await drop(page, 'cut.json', '{\n  "version": 1,,');
  await page
    .getByRole('alert')
    .getByText(/line 2, column \d+/)
    .waitFor();
  expect(await verdict(page)).toBe(shown);
});

test('text stays text on the page, in the exports and in print', async () => {
  const markup = '=<img src=x onerror=alert(1)> "שלום" & 计划';
  const text = exampleText('small').replace(/"name": "[^"]*"/g, `"name": ${JSON.stringify(markup)}`);
  await open(JSON.parse(text.replaceAll('"jonas"', '"__proto__"')));
  expect(await verdict(page)).toContain(markup);
  await button(page, 'Save and share').click();
  const csv = await downloaded(page, () => button(page, /^Changes as CSV/).click());
  expect(csv.text).toContain(`"'${markup.replaceAll('"', '""')}"`);
  const svg = await downloaded(page, () => button(page, /^Timeline as SVG/).click());
  const svgText = (source) => new DOMParser().parseFromString(source, 'image/svg+xml').documentElement.textContent;
  expect((await page.evaluate(svgText, svg.text)).includes(markup)).toBe(true);
  await page.keyboard.press('Escape');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await page.locator('[data-unslip-summary] h1').textContent()).toBe(markup);
  expect(await page.locator('img').count()).toBe(0);
  const pdf = (await page.pdf()).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(await page.locator('[data-unslip-summary]').count()).toBe(0);
});

test('axe finds nothing serious, wide and light or narrow and dark', async () => {
  await open(example('small'));
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.setViewportSize({ width: 400, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.locator('.content').evaluate((content) => content.scrollWidth)).toBeLessThanOrEqual(400);
  await button(page, 'Someone else…').first().click();
  await dialog().getByRole('listitem').first().waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Escape');
});

test('a reload loses no edit or rule, and one button forgets everything', async () => {
  await open(example('small'));
  await click(/^Accept \d/);
  await button(page, 'Add a rule').click();
  await click('Add the rule');
  const edited = await portfolioOn(page);
  await page.locator('[data-storage=saved]').waitFor();
  await page.reload();
  await settled(page);
  expect(await portfolioOn(page)).toEqual(edited);
  expect(await page.locator('.rules').textContent()).toContain('Do not borrow Ben Carter');

  await button(page, 'Forget everything').click();
  await button(dialog(), 'Forget everything').click();
  await page.getByText('Everything is forgotten.').waitFor();
  await page.reload();
  await page.getByText('Drop your plan here').waitFor();
  expect(await page.getByText('Saved in this browser').count()).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);
});
