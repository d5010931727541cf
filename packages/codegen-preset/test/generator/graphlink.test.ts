import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const DECLARATIONS = `directive @glSkipOnServer(mapTo: String, batch: Boolean) on OBJECT | SCALAR | FIELD_DEFINITION
  directive @glSkipOnClient on OBJECT | INPUT_OBJECT | SCALAR | FIELD_DEFINITION | ENUM_VALUE | INPUT_FIELD_DEFINITION
  directive @glExternal(glClass: String!, glImport: String) on SCALAR | OBJECT
  directive @glRepository(glType: String!, glIdType: String!) on OBJECT
  directive @glMapsTo(type: String!) on INPUT_OBJECT`;
const SCHEMA = `
  scalar Money @glExternal(glClass: "BigDecimal", glImport: "java.math.BigDecimal")
  scalar Principal @glSkipOnClient
  enum Berth { DRY WET SECRET @glSkipOnClient }
  type Boat @glRepository(glType: "Boat", glIdType: "String") @glEqualsHashcode(fields: ["id"]) {
    id: ID! name: String! berth: Berth price: Money
    skipperId: ID! @glSkipOnClient
    audit: Audit
    skipper: Skipper! @glSkipOnServer(batch: true)
    usage: Usage!
  }
  type Skipper { id: ID! pin: String @glSkipOnClient }
  type Audit @glSkipOnClient { by: String! before: Audit }
  type Trail { last: Audit }
  type Usage @glSkipOnServer { miles: Int! }
  type BoatCard @glSkipOnServer(mapTo: "Boat") { id: ID! name: String! label: String! }
  input NewBoat @glMapsTo(type: "com.harbour.NewBoatCommand") { title: String! @glMapField(to: "name") by: ID @glSkipOnClient }
  type Query { boats(as: Principal): [Boat!]! cards: [BoatCard!]! trail: Trail mine(as: Principal!): Boat }
  type Mutation { launch(boat: NewBoat!): Boat @glInjectContext }`;

test.each([
  ['undeclared', SCHEMA],
  ['declared', DECLARATIONS + SCHEMA],
])("a schema with GraphLink's directives %s generates for every target, and they act", async (_, schema) => {
  const box = project(schema, 'query Boats { boats { name skipper { id } } }');
  for (const target of ['server', 'web', 'mobile', 'sdk', 'schema']) {
    expect((await box.attempt(target, { out: `out/${target}` })).text).toBe('');
  }
  box.write({
    'services.ts': `import type { Boat, Services } from './out/server/index.ts';
    export { createBoatRepository } from './out/server/index.ts';
    const boat: Boat = { id: '1', name: 'Tern', skipperId: '9', audit: { by: 'me' } };
    export const services: Services = { app: {
      Query: { boats: () => [boat], cards: () => [boat] },
      Mutation: { launch: (_parent, { boat: { title } }) => ({ ...boat, name: title }) },
      Boat: { skipper: ({ skipperId }) => ({ id: skipperId, pin: '1234' }), usage: () => ({ miles: 3 }) },
      BoatCard: { label: ({ name, skipperId }) => name + skipperId },
    } };
    // @ts-expect-error: no model carries a skipper.
    export const noSkipper: Services['app']['Boat'] = { usage: () => ({ miles: 3 }) };
    // @ts-expect-error: a boat has no label.
    export const noLabel: Services = { app: { ...services.app, BoatCard: {} } };`,
  });
  expect(await box.typecheck()).toBe('');

  const { url, post } = await serve(
    await box.import('out/server/index.ts'),
    await box.import('services.ts').then(({ services }) => ({ services })),
  );
  const client = (await box.import('out/sdk/index.ts')).createClient({ url });
  expect((await client.queries.boats()).boats).toMatchObject([
    { name: 'Tern', skipper: { id: '9' }, usage: { miles: 3 } },
  ]);
  expect((await post('{ cards { name label } }')).data.cards).toEqual([{ name: 'Tern', label: 'Tern9' }]);

  expect((await post('{ boats { skipperId } }')).errors[0].message).toContain('Cannot query field');
  const hidden = /skipperId|\bpin\b|Audit|Trail|Principal|SECRET|\bmine\b/;
  expect(
    JSON.stringify(await post('{ __schema { types { name fields { name args { name } } enumValues { name } } } }')),
  ).not.toMatch(hidden);
  expect(box.read('out/schema/introspection.json')).not.toMatch(hidden);
  expect(box.read('out/sdk/schema.ts')).not.toMatch(hidden);
});

test.each([
  ['type A @glSkipOnServer(mapTo: "Qery") { a: Int }', /GL305.*"Qery"[\s\S]*mean "Query"/],
  ['type A @glSkipOnServer(mapTo: "B") { a: Int } type B @glSkipOnServer(mapTo: "A") { a: Int }', /GL305.*leads back/],
  ['type A { a: Int @glSkipOnClent }', /error GL307[\s\S]*@glSkipOnClient/],
])('%s is refused', async (types, cause) => {
  expect((await project(`type Query { a: A } ${types}`).attempt('server')).text).toMatch(cause);
});
