import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { durationText } from '../../web/formats/mspdi/values.ts';
import { newFile, originalFile } from '../../web/formats/write.ts';
import { withSession } from '../../web/solver/open.ts';
import { example } from '../support/files.js';
import { evening, gan, ganTask, link, march, morning, mspdi, task } from './fixtures.js';
import { imported } from './support.js';

const hostile = ['=SUM(A1)', '+1; 2,"3"', '<b>&amp;</b>]]>', '@שלום', "'-x", '__proto__'];
const everyField = {
  version: 1,
  calendar: { workdays: ['mon', 'tue', 'wed', 'thu', 'fri'], holidays: [march(12), march(13)] },
  statusDate: march(3),
  handover: 0.5,
  people: [
    { id: '__proto__', name: hostile[0], skills: { 'a; b': 'high', c: 1.1 }, workdays: ['mon', 'tue', 'sat'] },
    { id: 'x', name: 'Sam', skills: ['c'], absences: [{ from: march(9) }] },
    { id: 'y', name: 'sam' },
  ],
  projects: [
    {
      id: 'P',
      name: hostile[2],
      start: march(1),
      deadline: march(10),
      weight: 2,
      activities: [
        { id: '2', name: hostile[0], assignee: 'x', duration: 1, started: march(1), finished: march(2) },
        { id: '1', name: hostile[1], assignee: 'x', duration: 3, started: march(2), after: ['2'] },
        {
          id: '3FS',
          name: hostile[2],
          assignee: 'x',
          skill: 'c',
          duration: 0.333,
          exclude: ['y'],
          durations: { y: 2 },
        },
        {
          id: '__proto__',
          name: hostile[3],
          assignee: '__proto__',
          duration: 4.5,
          locked: true,
          after: [{ activity: '1', type: 'SS', lag: -0.25 }],
        },
        { id: 'm', name: hostile[4], duration: 0, after: ['__proto__', '3FS'] },
      ],
    },
    {
      id: 'Q',
      start: march(2),
      activities: [
        {
          id: '1',
          name: hostile[5],
          assignee: 'y',
          duration: 2,
          start: march(8),
          after: [{ project: 'P', activity: '3FS', type: 'FF', lag: 4 }],
        },
      ],
    },
    { id: 'empty', start: march(2), activities: [] },
  ],
  disruptions: [
    { type: 'absence', person: 'x', from: march(4), to: march(5) },
    { type: 'overrun', project: 'P', activity: '1', days: 1.5 },
    { type: 'late-start', project: 'Q', start: march(16) },
  ],
};

describe.each(['csv', 'xlsx', 'mspdi'])('%s', (format) => {
  test.each([
    ['every field', everyField],
    ['the middle example', JSON.parse(example('medium'))],
  ])('export, then import, gives the same forecast: %s', async (_, portfolio) => {
    const [{ content }, { delay, projects, activities }] = await withSession(portfolio, async (session) => [
      await newFile(session, format),
      session.overview.forecast,
    ]);
    const back = await imported(content);
    expect(back.forecast).toMatchObject({ delay, projects, activities });
    const kept = (one) =>
      one.projects.flatMap((project) =>
        project.activities.map(({ id, name = id, skill, locked, exclude, durations }) => ({
          name,
          skill,
          locked,
          exclude,
          durations,
        })),
      );
    expect(kept(back.portfolio)).toEqual(kept(portfolio));
  });
});

test('work that a change of dates would make negative is written as none', () => {
  expect(durationText(-72)).toBe('PT0H0M0S');
});

test('no cell of a workbook is a formula', async () => {
  const { content } = await withSession(everyField, (session) => newFile(session, 'xlsx'));
  const text = Object.values(unzipSync(content))
    .map((part) => strFromU8(part))
    .join('');
  expect(text).toContain('=SUM(A1)');
  expect(text).not.toMatch(/<f[ >]/);
});

describe('a file goes back as it came', () => {
  /** Through accepting, saving and opening again. */
  async function handedBack(files, changes) {
    const { portfolio } = await imported(files, { overlap: 'level' });
    const saved = await withSession(portfolio, async (session) => JSON.stringify(await session.accept(changes)));
    return withSession(saved, async (session) => (await originalFile(session, session.document.projects[0])).content);
  }
  const give = (activity, to, project = 't9') => ({ project, activity, from: 'mia', to, after: null });
  const twice = (more) =>
    mspdi({
      Author: 'kept <!-- too -->',
      tasks: [
        task(9, 1, 4),
        task(1, 1, 2, { OutlineLevel: 2 }),
        task(2, 1, 2, { OutlineLevel: 2, ConstraintType: 0 }),
        task(3, 3, 4, { OutlineLevel: 2, ...link(2) }),
      ],
      people: ['Mia', 'Tom'].map((Name) => ({ Name, Group: 'T9' })),
      work: [
        [1, 1],
        [2, 1],
      ],
      ...more,
    });

  test('XML with only the assignment changed', async () => {
    const text = twice();
    expect(await handedBack(text, [give('2', 'tom')])).toBe(
      text.replace(/(<TaskUID>2<\/TaskUID>\n<ResourceUID>)1/, '$12'),
    );
  });

  test('XML with the levelled dates, held by a constraint', async () => {
    const text = await handedBack(twice(), []);
    expect(text).toContain(`<ConstraintType>4</ConstraintType>\n<ConstraintDate>${morning(3)}</ConstraintDate>`);
    expect(text).toContain(
      `<Name>T9</Name>\n<OutlineLevel>1</OutlineLevel>\n<Start>${morning(1)}</Start>\n<Finish>${evening(8)}</Finish>`,
    );
    expect((await imported(text)).days).toEqual({ 1: [1, 2], 2: [3, 4], 3: [5, 8] });
  });

  test('an assignment’s UID that is no number does not stop it', async () => {
    const text = twice().replace('<Assignment>\n<UID>1', '<Assignment>\n<UID>a');
    expect(await handedBack(text, [give('2', 'tom')])).toContain('<ResourceUID>2');
  });

  test('someone from another file is added to it', async () => {
    const text = await handedBack({ a: twice(), b: 'Task,Days,Who,Skill\nx,1,<Ada>,Plan\n\nPerson,Skills\n<Ada>,T9' }, [
      give('2', 'ada'),
    ]);
    expect((await imported(text)).portfolio.people.at(-1).name).toBe('<Ada>');
    expect((await imported(text)).activity('2').assignee).toBe('ada');
  });

  test('.gan whose milestone has a duration that is no number', async () => {
    const text = gan({ tasks: [ganTask(1, 1, 0)] }).replace('duration="0"', 'duration="x"');
    expect(await handedBack(text, [])).toBe(text);
  });

  test('.gan with only the allocation, or only the dates, changed', async () => {
    const text = gan({
      tasks: [ganTask(1, 1, 4), ganTask(2, 1, 3)],
      people: ['Mia', 'Tom'],
      work: [
        [1, 1],
        [2, 1],
      ],
    });
    expect(await handedBack(text, [give('2', 'tom', 'plan')])).toBe(
      text.replace('task-id="2" resource-id="1"', 'task-id="2" resource-id="2"'),
    );
    expect(await handedBack(text, [])).toBe(
      text.replace(
        `start="${march(1)}" duration="3"`,
        `start="${march(5)}" duration="3" thirdDate="${march(5)}" thirdDate-constraint="1"`,
      ),
    );
  });
});
