import { rmSync } from 'node:fs';
import { join } from 'node:path';

/** Gives this run a folder for its sandboxes. It is inside the package, so that generated code finds its imports. */
export default function setup() {
  const folder = join(import.meta.dirname, '../../.tmp', `run-${process.pid}`);
  process.env.GRAPHLOOM_SANDBOXES = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
