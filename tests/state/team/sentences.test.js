import { expect, test } from 'vitest';
import { planOf, teamOf } from './support.js';

const work = [
  'Orders API',
  'Billing page',
  'Mark up prices',
  '회로개발',
  { id: 'Survey', group: 'Research and planning' },
];
const groups = [{ id: 'Research and planning' }];
const plan = planOf(work, { groups });
const people = ['Ana Silva', 'Ana Ruiz', 'Oak, Ruben', 'Developer 1'].map((name, at) => ({ id: `p${at}`, name }));
const staffed = planOf(work, { groups, people });

function read(text, document = plan) {
  const lineOf = ({ id, name, isNew, capacity, does, doesNot, scope }) =>
    [
      isNew ? name : id,
      capacity,
      ...does.map(({ kind }) => `+${kind}`),
      ...doesNot.map(({ kind }) => `-${kind}`),
      scope,
    ]
      .filter(Boolean)
      .join(' ');
  return teamOf(text, document).members.map(lineOf).join(' | ');
}

test.each([
  ['Ana, Ben and Cy', 'Ana | Ben | Cy'],
  [
    'Ana and Ben do backend, Cy tests (half time), Dee design.',
    'Ana +backend | Ben +backend | Cy 0.5 +testing | Dee +design',
  ],
  [
    'ana silva does design, ben and cy do backend, dee tests',
    'Ana Silva +design | Ben +backend | Cy +backend | Dee +testing',
  ],
  ['Ana: frontend, design; Ben: API 50%', 'Ana +frontend +design | Ben 0.5 +API'],
  ['- Ana – design\n- Ben van der Berg, 3 days a week\n3. Dr. Cy Oh', 'Ana +design | Ben van der Berg 0.6 | Dr. Cy Oh'],
  ['2 developers and a half-time tester', 'Developer 1 +development | Developer 2 +development | Tester 0.5 +testing'],
  ['A tester, Ana: design', 'Tester +testing | Ana +design'],
  ['A team of two', 'Person 1 | Person 2'],
  ['Ana does anything but design. Cy does the rest', 'Ana -design anything | Cy rest'],
  ['Design: Ana, Ben; testing and docs by Cy', 'Ana +design | Ben +design | Cy +testing +docs'],
  ['Our designer is Dee and the developers are Ana and Ben', 'Dee +design | Ana +development | Ben +development'],
  ['We have Ana, Ben and Cy (half time). Everyone does QA', 'Ana +testing | Ben +testing | Cy 0.5 +testing'],
  ['Bill: design, Mark does the API, Will tests', 'Bill +design | Mark +API | Will +testing'],
  ['Ana does research and planning, Dev Patel', 'Ana +Research and planning | Dev Patel'],
  [
    '김민수 회로개발, Иван и Ольга: тестирование; محمد',
    '김민수 +회로개발 | Иван +тестирование | Ольга +тестирование | محمد',
  ],
])('%j is read', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test('people who are in the plan are matched and not doubled, and an empty text means all of them', () => {
  expect(read('ruiz tests, Oak, Ruben: design, Zed', staffed)).toBe('p1 +testing | p2 +design | Zed');
  expect(read('2 developers', staffed)).toBe('p3 +development | Developer 2 +development');
  expect(read(' ', staffed)).toBe('p0 | p1 | p2 | p3 +development');
});

test.each([
  ['Ana does design', '“Ana” fits Ana Silva and Ana Ruiz.'],
  ['Ben 50% design, 30% testing', 'Ben has both 50% and 30%.'],
  ['Ben 0%', 'Ben cannot work at “0%”.'],
  ['testers', 'Say how many'],
  ['backend', '“backend” is read as work.'],
  ['9000 testers', 'must be from 1 to 200'],
  ['half time', 'Whom is “half time” about?'],
])('%j is a problem', (text, problem) => {
  expect(teamOf(text, staffed).problems).toEqual([expect.stringContaining(problem)]);
});

test('someone whom the rules spare is not among the people who are there, and naming them is a problem', () => {
  const ruled = { ...staffed, rules: { doNotBorrow: ['p0', 'p3'] } };
  expect(read('', ruled)).toBe('p1 | p2');
  expect(teamOf('Ana Silva', ruled).problems).toEqual([expect.stringContaining('not to borrow Ana Silva')]);
});

test('a name that no comma sets off is shown as not understood, and its work goes to nobody else', () => {
  expect(read('Ana does design Ben does API')).toBe('Ana +design Ben does API');
});

test('what is assumed or left out is said', () => {
  const text = 'Ben tests from March, Cy part time';
  expect(read(text)).toBe('Ben +testing | Cy 0.5');
  expect(teamOf(text, plan).remarks.join(' ')).toMatch(/“from March” is left out.*Part time is taken as 50%/);
});
