import { composeServices } from '@apollo/composition';
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { clientOf, link } from '../support/federation.ts';
import { project } from '../support/sandbox.ts';

const PEOPLE = `${link('"@key"')} type Query { me: Person } interface Named { name: String } enum Tier { FREE }
  type Person implements Named @key(fields: "mail") { mail: ID! name: String tier: Tier }`;
const ORDERS = 'type Person @key(fields: "mail") { mail: ID! orders: Int }';
const OTHER_LINK = `extend schema @link(url: "https://example.com/audit/v1.0", import: ["@audited"])
  directive @audited on FIELD_DEFINITION`;

/** Generates a subgraph without a warning, and composes what it serves with another subgraph. */
async function compose(schema) {
  const box = project(schema);
  expect((await box.attempt('server')).text).toBe('');
  const client = await clientOf(await box.import('server/index.ts'), { mocks: true });
  const { sdl } = (await client.query('{ _service { sdl } }')).data._service;
  const {
    errors,
    supergraphSdl,
    schema: supergraph,
  } = composeServices(
    Object.entries({ people: PEOPLE, orders: sdl }).map(([name, text]) => ({ name, url: name, typeDefs: parse(text) })),
  );
  expect(errors?.map(({ message }) => message)).toBeUndefined();
  return { sdl, supergraphSdl, client, api: supergraph.toAPISchema().toGraphQLJSSchema() };
}

test.each([
  ['an extension with an external key', 'extend type Person @key(fields: "mail") { mail: ID! @external orders: Int }'],
  [
    'two extensions',
    'extend type Person { orders: Int } extend type Person @key(fields: "mail") { mail: ID! @external }',
  ],
  ['@extends', 'type Person @extends @key(fields: "mail") { mail: ID! @external orders: Int }'],
  ['a link to another specification only', `${OTHER_LINK} ${ORDERS} type Query { count: Int @audited }`],
  ['a renamed query type', `schema { query: Root } extend type Root { count: Int } ${ORDERS}`],
  ['a schema block without a query type', `schema { mutation: Change } type Change { reset: Int } ${ORDERS}`],
  ['a renamed import', `${link('{ name: "@key", as: "@primaryKey" }')} ${ORDERS.replace('@key', '@primaryKey')}`],
  ['a namespace', `${link('', '2.3', 'as: "fed"')} ${ORDERS.replace('@key', '@fed__key')}`],
  ['a key that is not imported', `${link('"@shareable"')} ${ORDERS.replace('@key', '@federation__key')}`],
  [
    'a namespaced key and no link',
    `${ORDERS.replace('@key', '@federation__key')} type Cart @key(fields: "id") { id: ID! }`,
  ],
  ['an import that the link lacks', `${link('"@shareable"')} ${ORDERS}`],
  [
    "a @key of the schema's own beside a renamed import",
    `${link('{ name: "@key", as: "@primaryKey" }')} directive @key(fields: String) on OBJECT
    ${ORDERS.replace('@key', '@primaryKey')} type Query @key(fields: "nothing") { count: Int }`,
  ],
  [
    "Federation 1's declarations",
    `scalar _FieldSet directive @key(fields: _FieldSet!) repeatable on OBJECT | INTERFACE
    directive @requires(fields: _FieldSet!) on FIELD_DEFINITION directive @external on FIELD_DEFINITION
    extend type Person @key(fields: "mail") { mail: ID! @external orders: Int }`,
  ],
  [
    'the declarations of a printed subgraph',
    `${link('"@key"')} scalar link__Import scalar federation__FieldSet enum link__Purpose { SECURITY EXECUTION }
    directive @link(url: String, as: String, for: link__Purpose, import: [link__Import]) repeatable on SCHEMA
    directive @key(fields: federation__FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE
    scalar _Any union _Entity = Person type _Service { sdl: String } ${ORDERS}
    type Query { _entities(representations: [_Any!]!): [_Entity]! _service: _Service! }`,
  ],
  ['an _Entity that lacks a type', `union _Entity = Cart type Cart @key(fields: "id") { id: ID! } ${ORDERS}`],
  [
    "another tool's @policy",
    `directive @policy(role: String) on OBJECT ${ORDERS} extend type Person @policy(role: "a")`,
  ],
  [
    "another tool's @link",
    `directive @link(by: String) on FIELD_DEFINITION ${ORDERS} type Query { a: Int @link(by: "a") }`,
  ],
])('a subgraph with %s composes, and gives its entities', async (_name, schema) => {
  const { api, client } = await compose(schema);
  expect(Object.keys(api.getType('Person').getFields())).toContain('orders');
  expect(Object.keys(api.getTypeMap()).filter((name) => /^_[A-Z]|FieldSet/.test(name))).toEqual([]);
  const keys = [{ __typename: 'Person', mail: 'a' }];
  expect(await client.entities(keys, '__typename ... on Person { mail }')).toEqual({ data: { _entities: keys } });
});

test.each([
  ['a link', `${link('"@shareable"')} type Query { count: Int @shareable }`],
  ['a link and only an extension of Query', `${link('')} extend type Query { count: Int }`],
  [
    'a link and its own _service',
    `${link('')} type _Service { sdl: String } type Query { _service: _Service! count: Int }`,
  ],
  [
    'a key that is not resolvable',
    'type Person @key(fields: "mail", resolvable: false) { mail: ID! } type Query { count: Person }',
  ],
  [
    'extensions of an interface and an enum',
    `${link('')} extend interface Named { name: String } extend enum Tier { PAID }
    type Shop implements Named { name: String tier: Tier } type Query { count: Shop }`,
  ],
])('a schema with %s is a subgraph that has no entities', async (_name, schema) => {
  const { api, client } = await compose(schema);
  expect(Object.keys(api.getQueryType().getFields())).toContain('count');
  expect((await client.entities([], '__typename')).errors[0].message).toContain('Cannot query field "_entities"');
});

test('a link to another specification does not make a subgraph', async () => {
  const client = await clientOf(await project(`${OTHER_LINK} type Query { a: Int }`).load('server'), { mocks: true });
  expect((await client.query('{ _service { sdl } }')).errors[0].message).toContain('Cannot query field "_service"');
});

test('an extension of a type that no other subgraph has still composes', async () => {
  const { api } = await compose('extend type Cart @key(fields: "id") { id: ID! } extend type Query { cart: Cart }');
  expect(String(api.getQueryType().getFields().cart.type)).toBe('Cart');
});

test("Graphloom's directives stay out of a subgraph's SDL", async () => {
  const { sdl } = await compose(`directive @auth(requires: [String!]) on OBJECT | FIELD_DEFINITION
    extend type Person @key(fields: "mail") @identity(fields: ["mail"]) { mail: ID! @external orders: Int @auth }
    extend type Person @internal type Query { count: Int @cache(ttl: 5) }`);
  expect(new Set(sdl.match(/@\w+/g))).toEqual(new Set(['@link', '@key', '@external']));
});

test.each([
  ['2.7', ORDERS],
  [
    '2.8',
    `type Query { cart: Cart } type Cart @key(fields: "id") @context(name: "cart") { id: ID! line: Line }
    type Line @key(fields: "id") { id: ID! price(cart: ID @fromContext(field: "$cart { id }")): Int }`,
  ],
  ['2.9', `${ORDERS} type Query { counts: [Int] @federation__listSize(assumedSize: 5) }`],
  ['2.9', `${link('"@key"')} ${ORDERS} type Query { count: Int @cost(weight: 5) }`],
  [
    '2.7',
    `directive @cost(weight: String!) on FIELD_DEFINITION ${ORDERS} type Query { count: Int @cost(weight: "5") }`,
  ],
  ['2.12', `${ORDERS} type Query { count: Int @cacheTag(format: "count") }`],
])('the link has the version that its directives need, %s: %s', async (version, schema) => {
  expect((await compose(schema)).sdl).toContain(`/federation/v${version}"`);
});

test.each([
  ['no link', '', 'cost', 'listSize'],
  [
    'renamed imports',
    link('{ name: "@cost", as: "@price" }, { name: "@listSize", as: "@size" }', '2.9'),
    'price',
    'size',
  ],
  [
    'the cost specification',
    'extend schema @link(url: "https://specs.apollo.dev/cost/v0.1")',
    'cost',
    'cost__listSize',
  ],
])('weights and list sizes reach the supergraph, with %s', async (_name, links, cost, listSize) => {
  const { supergraphSdl } = await compose(
    `${links} ${ORDERS} type Query { counts: [Int] @${cost}(weight: "2.5") @${listSize}(assumedSize: 7) }`,
  );
  expect(supergraphSdl).toMatch(/counts: \[Int\].*\(weight: 3\).*\(assumedSize: 7/);
});
