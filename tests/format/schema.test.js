import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { openPortfolio } from '../../web/solver/open.ts';
import { example, inRoot } from '../support/files.js';

const schema = JSON.parse(readFileSync(inRoot('schema/portfolio.schema.json'), 'utf8'));
const fitsSchema = new Ajv({ strict: true }).compile(schema);

const DAY = '2027-03-01';
const EVERY_FIELD = {
  $schema: 'portfolio.schema.json',
  version: 2,
  name: 'All fields',
  calendar: { workdays: ['mon', 'sat'], holidays: [DAY], extraWorkdays: [DAY] },
  statusDate: DAY,
  handover: 0.5,
  spread: 0.2,
  origin: {},
  people: [
    {
      ...{ id: 'mia', name: 'Mia', skills: { sql: 'high', css: 2 }, skillsGuessed: true, workdays: ['tue'] },
      ...{ absences: [{ from: DAY, to: DAY }], queue: [{ project: 'P', activity: 'b' }], origin: {} },
    },
    {
      id: 'tom',
      skills: ['sql'],
      capacity: 0.5,
      extraWorkdays: [DAY],
      guesses: [{ skill: 'sql', evidence: 'has done it' }],
      cannot: ['css'],
    },
    { id: 'zoe' },
  ],
  projects: [
    {
      ...{ id: 'P', name: 'Shop', start: DAY, deadline: DAY, deadlineAssumed: true, weight: 2, origin: {} },
      groups: [
        { id: 'epic', name: 'Epic', deadline: DAY, weight: 3, origin: {} },
        { id: 'story', parent: 'epic' },
      ],
      activities: [
        { id: 'a', duration: 1, started: DAY, remaining: 0, finished: DAY, origin: {} },
        {
          ...{ id: 'b', name: 'API', skill: 'sql', assignee: 'mia', duration: 2, start: DAY, notBefore: DAY },
          ...{ durations: { tom: 3 }, locked: false, exclude: ['tom'], handover: 1, optimistic: 1, pessimistic: 4 },
          after: ['a', { activity: 'a', project: 'P', type: 'SS', lag: -1, elapsed: true }],
        },
        {
          id: 'c',
          assignee: 'mia',
          duration: 2,
          load: 0.5,
          with: ['tom', { person: 'zoe', load: 0.2 }],
          catchUpBy: DAY,
        },
        { id: 'd', duration: 1, meeting: true, elapsed: true, group: 'story', deadline: DAY, weight: 2 },
      ],
    },
  ],
  disruptions: [
    { type: 'absence', person: 'mia', from: DAY, to: DAY, leaving: true },
    { type: 'overrun', project: 'P', activity: 'b', days: 1 },
    { type: 'late-start', project: 'P', activity: 'b', start: DAY },
  ],
  rules: {
    keep: [{ project: 'P', activity: 'b', from: 'mia', to: 'tom', after: { project: 'P', activity: 'c' } }],
    notPerson: [{ project: 'P', activity: 'c', person: 'zoe' }],
    leaveAlone: [{ project: 'P', activity: 'c' }],
    ...{ doNotBorrow: ['zoe'], doNotBorrowFrom: ['P'], freezeDays: 2, maxChanges: 3 },
  },
};

/** The tidy document and the warnings, or nothing if the engine refuses the file. */
async function opened(portfolio) {
  try {
    const session = await openPortfolio(JSON.stringify(portfolio));
    session.close();
    return { document: session.document, warnings: session.overview.warnings };
  } catch (error) {
    if (error.code !== 'bad-portfolio') throw error;
  }
}

function* pathsIn(value, path = []) {
  if (typeof value !== 'object') return;
  for (const [key, inner] of Object.entries(value)) {
    yield [...path, key];
    yield* pathsIn(inner, [...path, key]);
  }
}

const valueAt = (root, path) => path.reduce((value, key) => value[key], root);

/** `undefined` removes the field. */
function withValue(path, value) {
  const copy = structuredClone(EVERY_FIELD);
  valueAt(copy, path.slice(0, -1))[path.at(-1)] = value;
  return JSON.parse(JSON.stringify(copy));
}

const PATHS = [...pathsIn(EVERY_FIELD)].filter((path) => path.at(-1) !== 'origin');

test('the engine knows every field of the schema', async () => {
  const used = new Set([...pathsIn(EVERY_FIELD)].map((path) => path.at(-1)));
  const fields = [...pathsIn(schema)].filter((path) => path.at(-2) === 'properties').map((path) => path.at(-1));
  expect(fields.filter((field) => !used.has(field))).toEqual([]);
  expect(fitsSchema(EVERY_FIELD)).toBe(true);
  expect(await opened(EVERY_FIELD)).toEqual({ document: EVERY_FIELD, warnings: [] });
});

test('the schema has every field of the TypeScript types', () => {
  const types = readFileSync(inRoot('web/common/portfolio.ts'), 'utf8');
  const fields = [...types.matchAll(/^ +([\w$]+)\??:/gm)].map(([, field]) => field);
  const inSchema = new Set([...pathsIn(schema)].map((path) => path.at(-1)));
  expect(fields.length).toBeGreaterThan(50);
  expect(fields.filter((field) => !inSchema.has(field))).toEqual([]);
});

test('they require the same fields, except the version, and those that other fields refer to', async () => {
  const differing = [];
  for (const path of PATHS.filter((path) => !/^\d/.test(path.at(-1)))) {
    const portfolio = withValue(path, undefined);
    if (fitsSchema(portfolio) !== Boolean(await opened(portfolio))) differing.push(path.join('/'));
  }
  expect(differing).toEqual(['version', 'projects/0/groups', 'projects/0/activities/2/assignee']);
});

test('they allow the same range of each number', async () => {
  const differing = [];
  for (const path of PATHS.filter((path) => typeof valueAt(EVERY_FIELD, path) === 'number')) {
    for (const number of [-25001, -0.5, 10.5, 1001, 25000, 25001, 1000001]) {
      // These two are also bounded by each other.
      if (/^(opt|pess)imistic$/.test(path.at(-1)) && number > 0 && number <= 25000) continue;
      const portfolio = withValue(path, number);
      if (fitsSchema(portfolio) !== Boolean(await opened(portfolio))) differing.push(`${path.join('/')} ${number}`);
    }
  }
  expect(differing).toEqual([]);
});

test.each([
  ['people', 1, 'capacity'],
  ['projects', 0, 'activities', 2, 'load'],
  ['projects', 0, 'activities', 2, 'with', 1, 'load'],
])('both refuse 0 for a share in version 2, and neither looks at it in version 1 (%#)', async (...path) => {
  const portfolio = withValue(path, 0);
  expect([fitsSchema(portfolio), Boolean(await opened(portfolio))]).toEqual([false, false]);
  portfolio.version = 1;
  expect([fitsSchema(portfolio), Boolean(await opened(portfolio))]).toEqual([true, true]);
});

test('whatever the engine makes of a value of the wrong kind fits the schema', async () => {
  const misfits = [];
  let tidied = 0;
  for (const path of PATHS) {
    for (const value of [null, '', '2', 3, true, [], {}]) {
      const portfolio = withValue(path, value);
      const document = fitsSchema(portfolio) ? undefined : (await opened(portfolio))?.document;
      if (document) tidied++;
      if (document && !fitsSchema(document)) misfits.push(`${path.join('/')} ${JSON.stringify(value)}`);
    }
  }
  expect(misfits).toEqual([]);
  expect(tidied).toBeGreaterThan(100);
});

test.each(['small', 'medium', 'large'])('the %s example fits the schema', (name) => {
  expect(fitsSchema(JSON.parse(example(name))), JSON.stringify(fitsSchema.errors)).toBe(true);
});
