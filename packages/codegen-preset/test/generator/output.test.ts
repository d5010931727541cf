import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';

test('only what changed is written, and only what Graphloom wrote is removed', async () => {
  const box = await project('type Query { a: Int }', 'query A { a } query B { a }').generate('web');
  const untouched = statSync(box.path('web/operations/a.ts')).ino;
  box.write({ 'web/operations/mine.ts': 'export {};', 'src/operations.graphql': 'query A { a }' });
  await box.generate('web');
  expect(Object.keys(box.tree('web/operations'))).toEqual(['a.ts', 'mine.ts']);
  expect(statSync(box.path('web/operations/a.ts')).ino).toBe(untouched);
});

test("an output folder may hold the user's inputs, and what was generated there is not one", async () => {
  const box = project('type Query { a: Int }').write({ 'src/a.ts': 'gql`query A { a }`;' });
  await box.generate('web', { out: 'src' });
  expect(Object.keys(box.tree('src/operations'))).toEqual(['a.ts']);

  const config = { schema: 'schema/*.graphql', documents: 'src/a.ts' };
  await box.generate('schema', config);
  await box.write({ 'schema/app.graphql': 'type Query { a: ID }' }).generate('schema', config);
  expect(box.read('schema/schema.graphql')).toContain('a: ID');
});

test.each(['schema', 'sdk'])('an output leaves alone the %s output inside it', async (target) => {
  const box = await project('type Query { a: Int }').generate(target, { out: 'web/inner' });
  const inner = box.tree('web/inner');
  expect((await box.generate('web')).tree('web/inner')).toEqual(inner);
});

test('generated files are still known after a checkout that changed their line ends', async () => {
  const box = await project('type Query { a: Int }').generate('schema', { out: 'out' });
  const written = box.tree('out');
  for (const [path, text] of Object.entries(written)) box.write({ [`out/${path}`]: text.replaceAll('\n', '\r\n') });
  expect((await box.generate('schema', { out: 'out' })).tree('out')).toEqual(written);
});

test.each([
  ['models.ts', (box) => box.path('models.ts'), '../models.ts'],
  ['models.mjs', () => './models.mjs', '../models.mjs'],
  ['models/index.tsx', () => './models', '../models/index.tsx'],
])('a mapper is found in %s', async (file, pathIn, specifier) => {
  const box = project('type Query { a: Int }').write({ [file]: 'export class Root {}' });
  await box.generate('server', { mappers: { Query: `${pathIn(box)}#Root` } });
  expect(box.read('server/schema.ts')).toContain(`from '${specifier}'`);
});

test("a user's file in the way stops the run, which then changes nothing", async () => {
  const box = project('type Query { a: Int }').write({ 'web/index.ts': 'export const mine = 1;' });
  expect((await box.attempt('web')).codes).toEqual(['GL502']);
  expect(box.tree('web')).toEqual({ 'index.ts': 'export const mine = 1;' });
});

test('an output that cannot be written leaves nothing behind', async () => {
  const box = project('type Query { a: Int }', 'query A { a }').write({ 'web/runtime': 'a file, not a folder' });
  expect((await box.attempt('web')).codes).toEqual(['GL503']);
  expect(Object.keys(box.tree('web'))).toEqual(['runtime']);
});

test.each([
  [{ module: 'nodenext' }, './schema.js'],
  [{ module: 'nodenext', allowImportingTsExtensions: true, noEmit: true }, './schema.ts'],
  [{ module: 'preserve' }, './schema'],
])('imports end as the nearest tsconfig needs: %j', async (compilerOptions, specifier) => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: ['node'], ...compilerOptions };
  const box = project('type Query { a: Int }').write({
    'tsconfig.json': JSON.stringify({ compilerOptions: options }),
    'models.ts': 'export type Root = object;',
  });
  await box.generate('server', { mappers: { Query: './models#Root' } });
  expect(box.read('server/index.ts')).toContain(`'${specifier}'`);
  expect(await box.typecheck()).toBe('');
});
