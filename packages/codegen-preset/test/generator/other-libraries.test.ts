import { buildSchema, parse, validate } from 'graphql';
import { describe, expect, test } from 'vitest';
import { driverOf, TARGETS } from '../support/drivers.ts';
import { project } from '../support/sandbox.ts';
import { recordingFetch, serve } from '../support/serve.ts';

const SCHEMA = `type Query { pot(id: ID): Pot } type Pot { id: ID! name: String plants(first: Int, kind: String): [Pot!] }
  type Mutation { sow: Pot }`;

async function generated(documents, schema = '') {
  const box = project(`${SCHEMA} ${schema}`, documents);
  const { codes, text, failed } = await box.attempt('mobile');
  expect(failed, text).toBe(false);
  const sent = Object.values(box.manifest('mobile'));
  for (const query of sent) expect(validate(buildSchema(SCHEMA), parse(query))).toEqual([]);
  return { box, codes, text, sent: sent.sort() };
}

describe("Apollo Client's local fields", () => {
  const DOCUMENTS = `query Pot($id: ID, $mode: String) { pot(id: $id) { name picked(mode: $mode) @client ...Local @client } }
    query Cart { cart @client { ...Item } }
    query Only { pot { picked @client @export(as: "p") } }
    fragment Local on Pot { picked }
    fragment Item on CartItem { count }`;

  test.each([
    ['undeclared', ''],
    [
      'declared',
      'directive @client(always: Boolean) on FIELD | FRAGMENT_SPREAD extend type Pot { picked(mode: String): Boolean }',
    ],
  ])('are never sent, when @client is %s', async (_, schema) => {
    const { box, codes, text, sent } = await generated(DOCUMENTS, schema);
    expect(sent).toEqual(['query Only{pot{__typename id}}', 'query Pot($id:ID){pot(id:$id){name __typename id}}']);
    expect(codes).toEqual(['GL406']);
    expect(text).toMatch(/Apollo Client.*@client, @export.*Nothing is left of Cart[\s\S]*fix: .*local state/);
    expect(
      await box.typecheck(`import type { PotQuery, PotQueryVariables } from './mobile/index.ts';
      exact<keyof NonNullable<PotQuery['pot']>, 'name'>(); exact<keyof PotQueryVariables, 'id'>();`),
    ).toBe('');
  });

  test('and its spelling of a connection is taken', async () => {
    const { box, codes } = await generated(
      'query A { pot { plants(kind: "a") @connection(key: "k", filter: []) { id } } }',
    );
    expect(codes).toEqual([]);
    expect(box.read('mobile/operations/a.ts')).not.toContain('keyed(');
  });
});

test("Relay's directives give one warning, which says what does the job of each", async () => {
  const { codes, text, sent } = await generated(
    `query A @throwOnFieldError { pot { __id name @required(action: THROW) ...Name @alias } }
    fragment Name on Pot @refetchable(queryName: "Again") { name }
    mutation Sow($connections: [ID!]!) { sow @appendNode(connections: $connections, edgeTypeName: "E") { id } }`,
    'directive @required(action: String) on FIELD',
  );
  expect(codes).toEqual(['GL406']);
  expect(text).toMatch(/Only Relay[\s\S]*For @appendNode: use @creates/);
  expect(text).toMatch(/For @required: check/);
  expect(sent.join()).not.toMatch(/@|\$|__id/);
});

test("a server's own directive of such a name is sent", async () => {
  const box = project(`${SCHEMA} directive @export(as: String) on FIELD`, 'query A { pot { id @export(as: "a") } }');
  expect((await box.attempt('mobile')).codes).toEqual([]);
  expect(Object.values(box.manifest('mobile')).join()).toContain('id@export(as:"a")');
});

test.each(TARGETS)('%s: an unused variable is a warning, may be given, and is not sent', async (target) => {
  const box = project(SCHEMA, 'query Pot($id: ID, $old: Int!, $size: Int = 3) { pot(id: $id) { name } }');
  const { codes, text } = await box.attempt(target);
  expect(codes).toEqual(['GL407', 'GL407']);
  expect(text).toMatch(/Pot never uses \$old.*\n.*:1:20/);

  const services = { app: { Query: { pot: (_parent, { id }) => ({ id, name: 'Fern' }) } } };
  const { url } = await serve(await box.load('server'), { services, mocks: true });
  const fetch = recordingFetch();
  const client = driverOf(target, await box.import(`${target}/index.ts`), { url, fetch });
  expect((await client.query('Pot', { id: '1', old: 2 })).data.pot.name).toBe('Fern');
  await client.close();
  expect(fetch.exchanges.map(({ request }) => request.variables)).toEqual([{ id: '1' }]);
  expect(
    await box.typecheck(`import type { PotQueryVariables } from './${target}/index.ts';
    export const all: PotQueryVariables[] = [{}, { old: 1, size: 2 }];`),
  ).toBe('');
});
