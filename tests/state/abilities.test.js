import { expect, test } from 'vitest';
import { namesOf } from '../../web/common/names.ts';
import { exceptionsIn, exceptionText } from '../../web/state/abilities.ts';
import { withLevel, withSkillRenamed, withSkillsConfirmed } from '../../web/state/edits/skills.ts';
import { bakery } from '../support/bakery.js';

const only = (fields, version = 2) => ({ version, people: [{ id: 'otto', ...fields }], projects: [] });
const [A, B] = ['a', 'b'].map((skill) => ({ skill, evidence: `has done ${skill}` }));
const mixed = only({ skills: ['a', 'b', 'c'], skillsGuessed: true, guesses: [A, B], cannot: ['d'] });
const otto = ({ people }) => people[0];

test('a level confirms that skill alone, and takes it off the refusals', () => {
  expect(otto(withLevel(mixed, 'otto', 'a', 'medium'))).toEqual({ ...otto(mixed), guesses: [B] });
  expect(otto(withLevel(mixed, 'otto', 'd', 'medium'))).toEqual({
    ...otto(mixed),
    skills: ['a', 'b', 'c', 'd'],
    cannot: undefined,
  });
});

test('once no guess is left, the skills that remain do not all become one', () => {
  const removed = withSkillRenamed(withLevel(mixed, 'otto', 'a', undefined), 'b', undefined);
  expect(removed).toEqual(only({ skills: ['c'], cannot: ['d'] }));
  expect(withSkillsConfirmed(mixed)).toEqual(only({ skills: ['a', 'b', 'c'], cannot: ['d'] }));
});

test.each([
  ['a', 'z', { skills: ['b', 'c', 'z'], guesses: [B, { ...A, skill: 'z' }], cannot: ['d'] }],
  ['d', 'z', { skills: ['a', 'b', 'c'], guesses: [A, B], cannot: ['z'] }],
  ['c', 'a', { skills: ['a', 'b'], guesses: [B], cannot: ['d'] }],
  ['a', 'd', { skills: ['b', 'c'], guesses: [B], cannot: ['d'] }],
  ['d', 'c', { skills: ['a', 'b', 'c'], guesses: [A, B] }],
])('renaming %s to %s carries guesses and refusals along', (from, to, fields) => {
  expect(withSkillRenamed(mixed, from, to)).toEqual(only({ skillsGuessed: true, ...fields }));
});

test('stray fields of version 1 mean nothing and are kept, and it moves on only to tell guesses apart', () => {
  const stray = { guesses: 7, cannot: { a: true } };
  const old = only({ skills: ['a', 'b'], skillsGuessed: true, ...stray }, 1);
  expect(exceptionsIn(old)).toEqual([]);
  expect(withSkillsConfirmed(old)).toEqual(only({ skills: ['a', 'b'], ...stray }, 1));
  expect(withSkillRenamed(old, 'a', 'z')).toEqual(only({ ...otto(old), skills: ['b', 'z'] }, 1));
  expect(withLevel(old, 'otto', 'a', 'medium')).toEqual(
    only({ skills: ['a', 'b'], skillsGuessed: true, guesses: [{ skill: 'b' }], unusedInVersion1: stray }),
  );
});

test("answers are listed in words, but for the holder's own figure", () => {
  const portfolio = bakery();
  portfolio.people[2].cannot = ['baking'];
  Object.assign(portfolio.projects[0].activities[0], { durations: { otto: 7, vera: 5 }, exclude: ['pia'] });
  expect(exceptionsIn(portfolio).map((one) => exceptionText(one, namesOf(portfolio)))).toEqual([
    'Pia cannot do “baking” work',
    'Otto can do “Menu” (Shop) in 7 days',
    'Pia cannot do “Menu” (Shop)',
  ]);
});
