/** Edits that concern the fields of version 2. */
import { describe, expect, test } from 'vitest';
import { withAssignment, withElapsedLags, withProgress } from '../../web/state/edits/activities.js';
import { familyOf, withNewGroup, withoutGroup, withPlacing } from '../../web/state/edits/groups.js';
import { withExtraWorkdays, withoutPerson, withPersonFields } from '../../web/state/edits/people.js';
import { crew, withStrayFields } from '../support/crew.js';
import { activityOf, shop, team, viewOf } from '../support/team.js';

const queueOf = (edited, id) => edited.people.find((person) => person.id === id).queue?.map(({ activity }) => activity);

describe('a version 1 file with stray fields', async () => {
  const { document, overview } = await viewOf(withStrayFields(team()));
  const tax = { skill: 'backend', assignee: 'mia', duration: 3 };
  const assign = (fields) => withAssignment(document, shop('tax'), { ...tax, ...fields }, overview.forecast);

  test.each([
    ['an activity', () => assign({})],
    ['a person', () => withPersonFields(document, 'tom', { name: 'Tom' })],
    ['a place', () => withPlacing(document, shop('tax'), { group: undefined, deadline: undefined })],
    ['the calendar', () => withExtraWorkdays(document, [])],
    ['a link', () => withElapsedLags(document, shop('tax'), new Map())],
  ])('stays as it is when %s is saved without a change', (_, edit) => {
    expect(edit()).toEqual(document);
  });

  test('keeps them when a person whom they seem to name is removed', () => {
    expect(activityOf(withoutPerson(document, 'tom'), 'tax').with).toEqual(['tom']);
  });

  test.each([
    ['a meeting', () => withAssignment(document, shop('launch'), { duration: 0, meeting: true }, overview.forecast)],
    ['a capacity', () => withPersonFields(document, 'tom', { capacity: 2 })],
    ['a deadline', () => withPlacing(document, shop('tax'), { deadline: '2027-06-01' })],
    ['a group', () => withNewGroup(document, 'shop', { name: 'Phase 1' })],
    ['an extra working day', () => withExtraWorkdays(document, ['2027-06-05'])],
  ])('moves to version 2 for %s, and none of them comes to life', async (_, edit) => {
    const edited = await viewOf(edit());
    expect(edited.document.version).toBe(2);
    expect(edited.document).not.toHaveProperty('rules');
    expect(edited.overview.forecast).toMatchObject(overview.forecast);
  });

  test('takes a real load, even one that equals the stray one', () => {
    expect(assign({ load: 0.5 }).version).toBe(2);
    expect(activityOf(assign({ load: 0.5 }), 'tax')).toMatchObject({ load: 0.5, unusedInVersion1: { load: 0.5 } });
  });
});

describe('seats', async () => {
  const portfolio = crew();
  const queues = { mia: ['api', 'tax'], tom: ['api', 'docs'], ada: ['help'] };
  for (const person of portfolio.people) person.queue = queues[person.id]?.map(shop);
  const { document, overview } = await viewOf(portfolio);
  const assign = (id, fields) =>
    withAssignment(document, shop(id), { ...activityOf(document, id), ...fields }, overview.forecast);

  test('whoever joins or leaves an activity has it in their queue, or no longer', () => {
    const edited = assign('api', { with: ['ada'] });
    expect(['mia', 'tom', 'ada'].map((id) => queueOf(edited, id))).toEqual([['api', 'tax'], ['docs'], ['api', 'help']]);
  });

  test('a meeting that becomes work occupies its people, and work that becomes a meeting frees them', async () => {
    const work = assign('demo', { meeting: undefined });
    expect([queueOf(work, 'mia'), queueOf(work, 'ada')]).toEqual([
      ['api', 'tax', 'demo'],
      ['help', 'demo'],
    ]);
    const { activities } = (await viewOf(work)).overview.forecast;
    expect(activities.find(({ activity }) => activity === 'demo')).toMatchObject({ assignee: 'mia', with: ['ada'] });
    const meeting = assign('api', { meeting: true });
    expect([queueOf(meeting, 'mia'), queueOf(meeting, 'tom')]).toEqual([['tax'], ['docs']]);
  });

  test('work that has begun goes ahead for each of its people', () => {
    const behind = structuredClone(document);
    for (const person of behind.people) person.queue?.reverse();
    const begun = withProgress(behind, shop('api'), { started: '2027-03-08' });
    expect([queueOf(begun, 'mia')[0], queueOf(begun, 'tom')[0]]).toEqual(['api', 'api']);
  });

  test.each(['mia', 'tom', 'ada'])('nothing mentions %s once removed, and nothing is warned of', async (id) => {
    const edited = withoutPerson(document, id);
    expect(JSON.stringify(edited)).not.toContain(`"${id}"`);
    expect((await viewOf(edited)).overview.warnings).toEqual([]);
  });

  test('the next person takes the place of an assignee who is removed, with their own load', () => {
    const api = activityOf(withoutPerson(document, 'mia'), 'api');
    expect([api.assignee, api.load, api.with]).toEqual(['tom', 0.5, undefined]);
  });
});

test('what was in a removed group moves up into its parent', () => {
  expect([...familyOf(crew().projects[0], 'pay')]).toEqual(['pay', 'cards']);
  expect(activityOf(withoutGroup(crew(), 'shop', 'cards'), 'api').group).toBe('pay');
  const edited = withoutGroup(crew(), 'shop', 'pay');
  expect(edited.projects[0].groups).toEqual([{ id: 'cards', name: 'Cards' }]);
  expect(activityOf(edited, 'tax')).not.toHaveProperty('group');
});
