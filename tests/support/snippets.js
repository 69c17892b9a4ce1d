import { readFileSync } from 'node:fs';
import { inRoot } from './files.js';

/** The code blocks of a page of the manual that name a file after their language, by that name. */
export function snippetsOf(page) {
  const blocks = readFileSync(inRoot(page), 'utf8').matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}
