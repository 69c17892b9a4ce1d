import { expect, test } from 'vitest';
import { handoutOf } from '../../../web/state/handout.ts';
import { changesCsv, messageByPerson } from '../../../web/ui/share/wording.ts';
import { crew, miaToLea } from '../../support/crew.js';
import { viewOf } from '../../support/team.js';

const reason = { worth: 'Worth 3 days.', able: 'Able.', shifts: 'Nothing shifts.' };
const ref = (activity) => ({ project: 'P', activity });
const view = {
  document: {
    people: [{ id: '__proto__', name: 'Mia' }, { id: 'tom' }],
    projects: [{ id: 'P', name: 'Shop', activities: [{ id: 'a', name: '=SUM(A1)' }, { id: 'b' }] }],
  },
  overview: {
    forecast: {
      projects: [],
      activities: [
        { ...ref('a'), start: '2027-03-15', finish: '2027-03-19' },
        { ...ref('b'), start: '2027-03-01', finish: '2027-03-01' },
      ],
    },
  },
  proposal: {
    verdict: 'All is well.',
    projects: [],
    lenders: [],
    activities: [{ ...ref('a'), start: '2027-02-22', resumes: '2027-03-02', finish: '2027-03-04' }],
    changes: [
      { ...ref('a'), from: '__proto__', to: 'tom', after: ref('b'), reason },
      { ...ref('b'), from: 'tom', to: 'tom', after: null, reason },
    ],
  },
};

test('the message gives each person their part, in the order of the days', () => {
  expect(messageByPerson(handoutOf(view, 'spring')).split('\n')).toEqual([
    'spring: changes to the plan',
    'All is well.',
    '',
    'Mia',
    '- Hand “=SUM(A1)” (Shop) over to tom.',
    '',
    'tom',
    '- Move “b” (Shop) to 1 Mar, before any other work.',
    expect.stringMatching(/^- Take over “=SUM\(A1\)” \(Shop\) from Mia: 2\s?–\s?4 Mar, after “b”\.$/),
    '',
  ]);
});

test('a change to a team says whose part moves, and is told to whoever stays', async () => {
  const handout = handoutOf(await viewOf(crew(), miaToLea), 'spring');
  expect(
    messageByPerson(handout)
      .replace(/8\s?–\s?11 Mar/g, 'DAYS')
      .trim()
      .split('\n\n')
      .slice(1),
  ).toEqual([
    'Lea\n- Take over Mia’s part of “API” (Shop): DAYS, before any other work. Tom stays on it.',
    'Mia\n- Hand your part of “API” (Shop) over to Lea.',
    'Tom\n- You stay on “API” (Shop), now with Lea in place of Mia: DAYS.',
  ]);
  expect(changesCsv(handout).replaceAll('"', '')).toMatch(/,Load,Stays on it\r\n.*,shop,api,100%,Tom/);
});

test('a name in the CSV does not run as a formula', () => {
  const [, first] = changesCsv(handoutOf(view, 'spring')).split('\r\n');
  expect(first.replaceAll('"', '')).toBe(
    "Shop,'=SUM(A1),Mia,tom,2027-03-02,2027-03-04,b,Worth 3 days. Able. Nothing shifts.,P,a",
  );
});

test('the message says that a change is a guess, and what it rests on', () => {
  const guessed = structuredClone(view);
  guessed.proposal.changes[0].guess = { skill: 'tax', text: 'tom has closed 2 “tax” issues.' };
  const handout = handoutOf(guessed, 'plan');
  expect(messageByPerson(handout)).toContain(
    'after “b”. That tom can do it is a guess: tom has closed 2 “tax” issues.\n',
  );
  expect(handout.changes[0].reason.able).toBe('Able. tom has closed 2 “tax” issues.');
});
