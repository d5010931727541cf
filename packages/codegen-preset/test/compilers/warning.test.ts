import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';

const GOOD = { target: 'es2017', lib: ['esnext', 'dom'], types: [] };

async function warnings(files, { version = '5.4.5', target = 'sdk' } = {}) {
  const all = { 'node_modules/typescript/package.json': { version }, ...files };
  const box = project('type Query { a: Int }');
  for (const [name, value] of Object.entries(all)) box.write({ [name]: JSON.stringify(value) });
  const { diagnostics, failed } = await box.attempt(target, { out: 'src/generated' });
  expect(failed).toBe(false);
  return diagnostics.map(({ code, message, fix }) => `${code} ${message} ${fix}`);
}

const withOptions = (options, setup) =>
  warnings({ 'tsconfig.json': { compilerOptions: { ...GOOD, ...options } } }, setup);

test.each([
  [{}, { version: '5.3.3' }, /TypeScript 5\.3\.3\. Install TypeScript 5\.4/],
  [{}, { version: '4.9.5' }, /TypeScript 4\.9\.5/],
  [{ target: 'ES5' }, {}, /"target": "es5", as tsconfig\.json has it/],
  [{ target: undefined }, {}, /"target": "es5", the default for tsconfig\.json/],
  [{ lib: ['es2018', 'dom'] }, {}, /"lib" of tsconfig\.json, which lacks ES2019/],
  [{ lib: ['es6', 'es2019.array', 'dom'] }, {}, /lacks ES2019/],
  [{ lib: undefined }, {}, /"lib" that tsconfig\.json takes from its "target"/],
  [{ lib: ['es2022'] }, {}, /Add "DOM" to "lib"/],
  [{ isolatedDeclarations: true }, {}, /"isolatedDeclarations"/],
])('%o with %j gets a warning that names it', async (options, setup, text) => {
  expect(await withOptions(options, setup)).toEqual([expect.stringMatching(new RegExp(`^GL504 .*${text.source}`))]);
});

test.each([
  [{}, {}],
  [{}, { version: '5.10.0-beta' }],
  [{ target: 'es6', lib: ['ES2019', 'WebWorker'] }, {}],
  [{ target: undefined, lib: undefined }, { version: '6.0.3' }],
  [{ target: undefined, lib: undefined, module: 'nodenext' }, {}],
  [{ lib: ['es2017'], types: ['node'] }, {}],
  [{ lib: ['es2017'] }, { target: 'server' }],
  [{ target: 'es5', lib: ['es5'] }, { target: 'schema' }],
])('%o with %j gets none', async (options, setup) => {
  expect(await withOptions(options, setup)).toEqual([]);
});

test('the tsconfig that counts is the one that lists the output', async () => {
  const layout = (target) => ({
    'tsconfig.json': { files: [], references: [{ path: './gone' }, { path: './tools.json' }, { path: './app.json' }] },
    'tools.json': { compilerOptions: { target: 'es3' }, include: ['vite.config.ts'] },
    'base.json': { compilerOptions: { ...GOOD, target } },
    'app.json': { extends: './base.json', include: ['src'] },
  });
  expect(await warnings(layout('es2020'))).toEqual([]);
  expect(await warnings(layout('es5'))).toEqual([expect.stringContaining('as app.json has it')]);
  expect(await warnings({ 'tsconfig.json': { files: [] } })).toEqual([]);
});
