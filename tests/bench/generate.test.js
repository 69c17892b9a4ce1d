import { expect, test } from 'vitest';
import { generate, KINDS } from '../../tools/bench/generate/generate.mjs';
import { randomNetwork } from '../../tools/bench/generate/network.mjs';
import { Random } from '../../tools/bench/generate/random.mjs';
import { portfolioText } from '../../tools/bench/generate/text.mjs';
import { forecast } from '../../web/index.ts';

const activitiesOf = (portfolio) => portfolio.projects.flatMap((project) => project.activities);

test.each(KINDS)('%s is valid, on time as planned, and late with its news', async (kind) => {
  const portfolio = generate({ kind, activities: 250 });
  expect(activitiesOf(portfolio)).toHaveLength(kind === 'paper-45' ? 45 : 250);
  const overview = await forecast(portfolioText(portfolio));
  expect(overview.warnings).toEqual([]);
  expect(overview.forecast.delay).toBeGreaterThan(0);
  expect((await forecast({ ...portfolio, disruptions: [] })).forecast.delay).toBe(0);
});

test.each(['leave', 'teams'])('the engine plans all of %s for the starts that the generator gave', async (kind) => {
  const portfolio = { ...generate({ kind }), disruptions: [] };
  const rows = (await forecast(portfolio)).forecast.activities;
  expect(activitiesOf(portfolio).filter(({ start }, at) => start && start !== rows[at].start)).toEqual([]);
});

test('teams has every kind of shared time, and deadlines within its projects', () => {
  const portfolio = generate({ kind: 'teams', projects: 12 });
  const fields = new Set([...portfolio.people, ...portfolio.projects, ...activitiesOf(portfolio)].flatMap(Object.keys));
  const wanted = ['capacity', 'load', 'with', 'meeting', 'catchUpBy', 'groups', 'group', 'deadline'];
  expect(wanted.filter((field) => !fields.has(field))).toEqual([]);
});

test('a seed decides the portfolio', () => {
  expect(generate({ kind: 'busy', seed: 2 })).toEqual(generate({ kind: 'busy', seed: 2 }));
  expect(generate({ kind: 'busy', seed: 2 })).not.toEqual(generate({ kind: 'busy', seed: 3 }));
});

test("the paper's sweep changes staff and skills, and keeps the networks and the news", () => {
  const [few, many] = [6, 10].map((mostSkills) => generate({ kind: 'paper', team: 5 * mostSkills, mostSkills }));
  const mostSkills = ({ people }) => Math.max(...people.map(({ skills }) => Object.keys(skills).length));
  expect([few.people.length, mostSkills(few), many.people.length, mostSkills(many)]).toEqual([60, 6, 100, 10]);
  expect(activitiesOf(many).map(({ after }) => after)).toEqual(activitiesOf(few).map(({ after }) => after));
  expect(many.disruptions).toEqual(few.disruptions);
  const durations = activitiesOf(few).map(({ duration }) => duration);
  expect([Math.min(...durations), Math.max(...durations)]).toEqual([10, 25]);
});

test.each([8, 15, 122])('a network of %i has one first and one last node, and no link that others imply', (size) => {
  for (let seed = 1; seed <= 20; seed++) {
    const before = randomNetwork(size, new Random(seed));
    const ancestors = [];
    for (const sources of before) {
      const indirect = new Set(sources.flatMap((source) => [...ancestors[source]]));
      expect(sources.filter((source) => indirect.has(source))).toEqual([]);
      ancestors.push(new Set([...sources, ...indirect]));
    }
    expect(ancestors.at(-1).size).toBe(size - 1);
    expect(ancestors.slice(1).every((all) => all.has(0))).toBe(true);
  }
});

test.each([
  [{ kind: 'calm' }, /no kind "calm"/],
  [{ kind: 'busy', projects: 1.5 }, /projects must be a whole number/],
  [{ kind: 'busy', activities: 3 }, /at least 8 activities/],
  [{ kind: 'paper', team: 5 }, /5 people cannot hold 122 skills/],
])('%j is refused', (recipe, message) => {
  expect(() => generate(recipe)).toThrow(message);
});
