// Generated code is compiled by the user's tsconfig, so it has to hold under any that a project is likely to have.
import { beforeAll, expect, test } from 'vitest';
import { NEWEST, OLDEST, tsc } from '../support/compilers.ts';
import { sandbox } from '../support/sandbox.ts';
import { SHOP_FILES, SHOP_SCALARS } from '../support/shop.ts';

const TARGETS = ['web', 'mobile', 'sdk'];
const CLIENTS = [...TARGETS, 'deferring'];
const ALL = [...CLIENTS, 'live', 'server', 'types'];

const BASE = { module: 'preserve', target: 'es2022', types: [], strict: true, skipLibCheck: true, noEmit: true };

/** What `@tsconfig/strictest` sets, and the options that restrict syntax. */
const STRICTEST = {
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};
const MINIMUM = { target: 'es2015', lib: ['es2019', 'dom'] };

const DEFERRING = {
  'late/schema.graphql': 'type Query { soon: Int late: Int }',
  'late/query.graphql': 'query Both { ... @defer { soon } ...Late @defer } fragment Late on Query { late }',
};

let box;
beforeAll(async () => {
  box = sandbox({ ...SHOP_FILES, 'tsconfig.json': '{}' });
  const config = { scalars: SHOP_SCALARS, hooks: true, schemaTypes: true };
  for (const target of [...TARGETS, 'server']) await box.generate(target, config);
  const deferring = { schema: 'late/schema.graphql', documents: 'late/query.graphql' };
  box.write(DEFERRING);
  for (const target of TARGETS) await box.generate(target, { ...deferring, out: `deferring/${target}` });
  await box.generate('schema', { out: 'types' });
  await box.generate('web', { ...config, out: 'live', liveFragments: true });
});

test.each([
  ['the strictest options and the lowest target, in the clients', OLDEST, CLIENTS, { ...STRICTEST, ...MINIMUM }],
  ['the same, in the server', OLDEST, ['server', 'types'], { ...STRICTEST, ...MINIMUM }],
  ['the same, and erasable syntax', NEWEST, ALL, { ...STRICTEST, ...MINIMUM, erasableSyntaxOnly: true }],
  ["no types of Node's, which would add to the lib", NEWEST, CLIENTS, MINIMUM],
  ["Node's types in place of the DOM's", NEWEST, ALL, { lib: ['es2019'], types: ['node'] }],
  ["a worker's lib", NEWEST, CLIENTS, { lib: ['es2019', 'webworker'] }],
  ['strict off', NEWEST, ALL, { strict: false }],
  ['declarations', NEWEST, ALL, { declaration: true }],
  ['CommonJS without interop', OLDEST, ['server', 'sdk'], { module: 'commonjs', target: 'es2021', strict: false }],
])('the output compiles with %s, on %s', async (name, compiler, include, options) => {
  const file = `tsconfig.${name.replace(/\W+/g, '-')}.json`;
  box.write({ [file]: JSON.stringify({ compilerOptions: { ...BASE, ...options }, include }) });
  expect(await tsc(compiler, box, '--project', file)).toBe('');
});
