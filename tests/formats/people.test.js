import { describe, expect, test } from 'vitest';
import { nearNames } from '../../web/formats/assemble/near-names.ts';
import { example } from '../support/files.js';
import { daysOff, hours, march, mspdi, task } from './fixtures.js';
import { imported, read } from './support.js';

describe('several files', () => {
  const planOf = (person, more) => mspdi({ tasks: [task(1, 1, 2)], people: [person], work: [[1, 1]], ...more });

  test('one person in any case, accents and spacing', async () => {
    const { portfolio, forecast } = await imported({
      a: planOf('JOSE  RUIZ'),
      b: planOf('Jose\u0301 Ruiz'),
      c: 'Task,Days,Who\nx,1,joseruiz',
    });
    expect(portfolio.people.map(({ name }) => name)).toEqual(['José Ruiz']);
    expect(forecast.projects.map(({ project, delay }) => [project, delay])).toEqual([
      ['plan', 0],
      ['plan-2', 0],
      ['c', 0],
    ]);
  });

  test('near matches are asked about, and merged on the answer', async () => {
    const files = { a: planOf('Mia Chen'), b: planOf('M. Chen') };
    const { questions, portfolio } = await read(files);
    expect([questions, portfolio.people.length]).toEqual([
      [{ kind: 'same-person', names: ['Mia Chen', 'M. Chen'] }],
      2,
    ]);
    expect((await read(files, { samePeople: [questions[0].names] })).portfolio.people).toMatchObject([
      { name: 'Mia Chen' },
    ]);
  });

  test('initials, a slip and the other order are near; a different letter or number is not', () => {
    const names = [
      'Tom Berg',
      'TB',
      'Berg, Tom',
      'Katharina Ott',
      'Katarina Ott',
      'Designer A',
      'Designer B',
      'Developer1',
      'Developer2',
    ];
    expect(nearNames(names).map(String).sort()).toEqual([
      'Katharina Ott,Katarina Ott',
      'Tom Berg,Berg, Tom',
      'Tom Berg,TB',
    ]);
  });

  test('a holiday of one file does not move the other', async () => {
    const calendars = [{ UID: 1, Exceptions: { Exception: daysOff(2) } }];
    const { forecast, portfolio } = await imported({
      a: planOf('Mia'),
      b: planOf('Tom', { CalendarUID: 1, calendars, tasks: [task(1, 1, 3, { Duration: hours(16) })] }),
    });
    expect(forecast.projects.map(({ finish }) => finish)).toEqual([march(2), march(3)]);
    expect(portfolio.people[1].absences).toEqual([{ from: march(2), to: march(2) }]);
  });

  test('one person’s morning in one file and afternoon in the other keep their order', async () => {
    const afternoon = planOf('Mia', { tasks: [task(1, 1, 2, { Start: `${march(1)}T13:00:00`, Duration: hours(12) })] });
    const before = planOf('Mia', { tasks: [task(1, 1, 1, { Finish: `${march(1)}T12:00:00`, Duration: hours(4) })] });
    expect((await imported({ afternoon, before })).forecast.delay).toBe(0);
  });

  test('a bad file leaves the others', async () => {
    const { portfolio, failures } = await read({
      good: planOf('Mia'),
      cycle: 'ID,Task,Days,After\n1,a,1,2\n2,b,1,1',
      json: '{"version": 1,',
      empty: '',
    });
    expect([portfolio.projects.length, portfolio.people.length, failures.map(({ file }) => file)]).toEqual([
      1,
      1,
      ['cycle', 'json', 'empty'],
    ]);
  });

  test('portfolio files join in, and an open portfolio keeps its own', async () => {
    const open = JSON.parse(example('small'));
    const { portfolio } = await imported(
      { again: example('small'), sheet: `Task,Days,Who\nx,1,${open.people[0].name.toUpperCase()}` },
      {},
      open,
    );
    expect(portfolio.people.length).toBe(open.people.length);
    expect(portfolio.projects.slice(0, open.projects.length)).toEqual(open.projects);
    expect(portfolio.disruptions.length).toBe(2 * open.disruptions.length);
    expect(portfolio.projects.at(-1).activities[0].assignee).toBe(open.people[0].id);
  });
});
