import { describe, expect, test } from 'vitest';
import { labelFrom } from '../../web/formats/people/label.ts';
import { NameLists } from '../../web/formats/people/name-lists.ts';
import { namesEveryone, namesNobody } from '../../web/formats/people/words.ts';
import { originalFile } from '../../web/formats/write.ts';
import { withSession } from '../../web/solver/open.ts';
import { daysOff, evening, gan, ganTask, link, march, morning, mspdi, task, weekOf } from './fixtures.js';
import { imported, read } from './support.js';

const namesOf = ({ people }) => people.map(({ name }) => name);
const peopleOn = ({ assignee, with: others = [] }) => [assignee, ...others.map((seat) => seat.person ?? seat)];
const sheet = (...rows) =>
  [
    'Task,Owner,Start,Finish',
    ...rows.map(([name, who, from, to]) => `${name},"${who}",${march(from)},${march(to)}`),
  ].join('\n');
const handedBack = (portfolio) =>
  withSession(portfolio, async (session) => (await originalFile(session, session.document.projects[0])).content);
const assignmentsIn = (text) =>
  Array.from(text.matchAll(/<TaskUID>(\d+)<\/TaskUID>\s*<ResourceUID>(\d+)/g), ([, uid, who]) => `${uid}:${who}`);
/** Task n goes to the nth of these resources. */
const oneEach = (...resources) => resources.map((resource, at) => [at + 1, resource]);

describe('names', () => {
  test.each([
    ['Rosa 20%', { name: 'Rosa', share: 0.2 }],
    ['Rosa - 12,5 %', { name: 'Rosa', share: 0.125 }],
    ['Dev 2 [50%]', { name: 'Dev 2', share: 0.5 }],
    ['Ines (developer, 50%)', { name: 'Ines', role: 'developer', share: 0.5 }],
    ['Ines – QA engineer', { name: 'Ines', role: 'QA engineer' }],
    ['Rosa 0.5', { name: 'Rosa', share: 0.5 }],
    ['Rosa 4h', { name: 'Rosa' }],
    ['QA: Ines', { name: 'Ines', role: 'QA' }],
    ['Ines [X]', { name: 'Ines', isInactive: true }],
    ['Ines (she/her)', { name: 'Ines' }],
    ['Ines (inactive)', { name: 'Ines', isInactive: true }],
    ['"Elm, Ravi" <Ravi@example.org>', { name: 'Elm, Ravi', address: 'ravi@example.org' }],
    ['CORP\\relm', { name: 'CORP\\relm', address: 'corp\\relm' }],
    ['Developer (senior)', { name: 'Developer (senior)' }],
  ])('%s', (text, label) => expect(labelFrom(text)).toEqual(label));

  test.each([
    ...['Kai & Lu', 'Kai and Lu', 'Kai y Lu', 'Kai et Lu', 'Kai und Lu', 'Kai+Lu', 'Kai/Lu', 'Kai; Lu', 'Kai\nLu'].map(
      (cell) => [[cell], 'Kai|Lu'],
    ),
    [['Kai, Lu', 'Noor'], 'Kai|Lu'],
    [['Kai, Lu', 'Lu, Noor'], 'Kai|Lu'],
    [['Kai, Lu'], 'Kai|Lu'],
    [['Elm, Ravi'], 'Elm, Ravi'],
    [['Lu, Ola', 'Lu Elm', 'Ola Ash'], 'Lu Elm|Ola Ash'],
    [['Ana Sofía y Pablo'], 'Ana Sofía|Pablo'],
    [['Kai (with Lu)'], 'Kai|Lu'],
    [['Kai 20% Lu 80%'], 'Kai 20%|Lu 80%'],
    [['Kai - Lu', 'Kai', 'Lu'], 'Kai|Lu'],
    [['Elm, Ravi;#4;#Ash, Noor;#9'], 'Elm, Ravi|Ash, Noor'],
    [['Kai, Lu and Noor'], 'Kai|Lu|Noor'],
    [['Kai 20%, Lu 80%'], 'Kai 20%|Lu 80%'],
    [['kai@example.org, lu@example.org'], 'kai@example.org|lu@example.org'],
    [['Dev, QA'], 'Dev|QA'],
    [['Dev & QA', 'Dev', 'QA'], 'Dev|QA'],
    [['Kai & Lu Elm', 'Kai Elm'], 'Kai Elm|Lu Elm'],
    [['Kai (UI/UX) & Lu (R&D)'], 'Kai (UI/UX)|Lu (R&D)'],
    [['Kai, developer'], 'Kai (developer)'],
    [['Elm, Ravi; Ash, Noor', 'Kai'], 'Elm, Ravi|Ash, Noor'],
    [['Elm, Ravi & Ash, Noor'], 'Elm, Ravi|Ash, Noor'],
    [['Elm, Ravi, Ash, Noor', 'Elm, Ravi', 'Ash, Noor'], 'Elm, Ravi|Ash, Noor'],
    [['Elm, Ravi <r@example.org>, Ash, Noor <n@example.org>'], 'Elm, Ravi <r@example.org>|Ash, Noor <n@example.org>'],
    ...['R&D', 'UI/UX', 'n/a', 'Elm & Sons', 'Health and Safety', 'Luis Mora y Vega', 'Elm, R.', 'Ravi Elm, Jr.'].map(
      (cell) => [[cell, 'Kai'], cell],
    ),
  ])('the first of %j is %j', (cells, names) => expect(new NameLists(cells).split(cells[0]).join('|')).toBe(names));

  test('words for nobody and for everyone, and names that only resemble them', () => {
    const nobody = [
      'TBD 2',
      '?',
      '–',
      'N/A',
      '(none)',
      'To be hired',
      'Developer (TBH)',
      'Sin asignar',
      '未定',
      'Kai or Lu',
      'Not yet decided',
      'Open position',
      'renovate[bot]',
    ];
    const everyone = ['ALL', 'The whole team', 'Todos', 'Toute l’équipe', 'Alle', '全員', 'Both of us', 'All but Kai'];
    const all = [...nobody, ...everyone, 'Na', 'Noor', 'Allen', 'Alla', 'QA team', 'Team B', 'Developer', 'Jan Bot'];
    expect([all.filter(namesNobody), all.filter(namesEveryone)]).toEqual([nobody, everyone]);
  });

  test('a share is the load, also in the name of a resource', async () => {
    const files = {
      a: sheet(['Logo', 'Rosa 20%', 1, 5]),
      b: gan({ tasks: [ganTask(7, 8, 5)], people: ['Rosa', 'Rosa (50%)'], work: [[7, 2]] }),
    };
    const { portfolio, activity } = await imported(files);
    expect([namesOf(portfolio), activity('1').load, activity('7').load]).toEqual([['Rosa'], 0.2, 0.5]);
  });
});

describe('who is no person', () => {
  const tasks = [task(1, 1, 2), task(2, 3, 4), task(3, 8, 9), task(4, 10, 11)];

  test('placeholders and inactive resources have no work, and a role keeps its own', async () => {
    const generic = (Name) => ({ Name, IsGeneric: 1 });
    const people = ['Mia', 'TBD', { Name: 'Tom', IsInactive: 1 }, generic('Developer'), generic('Tester')];
    const plan = mspdi({ tasks, people, work: oneEach(1, 2, 3, 4) });
    const { portfolio, activity, said } = await imported(plan);
    expect(namesOf(portfolio)).toEqual(['Mia', 'Developer']);
    expect(['2', '3', '4'].map((id) => activity(id).assignee)).toEqual([undefined, undefined, 'developer']);
    expect(said).toContain('have nobody: “T2”, “T3”.');
    expect(await handedBack(portfolio)).toBe(plan);
    activity('2').assignee = 'mia';
    expect(assignmentsIn(await handedBack(portfolio))).toEqual(['1:1', '3:3', '4:4', '2:1']);
  });

  test('a placeholder beside a person stays in the file when that person is replaced', async () => {
    const work = [
      [1, 1],
      [1, 2],
    ];
    const { portfolio, activity } = await imported(mspdi({ tasks, people: ['Mia', 'TBD', 'Tom'], work }));
    activity('1').assignee = 'tom';
    expect(assignmentsIn(await handedBack(portfolio))).toEqual(['1:3', '1:2']);
  });

  test('a mark that everyone has says nothing', async () => {
    const people = ['Mia', 'Tom'].map((Name) => ({ Name, IsInactive: 1, MaxUnits: 0 }));
    const { portfolio } = await imported(mspdi({ tasks, people, work: oneEach(1, 2) }));
    expect([namesOf(portfolio), portfolio.rules]).toEqual([['Mia', 'Tom'], undefined]);
  });

  test('a placeholder’s task does not go to the person on its heading', async () => {
    const { activity } = await imported('Task,Level,Owner,Days\nShop,1,Mia,\nTill,2,,2\nStock,2,TBD,2');
    expect([activity('2').assignee, activity('3').assignee]).toEqual(['mia', undefined]);
  });

  test('someone at 0% is left out, or keeps their work and takes no other', async () => {
    const people = ['Mia', { Name: 'Tom', MaxUnits: 0 }, { Name: 'Zoe', MaxUnits: 0 }];
    const { portfolio, days } = await imported(mspdi({ tasks, people, work: oneEach(1, 2) }));
    expect([namesOf(portfolio), portfolio.rules, days[2]]).toEqual([['Mia', 'Tom'], { doNotBorrow: ['tom'] }, [3, 4]]);
  });
});

test('a client or a machine keeps its work, takes no other, and is not of the team', async () => {
  const owners = ['Mia', 'Tom Crane', 'Zoe', 'Client', 'Crane', 'All except Zoe'];
  const { portfolio, activity } = await imported(sheet(...owners.map((who, at) => [`Job ${at}`, who, 1, 2])));
  expect([portfolio.rules.doNotBorrow, peopleOn(activity('6'))]).toEqual([
    ['client', 'crane'],
    ['mia', 'tom-crane'],
  ]);
});

test('a table of people may have a status and dates', async () => {
  const people = 'Name,Role,Status,Start date\nMia,Tiler,Active,\nTom,Tiler,Left,\nZoe,Tiler,Active,2027-03-08';
  const { portfolio } = await imported(`${sheet(['Hall', 'Mia', 1, 12])}\n\n${people}`);
  expect([namesOf(portfolio), portfolio.people[1].absences[0].to]).toEqual([['Mia', 'Zoe'], march(7)]);
});

describe('the whole team', () => {
  test('a short task is a meeting, and a long one has everyone, on its own dates', async () => {
    const { portfolio, activity, days } = await imported(
      sheet(['Scope', 'All', 1, 1], ['Till', 'Mia', 2, 5], ['Checks', 'QA team', 2, 5], ['Polish', 'Team', 4, 10]),
    );
    expect([namesOf(portfolio), activity('1').meeting]).toEqual([['Mia', 'QA team'], true]);
    expect(peopleOn(activity('4'))).toEqual(['mia', 'qa-team']);
    expect(days).toEqual({ 1: [1, 1], 2: [2, 5], 3: [2, 5], 4: [4, 10] });
  });

  test('it leaves out whoever has gone, or is at 0%', async () => {
    const people = ['All', 'Mia', 'Tom', { Name: 'Zoe', MaxUnits: 0 }, { Name: 'Kai', AvailableTo: evening(2) }];
    const tasks = [task(1, 8, 9), task(2, 1, 2), task(3, 1, 2), task(4, 10, 10)];
    const { activity } = await imported(mspdi({ tasks, people, work: oneEach(1, 4, 5, 1) }));
    expect([peopleOn(activity('1')), activity('4').meeting]).toEqual([['mia', 'tom'], true]);
  });

  test.each([0, 1, 30])('with %i other people, its task occupies nobody', async (count) => {
    const others = Array.from({ length: count }, (_, at) => [`Part ${at}`, `Worker ${at}`, 1, 2]);
    const { portfolio, activity, days } = await imported(sheet(['Polish', 'Everyone', 1, 5], ...others));
    expect([portfolio.people.length, activity('1').assignee, days[1]]).toEqual([count, undefined, [1, 5]]);
  });

  test('of a long list of resources, it is those who have work', async () => {
    const people = ['All', ...Array.from({ length: 20 }, (_, at) => `Worker ${at}`)];
    const tasks = [ganTask(1, 1, 3), ganTask(2, 4, 1), ganTask(3, 4, 1)];
    const { activity } = await imported(gan({ tasks, people, work: oneEach(1, 2, 3) }));
    expect(peopleOn(activity('1'))).toEqual(['worker-0', 'worker-1']);
  });

  test('a resource for the team or for a pair goes back as it came, until its people change', async () => {
    const [people, work] = [['All', 'Kai &amp; Lu', 'Mia'], oneEach(1, 2, 3)];
    const xml = mspdi({ tasks: [task(1, 1, 2), task(2, 3, 4), task(3, 8, 9)], people, work });
    const other = gan({ tasks: [ganTask(1, 1, 2), ganTask(2, 3, 2), ganTask(3, 8, 2)], people, work });
    for (const plan of [xml, other]) {
      const { portfolio, activity } = await imported(plan);
      expect(await handedBack(portfolio)).toBe(plan);
      activity('2').assignee = 'mia';
      const again = await imported(await handedBack(portfolio));
      expect(namesOf(again.portfolio).sort()).toEqual(['Kai', 'Lu', 'Mia']);
      expect(peopleOn(again.activity('2')).sort()).toEqual(['lu', 'mia']);
    }
  });
});

describe('namesakes', () => {
  const tasks = [task(1, 1, 2), task(2, 3, 4)];
  const idas = [
    { Name: 'Ida Elm', Group: 'Site', EmailAddress: 'ida@example.org' },
    { Name: 'Ida Elm', Group: 'Sales', EmailAddress: 'elm@example.org' },
  ];
  const both = mspdi({ tasks, people: idas, work: oneEach(1, 2) });

  test('two resources are two people, and work goes back to the right one', async () => {
    const { portfolio, activity } = await imported(both);
    expect(namesOf(portfolio)).toEqual(['Ida Elm (Site)', 'Ida Elm (Sales)']);
    activity('1').assignee = activity('2').assignee;
    expect(assignmentsIn(await handedBack(portfolio))).toEqual(['1:2', '2:2']);
  });

  test('another file finds the right one, at once or later', async () => {
    const second = mspdi({ tasks: [task(9, 8, 9)], people: [idas[1]], work: [[9, 1]] });
    const { portfolio } = await imported(both);
    for (const result of [await imported({ both, second }), await imported(second, {}, portfolio)])
      expect([result.portfolio.people.length, result.activity('9').assignee]).toEqual([2, 'ida-elm-sales']);
  });

  test('the user can say that they are one', async () => {
    const { questions } = await read(both);
    expect((await read(both, { samePeople: [questions[0].names] })).portfolio.people).toHaveLength(1);
  });

  test('accounts tell a tracker’s people apart, and an address joins two spellings', async () => {
    const jira = 'Summary,Issue key,Assignee,Assignee Id\na,K-1,Ida Elm,71:a\nb,K-2,Ida Elm,71:b\nc,K-3,Ida Elm,71:a';
    const { portfolio, activity } = await imported(jira);
    expect([namesOf(portfolio), activity('K-3').assignee]).toEqual([['Ida Elm (1)', 'Ida Elm (2)'], 'ida-elm-1']);
    const mailed = sheet(['a', 'Ravi Elm <r@example.org>', 1, 1], ['b', 'Elm, Ravi <r@example.org>', 2, 2]);
    expect(namesOf((await read(mailed)).portfolio)).toEqual(['Ravi Elm']);
  });
});

describe('rows of leave', () => {
  test('are leave only if their names say nothing else', async () => {
    const leave = [
      ['Sami holiday', ''],
      ['Vacation – Sami (2 days)', ''],
      ['Sami’s annual leave', 'Sami Elm'],
      ...['PTO', 'Sommerurlaub', 'Congés', 'OOO', '休暇'].map((name) => [name, 'Sami Elm']),
    ];
    const work = ['Holiday campaign banner', 'Leave request form', 'Sign off', 'Away', 'Vacation planner for Sami'];
    const rows = [...leave, ...work.map((name) => [name, 'Sami Elm'])].map((row, at) => [
      ...row,
      1 + 7 * at,
      2 + 7 * at,
    ]);
    const { portfolio, said } = await imported(sheet(...rows));
    expect(portfolio.projects[0].activities.map(({ name }) => name)).toEqual(work);
    expect(portfolio.people[0].absences).toEqual(
      leave.map((_, at) => ({ from: march(1 + 7 * at), to: march(2 + 7 * at) })),
    );
    expect(said).toContain('leave, and not tasks: “Sami holiday”');
  });

  test('may have a remark, be everyone’s, or be that of someone who has no work', async () => {
    const rows = [
      ['Till', 'Mia Elm', 1, 2],
      ['Stock', 'Tom', 1, 2],
      ['ME holiday (Crete)', '', 3, 3],
      ['Bank holiday', '', 8, 8],
      ['Zoe holiday', '', 9, 9],
      ['Tom holiday - handover', 'Tom', 4, 4],
      ['Mark absence', '', 4, 4],
    ];
    const { portfolio, days } = await imported(sheet(...rows));
    expect(Object.keys(days)).toEqual(['1', '2', '6', '7']);
    expect(portfolio.people.map(({ absences }) => absences.map(({ from }) => from))).toEqual([
      [march(3), march(8)],
      [march(8)],
    ]);
  });

  test('leave with its heading goes, its links hold, and the file goes back with it', async () => {
    const plan = mspdi({
      tasks: [
        task(1, 1, 2),
        task(2, 3, 4, { Name: 'Holidays' }),
        task(3, 3, 4, { Name: 'Sami', OutlineLevel: 2, ...link(1) }),
        task(4, 5, 5, link(3)),
      ],
      people: ['Mia', 'Sami'],
      work: [
        [1, 1],
        [3, 2],
        [4, 2],
      ],
    });
    const { portfolio, days } = await imported(plan);
    expect([days, await handedBack(portfolio)]).toEqual([{ 1: [1, 2], 4: [5, 5] }, plan]);
    portfolio.disruptions = [{ type: 'overrun', project: 'plan', activity: '1', days: 3 }];
    const again = await imported(await handedBack(portfolio));
    expect([again.days[4], again.portfolio.people[1].absences]).toEqual([[8, 8], [{ from: march(3), to: march(4) }]]);
  });

  test('without dates it is a task that nobody takes over', async () => {
    expect((await imported('Task,Owner,Days\nPTO,Sami,3')).activity('1').locked).toBe(true);
  });
});

describe('work that is lent', () => {
  const period = (from, to, AvailableUnits) => ({
    AvailableFrom: morning(from),
    AvailableTo: evening(to),
    AvailableUnits,
  });
  const periods = (...list) => ({ AvailabilityPeriods: { AvailabilityPeriod: list } });
  const season = (week) => [
    { UID: 1 },
    { UID: 2, BaseCalendarUID: 1, WorkWeeks: { WorkWeek: { TimePeriod: daysOff(1, 31).TimePeriod, ...week } } },
  ];
  /** The first and last day of four days of Mia's, from 1 March, if Tom has them. */
  async function lentIn(file) {
    const { portfolio, activity } = await imported(file);
    activity('1').assignee = 'tom';
    const [{ start, finish }] = await withSession(portfolio, (session) => session.overview.forecast.activities);
    return [start, finish];
  }

  test.each([
    ['before his first period', periods(period(8, 90, 1)), undefined, [8, 11]],
    ['between two periods', periods(period(-9, 2, 1), period(15, 90, 1)), undefined, [1, 16]],
    ['in a period at 0%', periods(period(-9, 2, 1), period(3, 9, 0), period(10, 90, 1)), undefined, [1, 11]],
    [
      'at the units of the plan’s time',
      { MaxUnits: 1, ...periods(period(-90, -9, 1), period(-8, 90, 0.5)) },
      undefined,
      [1, 10],
    ],
    // One day, then three at half time: 2, 4 and 8 March.
    ['at units that fall', periods(period(-9, 1, 1), period(2, 90, 0.5)), undefined, [1, 8]],
    ['in a work week of Fridays', { CalendarUID: 2 }, season(weekOf([2, 3, 4, 5])), [5, 26]],
    ['in a work week of mornings', { CalendarUID: 2 }, season(weekOf([2, 3, 4, 5, 6], [8, 12])), [1, 9]],
  ])('%s', async (_, tom, calendars, days) => {
    const people = ['Mia', { Name: 'Tom', ...tom }];
    const plan = mspdi({ tasks: [task(1, 1, 4)], people, work: [[1, 1]], CalendarUID: 1, calendars });
    expect(await lentIn(plan)).toEqual(days.map(march));
  });

  test('by a sheet’s table of people', async () => {
    const people = `Person,Capacity,Available from\nMia,100%,\nTom,50%,${march(8)}`;
    expect(await lentIn(`${sheet(['Till', 'Mia', 1, 4])}\n\n${people}`)).toEqual([march(8), march(17)]);
  });
});
