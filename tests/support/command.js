import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { inRoot } from './files.js';

/** Runs the built command. Resolves with its status and output; `.child` on the promise is the running process. */
export function unslip(args, { input = '', ...options } = {}) {
  const child = spawn(process.execPath, [inRoot('dist/cli/unslip.js'), ...args], options);
  // The command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise((resolve) => child.on('close', resolve));
  const outcome = Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return Object.assign(
    outcome.then(([status, stdout, stderr]) => ({ status, stdout, stderr })),
    { child },
  );
}
