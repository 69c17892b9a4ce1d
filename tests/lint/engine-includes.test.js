import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRoot } from '../support/files.js';

const ROOMS = ['model', 'schedule', 'fitting', 'search', 'advice', 'json', 'edits', 'session'];

const includesOf = (path) => [...readFileSync(path, 'utf8').matchAll(/^#include "(.*)"/gm)].map(([, name]) => name);

test('every room of the engine has its place in the order', () => {
  expect(readdirSync(inRoot('engine')).sort()).toEqual(ROOMS.toSorted());
});

test.each(ROOMS)('engine/%s includes only itself and the rooms before it', (room) => {
  const allowed = ROOMS.slice(0, ROOMS.indexOf(room) + 1);
  const files = readdirSync(inRoot('engine', room), { recursive: true }).filter((file) => /\.[ch]pp$/.test(file));
  const includes = files.flatMap((file) => includesOf(inRoot('engine', room, file)).map((name) => ({ file, name })));
  expect(includes).not.toEqual([]);
  expect(includes.filter(({ name }) => !allowed.includes(name.split('/')[0]))).toEqual([]);
});

test("the tests' rule book shares only JSON and the spelling of dates with the engine", () => {
  const files = readdirSync(inRoot('tests/engine/support')).filter((file) => file.startsWith('rule_book'));
  const includes = new Set(files.flatMap((file) => includesOf(inRoot('tests/engine/support', file))));
  const others = [...includes].filter((name) => !name.startsWith('support/rule_book'));
  expect(others.sort()).toEqual(['json/value.hpp', 'model/time.hpp']);
});
