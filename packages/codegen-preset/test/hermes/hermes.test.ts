import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { project, run } from '../support/sandbox.ts';
import { PROJECT } from './phone.ts';
import { SCENARIOS } from './scenarios.ts';

const BINARY = {
  'linux x64': 'linux64-bin/hermes',
  'darwin x64': 'osx-bin/hermes',
  'darwin arm64': 'osx-bin/hermes',
  'win32 x64': 'win64-bin/hermes.exe',
}[`${process.platform} ${process.arch}`];

const PRESET = [
  createRequire(import.meta.url).resolve('@react-native/babel-preset'),
  { unstable_transformProfile: 'default', enableBabelRuntime: false, disableImportExportTransform: true },
];

/** Puts each file through React Native's Babel preset, as Metro does. */
const metro = {
  name: 'metro',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const options = { filename: path, presets: [PRESET], babelrc: false, configFile: false };
      return { contents: (await transformAsync(await readFile(path, 'utf8'), options)).code };
    }),
};

// By the platform, and not by trying it: where there is a binary, one that does not start is a failure.
describe.skipIf(!BINARY)('on Hermes', () => {
  let lines: string[];

  beforeAll(async () => {
    const box = await project(PROJECT.schema, PROJECT.documents).generate('mobile', { fragmentMasking: false });
    const own = (name: string) => JSON.stringify(join(import.meta.dirname, name));
    box.write({
      'entry.ts': `import ${own('globals.ts')}; import { main } from ${own('main.ts')};
        import * as generated from './mobile/index.ts'; main(generated);`,
    });
    const outfile = box.path('bundle.js');
    // This Hermes has no block scope, so the code that joins the files must not count on it.
    const supported = { 'const-and-let': false };
    await build({ entryPoints: [box.path('entry.ts')], outfile, bundle: true, supported, plugins: [metro] });

    const hermes = join(PACKAGE_ROOT, 'node_modules/hermes-engine-cli', BINARY);
    const { status, stdout, stderr } = await run(hermes, ['-w', outfile], { timeout: 100_000 });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    lines = stdout.trim().split('\n');
    expect(lines.filter((line) => !line.startsWith('{"name":'))).toEqual([]);
  });

  test.each(Object.keys(SCENARIOS))('%s', (name) => {
    const report = lines.map((line) => JSON.parse(line)).find((found) => found.name === name);
    expect(report, 'The scenario has not ended.').toBeDefined();
    for (const [i, { actual, expected }] of report.pairs.entries()) expect(actual, `Check ${i + 1}`).toEqual(expected);
    expect(report.problems).toEqual([]);
    expect(report.pairs).not.toEqual([]);
  });
});
