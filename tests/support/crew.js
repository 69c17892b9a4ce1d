/**
 * A portfolio of version 2. Today is Monday 8 March 2027, and the group Payments is due on Friday the 12th.
 * The API is 4 days of Mia and half of Tom: 6 days of effort. She is away on the 8th and 9th, when he puts in one of
 * them, so it ends a third into Monday the 15th. Tax follows until the 16th: Payments is 2 days late, and Shop on time.
 * With `miaToLea` the API runs 8-11 March, Tax on the 12th, and nothing is late.
 */
export const crew = () => ({
  version: 2,
  statusDate: '2027-03-08',
  people: [
    { id: 'mia', name: 'Mia', skills: ['backend'] },
    { id: 'tom', name: 'Tom', skills: ['backend'] },
    { id: 'ada', name: 'Ada', capacity: 0.5 },
    { id: 'lea', name: 'Lea', skills: ['backend'], extraWorkdays: ['2027-03-20'] },
  ],
  projects: [
    {
      id: 'shop',
      name: 'Shop',
      start: '2027-03-08',
      deadline: '2027-03-31',
      groups: [
        { id: 'pay', name: 'Payments', deadline: '2027-03-12' },
        { id: 'cards', name: 'Cards', parent: 'pay' },
      ],
      activities: [
        {
          id: 'api',
          name: 'API',
          skill: 'backend',
          assignee: 'mia',
          with: [{ person: 'tom', load: 0.5 }],
          duration: 4,
          group: 'cards',
        },
        { id: 'tax', name: 'Tax', assignee: 'mia', duration: 1, after: ['api'], group: 'pay' },
        { id: 'docs', name: 'Docs', assignee: 'tom', load: 0.5, duration: 3, start: '2027-03-09' },
        { id: 'help', name: 'Help', assignee: 'ada', load: 0.25, duration: 2, start: '2027-03-10' },
        { id: 'demo', name: 'Demo', meeting: true, assignee: 'mia', with: ['ada'], duration: 1, after: ['tax'] },
        { id: 'launch', name: 'Launch', duration: 0, after: [{ activity: 'demo', lag: 3 }], deadline: '2027-03-26' },
      ],
    },
  ],
  disruptions: [{ type: 'absence', person: 'mia', from: '2027-03-08', to: '2027-03-09' }],
});

export const miaToLea = [{ project: 'shop', activity: 'api', from: 'mia', to: 'lea', after: null }];

/** Fields of version 2 as a version 1 file may have them for purposes of its own. */
export function withStrayFields(portfolio) {
  for (const person of portfolio.people) Object.assign(person, { capacity: '40 h', extraWorkdays: 3 });
  for (const project of portfolio.projects) {
    project.groups = [{ id: 'stray', name: 'Stray' }];
    for (const activity of project.activities) {
      Object.assign(activity, { load: 0.5, with: ['tom'], meeting: true, group: 'stray', deadline: '2027-03-01' });
    }
  }
  return { ...portfolio, rules: { doNotBorrow: ['tom'] } };
}
