import { describe, expect, test } from 'vitest';
import { amountFrom } from '../../web/formats/sheet/cells/amounts.ts';
import { xlsxOf } from '../../web/formats/sheet/files/out-table.ts';
import { templateFile } from '../../web/formats/write.ts';
import { march } from './fixtures.js';
import { encoded, imported, read, refusal } from './support.js';

const rows = [
  ['ID', 'Task', 'Who', 'Start', 'Duration', 'Predecessors'],
  ['1', 'Façade', 'Zoë', '2027-03-01', '2.5', ''],
  ['2', 'Roof', 'Tom', '2027-03-15', '10', '1FS+1.5d'],
];
const joined = (separator, table = rows) => table.map((row) => row.join(separator)).join('\n');
const clean = joined(',');
const withDates = (first, second) => joined(';').replace('2027-03-01', first).replace('2027-03-15', second);
const portfolioOf = async (content, answers) => (await read(content, answers)).portfolio;

test('a clean sheet', async () => {
  expect((await portfolioOf(clean)).projects[0].activities).toMatchObject([
    { id: '1', name: 'Façade', assignee: 'zoe', duration: 2.5, start: march(1) },
    { id: '2', assignee: 'tom', duration: 10, start: march(15), after: [{ activity: '1', lag: 1.5 }] },
  ]);
});

test.each([
  ['semicolons and decimal commas', joined(';').replaceAll('.', ',')],
  ['Excel’s Unicode text', Buffer.from(`\uFEFF${joined('\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a Windows code page', encoded(clean, 'windows-1252')],
  ['old Mac line ends', clean.replaceAll('\n', '\r')],
  ['Excel’s hint', `sep=|\n${joined('|')}`],
  [
    'a title, empty rows and a total',
    `Plan, March; final\n\n${joined(';').replace('\n2', '\n;;;;;\n \n2')}\n;Total;;;12.5;\n`,
  ],
  ['a repeated header', joined(',', [rows[0], rows[1], rows[0], rows[2]])],
  ['spaces before quotes', joined(', ').replace('Roof', '"Roof"')],
  [
    'columns in another order',
    joined(
      ',',
      rows.map((row) => row.toReversed()),
    ),
  ],
  ['units', clean.replace(',2.5,', ',20h,').replace(',10,', ',2 wks,')],
  [
    'Spanish',
    joined(';', [
      ['Id', 'Nombre de tarea', 'Nombres de los recursos', 'Comienzo', 'Duración', 'Predecesoras'],
      ['1', 'Façade', 'Zoë', 'lun 01/03/27', '2,5 días', ''],
      ['2', 'Roof', 'Tom', 'lun 15/03/27', '2 sem.', '1FC+1,5 días'],
    ]),
  ],
  ['German links', clean.replace('1FS+1.5d', '"1EA+1,5 Tage"')],
  ['links by name', clean.replace('1FS', 'façade FS')],
  ['the month first', withDates('3/1/2027 8:00 AM', '3/15/2027 8:00 AM')],
  ['weekdays that tell the order', withDates('Mon 3/1/27', '2027-03-15')],
  ['a Markdown table', joined(' | ').replace('\n', '\n--- | :-: | --- | --- | --- | ---\n')],
  ['dots', withDates('1.3.2027', '15.3.2027')],
  ['month names', withDates('Mon, March 1st, 2027', '15/Mar/27 12:00 AM')],
  ['foreign month names', withDates('1. März 2027', '15 марта 2027 г.')],
  ['the year first', withDates('2027年3月1日', '2027/03/15T08:00:00+13:00')],
  ['serial numbers', withDates('46447', '46461.33')],
])('%s reads like the clean sheet', async (_, content) => {
  expect(await portfolioOf(content)).toEqual(await portfolioOf(clean));
});

test.each([
  ['16,7 días', 16.7],
  ['622 days?', 622],
  ['1w 2d 4h', 7.5],
  ['1,040 hrs', 130],
  ['1.125', 1.125],
  ['4:00', 0.5],
  ['2 mons', 40],
  ['３日', 3],
  ['3-5', undefined],
  ['3 apples', undefined],
])('the duration %s', (text, days) => {
  expect(amountFrom(text, 1)?.days).toBe(days);
});

describe('doubts', () => {
  test('day and month that cannot be told apart are asked about', async () => {
    const sheet = withDates('01/03/2027', '02/04/2027');
    expect(await read(sheet)).toMatchObject({
      portfolio: null,
      questions: [{ kind: 'date-order', example: '01/03/2027' }],
    });
    expect((await portfolioOf(sheet, { dateOrder: 'day-first' })).projects[0].start).toBe('2027-03-01');
    expect((await portfolioOf(sheet, { dateOrder: 'month-first' })).projects[0].start).toBe('2027-01-03');
  });

  test.each([
    [withDates('13/03/2027', '03/15/2027'), /Row 2.*day first.*row 3.*month first/],
    [withDates('1 March', '2027-02-30'), /Row 2, column “Start”: “1 March” is not a date.*\nRow 3/],
    [clean.replace(',10,', ',#REF!,'), /Row 3, column “Duration”: “#REF!”/],
    [clean.replace('Roof', '"Roof'), /Row 3: a quote/],
    ['Task,Days\nRoof,1,5', /Row 2: it has more cells/],
    ['Task,Start,End\nRoof,2027-03-05,2027-03-01', /Row 2: it finishes before it starts/],
    ['Dear all,\nsee below', /No table of activities/],
  ])('a bad sheet names its row: %#', async (content, message) => {
    expect(await refusal(content)).toMatch(message);
  });

  test('the guess at the columns is shown, and can be corrected', async () => {
    const sheet = 'Task,Size,Days\nRoof,3,9';
    expect((await read(sheet)).sheets[0].columns.map(({ field }) => field)).toEqual(['name', 'ignore', 'duration']);
    expect((await portfolioOf(sheet, { columns: { size: 'duration' } })).projects[0].activities[0].duration).toBe(3);
  });

  test.each(['Name,Summary,Days\nRoof,No,1', 'Task,Name,Days\nRoof,Mia,1', 'Task,Name,Days\n1,Roof,1'])(
    'the name is found in %j',
    async (sheet) => {
      expect((await portfolioOf(sheet)).projects[0].activities[0].name).toBe('Roof');
    },
  );

  test('cells without a header are guessed from what they hold', async () => {
    expect((await imported('Walls\t2027-03-01\t2027-03-03\nRoof\t2027-03-04\t2027-03-09')).days).toEqual({
      1: [1, 3],
      2: [4, 9],
    });
  });
});

test('work that ends on the day on which the next begins is no double booking', async () => {
  const { days } = await imported('Task,Who,Start,End\na,Mia,2027-03-01,2027-03-03\nb,Mia,2027-03-03,2027-03-05');
  expect(days).toEqual({ 1: [1, 3], 2: [3, 5] });
});

test.each([
  ['"Ott, Anna"\nb,1,Jan Berg\nc,1,-', ['Ott, Anna', 'Jan Berg']],
  ['"Mia, Tom"\nb,1,Ada', ['Mia', 'Tom', 'Ada']],
])('a comma parts two people, or a surname from a first name: %#', async (cells, names) => {
  expect((await portfolioOf(`Task,Days,Who\na,1,${cells}`)).people.map(({ name }) => name)).toEqual(names);
});

test('details that someone has typed over are dropped, and an estimate of nothing is a milestone', async () => {
  const { activity } = await imported('Task,Estimate,unslip details\na,0,"{""locked"":3,""handover"":1}"');
  expect(activity('1')).toEqual({ id: '1', name: 'a', duration: 0, handover: 1 });
});

test('leave lengthens a task that the sheet gives no finish', async () => {
  const { days } = await imported('Task,Who,Start,Days\na,Mia,2027-03-01,5\n\nPerson,Away\nMia,2027-03-03');
  expect(days[1]).toEqual([1, 8]);
});

test('Jira: repeated headers, seconds, parents, and only real dependencies', async () => {
  const { activity, portfolio, said } = await imported(
    [
      'Summary,Issue key,Issue id,Parent,Status,Assignee,Original estimate,Inward issue link (Blocks),Inward issue link (Blocks),Outward issue link (Cloners),Components,Resolved,Updated',
      'Epic,X-1,101,,To Do,,,,,,,,01/Mar/27 9:00 AM',
      'One,X-2,102,101,Done,"Chen, Mia",28800,,,X-4,API,02/Mar/27 4:00 PM,02/Mar/27 4:00 PM',
      '"Two\nlines",X-3,103,101,In Progress,"Chen, Mia",57600,,,,API,,03/Mar/27 9:00 AM',
      'Three,X-4,104,101,To Do,Unassigned,14400,X-3,Y-9,,API,,03/Mar/27 9:00 AM',
    ].join('\n'),
  );
  expect([
    portfolio.statusDate,
    portfolio.people.length,
    activity('X-1'),
    activity('X-2').finished,
    activity('X-3').started,
  ]).toEqual([march(3), 1, undefined, march(2), march(3)]);
  expect(activity('X-4')).toEqual({
    id: 'X-4',
    name: 'Three',
    group: 'X-1',
    skill: 'API',
    duration: 0.5,
    after: ['X-3'],
  });
  expect(said).toMatch('Y-9 in row 5');
});

test('GanttProject’s CSV: its outline, its links, and its resources below', async () => {
  const { activity, portfolio } = await imported(
    'ID,Name,Begin date,End date,Duration,Predecessors,Outline number,Resources,Assignments\n5,All,3/1/27,3/16/27,12,,1,,\n6,  a,3/1/27,3/12/27,10,,1.1,Mia,0:50.00\n7,  b,3/3/27,3/16/27,10,6-SS=P2D,1.2,,\n\n\nID,Name,e-mail,Default role\n0,Mia,,Tester',
  );
  expect([activity('5'), activity('6').load, activity('7').after, portfolio.people[0].skills]).toEqual([
    undefined,
    0.5,
    [{ activity: '6', type: 'SS', lag: 2 }],
    ['Tester'],
  ]);
});

test('Microsoft Project’s workbook: three tables, and task names that repeat', async () => {
  const workbook = await xlsxOf([
    { name: 'Notes', header: ['Read me'], rows: [['Nothing here']] },
    {
      name: 'Task_Table',
      header: ['ID', 'Active', 'Name', 'Duration', 'Predecessors', 'Outline Level'],
      rows: [
        [0, 'Yes', 'All', '5 days', '', 0],
        [1, 'Yes', 'Review', '2 days', '', 1],
        [2, 'Yes', 'Review', '3 days', 1, 1],
        [3, 'No', 'Old', '1 day', '', 1],
      ],
    },
    {
      name: 'Resource_Table',
      header: ['ID', 'Name', 'Type', 'Group', 'Max Units'],
      rows: [
        [1, 'Mia', 'Work', 'QA', '100%'],
        [2, 'Sand', 'Material'],
      ],
    },
    {
      name: 'Assignment_Table',
      header: ['Task Name', 'Resource Name', 'Work', 'Units', '% Work Complete'],
      rows: [
        ['Review', 'Mia', '24h', '100%', 0],
        ['Review', 'Sand', '1', '1'],
      ],
    },
  ]);
  const { days, activity, portfolio } = await imported(workbook);
  expect([days, activity('1').assignee, activity('2').assignee, portfolio.people.length]).toEqual([
    { 1: [1, 2], 2: [3, 5] },
    undefined,
    'mia',
    1,
  ]);
});

test('progress comes from the assignments where the tasks have none', async () => {
  const { activity } = await imported(
    'Name,Start,Finish\nRoof,2027-03-01,2027-03-02\n\nTask Name,Resource Name,Units,% Work Complete\nRoof,Mia,100%,1',
  );
  expect(activity('1').finished).toBe(march(2));
});

test('the template opens with its own skills, leave and deadlines, as a workbook and as CSV', async () => {
  const { portfolio, forecast } = await imported((await templateFile('xlsx')).content);
  expect(portfolio.people[0]).toEqual({
    id: 'ada',
    name: 'Ada',
    skills: { design: 'high', frontend: 'medium' },
    workdays: ['mon', 'tue', 'wed', 'thu'],
  });
  // Mia's ten days, with three of leave, end on the third Wednesday: two days after the deadline.
  expect(forecast.projects.map(({ delay }) => delay)).toEqual([2, 0]);
  expect(await portfolioOf((await templateFile('csv')).content)).toEqual(portfolio);
});

test.each([
  ['[1]', '[1]'],
  ['[web] forms', '[web] forms'],
  ['["a,b"]', 'a,b'],
  ['{"a:b":1.5}', 'a:b'],
])('the skills cell %s is JSON only if it holds skills', async (cell, skill) => {
  const { people } = await portfolioOf(`${joined('\t')}\n\nPerson\tSkills\nTom\t${cell}`);
  const { skills } = people.find((person) => person.id === 'tom');
  expect(Array.isArray(skills) ? skills : Object.keys(skills)).toContain(skill);
});

test('without a header for names, a column that tells the rows apart has them, and the report says so', async () => {
  const { activity, said } = await imported('Scheduling,Uid,Job,Summary,Days\nAuto,T1,Dig,No,2\nAuto,T2,Fill,No,3');
  expect(activity('1').name).toBe('Dig');
  expect(said).toContain('so they are taken from: “Job”');
  expect((await imported('ID,Task,Days\n7,,2')).said).toContain('called by their ids: “7”');
});
