import { GraphQLError, getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { TRANSPORTS } from '../support/transports.ts';

const times = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join(' ');

describe('fields that differ in nullability', () => {
  const SCHEMA = `type A { ${times(12, (i) => `field${i}: Int`)} last: Int } type X { inner: A }
    type B { ${times(12, (i) => `field${i}: Int!`)} last: String } type Y { inner: B! }
    union Either = X | Y type Query { either: Either }`;
  const query = (more) => {
    const inner = `inner { ${times(12, (i) => `field${i}`)} ${more} }`;
    return `query Both { either { ... on X { ${inner} } ... on Y { ${inner} } } }`;
  };

  test('run, also behind a hook, and hide no other conflict', async () => {
    const { app, post } = await serve(await project(SCHEMA).load('server'), { mocks: true });
    app.graphql.addHook('preExecution', async () => {});
    expect(await post(query(''))).toEqual({ data: expect.anything() });
    expect((await post(query('last'))).errors).toMatchObject([
      { message: expect.stringContaining('"Int" and "String"') },
    ]);
    const clash = '{ either { ... on X { v: inner { a: last } } ... on Y { v: inner { a: last } } } }';
    expect((await post(clash)).errors[0].extensions.code).toBe('BAD_REQUEST');
  });

  test('are a warning in the generator, and hide no other conflict there', async () => {
    expect(await project(SCHEMA, query('')).attempt('sdk')).toMatchObject({
      failed: false,
      text: expect.stringContaining('A generated server runs it as it is'),
    });
    const { failed, text } = await project(SCHEMA, query('last')).attempt('sdk');
    expect([failed, text]).toEqual([true, expect.stringContaining('"Int" and "String"')]);
  });
});

const SCHEMA = 'enum Mood { GLAD } input In { secret: Int } type Query { salary(mood: Mood, in: In): Int }';
const start = async (options) => serve(await project(SCHEMA).load('server'), { mocks: true, ...options });

test('introspection is served under limits that are meant for the data', async () => {
  const { post } = await start({ limits: { depth: 3, cost: 20 } });
  expect(await post(getIntrospectionQuery())).not.toHaveProperty('errors');
  const circling = `{ __schema { types { ${'fields { type { '.repeat(3)} name ${'} } '.repeat(3)} } } }`;
  expect((await post(circling)).errors[0].message).toBe('Maximum introspection depth exceeded');
});

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, ask) => {
  const MISSPELT = [
    { query: '{ salery }' },
    { query: '{ salary(mood: GLAT) }' },
    { query: 'query ($in: In) { salary(in: $in) }', variables: { in: { secrat: 1 } } },
  ];
  const suggests = async (server) => {
    const answers = await Promise.all(MISSPELT.map((body) => ask(server, body)));
    return answers.map(({ errors }) => /Did you mean|GLAD|secret/.test(errors[0].message));
  };

  test('introspection can be turned off, and suggestions go with it', async () => {
    const server = await start({ introspection: false });
    for (const query of [
      '{ __schema { types { name } } }',
      '{ ...F } fragment F on Query { t: __type(name: "In") { name } }',
    ]) {
      expect((await ask(server, { query })).errors).toEqual([
        { message: 'Introspection is turned off.', extensions: { code: 'FORBIDDEN' } },
      ]);
    }
    expect(await ask(server, { query: '{ __typename }' })).toEqual({ data: { __typename: 'Query' } });
    expect(await suggests(server)).toEqual([false, false, false]);
    expect(await suggests(await start({ suggestions: false }))).toEqual([false, false, false]);
    expect(await suggests(await start())).toEqual([true, true, true]);
  });

  test('introspection can be for some callers', async () => {
    const context = (request) => ({ isAdmin: request.headers.authorization === 'admin' });
    const server = await start({ context, introspection: ({ isAdmin }) => isAdmin });
    const body = { query: '{ __type(name: "In") { name } }' };
    expect(await ask(server, body, { authorization: 'admin' })).toEqual({ data: { __type: { name: 'In' } } });
    expect(await ask(server, body)).not.toHaveProperty('data');
  });

  test('a validation rule of your own refuses, with its own code', async () => {
    const NamedRule = (context) => ({
      OperationDefinition(node) {
        if (!node.name)
          context.reportError(new GraphQLError('Name it.', { nodes: node, extensions: { code: 'UNNAMED' } }));
      },
    });
    const server = await start({ validationRules: [NamedRule] });
    expect(await ask(server, { query: 'query Pay { salary }' })).toHaveProperty('data');
    expect((await ask(server, { query: '{ salary }' })).errors).toEqual([
      { message: 'Name it.', locations: [{ line: 1, column: 1 }], extensions: { code: 'UNNAMED' } },
    ]);
  });
});

test('an error in a very long text has its true place, and quotes only so much of it', async () => {
  const { post } = await start();
  const far = '\n'.repeat(200_000);
  expect((await post(`${far}  { nope }`)).errors[0].locations).toEqual([{ line: 200_001, column: 5 }]);
  const [{ message }] = (await post('query ($m: Mood) { salary(mood: $m) }', { m: 'x'.repeat(500_000) })).errors;
  expect(message).toMatch(/^Variable "\$m" got .{1900,2000} enum\.$/);
});

test('options in a form that cannot work say so', async () => {
  await expect(start({ validationRules: () => [] })).rejects.toThrow('must be a list');
  const { post } = await start({ introspection: () => Promise.reject(new Error('Late')), production: false });
  expect((await post('{ __schema { types { name } } }')).errors[0].message).toContain('must not wait');
});
