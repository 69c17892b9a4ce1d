import { describe, expect, test } from 'vitest';
import { originalFile } from '../../web/formats/write.ts';
import { withSession } from '../../web/solver/open.ts';
import { evening, gan, ganTask, hours, link, march, morning, mspdi, task, weekOf } from './fixtures.js';
import { imported } from './support.js';

/** Through editing, accepting, saving and opening again. */
async function handedBack(files, { changes = [], overlap, edit } = {}) {
  const { portfolio, activity } = await imported(files, { overlap });
  edit?.(activity, portfolio);
  const saved = await withSession(portfolio, async (session) => JSON.stringify(await session.accept(changes)));
  return withSession(saved, async (session) => (await originalFile(session, session.document.projects[0])).content);
}
const give = (activity, to, project = 't9') => ({ project, activity, from: 'mia', to, after: null });
const overrun = (activity, days) => (_, portfolio) =>
  (portfolio.disruptions = [{ type: 'overrun', project: portfolio.projects[0].id, activity, days }]);
const crew = (...names) => names.map((Name) => ({ Name, Group: 'Fitters' }));
const fieldsOf = (text, tag, names) =>
  text
    .match(new RegExp(`<${tag}>[^]*?</${tag}>`, 'g'))
    .map((element) => names.map((name) => new RegExp(`<${name}>([^<]*)`).exec(element)?.[1]).join(' '));
const seatsIn = (text) => fieldsOf(text, 'Assignment', ['TaskUID', 'ResourceUID', 'Units']);

describe('Microsoft Project XML', () => {
  const twice = mspdi({
    Author: 'kept <!-- too -->',
    tasks: [
      task(9, 1, 4),
      task(1, 1, 2, { OutlineLevel: 2 }),
      task(2, 1, 2, { OutlineLevel: 2, ConstraintType: 0 }),
      task(3, 3, 4, { OutlineLevel: 2, ...link(2) }),
    ],
    people: crew('Mia', 'Tom'),
    work: [
      [1, 1],
      [2, 1],
    ],
  });
  const toTom = { changes: [give('2', 'tom')], overlap: 'level' };

  test.each(['share', 'level'])('only the assignment changes, whatever load it had under %s', async (overlap) => {
    const text = await handedBack(twice, { ...toTom, overlap });
    expect(text).toBe(twice.replace(/(<TaskUID>2<\/TaskUID>\n<ResourceUID>)1/, '$12'));
  });

  test('with divided time and no change, nothing changes', async () => {
    expect(await handedBack(twice)).toBe(twice);
  });

  test('work that starts a day later and catches up has its new start', async () => {
    const edit = (_, portfolio) => (portfolio.disruptions = [{ type: 'absence', person: 'mia', from: march(1) }]);
    const plan = mspdi({
      tasks: [task(1, 1, 4), task(2, 1, 4)],
      people: ['Mia'],
      work: [
        [1, 1],
        [2, 1],
      ],
    });
    expect(fieldsOf(await handedBack(plan, { edit }), 'Task', ['Start', 'Finish'])[0]).toContain(
      `${morning(2)} ${march(4)}`,
    );
  });

  test('levelled dates are held by a constraint', async () => {
    const text = await handedBack(twice, { overlap: 'level' });
    expect(text).toContain(`<ConstraintType>4</ConstraintType>\n<ConstraintDate>${morning(3)}</ConstraintDate>`);
    expect(text).toContain(
      `<Name>T9</Name>\n<OutlineLevel>1</OutlineLevel>\n<Start>${morning(1)}</Start>\n<Finish>${evening(8)}</Finish>`,
    );
    expect((await imported(text)).days).toEqual({ 1: [1, 2], 2: [3, 4], 3: [5, 8] });
  });

  test('an assignment’s UID that is no number does not stop it', async () => {
    const text = twice.replace('<Assignment>\n<UID>1', '<Assignment>\n<UID>a');
    expect(await handedBack(text, toTom)).toContain('<ResourceUID>2');
  });

  test('someone from another file is added to it', async () => {
    const files = { a: twice, b: 'Task,Days,Who,Skill\nx,1,<Ada>,Plan\n\nPerson,Skills\n<Ada>,Fitters' };
    const { portfolio, activity } = await imported(await handedBack(files, { changes: [give('2', 'ada')] }));
    expect([portfolio.people.at(-1).name, activity('2').assignee]).toEqual(['<Ada>', 'ada']);
  });

  const pair = mspdi({
    tasks: [task(1, 1, 4)],
    people: crew('Tom', 'Mia', 'Ada', 'Bo'),
    work: [
      [1, 1, { Start: morning(1), Finish: evening(4), Work: hours(32) }],
      [1, 2, { Units: 0.5, Start: morning(1), Finish: evening(4), Work: hours(16) }],
      [1, 4, { Units: 0 }],
    ],
  });

  test('a change moves one seat, with its units', async () => {
    const text = await handedBack(pair, { changes: [give('1', 'ada', 'plan')] });
    expect(text).toBe(pair.replace('<ResourceUID>2', '<ResourceUID>3'));
  });

  test.each([
    ['taken off', (one) => delete one.with, ['1 1 1', '1 4 0']],
    ['added', (one) => one.with.push({ person: 'ada', load: 0.2 }), ['1 1 1', '1 2 0.5', '1 4 0', '1 3 0.2']],
    ['given another load', (one) => (one.with[0].load = 0.25), ['1 1 1', '1 2 0.25', '1 4 0']],
  ])('someone is %s', async (_, change, seats) => {
    expect(seatsIn(await handedBack(pair, { edit: (activity) => change(activity('1')) }))).toEqual(seats);
  });

  test('everyone’s work grows with an overrun', async () => {
    const text = await handedBack(pair, { edit: overrun('1', 1) });
    expect(fieldsOf(text, 'Assignment', ['Finish', 'Work']).slice(0, 2)).toEqual([
      `${evening(5)} ${hours(40)}`,
      `${evening(5)} ${hours(20)}`,
    ]);
  });

  test('all of a short day is half of a full one', async () => {
    const text = mspdi({
      calendars: [{ UID: 2, ...weekOf([2, 3, 4, 5, 6], [13, 17]) }],
      tasks: [task(1, 1, 4)],
      people: [{ Name: 'Mia', Group: 'Fitters', CalendarUID: 2 }, ...crew('Tom')],
      work: [[1, 1]],
    });
    expect(seatsIn(await handedBack(text, { changes: [give('1', 'tom', 'plan')] }))).toEqual(['1 2 0.5']);
  });

  test('elapsed days stay as many, and a finish that had to move leaves its date as the deadline', async () => {
    const plan = mspdi({
      tasks: [
        task(1, 1, 3),
        task(2, 4, 5, { Duration: hours(48), DurationFormat: 8, ...link(1) }),
        task(3, 4, 5, { ConstraintType: 3, ConstraintDate: evening(5), ...link(1) }),
      ],
    });
    const text = await handedBack(plan, { edit: overrun('1', 1) });
    expect(fieldsOf(text, 'Task', ['Finish', 'Duration', 'Deadline']).slice(1)).toEqual([
      `${evening(6)} ${hours(48)} `,
      `${evening(8)} ${hours(16)} ${evening(5)}`,
    ]);
  });
});

describe('GanttProject', () => {
  const planOf = (load) =>
    gan({
      tasks: [ganTask(1, 1, 4), ganTask(2, 1, 3)],
      people: ['Mia', 'Tom'],
      work: [
        [1, 1],
        [2, 1, load],
      ],
    });

  test.each([100, 50])('loads of 100% and %i% stay, although one person cannot do both', async (load) => {
    expect(await handedBack(planOf(load))).toBe(planOf(load));
  });

  test('only the allocation, or only the dates, change', async () => {
    const text = planOf(100);
    expect(await handedBack(text, { changes: [give('2', 'tom', 'plan')], overlap: 'level' })).toBe(
      text.replace('task-id="2" resource-id="1"', 'task-id="2" resource-id="2"'),
    );
    expect(await handedBack(text, { overlap: 'level' })).toBe(
      text.replace(
        `start="${march(1)}" duration="3"`,
        `start="${march(5)}" duration="3" thirdDate="${march(5)}" thirdDate-constraint="1"`,
      ),
    );
  });

  test('a milestone whose duration is no number stays as it is', async () => {
    const text = gan({ tasks: [ganTask(1, 1, 0)] }).replace('duration="0"', 'duration="x"');
    expect(await handedBack(text)).toBe(text);
  });
});
