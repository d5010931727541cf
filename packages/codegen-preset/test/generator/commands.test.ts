import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { codegen, watch } from '../support/commands.ts';
import { project, sandbox } from '../support/sandbox.ts';

const TARGETS = ['server', 'web', 'mobile'];

function configured() {
  return sandbox({
    'schema/shop.graphql':
      '"The root." type Query { zebra: Int order(id: ID!): Order @cache(ttl: 5) } type Order { id: ID! }',
    'schema/billing.graphql': 'extend type Order { total: Int! } extend type Query { apple: Int }',
    'src/order.graphql': 'query Order($id: ID!) { order(id: $id) { ...Total } }',
    'src/total.ts': 'export const Total = graphql(`fragment Total on Order { total }`);',
    'codegen.ts': `import { preset } from ${JSON.stringify(join(PACKAGE_ROOT, 'dist/index.js'))};
      const output = (target: string) => [\`out/\${target}/\`, { preset, presetConfig: { target } }];
      export default {
        schema: 'schema/**/*.graphql',
        documents: 'src/**/*.{graphql,ts}',
        generates: Object.fromEntries(${JSON.stringify(TARGETS)}.map(output)),
      };`,
  });
}

test('graphql-codegen and graphloom generate write the same bytes', async () => {
  const [first, second] = [configured(), configured()];
  expect(await codegen(first)).toMatchObject({ status: 0 });
  expect(await second.cli('generate')).toMatchObject({ status: 0, stderr: '' });
  expect(first.tree('out')).toEqual(second.tree('out'));
  expect(first.tree('out')).toHaveProperty(['server/services/billing.ts']);
});

test('under graphql-codegen a fault is reported with its place, and a stale file is removed', async () => {
  const box = configured().write({ 'src/old.graphql': 'query Old { zebra }' });
  await codegen(box);
  box.write({ 'src/old.graphql': 'query Old { zebr }' });
  const failure = await codegen(box);
  expect(failure.status).toBe(1);
  expect(failure.stdout + failure.stderr).toContain('src/old.graphql:1:13');

  rmSync(box.path('src/old.graphql'));
  expect((await codegen(box, '--check')).status).toBe(1);
  expect(existsSync(box.path('out/web/operations/old.ts'))).toBe(true);
  await codegen(box);
  expect(existsSync(box.path('out/web/operations/old.ts'))).toBe(false);
});

test('the exit status tells success, a fault in the input and wrong usage apart', async () => {
  const box = project('type Query { a: Int }', 'query A { a }');
  const flags = ['generate', '--schema', 'schema/*.graphql', '--documents', 'src/*', '--target', 'web', '--out', 'web'];
  expect(await box.cli(...flags, '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date'),
  });
  expect(existsSync(box.path('web'))).toBe(false);
  expect((await box.cli(...flags)).status).toBe(0);
  expect((await box.cli(...flags, '--check')).status).toBe(0);

  box.write({ 'src/operations.graphql': 'query A { b }' });
  const fault = await box.cli(...flags);
  expect(fault.status).toBe(1);
  expect(fault.stderr).not.toContain('\u001b');
  for (const args of [
    [],
    ['genrate'],
    ['generate'],
    ['generate', '--wach'],
    flags.slice(0, 3),
    flags.with(6, 'webb'),
  ]) {
    expect((await box.cli(...args)).status, args.join(' ')).toBe(2);
  }
  expect(await box.cli('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(await box.cli('generate', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--watch') });
});

test('the watcher follows inputs inside the output folder', async () => {
  const box = project('type Query { a: Int }').write({ 'src/api/a.graphql': 'query A { a }' });
  const { said } = watch(box, '--schema', 'schema', '--documents', 'src', '--target', 'mobile', '--out', 'src/api');
  await said(/^Updated/);
  box.write({ 'src/api/b.graphql': 'query B { a }' });
  await said(/^Updated/);
  expect(Object.keys(box.tree('src/api/operations'))).toEqual(['a.ts', 'b.ts']);
});

test('case 34: the watcher follows files, and keeps the last good output through a half-typed edit', async () => {
  const box = configured();
  const { child, said, complained } = watch(box);
  const operations = () => Object.keys(box.tree('out/web/operations'));

  await said(/^Updated/);
  box.write({ 'src/new/zebra.graphql': 'query Zebra { zebra }' });
  await said(/^Updated/);
  expect(operations()).toEqual(['order.ts', 'zebra.ts']);

  const good = box.tree('out');
  box.write({ 'src/new/zebra.graphql': 'query Zebra { zeb' });
  await complained(/No file was changed/);
  expect(box.tree('out')).toEqual(good);

  box.write({ 'src/new/zebra.graphql': 'query Apple { apple }' });
  await said(/^Updated/);
  expect(operations()).toEqual(['apple.ts', 'order.ts']);

  renameSync(box.path('schema/billing.graphql'), box.path('schema/money.graphql'));
  await said(/^Updated/);
  expect(Object.keys(box.tree('out/server/services'))).toEqual(['money.ts', 'shop.ts']);

  rmSync(box.path('src/new'), { recursive: true });
  await said(/^Updated/);
  expect(operations()).toEqual(['order.ts']);

  box.write({ 'codegen.ts': box.read('codegen.ts').replace('out/', 'moved/') });
  await said(/^Updated/);
  expect(existsSync(box.path('moved/web/index.ts'))).toBe(true);

  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
