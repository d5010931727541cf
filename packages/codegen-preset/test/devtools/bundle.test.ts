import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { project } from '../support/sandbox.ts';
import { TASKS } from '../support/tasks.ts';

test.each(OFFLINE_TARGETS)('a %s bundle has the panel only if it renders it', async (target) => {
  const box = await project(TASKS.schema, TASKS.documents).generate(target);
  async function bundle(contents, mode) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: box.path(target) },
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      ...{ bundle: true, write: false, metafile: true, minifySyntax: true, format: 'esm', packages: 'external' },
    });
    const isPanel = (path) => path.includes('devtools');
    const { inputs } = Object.values(metafile.outputs)[0];
    return {
      text: outputFiles[0].text,
      read: Object.keys(metafile.inputs).filter(isPanel),
      kept: Object.keys(inputs).filter((path) => isPanel(path) && inputs[path].bytesInOutput > 0),
    };
  }

  const entries = target === 'web' ? ['index'] : ['index', 'react', 'port'];
  const app = entries.map((name) => `export * from './${name}.ts';`).join('');
  expect((await bundle(app, 'development')).read).toEqual([]);

  const guarded = `${app} import { DevPanel } from './devtools.ts';
    export const panel = process.env.NODE_ENV !== 'production' && DevPanel;`;
  expect((await bundle(guarded, 'development')).text).toContain('Graphloom development panel');
  const release = await bundle(guarded, 'production');
  // A bundler keeps a bare import of a package that it was told to leave alone.
  const code = release.kept.map((path) => release.text.split(`// ${path}\n`)[1].split('\n// ')[0]);
  expect(
    code
      .join('')
      .replace(/import .* from "react";/g, '')
      .trim(),
  ).toBe('');
});

test('the mobile output needs neither react-native nor a JSX setting', async () => {
  const box = project(TASKS.schema, TASKS.documents);
  expect((await box.attempt('mobile')).text).toBe('');
  const tsconfig = JSON.parse(box.read('tsconfig.json'));
  box.write({ 'tsconfig.json': JSON.stringify({ ...tsconfig, compilerOptions: { jsx: null } }) });
  expect(
    await box.typecheck(`import { DevPanel } from './mobile/devtools.ts';
    import { createClient } from './mobile/index.ts';
    // @ts-expect-error
    DevPanel({ client: createClient({ url: '/graphql' }) });`),
  ).toBe('');
});
