/**
 * Vera's five days of work wait ten days for her, and nobody else is known to do it. Otto would win back all ten.
 * Pia is away for the first of them, and would win back nine.
 */
export function bakery() {
  return {
    version: 2,
    statusDate: '2027-03-01',
    people: [
      { id: 'vera', name: 'Vera', skills: ['layout'] },
      { id: 'otto', name: 'Otto' },
      { id: 'pia', name: 'Pia', absences: [{ from: '2027-03-01' }] },
    ],
    projects: [
      {
        id: 'shop',
        name: 'Shop',
        start: '2027-03-01',
        deadline: '2027-03-05',
        activities: [{ id: 'menu', name: 'Menu', skill: 'layout', assignee: 'vera', duration: 5 }],
      },
    ],
    disruptions: [{ type: 'absence', person: 'vera', from: '2027-03-01', to: '2027-03-12' }],
  };
}

export const EVIDENCE = 'has closed 4 “layout” issues';

/** The same, with a guess that Otto can do it. */
export function bakeryWithGuess() {
  const portfolio = bakery();
  const guessed = { skills: ['layout'], skillsGuessed: true, guesses: [{ skill: 'layout', evidence: EVIDENCE }] };
  Object.assign(portfolio.people[1], guessed);
  return portfolio;
}
