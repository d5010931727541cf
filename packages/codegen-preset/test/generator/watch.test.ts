import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { watch } from '../support/commands.ts';
import { sandbox } from '../support/sandbox.ts';

const FILES = { 'schema/a.graphql': 'scalar Stamp type Query { a: Stamp }', 'src/a.graphql': 'query A { a }' };
const config = (presetConfig, out = '"out/"') =>
  `{ schema: 'schema', documents: 'src/**/*.graphql', generates: { [${out}]: { preset: '@graphloom/codegen-preset', presetConfig: ${presetConfig} } } }`;

async function watching(files) {
  const box = sandbox({ ...FILES, ...files });
  const watcher = watch(box);
  await watcher.said(/^Updated/);
  return { box, ...watcher, updated: () => watcher.said(/^Updated/) };
}

test.each([
  ['codegen.js', 'part.js', { type: 'module' }],
  ['codegen.js', 'part.js', {}],
  ['codegen.mjs', 'part.mjs', {}],
  ['codegen.cjs', 'part.cjs', {}],
  ['codegen.ts', 'part.ts', {}],
])(
  'an edit of %s applies, and so does one of the %s that it imports, in the package %j',
  async (name, part, manifest) => {
    const isCommon = name.endsWith('.cjs') || (name.endsWith('.js') && !manifest.type);
    const exporting = (value) => (isCommon ? `module.exports = ${value}` : `export default ${value}`);
    const imported = isCommon ? `const out = require('./lib/${part}');` : `import out from './lib/${part}';`;
    const text = (type) =>
      `${imported} ${exporting(config(`{ target: 'mobile', scalars: { Stamp: '${type}' } }`, 'out'))}`;
    const { box, updated } = await watching({
      'package.json': JSON.stringify(manifest),
      [name]: text('string'),
      [`lib/${part}`]: exporting('"out/"'),
    });

    box.write({ [name]: text('bigint') });
    await updated();
    expect(box.read('out/scalars.ts')).toContain('bigint');
    box.write({ [`lib/${part}`]: exporting('"moved/"') });
    await updated();
    expect(existsSync(box.path('moved/index.ts'))).toBe(true);
  },
);

test('it outlives a config that is broken, gone or renamed, even at the start', async () => {
  const box = sandbox({ ...FILES, 'codegen.mjs': 'export default {' });
  const { said, complained } = watch(box);
  await complained(/Cannot load/);
  box.write({ 'codegen.mjs': `export default ${config('{ target: "mobile" }')}` });
  await said(/^Updated/);

  rmSync(box.path('codegen.mjs'));
  await complained(/Cannot load/);
  box.write({ 'codegen.ts': `export default ${config('{ target: "mobile" }', '"other/"')}` });
  await said(/^Updated/);
  expect(existsSync(box.path('other/index.ts'))).toBe(true);
});

test('it follows folders that are replaced, and repairs its output', async () => {
  const { box, updated, complained } = await watching({
    'codegen.mjs': `export default ${config('{ target: "mobile" }')}`,
  });
  const operations = () => Object.keys(box.tree('out/operations'));

  rmSync(box.path('src'), { recursive: true });
  await complained(/No file matches/);
  box.write({ 'elsewhere/deep/b.graphql': 'query B { a }' });
  renameSync(box.path('elsewhere'), box.path('src'));
  await updated();
  expect(operations()).toEqual(['b.ts']);

  mkdirSync(box.path('src/deep/er'));
  box.write({ 'src/deep/er/c.graphql': 'query C { a }' });
  await updated();
  expect(operations()).toEqual(['b.ts', 'c.ts']);

  const good = box.tree('out');
  box.write({ 'out/operations/b.ts': `${good['operations/b.ts']}// An edit.` });
  await updated();
  expect(box.tree('out')).toEqual(good);
  renameSync(box.path('out'), box.path('old'));
  await updated();
  expect(box.tree('out')).toEqual(good);
});

test('it follows the tsconfig, mapped types and releases', async () => {
  const { box, updated, complained, said } = await watching({
    'codegen.mjs': `export default ${config('{ target: "server", scalars: { Stamp: "./types#Stamp" } }')}`,
    'package.json': '{ "version": "1.0.0" }',
    'types.ts': 'export type Stamp = string;',
    'tsconfig.json': '{ "extends": "./config/base" }',
    'config/base.json': '{}',
  });

  box.write({ 'config/base.json': '{ "compilerOptions": { "module": "nodenext" } }' });
  await updated();
  expect(box.read('out/scalars.ts')).toContain("'../types.js'");

  box.write({ 'types.ts': 'export type Time = string;' });
  await complained(/does not export "Stamp"/);
  box.write({ 'types.ts': 'export type Stamp = number;' });
  await said(/^Up to date/);

  box.write({ 'releases/1.0.0.json': '{ "graphloomRelease": 99 }' });
  await complained(/GL601/);
});

test('it runs a schema script again when anything that the script has loaded changes', async () => {
  const { box, updated } = await watching({
    'codegen.mjs': `export default ${config('{ target: "schema" }').replace("'schema'", "'api/index.mjs'")}`,
    'api/index.mjs': `import { readFileSync } from 'node:fs'; import { more } from '../lib/more.mjs';
      export default readFileSync('schema/a.graphql', 'utf8') + more;`,
    'lib/more.mjs': 'export const more = " scalar One";',
  });
  box.write({ 'lib/more.mjs': 'export const more = " scalar Two";' });
  await updated();
  expect(box.read('out/schema.graphql')).toContain('scalar Two');
  box.write({ 'schema/a.graphql': 'type Query { a: Int b: Int }' });
  await updated();
  expect(box.read('out/schema.graphql')).toContain('b: Int');
});

test("it goes on when a config's missing import appears, in a folder that is new or not", async () => {
  const box = sandbox({
    ...FILES,
    'codegen.ts': `import out from './lib/out'; export default ${config('{ target: "mobile" }', 'out')}`,
  });
  const { said, complained } = watch(box);
  await complained(/Cannot load/);
  mkdirSync(box.path('lib'));
  await complained(/Cannot load/);
  box.write({ 'lib/out.ts': 'export default "out/"' });
  await said(/^Updated/);
  expect(existsSync(box.path('out/index.ts'))).toBe(true);
});
