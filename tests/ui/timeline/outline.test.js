import { expect, test } from 'vitest';
import { generate } from '../../../tools/bench/generate/generate.mjs';
import { toIso } from '../../../web/common/days.js';
import { chartOf } from '../../../web/state/chart/build.js';
import { Camera } from '../../../web/ui/timeline/camera.js';
import { keyOf } from '../../../web/state/chart/chart.js';
import { legendOf } from '../../../web/ui/timeline/paint/legend.js';
import { defaultSettings, outlineOf } from '../../../web/ui/timeline/outline.js';
import { taxToTom, team, viewOf } from '../../support/team.js';

const forecast = chartOf(await viewOf(team()));
const proposal = chartOf(await viewOf(team(), taxToTom));
const listed = (chart, settings) =>
  outlineOf(chart, { ...defaultSettings, ...settings })
    .rows.map(({ group, bar }) => bar?.name ?? `[${group.name}]`)
    .join(' ');

test('a small portfolio is listed whole, with the late project first', () => {
  expect(listed(forecast)).toBe('[Shop] Spec API Tax Test Launch [Blog] Feed');
  expect(listed(proposal)).toBe(listed(forecast));
});

test('by person, whoever is away comes first, and handed-over work is listed with both people', () => {
  expect(listed(proposal, { grouping: 'person' })).toBe('[Mia] [Tom] [José] [Unassigned]');
  expect(listed(proposal, { grouping: 'person', query: 'tax' })).toBe('[Mia] Tax [Tom] Tax');
  expect(outlineOf(proposal, { ...defaultSettings, grouping: 'person' }).listed).toBe(6);
});

test('a search takes words in any order, without case or accents, from names, people and skills', () => {
  expect(listed(forecast, { query: 'JOSE' })).toBe('[Shop] Test');
  expect(listed(forecast, { query: 'backend shop' })).toBe('[Shop] Tax');
  expect(listed(forecast, { query: '.*' })).toBe('');
});

test('the filter keeps the late chain, the changes, and whatever is selected', () => {
  const [feed] = proposal.projects[1].bars;
  expect(listed(proposal, { onlyLateOrChanged: true })).toBe('[Shop] API Tax Test Launch');
  expect(listed(proposal, { onlyLateOrChanged: true, kept: feed })).toBe('[Shop] API Tax Test Launch [Blog] Feed');
});

test('a group that the user has closed stays closed from rung to rung', () => {
  expect(listed(proposal, { opened: new Map([[keyOf(forecast.projects[0]), false]]) })).toBe('[Shop] [Blog] Feed');
});

test('a large portfolio opens on what is late, and a search still looks everywhere', async () => {
  const chart = chartOf(await viewOf(generate({ kind: 'paper', projects: 3 })));
  const outline = outlineOf(chart, defaultSettings);
  const bars = outline.rows.flatMap(({ bar }) => bar ?? []);
  expect(outline.rows[0].group.due.forecast.delay).toBeGreaterThan(0);
  expect(bars).toEqual(expect.arrayContaining(chart.chains[0]));
  expect(bars.length).toBeLessThan(chart.bars.length / 2);
  const { name, bars: onTime } = chart.projects.at(-1);
  expect(outlineOf(chart, { ...defaultSettings, query: name }).rows.map(({ bar }) => bar)).toContain(onTime[0]);
});

test('the legend explains only what is drawn', () => {
  const labels = (chart) => legendOf(chart).map(({ label }) => label);
  expect(labels(forecast).filter((label) => !labels(proposal).includes(label))).toEqual(['Late chain']);
  expect(labels(proposal).filter((label) => !labels(forecast).includes(label))).toEqual([
    'Changed',
    'If nobody acts',
    'Late chain if nobody acts',
  ]);
});

test('the camera fits the listed work, zooms around the pointer, and stays where the user put it', () => {
  const whole = { from: 20_000, to: 20_999 };
  const camera = new Camera();
  camera.frame(whole, { from: 20_400, to: 20_499 }, 1000);
  expect(camera.scale.x(20_400)).toBeCloseTo(16);
  expect(camera.scale.x(20_500)).toBeCloseTo(830);
  const day = camera.scale.dayAt(300);
  camera.zoom(2, 300);
  camera.frame(whole, whole, 1000);
  expect(camera.scale.x(day)).toBeCloseTo(300);
  camera.zoom(0.0001);
  expect([camera.canZoomOut, camera.offset, camera.extent]).toEqual([false, expect.closeTo(0), 1000]);
});

test('a due date decades away does not squeeze the work into a corner', async () => {
  const portfolio = team();
  portfolio.projects[0].deadline = '2050-01-01';
  const { from, to } = outlineOf(chartOf(await viewOf(portfolio)), defaultSettings).span;
  expect([toIso(from), toIso(to)]).toEqual(['2027-03-01', '2027-03-24']);
});

test('where many projects are late, the first view is one row for each', async () => {
  const portfolio = generate({ kind: 'busy', projects: 6, activities: 60 });
  for (const project of portfolio.projects) project.deadline = project.start;
  const { rows } = outlineOf(chartOf(await viewOf(portfolio)), defaultSettings);
  expect(rows.map(({ open }) => open)).toEqual(Array(6).fill(false));
});
