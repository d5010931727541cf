import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PACKAGE = join(import.meta.dirname, '../..');

/**
 * A Vite plugin that loads the original in place of a sandbox's copy of a runtime file, where the two are the same but
 * for the first line. Else each of some hundred sandboxes would have its hundred copies compiled again.
 */
export const sharedRuntime = {
  name: 'shared-runtime',
  enforce: 'pre',
  resolveId(source, importer) {
    const [, path] = /^(?:\.\.?\/)+(runtime\/.+\.ts)$/.exec(source) ?? [];
    if (!path || !importer?.includes('/.tmp/')) return null;
    const original = join(PACKAGE, path);
    const copy = readFileSync(join(dirname(importer), source), 'utf8');
    return copy.slice(copy.indexOf('\n') + 1) === readFileSync(original, 'utf8') ? original : null;
  },
};
