import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inRoot } from './files.js';

/** Runs the built command. Resolves with its status and output; `.child` on the promise is the running process. */
export function unslip(args, { input = '', ...options } = {}) {
  const child = spawn(process.execPath, [inRoot('dist/cli/unslip.js'), ...args], options);
  // The command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return Object.assign(
    once(child, 'close').then(([status]) => ({ status, ...output })),
    { child },
  );
}
