import { expect, test } from 'vitest';
import { withSession } from '../../../web/solver/open.js';
import { staffPlan, withEndsMoved } from '../../../web/state/team/staffed-plan.js';
import { datesTexts } from '../../../web/state/team/wording.js';
import { planOf, teamOf } from './support.js';

const staffed = (text, plan) =>
  withSession(plan, ({ document, overview }) => staffPlan(teamOf(text, document), overview.forecast));
const saidOf = (plan) => datesTexts(plan).join(' ').replaceAll('\u00a0', ' ');

test('only what the manager stated becomes a skill, and it is no longer a guess', async () => {
  const guesses = [{ skill: 'Design' }, { skill: 'Ops', evidence: 'has done “Deploy”' }];
  const people = [{ id: 'mia', skills: ['Design', 'Ops'], skillsGuessed: true, guesses }];
  const plan = planOf(['Test the cart', { id: 'Home', skill: 'Design' }, 'Order food'], { people });
  const { document } = await staffed('Mia does design, Ana tests and juggling (50%), Ben', plan);
  expect(document.people).toEqual([
    { id: 'mia', skills: ['Design', 'Ops'], skillsGuessed: true, guesses: guesses.slice(1) },
    { id: 'ana', name: 'Ana', capacity: 0.5, skills: ['testing'] },
    { id: 'ben', name: 'Ben' },
  ]);
  expect(document.projects[0].activities.map(({ assignee, skill }) => [assignee, skill])).toEqual([
    ['ana', 'testing'],
    ['mia', 'Design'],
    ['ben', undefined],
  ]);
});

test('a planned end may follow the staffing, but no deadline does, nor an end that news has made late', async () => {
  const planned = await staffed('Ana', planOf(['a', 'b']));
  expect(saidOf(planned)).toBe('Shop ends on 4 Mar 2027 instead of 2 Mar 2027, 2 working days later.');
  expect(withEndsMoved(planned).projects[0]).toMatchObject({ deadline: '2027-03-04', deadlineAssumed: true });

  const promised = await staffed('Ana', planOf(['a', 'b'], { deadline: '2027-03-03' }));
  expect(saidOf(promised)).toContain('2 working days later, and 1 day past its deadline.');
  expect(withEndsMoved(promised).projects[0].deadline).toBe('2027-03-03');

  const disruptions = [{ type: 'overrun', project: 'Shop', activity: 'a', days: 1 }];
  const late = await staffed('Ana', { ...planOf(['a', 'b']), disruptions });
  expect(withEndsMoved(late).projects[0].deadline).toBe('2027-03-02');
});
