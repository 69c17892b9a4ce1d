import { expect, test } from 'vitest';
import { hintsFor, withHint } from '../../../web/state/team/hints.js';
import { planOf, teamOf } from './support.js';

const takersOf = (text, document) =>
  Object.fromEntries(
    Array.from(teamOf(text, document).matches, ([{ name }, { takers }]) => [name, takers.map(({ id }) => id).join()]),
  );

test('words find their work by stem, accent, compound and synonym, and not by chance', () => {
  const plan = planOf([
    'Pintura de muros',
    'INSTALACION',
    'Systemtest',
    'Debug the cart',
    '1차 조립',
    'Rewire',
    'Latest contest',
  ]);
  expect(takersOf('Ana: pintores; Ben: instalación; Cy: QA; Dee: coding; Eun: 조립; Flo: electrician', plan)).toEqual({
    'Pintura de muros': 'ana',
    INSTALACION: 'ben',
    Systemtest: 'cy',
    'Debug the cart': 'dee',
    '1차 조립': 'eun',
    Rewire: 'flo',
    'Latest contest': '',
  });
});

test('a task’s own words outweigh its group’s, which settle a tie', () => {
  const tasks = ['Fix the code', 'Develop test plans', 'Sign off'].map((id) => ({ id, group: 'Testing' }));
  const plan = planOf([...tasks, { id: 'Home', skill: 'Design' }, 'Order food'], { groups: [{ id: 'Testing' }] });
  expect(takersOf('Ana codes, Ben tests, Cy design, Dee, Eve does anything except design', plan)).toEqual({
    'Fix the code': 'ana,eve',
    'Develop test plans': 'ben,eve',
    'Sign off': 'ben,eve',
    Home: 'cy',
    'Order food': 'dee,eve',
  });
});

test('milestones, meetings, waits, and work that is locked, finished or someone’s get nobody', () => {
  const others = [
    { duration: 0 },
    { meeting: true },
    { elapsed: true },
    { locked: true },
    { finished: '2027-03-02' },
    { assignee: 'mia' },
  ];
  const activities = [
    ...others.map((fields, at) => ({ id: `x${at}`, ...fields })),
    { id: 'Kick-off', duration: 1 },
    'Build',
  ];
  expect(takersOf('Ana', planOf(activities, { people: [{ id: 'mia' }] }))).toEqual({ Build: 'ana' });
});

test('hints are the words of the work that is left, and take the place of one that matches nothing', () => {
  const plan = planOf(['Tile the bath', 'Tile the hall', { id: 'Sockets', skill: 'Wiring' }, 'Paint', 'Paint again']);
  const hinted = (text) => withHint(text, teamOf(text, plan), 'Wiring');
  expect(hintsFor(teamOf('Ana paints', plan))).toEqual(['Wiring', 'tile']);
  expect(hinted('Ana does plumbing, Ben paints')).toBe('Ana does Wiring, Ben paints');
  expect(hinted('Ana and Ben')).toBe('Ana and Ben\nBen: Wiring');
});
