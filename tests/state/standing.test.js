import { expect, test } from 'vitest';
import { lateWord, noDelayText, standingOf } from '../../web/state/standing.ts';
import { crew } from '../support/crew.js';
import { viewOf } from '../support/team.js';

async function standingWith(change) {
  const portfolio = crew();
  change(portfolio.projects[0]);
  const { document, overview } = await viewOf(portfolio);
  return { ...standingOf(document, overview.forecast), delay: overview.forecast.delay };
}

test('a missed deadline is late even where it has no weight, and the delay is 0', async () => {
  const standing = await standingWith(({ groups }) => (groups[0].weight = 0));
  expect(standing).toMatchObject({ delay: 0, isLate: true, weighted: true });
  expect(noDelayText(standing)).not.toBe('nothing is late');
});

test('a delay is "later than planned" only if no stated deadline is missed', async () => {
  const assume = (project) => Object.assign(project, { deadline: '2027-03-18', deadlineAssumed: true });
  expect(lateWord(await standingWith(assume))).toBe('late');
  expect(lateWord(await standingWith((project) => delete assume(project).groups[0].deadline))).toBe(
    'later than planned',
  );
});
