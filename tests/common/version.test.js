import { expect, test } from 'vitest';
import { inVersion2 } from '../../web/common/version.ts';

test('every field that version 2 would bring to life is set aside, and nothing is lost or overwritten', () => {
  const stray = {
    load: 'high',
    catchUpBy: 1,
    with: 'x',
    meeting: 1,
    elapsed: 1,
    group: 'A',
    deadline: 'soon',
    weight: 9,
  };
  const portfolioWith = (version, place) => ({
    version,
    calendar: { holidays: [], ...place({ extraWorkdays: 'none' }) },
    people: [{ id: 'mia', ...place({ capacity: 40, extraWorkdays: 2, guesses: 3, cannot: { swim: true } }) }],
    projects: [
      {
        id: 'p',
        deadline: '2027-03-05',
        deadlineAssumed: true,
        activities: [
          { id: 'b', after: ['a', { activity: 'a', lag: 1, ...place({ elapsed: true }) }], ...place(stray) },
        ],
        ...place({ groups: 3 }),
      },
    ],
    ...place({ rules: 'be kind' }),
  });
  const given = portfolioWith(1, (fields) => fields);
  const moved = inVersion2(given);
  expect(moved).toEqual(portfolioWith(2, (fields) => ({ unusedInVersion1: fields })));
  expect(given).toEqual(portfolioWith(1, (fields) => fields));
  expect(inVersion2(moved)).toBe(moved);
  expect(inVersion2({ ...given, unusedInVersion1: 'mine' })).toMatchObject({
    unusedInVersion1: 'mine',
    unusedInVersion1_: { rules: 'be kind' },
  });
});
