import { expect, test } from 'vitest';
import { withFixedDueDates } from '../../web/state/deadlines.ts';

test('an edit fixes the due dates that came from the plan, and no others', () => {
  const before = {
    document: {
      version: 2,
      people: [],
      projects: [{ id: 'planned' }, { id: 'moved' }, { id: 'cleared', deadline: '2027-05-03' }],
    },
    overview: {
      forecast: { projects: ['planned', 'moved', 'cleared'].map((project) => ({ project, due: '2027-05-03' })) },
    },
  };
  const edited = {
    projects: [{ id: 'planned' }, { id: 'moved', deadline: '2027-06-01' }, { id: 'cleared' }, { id: 'new' }],
  };
  const deadlines = withFixedDueDates(edited, before).projects.map((project) => project.deadline);
  expect(deadlines).toEqual(['2027-05-03', '2027-06-01', undefined, undefined]);
});
