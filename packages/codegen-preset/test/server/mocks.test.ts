import { GraphQLScalarType } from 'graphql';
import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const SHOP = `type Query { order(id: ID!): Order! orders: [Order!]! }
  type Order { id: ID! note(lang: String): String! total: Int! buyer: Buyer! }
  type Buyer { id: ID! name: String! }`;

test('a value depends only on the type, the id, the field and the arguments', async () => {
  const server = await project(SHOP).load('server');
  const [first, second] = [await serve(server, { mocks: true }), await serve(server, { mocks: true })];
  const fields = '{ id total note en: note(lang: "en") buyer { id name } }';

  const { orders } = (await first.post(`{ orders ${fields} }`)).data;
  expect(orders[0].id).not.toBe(orders[1].id);
  expect(orders[0].en).not.toBe(orders[0].note);
  expect((await second.post(`{ order(id: "${orders[1].id}") ${fields} }`)).data.order).toEqual(orders[1]);
});

test('services take over from mocks, field by field', async () => {
  const services = { app: { Query: { orders: () => [{ id: '7', total: 99 }] } } };
  const { post } = await serve(await project(SHOP).load('server'), { mocks: true, services });
  const { data } = await post('{ orders { total buyer { name } } order(id: "7") { buyer { name } } }');
  expect(data.orders).toEqual([{ total: 99, buyer: data.order.buyer }]);
});

test('custom scalars get values that their implementation, their mapping or the user gives', async () => {
  const box = project(
    'scalar Moment scalar Minute scalar URL scalar Hex scalar Odd type Query { a: Moment b: Minute c: URL d: Hex e: Odd }',
  );
  const refuse = () => expect.unreachable();
  const Moment = new GraphQLScalarType({
    name: 'Moment',
    parseValue: (value) => (/^\d{4}-/.test(value) ? new Date(value) : refuse()),
    serialize: (date) => date.toISOString(),
  });
  const { post } = await serve(await box.load('server', { scalars: { Minute: 'number' } }), {
    mocks: { scalars: { Hex: (seed) => `#${seed.toString(16)}` } },
    scalars: { Moment, Odd: { parseValue: refuse } },
  });
  const { data, errors } = await post('{ a b c d e }');
  expect(data).toEqual({
    a: expect.stringMatching(/^2030-.*Z$/),
    b: expect.any(Number),
    c: expect.stringMatching(/^https:/),
    d: expect.stringMatching(/^#[\da-f]+$/),
    e: null,
  });
  expect(errors[0].message).toContain('mocks: { scalars: { Odd');
});
