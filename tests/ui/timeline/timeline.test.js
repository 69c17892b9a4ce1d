import { expect, test } from 'vitest';
import { generate } from '../../../tools/bench/generate/generate.mjs';
import { accessibilityFaults, button } from '../page-support.js';
import { usePanels } from '../support/panels-page.js';
import { crew, miaToLea } from '../../support/crew.js';
import { shop, taxToTom, team } from '../../support/team.js';

const stage = usePanels({ viewport: { width: 1200, height: 800 }, deviceScaleFactor: 1.5 });
const rows = () => stage.page.locator('unslip-timeline tbody tr');
const rowOf = (name) =>
  rows()
    .filter({ has: stage.page.getByText(name, { exact: true }) })
    .first();
const names = async () => (await rows().locator('th').allTextContents()).map((name) => name.trim());
const canvas = () => stage.page.locator('canvas.bars').first();
const select = (subject) => stage.page.evaluate((subject) => (window.panels.timeline.selected = subject), subject);
const dayOf = (date) => Date.parse(date) / 86_400_000;

/** The middle of a day on one of the first eight rows, in the window, and the canvas's colour there. */
async function spot(name, date) {
  const row = await rowOf(name).boundingBox();
  const y = row.y + row.height / 2 + 3;
  return canvas().evaluate(
    (canvas, [day, y]) => {
      const box = canvas.getBoundingClientRect();
      const x = canvas.getRootNode().host.camera.scale.x(day + 0.5);
      const { data } = canvas
        .getContext('2d')
        .getImageData(x * devicePixelRatio, (y - box.top) * devicePixelRatio, 1, 1);
      return { x: box.left + x, y, colour: `#${[...data].map((part) => part.toString(16).padStart(2, '0')).join('')}` };
    },
    [dayOf(date), y],
  );
}

test('a bar covers exactly its days, in the colours of the theme', async () => {
  await stage.open(team(), taxToTom);
  const colourOn = async (date) => (await spot('Tax', date)).colour;
  await expect.poll(() => colourOn('2027-03-08')).toBe('#3b4fd8ff');
  expect(await colourOn('2027-03-10')).toBe('#3b4fd8ff');
  expect(await colourOn('2027-03-11')).toBe('#00000000');
  // The ghost lies on 18-22 March.
  expect(await colourOn('2027-03-19')).not.toBe('#00000000');
  expect(await colourOn('2027-03-17')).toBe('#00000000');
  expect(await canvas().evaluate((one) => one.width / one.getBoundingClientRect().width)).toBeCloseTo(1.5, 3);

  expect(await accessibilityFaults(stage.page)).toEqual([]);
  await stage.page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => colourOn('2027-03-09')).toBe('#93a2ffff');
  await stage.page.evaluate(() => window.panels.style.setProperty('--unslip-accent', 'light-dark(red, lime)'));
  await expect.poll(() => colourOn('2027-03-09')).toBe('#00ff00ff');
  await stage.page.evaluate(() => window.panels.style.removeProperty('--unslip-accent'));
  await stage.page.emulateMedia({ colorScheme: 'light' });
});

test('the table says in words what the picture shows', async () => {
  await stage.open(team(), taxToTom);
  const text = async (name) => (await rowOf(name).textContent()).replace(/\s+/g, ' ');
  expect(await text('Tax')).toContain(
    '8 Mar 2027 to 10 Mar 2027. From Mia to Tom. On the late chain if nobody acts. If nobody acts: 18',
  );
  expect(await text('Shop')).toMatch(/On time.*If nobody acts: 24 Mar 2027 \(3 days late\)/);
  expect(await text('API')).toContain('Under way');
});

test('pointing at a bar tells of it, and a click opens it', async () => {
  await stage.open(team());
  await button(stage.page, 'By person').click();
  const tax = await spot('Mia', '2027-03-18');
  await stage.page.mouse.move(tax.x, tax.y);
  await expect.poll(() => stage.page.locator('[role=tooltip]').innerText()).toMatch(/^Tax\s+Shop\s+On the late chain/);
  await stage.page.mouse.click(tax.x, tax.y);
  const free = await spot('Tom', '2027-03-03');
  await stage.page.mouse.click(free.x, free.y);
  await rowOf('Tom').getByText('Tom', { exact: true }).click();
  expect(await stage.read('events')).toEqual([
    { kind: 'activity', ...shop('tax') },
    { kind: 'person', person: 'tom' },
  ]);
});

test('by person, how full each day is comes from the engine, for the rung that is shown', async () => {
  const busy = async (name) => (await rowOf(name).textContent()).replace(/\s+/g, ' ');
  await stage.open(crew(), miaToLea);
  await button(stage.page, 'By person').click();
  await expect.poll(() => busy('Ada, how busy (of 50%)')).toMatch(/10 ?– ?11 Mar: 25%/);
  expect(await busy('Tom, how busy')).toMatch(/8 Mar: 50%, 9 ?– ?11 Mar: 100%/);
  const day = await spot('Lea, how busy', '2027-03-09');
  await stage.page.mouse.move(day.x, day.y);
  await expect.poll(() => stage.page.locator('[role=tooltip]').innerText()).toMatch(/^Lea.*Busy\s+100%/s);
  expect(await accessibilityFaults(stage.page)).toEqual([]);
});

test('the keyboard moves, collapses, zooms and opens', async () => {
  await stage.open(team());
  const grid = stage.page.getByRole('treegrid');
  const dayWidth = () => canvas().evaluate((one) => one.getRootNode().host.camera.scale.dayWidth);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter', 'ArrowLeft', 'ArrowLeft']) await grid.press(key);
  expect(await names()).toEqual(['Shop', 'Blog', 'Feed']);
  await grid.press('End');
  expect(await grid.getAttribute('aria-activedescendant')).toBe(await rowOf('Feed').getAttribute('id'));
  expect(await stage.read('events')).toEqual([{ kind: 'activity', ...shop('api') }]);
  const fitted = await dayWidth();
  await grid.press('+');
  expect(await dayWidth()).toBeCloseTo(fitted * 1.6);
  await button(stage.page, 'Fit').click();
  expect(await dayWidth()).toBeCloseTo(fitted);
});

test('of thousands of rows only those in sight exist, and a selection is found behind a search', async () => {
  const portfolio = generate({ kind: 'paper', projects: 20 });
  await stage.open(portfolio);
  await stage.page.getByRole('searchbox').fill('a');
  await expect.poll(() => stage.page.getByRole('treegrid').getAttribute('aria-rowcount')).toBe(String(2440 + 20 + 1));
  await stage.page.getByRole('treegrid').press('End');
  expect(await rows().last().getAttribute('aria-rowindex')).toBe('2461');
  expect(await rows().count()).toBeLessThan(60);
  const heights = await stage.page.locator('canvas.bars').evaluateAll((all) => all.map((one) => one.clientHeight));
  expect(heights.reduce((sum, height) => sum + height)).toBeLessThan(60 * 28);

  await stage.page.getByRole('searchbox').fill('no such thing');
  await stage.page.getByText('Nothing matches “no such thing”.').waitFor();
  const { id: project, activities } = portfolio.projects.at(-1);
  await select({ kind: 'activity', project, activity: activities[60].id });
  const selected = stage.page.locator('tr[aria-selected=true]');
  expect((await selected.locator('th').textContent()).trim()).toBe(activities[60].id);
  const inSight = async () => {
    const [row, frame] = [await selected.boundingBox(), await stage.page.locator('.scroller').boundingBox()];
    return row.y > frame.y && row.y + row.height <= frame.y + frame.height;
  };
  await expect.poll(inSight).toBe(true);
});

test('bars and dates are the same in every time zone, across both clock changes', async () => {
  const portfolio = team();
  portfolio.projects[0].activities[0].duration = 175;
  const browser = await stage.page.context().newCDPSession(stage.page);
  const pictures = [];
  for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati', 'Europe/Berlin']) {
    await browser.send('Emulation.setTimezoneOverride', { timezoneId });
    expect(await stage.page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe(timezoneId);
    await stage.page.reload();
    await stage.open(portfolio);
    await stage.page.locator('canvas.bars[width]').first().waitFor();
    pictures.push({
      table: await rows().allTextContents(),
      canvases: await stage.page.locator('.sheet canvas').evaluateAll((all) => all.map((one) => one.toDataURL())),
      svg: await stage.page.evaluate(() => window.panels.svg()),
    });
  }
  expect(pictures[0].table.join()).toContain('15 Mar 2027 to 15 Nov 2027');
  expect(pictures[1]).toEqual(pictures[0]);
  expect(pictures[2]).toEqual(pictures[0]);
});

test('the saved picture has every row, in any script, and names stay text', async () => {
  const portfolio = generate({ kind: 'busy', projects: 2 });
  const odd = ['支付接口', 'واجهة الدفع', '<script>alert("x")</script> & \'y\'', ']]>&amp;', '👩‍💻'.repeat(200)];
  const [project] = portfolio.projects;
  [...odd, 'bell\u0007'].forEach((name, at) => (project.activities[at].name = name));
  await stage.open(portfolio);
  const { tags, texts } = await stage.page.evaluate(() => {
    const picture = new DOMParser().parseFromString(window.panels.svg(), 'image/svg+xml');
    const all = [...picture.querySelectorAll('*')];
    return { tags: [...new Set(all.map((one) => one.tagName))], texts: all.map((one) => one.textContent) };
  });
  expect(tags.sort()).toEqual(['path', 'rect', 'svg', 'text', 'title']);
  const plain = portfolio.projects.flatMap(({ activities }) => activities).slice(6);
  expect(texts).toEqual(expect.arrayContaining([...odd, 'bell ', ...plain.map(({ id, name = id }) => name)]));
});

test('a portfolio without work says so, and a phone needs no sideways scrolling', async () => {
  await stage.open({ version: 1, people: [], projects: [] });
  await stage.page.getByText('There is no work yet.').waitFor();
  await stage.page.setViewportSize({ width: 400, height: 800 });
  await stage.open(team(), taxToTom);
  await stage.page.locator('.narrow canvas.bars[width]').first().waitFor();
  expect(await stage.page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
});
