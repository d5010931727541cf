import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../support/sandbox.ts';

const FILES = {
  'api/schema.graphql': `scalar Stamp scalar Cents scalar Blob enum ticket_state { ON_HOLD }
    type Ticket { id: ID! at: Stamp! fee: Cents! state: ticket_state! } type Query { tickets: [Ticket!]! }`,
  'app/tickets.tsx': 'gql`query tickets { tickets { ...Row } } fragment Row on Ticket { at fee state }`;',
  'app/money.ts': 'export type Cents = number & { cents: true };',
};

/** Runs `init`, pastes what it prints where `PASTE` stands, and checks that the config then gives the same code. */
async function adopted(name, config, files, ...flags) {
  const box = sandbox({ ...FILES, [name]: config.replace('PASTE', ''), ...files }).link();
  const before = box.tree('.');
  const { status, stdout, stderr } = await box.cli('init', ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(box.tree('.')).toMatchObject(before);

  const [, snippet] = /"generates" in .*:\n\n([\s\S]*?)\n\n/.exec(stdout);
  const imported = /At the top: (.*)/.exec(snippet)?.[1] ?? '';
  box.write({ [name]: imported + config.replace('PASTE', () => `\n${name.endsWith('.json') ? ',' : ''}${snippet}\n`) });
  expect(await box.cli('generate', '--check')).toMatchObject({ status: 0, stderr: '' });
  return { box, stdout };
}

test("from typescript-react-apollo: hooks, the schema's types, its names, and the scalars of the old output", async () => {
  const { box, stdout } = await adopted(
    'codegen.yml',
    `schema: api/schema.graphql
documents: app/**/*.tsx
generates:PASTE
  app/api/hooks.tsx:
    plugins: [typescript, typescript-operations, typescript-react-apollo]
    config:
      avoidOptionals: true
      scalars: { Stamp: string, Cents: ../money#Cents, Gone: string }`,
    { 'app/api/hooks.tsx': 'gql`query tickets { tickets { id } }`;' },
  );
  expect(stdout).toMatch(
    /What will differ:[\s\S]*not Apollo's[\s\S]*"unknown".*: Blob\.[\s\S]*no counterpart: avoidOptionals\./,
  );
  rmSync(box.path('app/api'), { recursive: true });
  rmSync(box.path('app/tickets.tsx'));
  expect(
    await box.typecheck(`import { type Ticket, Ticket_State, useTicketsQuery } from './src/generated/web/index.ts';
    import type { Cents } from './app/money.ts';
    const row = useTicketsQuery()[0].data!.tickets[0]!;
    exact<[typeof row.at, typeof row.fee, Ticket['fee']], [string, Cents, Cents]>();
    export const isHeld = row.state === Ticket_State.OnHold;`),
  ).toBe('');
});

test("from client-preset in an Expo app: the mobile target, masked, with the output's own inputs", async () => {
  const { box, stdout } = await adopted(
    'codegen.ts',
    `export default { config: { scalars: { Stamp: 'string' } }, generates: {PASTE
      'app/gql/': { schema: 'api/*.graphql', documents: ['app/**/*.tsx', '!app/gql/**'], preset: 'client',
        presetConfig: { fragmentMasking: { unmaskFunctionName: 'getFragmentData' } } },
      'other.ts': { schema: 'scalar Other', plugins: ['typescript'] },
    } };`,
    { 'package.json': '{ "type": "module", "dependencies": { "expo": "*" } }' },
  );
  expect(stdout).toMatch(/getFragmentData is named useFragment[\s\S]*another schema.*other\.ts/);
  expect(box.read('src/generated/mobile/operations/tickets.ts')).toContain('$fragments');
});

test('from typescript-resolvers: a server, with its mappers', async () => {
  const config = { mappers: { Ticket: './rows#TicketRow' }, namingConvention: 'keep' };
  const { box } = await adopted(
    'codegen.json',
    `{ "schema": "api/schema.graphql", "generates": {
      "api/types.ts": { "plugins": ["typescript", "typescript-resolvers"], "config": ${JSON.stringify(config)} }PASTE } }`,
    { 'api/rows.ts': 'export interface TicketRow { id: string }' },
  );
  expect(box.read('src/generated/server/schema.ts')).toMatch(/TicketRow[\s\S]*ticket_state/);
});

test('--target overrules the guess', async () => {
  const config = `module.exports = { schema: 'api', documents: 'app/*.tsx', generates: {PASTE 'gql/': { preset: 'client' } } };`;
  const { box } = await adopted('codegen.cjs', config, {}, '--target', 'sdk');
  expect(
    Object.keys(box.tree('src/generated')).filter((path) => path.endsWith('/index.ts') && !path.includes('runtime')),
  ).toEqual(['sdk/index.ts']);
});

test('after a fault in an operation it writes nothing, and still says what to add', async () => {
  const box = sandbox({
    ...FILES,
    'app/bad.tsx': 'gql`query Bad { nope }`',
    'codegen.yml': 'schema: api\ndocuments: app/*.tsx\ngenerates: { gql/: { preset: client } }',
  });
  const before = box.tree('.');
  const { status, stdout, stderr } = await box.cli('init');
  expect(status).toBe(1);
  expect(stderr).toMatch(/GL401[\s\S]*Nothing was generated/);
  expect(stdout).toContain('src/generated/web/:');
  expect(box.tree('.')).toEqual(before);
});

test("from a config with a name of its own, a variable that a module sets, and a plugin's own scalars", async () => {
  const box = sandbox({
    ...FILES,
    'env.cjs': "process.env.TICKETS = 'api/schema.graphql';",
    'codegen.app.yml': `schema: \${TICKETS}
documents: app/**/*.tsx
generates:
  app/types.ts:
    plugins: [{ typescript: { scalars: { Stamp: string } } }]`,
  }).link();
  const { status, stdout, stderr } = await box.cli(
    'init',
    '-c',
    'codegen.app.yml',
    '-r',
    './env.cjs',
    '--target',
    'sdk',
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/"unknown".*: (Blob, Cents|Cents, Blob)\./);
});
