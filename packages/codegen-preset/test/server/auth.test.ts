import { describe, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm, gate, STREAMS } from '../support/transports.ts';

const SCHEMA = `interface Paid { salary: Int @auth(requires: HR) }
  interface Secret @auth(requires: ["SPY", "SENIOR"]) { code: String }
  type Person implements Paid { name: String salary: Int boss: Person @auth }
  type File implements Secret @key(fields: "id") { id: ID! code: String }
  type Query { people: [Person!]! paid: Paid file: File }
  type Subscription { alarm: Int @auth(requires: "SPY") }`;

async function start(options = {}) {
  const server = await project(SCHEMA).load('server');
  const person = { __typename: 'Person', name: 'Ada', salary: 5 };
  const file = { id: '1', code: 'x' };
  const app = {
    Query: { people: () => [person, person], paid: () => person, file: () => file },
    File: { __resolveReference: () => file },
    Subscription: { alarm: options.alarm ?? async function* () {} },
    Person: options.Person ?? {},
  };
  return serve(server, {
    services: { app },
    context: (request) => ({ roles: request.headers.authorization?.split(',') ?? [] }),
    authorize: ({ requires }, { roles }) => requires.every((role) => roles.includes(role)),
    ...options.plugin,
  });
}

test('a schema with @auth does not start without the hook', async () => {
  await expect(start({ plugin: { authorize: undefined } })).rejects.toThrow('needs the "authorize" option');
});

test.each([
  ['{ people { salary } }', 'HR'],
  ['{ paid { salary } }', 'HR'],
  ['{ paid { ... on Person { pay: salary } } }', 'HR'],
  ['{ file { code } }', 'SPY,SENIOR'],
  ['{ file { id } }', 'SPY,SENIOR'],
  ['{ _entities(representations: [{ __typename: "File", id: "1" }]) { ... on File { code } } }', 'SPY,SENIOR'],
])('%s is closed without %s', async (query, authorization) => {
  const { post } = await start();
  for (const { data, errors } of await coldAndWarm(post, query, {}, { authorization: 'SPY' })) {
    expect(errors[0].extensions.code).toBe('FORBIDDEN');
    expect(JSON.stringify(data)).not.toMatch(/5|"x"|"1"/);
  }
  expect(await post(query, {}, { authorization })).not.toHaveProperty('errors');
});

test.each([undefined, 'true', 1, Promise.resolve('yes')])('only true allows, and not %s', async (verdict) => {
  const { post } = await start({ plugin: { authorize: () => verdict } });
  expect((await post('{ paid { salary } }')).data).toEqual({ paid: { salary: null } });
});

test('a hook that waits does not split a batch', async () => {
  const sizes = [];
  let turn = 0;
  const { post } = await start({
    Person: { boss: { batch: (people) => sizes.push(people.length) && people } },
    plugin: { authorize: () => new Promise((resolve) => (turn++ % 2 ? setImmediate(resolve, true) : resolve(true))) },
  });
  await coldAndWarm(post, '{ people { boss { name } } }');
  expect(sizes).toEqual([2, 2, 2]);
});

describe.each(Object.entries(STREAMS))('over %s', (_name, connect) => {
  test('a subscription does not start without access, and ends when access does', async () => {
    const revoked = gate();
    let allowed = false;
    let starts = 0;
    async function* alarm() {
      starts++;
      yield 1;
      await revoked;
      yield* [2, 3];
    }
    const client = connect(await start({ alarm, plugin: { authorize: () => allowed } }));
    const first = await client
      .iterate({ query: 'subscription { alarm }' })
      .next()
      .then(
        ({ value }) => value.errors,
        (errors) => errors,
      );
    expect(first[0].extensions.code).toBe('FORBIDDEN');
    expect(starts).toBe(0);

    allowed = true;
    const seen = [];
    for await (const { data, errors } of client.iterate({ query: 'subscription { alarm }' })) {
      seen.push(errors?.[0].extensions.code ?? data.alarm);
      allowed = false;
      revoked.open();
    }
    expect(seen).toEqual([1, 'FORBIDDEN']);
  });
});
