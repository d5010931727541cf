import { dirname, join, resolve } from 'node:path';
import { decodeLoosely } from '../load/decode.ts';
import { isFile, readBytes } from '../load/disk.ts';
import { ancestorsOf } from '../load/schema-package.ts';

const RELATIVE_PATH = /"(\.\.?\/[^"*]*)"/g;

/** Looks at the tsconfig above a folder and at those that it names, for a watcher. The library that reads them does not tell. */
export function lookAtTsconfigs(folder: string): void {
  const nearest = ancestorsOf(folder)
    .map((ancestor) => join(ancestor, 'tsconfig.json'))
    .find(isFile);
  const files = new Set(nearest ? [nearest] : []);
  for (const file of files) {
    for (const [, path = ''] of decodeLoosely(readBytes(file)).matchAll(RELATIVE_PATH)) {
      const named = resolve(dirname(file), path.endsWith('.json') ? path : `${path}.json`);
      if (isFile(named)) files.add(named);
    }
  }
}
