/** What the timeline lists and says of groups, seats and deadlines. */
import { expect, test } from 'vitest';
import { toDay, toIso } from '../../../web/common/days.js';
import { chartOf } from '../../../web/state/chart/build.js';
import { findItem, keyOf } from '../../../web/state/chart/chart.js';
import { factsOf } from '../../../web/state/chart/facts.js';
import { statusOf } from '../../../web/state/chart/remarks.js';
import { defaultSettings, outlineOf } from '../../../web/ui/timeline/outline.js';
import { actionFor } from '../../../web/ui/timeline/pointing.js';
import { timelineSvg } from '../../../web/ui/timeline/svg.js';
import { crew, miaToLea, withStrayFields } from '../../support/crew.js';
import { activityOf, shop, team, viewOf } from '../../support/team.js';

const forecast = chartOf(await viewOf(crew()));
const proposal = chartOf(await viewOf(crew(), miaToLea));
const rowsOf = (chart, settings) => outlineOf(chart, { ...defaultSettings, ...settings }).rows;
const tree = (chart, settings) =>
  rowsOf(chart, settings)
    .map(({ group, bar, depth }) => '-'.repeat(depth) + (bar ?? group).name)
    .join(' ');
const payments = (chart) => findItem(chart, { kind: 'group', project: 'shop', group: 'pay' });
const texts = (item) => factsOf(item).remarks.map(({ text }) => text);

test('groups are an outline that folds, and a search or the filter keeps the way to what it lists', () => {
  expect(tree(forecast)).toBe('Shop -Payments --Cards ---API --Tax -Docs -Help -Demo -Launch');
  const opened = new Map([[keyOf(payments(forecast)), false]]);
  expect(tree(proposal, { opened })).toBe('Shop -Payments -Docs -Help -Demo -Launch');
  expect(tree(forecast, { query: 'cards' })).toBe('Shop -Payments --Cards ---API');
  expect(tree(forecast, { query: 'tom' })).toBe('Shop -Payments --Cards ---API -Docs');
  expect(tree(forecast, { onlyLateOrChanged: true })).toBe('Shop -Payments --Cards ---API --Tax');
});

test('groups keep the order of the file, whenever they start, and an empty one is listed', async () => {
  const portfolio = crew();
  portfolio.projects[0].groups.unshift({ id: 'Wrap-up' }, { id: 'Later' });
  activityOf(portfolio, 'demo').group = 'Wrap-up';
  const top = rowsOf(chartOf(await viewOf(portfolio))).filter(({ kind, depth }) => kind === 'heading' && depth === 1);
  expect(top.map(({ group }) => group.name)).toEqual(['Wrap-up', 'Later', 'Payments']);
});

test('the left arrow closes a group, and then climbs to the heading above', () => {
  const rows = rowsOf(forecast);
  const left = (at) => actionFor({ key: 'ArrowLeft' }, rows, at, 10);
  expect([1, 3, 4, 5].map(left)).toEqual(['toggle', { moveTo: 2 }, { moveTo: 1 }, { moveTo: 0 }]);
});

test('a project that ends on time is not green while a deadline within it is missed', () => {
  expect(statusOf(forecast.projects[0])).toEqual({ text: '1 deadline missed', tone: 'late' });
  expect(statusOf(payments(forecast))).toEqual({ text: '2 days late', tone: 'late' });
  expect(toIso(payments(forecast).days.shown.to)).toBe('2027-03-16');
  expect(texts(forecast.barAt(shop('tax')))).toContain('Ends after the deadline of Payments');
  expect([proposal.projects[0], payments(proposal)].map((one) => statusOf(one).text)).toEqual(['On time', 'On time']);
});

test('by person, each seat and meeting is in its person’s lanes, and only a moved seat counts as their change', () => {
  const lanes = (chart, name) =>
    rowsOf(chart, { grouping: 'person' })
      .filter((row) => row.group.name === name)
      .map((row) => row.lane?.map((bar) => bar.name).join(' ') ?? row.kind);
  expect(lanes(forecast, 'Tom')).toEqual(['API', 'Docs', 'busy']);
  expect(lanes(forecast, 'Ada')).toEqual(['Help Demo', 'busy']);
  expect(lanes(proposal, 'Lea')).toEqual(['API', 'busy']);
  expect(lanes(proposal, 'Mia')).toEqual(['Tax Demo', 'busy']);
  const status = (person) => statusOf(findItem(proposal, { kind: 'person', person }))?.text;
  expect(['lea', 'tom'].map(status)).toEqual(['1 change', undefined]);
  expect(factsOf(proposal.barAt(shop('api'))).details).toContainEqual(['People', 'Lea, Tom (50%)']);
});

test('a meeting does not hide the last day of the work before it', () => {
  const rows = rowsOf(forecast, { grouping: 'person' }).filter(({ group, lane }) => group.name === 'Mia' && lane);
  expect(rows.map(({ lane }) => lane.map(({ name }) => name))).toEqual([['API', 'Tax'], ['Demo']]);
});

test('an extra working day is no day off, for that person alone', () => {
  const isOff = (person) => findItem(forecast, { kind: 'person', person }).isDayOff(toDay('2027-03-20'));
  expect(['lea', 'tom'].map(isOff)).toEqual([false, true]);
});

test('a planned end is never called due, nor missing it late', async () => {
  const portfolio = team();
  portfolio.projects[1].deadlineAssumed = true;
  const [project] = chartOf(await viewOf(portfolio)).projects;
  expect(texts(project)).toEqual(['3 days later than planned']);
  expect(factsOf(project).details).toContainEqual(['Planned end', '19 Mar 2027']);
  expect(texts(project.bars.at(-1))).toContain('Ends after the planned end');
});

test('the stray fields of a version 1 file leave no trace in the picture', async () => {
  expect(timelineSvg(await viewOf(withStrayFields(team())))).toBe(timelineSvg(await viewOf(team())));
});

test('the saved picture has the groups, the team and the missed deadline', async () => {
  const svg = timelineSvg(await viewOf(crew()));
  for (const text of ['Cards', 'Mia, Tom', '1 deadline missed', 'Due 12 Mar, ends 16 Mar', 'Missed deadline']) {
    expect(svg).toContain(`>${text}<`);
  }
});
