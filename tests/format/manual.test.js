import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accept, forecast, solve } from '../../web/index.ts';
import { inRoot } from '../support/files.js';
import { snippetsOf } from '../support/snippets.js';

const snippets = snippetsOf('docs/format.md');
const read = (path) => readFileSync(inRoot(path), 'utf8');

/** Every field name in a JSON value. */
const keysIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [...(Array.isArray(value) ? [] : [key]), ...keysIn(inner)])
    : [];

test('the example gives the result and the accepted file that the manual shows', async () => {
  const result = await solve(snippets['portfolio.json'], { iterations: 1000, workers: 1 });
  expect(result).toMatchObject(JSON.parse(snippets['result.json']));
  expect(await accept(snippets['portfolio.json'], result.proposals[0])).toEqual(JSON.parse(snippets['accepted.json']));
});

test('the example of version 2 gives the result that the manual shows', async () => {
  const result = await solve(snippets['shared.json'], { iterations: 1000, workers: 1 });
  expect(result).toMatchObject(JSON.parse(snippets['shared-result.json']));
  expect(result.warnings).toEqual([]);
});

test('the bad example gives the problems that the manual shows', async () => {
  const { problems } = await forecast(snippets['bad.json']).catch((error) => error);
  expect(problems.map(({ place, message }) => `${place}: ${message}\n`).join('')).toBe(snippets['problems.txt']);
});

test('the manual names every field of the file and of the result', async () => {
  const ofFile = [];
  JSON.parse(read('schema/portfolio.schema.json'), (key, value) => {
    if (key === 'properties') ofFile.push(...Object.keys(value));
    return value;
  });
  const ofResult = [];
  for (const text of [read('examples/small.json'), snippets['shared.json']]) {
    ofResult.push(...keysIn(await solve(text, { iterations: 1000, workers: 1 })));
  }
  const manual = read('docs/format.md');
  expect([...new Set([...ofFile, ...ofResult])].filter((field) => !manual.includes(`\`${field}\``))).toEqual([]);
});
