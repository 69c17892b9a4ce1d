import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export { inRoot } from '../../scripts/lib/run.mjs';

/** An empty folder outside the checkout. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'unslip-'));
  return {
    path,
    file: (...parts) => join(path, ...parts),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
