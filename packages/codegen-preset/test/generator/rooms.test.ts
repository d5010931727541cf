import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { copyRuntimeFile } from '../../src/targets/typescript/runtime-files.ts';

/** A room may import only from those after it, types included. */
test.each([
  [
    'src',
    `cli create starter releases index.ts preset.ts preset-run.ts generator.ts compiler.ts write targets config analyze load model
    diagnostics ownership.ts package-root.ts collections.ts`,
  ],
  ['runtime', 'devtools web mobile sdk server react api sync client meanings outbox store storage common'],
  [
    'runtime/server',
    `testing drizzle plugin.ts pipeline.ts options.ts transports mercurius schema federation sync mutations telemetry
    admission execution answers core`,
  ],
])('the rooms of %s import one way', (house, rooms) => {
  const rankOf = (path) => rooms.split(/\s+/).indexOf(path.slice(house.length + 1).split('/')[0]);
  const files = readdirSync(join(PACKAGE_ROOT, house), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${house}/${name.replaceAll('\\', '/')}`);
  expect(files.filter((path) => rankOf(path) < 0)).toEqual([]);
  const wrong = files.flatMap((path) =>
    copyRuntimeFile(path, '.ts')
      .dependencies.filter((other) => other.startsWith(`${house}/`) && rankOf(other) < rankOf(path))
      .map((other) => `${path} imports ${other}`),
  );
  expect(wrong).toEqual([]);
});
