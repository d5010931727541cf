import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const SCHEMA = `
type Query { note(id: ID!): Note @cache(ttl: 60) notes(first: Int! = 10): [Note!]! }
type Mutation { edit(input: EditInput!): Note @offline }
type Note { id: ID! title: String! body: String unused: Int }
input EditInput { id: ID! title: String colour: Colour }
enum Colour { RED GREEN }
`;

const configOf = (schema, target) =>
  JSON.stringify({
    schema,
    documents: '*.graphql',
    generates: { 'generated/': { preset: '@graphloom/codegen-preset', presetConfig: { target } } },
  });

/** A schema package in `api/`, with a web and a mobile client beside it. */
function product() {
  const graphloom = { schema: 'src/*.graphql', clients: { site: '../web', phone: '../mobile' } };
  const manifestAt = (version) => ({ 'api/package.json': JSON.stringify({ name: 'api', version, graphloom }) });
  const box = sandbox({
    ...manifestAt('1.0.0'),
    'api/src/notes.graphql': SCHEMA,
    'web/codegen.json': configOf('../api/src/*.graphql', 'web'),
    'web/operations.graphql': 'query Titles { notes { title } }',
    'mobile/codegen.json': configOf('../api/src/*.graphql', 'mobile'),
    'mobile/operations.graphql': `query Read($id: ID!) { note(id: $id) { title body } }
      mutation Edit($input: EditInput!) { edit(input: $input) { id } }`,
  });
  const { cliIn } = box;
  return {
    ...box,
    cliIn,
    cli: (...args) => cliIn('api', ...args),
    setVersion: (version) => box.write(manifestAt(version)),
    change(from, to) {
      expect(SCHEMA).toContain(from);
      box.write({ 'api/src/notes.graphql': SCHEMA.replace(from, to) });
    },
    recorded: (version) => JSON.parse(box.read(`api/releases/${version}.json`)),
  };
}

/** That product, with the release 1.0.0 as the first Graphloom wrote it. Never write that file again. */
function released() {
  const box = product();
  mkdirSync(box.path('api/releases'));
  copyFileSync(join(import.meta.dirname, 'fixtures/release-format-1.json'), box.path('api/releases/1.0.0.json'));
  return box;
}

const namesIn = (manifest) => Object.values(manifest).map((text) => /^\w+ (\w+)/.exec(text)[1]);

describe('graphloom release', () => {
  test('records the schema with its directives, and the very operations that each client sends', async () => {
    const box = product();
    expect((await box.cli('check')).stdout).toBe('Nothing has been released yet.\n');
    const { status, stdout } = await box.cli('release');
    expect([status, stdout]).toEqual([0, expect.stringContaining('1 operation of site, 2 operations of phone')]);

    await Promise.all([box.cliIn('web', 'generate'), box.cliIn('mobile', 'generate')]);
    const sent = (app) => box.manifest(`${app}/generated`);
    expect(box.recorded('1.0.0')).toEqual({
      graphloomRelease: 1,
      version: '1.0.0',
      retired: false,
      schema: expect.arrayContaining(['  note(id: ID!): Note @cache(ttl: 60)']),
      clients: { site: sent('web'), phone: sent('mobile') },
    });
    expect(await box.cli('check', '--publish')).toMatchObject({ status: 0, stdout: 'No change since 1.0.0.\n' });
  });

  test('a client that ships again on the same schema adds to the release', async () => {
    const box = released();
    box.write({ 'web/operations.graphql': 'query Bodies { notes { body } }' });
    expect((await box.cli('release')).status).toBe(0);
    expect(namesIn(box.recorded('1.0.0').clients.site).sort()).toEqual(['Bodies', 'Titles']);
  });

  test.each(['1.0.0', '2.0.0-beta.1'])('a changed schema never replaces the release %s', async (version) => {
    const box = product();
    await box.cli('release', version);
    const before = box.tree('api/releases');
    box.change('unused: Int', 'unused: Int more: Int');
    expect(await box.cli('release', version)).toMatchObject({ status: 1, stderr: expect.stringContaining('GL603') });
    expect(box.tree('api/releases')).toEqual(before);
  });

  test('records nothing while a client has a fault', async () => {
    const box = released();
    box.write({ 'web/operations.graphql': 'query Titles { notes { titel } }' });
    expect(await box.cli('release', '1.1.0')).toMatchObject({ status: 1, stderr: expect.stringContaining('titel') });
    expect(Object.keys(box.tree('api/releases'))).toEqual(['1.0.0.json']);
  });

  test("leaves out a client of someone else's schema, and refuses an app that has no other", async () => {
    const box = product();
    const output = (schema) => ({ schema, preset: '@graphloom/codegen-preset', presetConfig: { target: 'sdk' } });
    const foreign = { 'maps/': output('maps.gql') };
    box.write({
      'web/maps.gql': 'type Query { town: String }',
      'web/codegen.json': JSON.stringify({ generates: foreign }),
    });
    expect(await box.cli('release')).toMatchObject({ status: 1, stderr: expect.stringContaining('"site" has no') });

    box.write({ 'web/codegen.json': JSON.stringify({ generates: { ...foreign, 'own/': output('../api/src/*') } }) });
    expect(await box.cli('release')).toMatchObject({ status: 0, stderr: expect.stringContaining('maps is left out') });
    expect(Object.keys(box.recorded('1.0.0').clients.site)).toHaveLength(3);
    expect((await box.cli('check')).status).toBe(0);
  });

  test.each(['api/releases/1.0.0.json', 'api/releases'])("never replaces another tool's %s", async (path) => {
    const box = product();
    box.write({ [path]: '{ "notes": [] }' });
    expect(await box.cli('release')).toMatchObject({ status: 1, stderr: expect.stringContaining('GL503') });
    expect(box.read(path)).toBe('{ "notes": [] }');
  });

  test('runs from a client that names the linked package, but not on an installed one', async () => {
    const box = product();
    box.write({ 'web/codegen.json': configOf('api', 'web') });
    mkdirSync(box.path('web/node_modules'));
    symlinkSync(box.path('api'), box.path('web/node_modules/api'), 'junction');
    expect(await box.cliIn('web', 'release')).toMatchObject({ status: 0 });
    expect(Object.keys(box.recorded('1.0.0').clients)).toEqual(['site', 'phone']);

    box.write({
      'other/codegen.json': configOf('api', 'web'),
      'other/node_modules/api/package.json': box.read('api/package.json'),
      'other/node_modules/api/src/notes.graphql': SCHEMA,
    });
    const { status, stderr } = await box.cliIn('other', 'release');
    expect([status, stderr]).toEqual([1, expect.stringContaining('an installed package')]);
  });

  test.each([
    [['1.0'], 2, '"1.0" is not a version'],
    [['../1.0.0'], 2, 'is not a version'],
    [['1.1.0', '--retire', '1.0.0'], 2, 'Give one version.'],
    [['--retire', '3.0.0'], 1, 'Name one of the releases: 1.0.0.'],
    [['0.9.0'], 1, 'too low'],
  ])('refuses %j', async (args, status, message) => {
    expect(await released().cli('release', ...args)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('graphloom check', () => {
  const [read, edit, titles] = ['phone Read', 'phone Edit', 'site Titles'];

  test.each([
    ['a description', 'type Note', '"A note." type Note', 'safe', '1.0.1', []],
    ['a longer ttl', 'ttl: 60', 'ttl: 90', 'safe', '1.0.1', []],
    ['a new field', 'unused: Int', 'unused: Int more: Int', 'safe', '1.1.0', []],
    ['a new enum value', 'RED GREEN', 'RED GREEN BLUE', 'dangerous', '1.1.0', []],
    ['a new @auth', 'body: String', 'body: String @auth', 'dangerous', '1.1.0', []],
    ['a removed field that nothing uses', 'unused: Int', '', 'breaking', '2.0.0', []],
    ['a removed field', 'body: String', '', 'breaking', '2.0.0', [read]],
    ['a field that may now be null', 'title: String!', 'title: String', 'breaking', '2.0.0', [read, titles]],
    ['a field of another type', 'body: String', 'body: Int', 'breaking', '2.0.0', [read]],
    ['a new required argument', 'note(id: ID!)', 'note(id: ID!, at: Int!)', 'breaking', '2.0.0', [read]],
    ['an argument that lost its default', 'Int! = 10', 'Int!', 'breaking', '2.0.0', [titles]],
    ['a new required input field', 'colour: Colour', 'colour: Colour why: String!', 'breaking', '2.0.0', [edit]],
    ['an input field that is now required', 'colour: Colour', 'colour: Colour!', 'breaking', '2.0.0', [edit]],
    ['a removed input field', 'title: String colour', 'colour', 'breaking', '2.0.0', [edit]],
    ['a removed enum value', 'RED GREEN', 'RED', 'breaking', '2.0.0', [edit]],
  ])('%s', async (_what, from, to, level, lowestVersion, broken) => {
    const box = released();
    box.change(from, to);
    const { status, stdout } = await box.cli('check', '--json');
    const verdict = JSON.parse(stdout);

    expect(verdict).toMatchObject({ lastRelease: '1.0.0', lowestVersion, changes: [{ level }] });
    expect(verdict.changes[0].breaks.map(({ client, operation }) => `${client} ${operation}`).sort()).toEqual(broken);
    expect([status, verdict.breaksReleasedOperations]).toEqual(broken.length > 0 ? [1, true] : [0, false]);
  });

  test('tells a person the change, whom it breaks and the bump', async () => {
    const box = released();
    box.change('body: String', 'text: String');
    const { status, stdout, stderr } = await box.cli('check');
    expect([status, stderr]).toEqual([1, expect.stringContaining('GL602')]);
    expect(stdout.trimEnd().split('\n')).toEqual([
      "breaking   Field 'body' was removed from object type 'Note'",
      '             breaks Read in phone 1.0.0',
      "safe       Field 'text' was added to object type 'Note'",
      '',
      '2 changes since 1.0.0, for a major bump: 2.0.0 or later.',
    ]);
  });

  test('--publish refuses too small a bump', async () => {
    const box = released();
    box.change('unused: Int', '');
    box.setVersion('1.9.0');
    const { status, stderr } = await box.cli('check', '--publish');
    expect([status, stderr]).toEqual([1, expect.stringContaining('Make it 2.0.0 or later.')]);
    box.setVersion('2.0.0');
    expect((await box.cli('check', '--publish')).status).toBe(0);
  });

  test('before 1.0.0, a breaking change needs the next minor version', async () => {
    const box = product();
    await box.cli('release', '0.3.1');
    box.change('unused: Int', '');
    expect(JSON.parse((await box.cli('check', '--json')).stdout).lowestVersion).toBe('0.4.0');
  });

  test('protects a release older than the last, until it is retired', async () => {
    const box = released();
    box.write({ 'mobile/operations.graphql': 'query Read($id: ID!) { note(id: $id) { title } }' });
    await box.cli('release', '1.0.1');
    box.change('body: String', '');
    const { status, stdout } = await box.cli('check');
    expect([status, stdout.match(/breaks .*/g)]).toEqual([1, ['breaks Read in phone 1.0.0']]);
    expect((await box.cli('release', '2.0.0')).status).toBe(1);

    expect((await box.cli('release', '--retire', '1.0.0')).status).toBe(0);
    expect((await box.cli('release', '2.0.0')).status).toBe(0);
  });
});

describe('a release file', () => {
  test.each([
    ['cut short', (text) => text.slice(0, 200), 'JSON'],
    [
      'of a later format',
      (text) => text.replace('Release": 1', 'Release": 2'),
      'format is 2, and this Graphloom reads 1',
    ],
    ['without its clients', (text) => text.replace('"clients"', '"client"'), 'it needs'],
    ['with an edited operation', (text) => text.replace('query Titles', 'query {'), 'not the one that was released'],
  ])('%s stops the check and the server, and is named', async (_what, damage, cause) => {
    const box = released();
    box.write({ 'api/releases/1.0.0.json': damage(box.read('api/releases/1.0.0.json')) });
    const { status, stderr } = await box.cli('check');
    const { failed, text } = await box.attempt('server', { schema: 'api/src/*' });

    expect([status, failed]).toEqual([1, true]);
    for (const said of [stderr, text]) expect(said).toMatch(new RegExp(`1\\.0\\.0\\.json: .*${cause}`));
  });

  test('makes an enforcing server run its operations, until it is retired', async () => {
    const box = released();
    const [sha256Hash] = Object.keys(box.recorded('1.0.0').clients.site);
    async function askServer(out) {
      const { send } = await serve(await box.load('server', { schema: 'api/src/*', out }), {
        mocks: true,
        services: { notes: { Query: { notes: () => [{ id: '1', title: 'Milk' }] } } },
        trustedDocuments: { current: '{ __typename }' },
        enforceTrustedDocuments: true,
      });
      return (await send({ extensions: { persistedQuery: { version: 1, sha256Hash } } })).json();
    }

    expect(await askServer('before')).toMatchObject({ data: { notes: [{ title: 'Milk' }] } });
    await box.cli('release', '--retire', '1.0.0');
    expect(await askServer('after')).toMatchObject({ errors: [{ message: 'PersistedQueryNotFound' }] });
    expect(await box.cli('release')).toMatchObject({ status: 1, stderr: expect.stringContaining('is retired') });
  });
});
