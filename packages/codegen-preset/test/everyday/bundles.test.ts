import { build } from 'esbuild';
import { gql } from 'urql';
import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { world } from '../support/world.ts';

const OPTIONAL =
  /runtime\/api\/|modify|cache-of|server-rendering|shared-hooks|use-(suspense|auto|cached)|date-codec|pager|fresh-fields|client\/subscribe|sdk\/raw/;

/** esbuild keeps a module's import of React, which is CommonJS, even when it drops all the rest. */
const BARE_IMPORT_BYTES = 20;

/** The optional modules that have bytes in the bundle of some code. */
async function optionalIn(box, code) {
  const { metafile } = await build({
    stdin: { contents: code, resolveDir: box.dir },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > BARE_IMPORT_BYTES && OPTIONAL.test(path))
    .map((path) => path.replace(/.*\//, ''));
}

test.each(['mobile', 'web', 'sdk'])('a %s bundle has only the optional functions that it imports', async (target) => {
  const box = await project('type Query { a: A } type A { id: ID! n: Int }', 'query A { a { n } }').generate(target);
  const hooks = {
    mobile: "export { useQuery } from './mobile/react.ts';",
    web: "export { useOutbox } from './web/index.ts';",
  };
  const usual = `export { createClient, ADocument } from './${target}/index.ts'; ${hooks[target] ?? ''}`;
  expect(await optionalIn(box, usual)).toEqual([]);
  const [name, file] = target === 'sdk' ? ['raw', 'raw.ts'] : ['expire', 'refresh.ts'];
  expect(await optionalIn(box, `${usual} export { ${name} } from './${target}/index.ts';`)).toEqual([file]);
});

test('on the web, a subscription against a schema that has none gets an error', async () => {
  const { generated, base } = await world('web', { schema: 'type Query { a: Int }', resolvers: {} });
  const { error } = await generated.createClient(base).subscription(gql('subscription S { a }'), {}).toPromise();
  expect(error.message).toContain('no subscription');
});
