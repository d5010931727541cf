import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { copyRuntimeFile } from '../../src/targets/typescript/runtime-files.ts';

/** A room may import only from those after it, types included. */
const ROOMS =
  `testing drizzle plugin.ts pipeline.ts options.ts transports mercurius schema federation mutations telemetry
  admission execution answers core`.split(/\s+/);

test("the server's rooms import one way", () => {
  const rankOf = (path) => ROOMS.indexOf(path.split('/')[2]);
  const files = readdirSync(join(PACKAGE_ROOT, 'runtime/server'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `runtime/server/${name.replaceAll('\\', '/')}`);
  expect(files.filter((path) => rankOf(path) < 0)).toEqual([]);
  const wrong = files.flatMap((path) =>
    copyRuntimeFile(path, '.ts')
      .dependencies.filter((other) => other.startsWith('runtime/server/') && rankOf(other) < rankOf(path))
      .map((other) => `${path} imports ${other}`),
  );
  expect(wrong).toEqual([]);
});
