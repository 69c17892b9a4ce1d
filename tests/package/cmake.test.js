import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { example, inRoot, temporaryFolder } from '../support/files.js';
import { snippetsOf } from '../support/snippets.js';

const folder = temporaryFolder();
afterAll(folder.remove);

test("the manual's C++ program finds the installed engine, and solves", () => {
  const run = (program, args, input) => execFileSync(program, args, { cwd: folder.path, input, encoding: 'utf8' });
  const snippets = snippetsOf('docs/api.md');
  for (const name of ['CMakeLists.txt', 'planner.cpp']) writeFileSync(folder.file(name), snippets[name]);

  run('cmake', ['--install', inRoot('build/sanitized'), '--prefix', folder.file('prefix')]);
  // The engine that is at hand was built with sanitizers, so the program needs their libraries.
  const settings = [
    `-DCMAKE_PREFIX_PATH=${folder.file('prefix')}`,
    '-DCMAKE_EXE_LINKER_FLAGS=-fsanitize=address,undefined',
  ];
  run('cmake', ['-S', '.', '-B', 'build', '-G', 'Ninja', ...settings]);
  run('cmake', ['--build', 'build']);

  const { proposals } = JSON.parse(run(folder.file('build/planner'), [], example('small')));
  expect(proposals.map(({ delay }) => delay)).toEqual([5, 2]);
});
