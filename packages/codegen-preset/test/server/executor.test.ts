import { inspect } from 'node:util';
import Fastify from 'fastify';
import { buildSchema, graphql, valueFromASTUntyped } from 'graphql';
import { expect, test } from 'vitest';
import { seeded } from '../support/random.ts';
import { randomOperation } from '../support/random-operation.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm, RUNS_TO_COMPILE } from '../support/transports.ts';

const Day = { parseValue: (text) => new Date(text), serialize: (date) => date.toISOString().slice(0, 10) };

async function expectEveryRun(schema, app, query, variables, data, options = {}) {
  const server = await project(schema).load('server');
  const fastify = await Fastify().register(server.graphqlPlugin, { mocks: true, services: { app }, ...options });
  const answers = await coldAndWarm(server.createTestClient(fastify).query, query, variables, {}, RUNS_TO_COMPILE);
  expect(answers).toEqual(Array(RUNS_TO_COMPILE).fill({ data }));
}

test('case 26: an omitted variable inside an input literal stays omitted', async () => {
  await expectEveryRun(
    'input Patch { title: String note: String } type Query { ok: Int } type Mutation { edit(p: Patch!): String }',
    { Mutation: { edit: (_parent, { p }) => JSON.stringify(p) } },
    'mutation E($t: String, $n: String) { edit(p: { title: $t, note: $n }) }',
    { t: 'x' },
    { edit: '{"title":"x"}' },
  );
});

test('case 27: a custom scalar stays an instance, as a literal and as a default', async () => {
  await expectEveryRun(
    'scalar Day type Query { year(d: Day! = "2040-01-02"): Int }',
    { Query: { year: (_parent, { d }) => d.getUTCFullYear() } },
    'query Y { year(d: "2031-04-05") fallback: year }',
    {},
    { year: 2031, fallback: 2040 },
    { scalars: { Day } },
  );
});

test('case 28: an operation with a recursive input compiles', async () => {
  const w = { not: { all: [{ tag: 'a' }] } };
  await expectEveryRun(
    'input Where { not: Where all: [Where!] tag: String } type Query { count(w: Where): String }',
    { Query: { count: (_parent, args) => JSON.stringify(args.w) } },
    'query C($w: Where) { count(w: $w) }',
    { w },
    { count: JSON.stringify(w) },
  );
});

test('case 32: each operation of a document gives its own answer', async () => {
  const Query = { a: () => 1, b: () => 2 };
  const { send } = await serve(await project('type Query { a: Int b: Int }').load('server'), {
    services: { app: { Query } },
  });
  const answers = [];
  for (const operationName of [...'AAABBB']) {
    answers.push((await (await send({ query: 'query A { a } query B { b }', operationName })).json()).data);
  }
  expect(answers).toEqual([...Array(3).fill({ a: 1 }), ...Array(3).fill({ b: 2 })]);
});

test('an alias may be any name', async () => {
  await expectEveryRun(
    'type Query { thing: Thing } type Thing { a: Int }',
    { Query: { thing: () => ({ a: 1 }) } },
    '{ __proto__: thing { __proto__: a constructor: a } }',
    {},
    JSON.parse('{"__proto__":{"__proto__":1,"constructor":1}}'),
  );
});

const FIELDS = `id: ID! name: String size: Int! ratio: Float flag: Boolean mood: Mood day: Day tags: [String!] grid: [[Int]!]
  echo(where: Where, n: Int! = 4, days: [Day!], text: String = "d"): String
  next: Node sure: Node! many(mood: Mood): [Node!] loose: [Any]`;
const ZOO = `scalar Day enum Mood { GLAD SAD }
  input Where { not: Where all: [Where!] tag: String n: Int! = 3 day: Day mood: Mood }
  interface Node { ${FIELDS} } type Cat implements Node { ${FIELDS} } type Dog implements Node { ${FIELDS} bark: Int }
  union Any = Cat | Dog
  type Query { ${FIELDS} } type Mutation { ${FIELDS} }`;

/** Every value follows from its place, and a few are wrong in each way that a value can be. */
function valueAt(place, field, args) {
  const random = seeded([...place].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) | 0, 7));
  if (random.chance(0.04))
    return random.pick([null, undefined, new Error(`Failed at ${place}`), { odd: true }, Number.NaN, '12', 2 ** 40]);
  const node = (key) => {
    const model = { __typename: random.pick(['Cat', 'Dog']), place: `${place}/${key}` };
    for (const name of ['id', 'name', 'size', 'ratio', 'flag', 'mood', 'day', 'tags', 'grid'])
      model[name] = valueAt(`${model.place}.${name}`, name);
    return random.chance(0.03) ? null : model;
  };
  const values = {
    id: () => random.pick([place, 7]),
    name: () => place,
    size: () => random.below(9),
    bark: () => 1,
    ratio: () => random.next(),
    flag: () => random.chance(0.5),
    mood: () => 'GLAD',
    day: () => new Date(0),
    tags: () => new Set(['a', random.chance(0.1) ? null : 'b']),
    grid: () => [[1, random.pick([2, null, 'x'])], []],
    echo: () => inspect(args, { depth: null, sorted: true }).replaceAll('[Object: null prototype] ', ''),
    next: () => node(0),
    sure: () => node(0),
    many: () => [node(0), node(1)],
    loose: () => [node(0), node(1)],
  };
  return values[field]();
}

test.each(['at once', 'later'])(
  'the warmed server answers as graphql-js does, with resolvers that return %s',
  async (when) => {
    let mutations;
    const plain = (parent, args, _context, { fieldName, parentType, path }) => {
      if (parentType.name === 'Mutation') mutations.push(path.key);
      return valueAt(`${parent?.place}.${fieldName}`, fieldName, args);
    };
    const later = async (...call) => plain(...call);
    const [root, nested] =
      when === 'at once'
        ? [plain, plain]
        : [later, { batch: async (parents, ...rest) => parents.map((parent) => plain(parent, ...rest)) }];

    const reference = buildSchema(ZOO);
    Object.assign(reference.getType('Day'), Day, { parseLiteral: (node) => Day.parseValue(valueFromASTUntyped(node)) });
    const app = {};
    for (const type of ['Query', 'Mutation', 'Cat', 'Dog']) {
      const isRoot = type === 'Query' || type === 'Mutation';
      const fields = Object.values(reference.getType(type).getFields()).filter(
        ({ name }) => isRoot || /echo|next|sure|many|loose|bark/.test(name),
      );
      for (const field of fields) field.resolve = root;
      app[type] = Object.fromEntries(fields.map(({ name }) => [name, isRoot ? root : nested]));
    }
    const server = await project(ZOO).load('server');
    const limits = { aliases: Number.POSITIVE_INFINITY, tokens: Number.POSITIVE_INFINITY };
    const fastify = await Fastify().register(server.graphqlPlugin, {
      services: { app },
      scalars: { Day },
      limits,
      production: false,
    });
    const client = server.createTestClient(fastify);

    const random = seeded(20_261);
    const tally = { answers: 0, withErrors: 0 };
    for (let i = 0; i < 250; i++) {
      const { query, variables: draw } = randomOperation(reference, random);
      for (let run = 0; run < 4; run++) {
        const variables = draw();
        mutations = [];
        const expected = JSON.parse(
          JSON.stringify(await graphql({ schema: reference, source: query, variableValues: variables })),
        );
        const expectedMutations = mutations;
        mutations = [];
        const actual = await client.query(query, variables);

        const label = `${query} ${JSON.stringify(variables)}`;
        expect(JSON.stringify(actual.data), label).toBe(JSON.stringify(expected.data));
        expect(mutations, label).toEqual(expectedMutations);
        // Which of two failures under one null is reported depends on timing, in graphql-js too.
        const described = ({ errors }) =>
          errors
            ?.filter(
              ({ path }) =>
                when === 'at once' || !path || path.slice(0, -1).reduce((at, key) => at?.[key], expected.data),
            )
            .map(({ message, path, locations }) =>
              JSON.stringify([
                message.replace(/^A \w+ needs a __typename.*|^Abstract type.*/, 'No type'),
                path,
                locations,
              ]),
            )
            .sort();
        expect(described(actual), label).toEqual(described(expected));
        tally.answers += Number('data' in expected);
        tally.withErrors += Number('errors' in expected);
      }
    }
    expect(tally.answers).toBeGreaterThan(900);
    expect(tally.withErrors).toBeGreaterThan(150);
  },
);

test("a batch's item may reject after its parent has gone, in compiled code too", async () => {
  const box = project('type Query { rows: [Row!] } type Row { owner: String! }');
  const failed = (message) => Promise.reject(new Error(message));
  const batch = () => [new Error('First'), failed('Second')];
  const services = { app: { Query: { rows: () => [{}, {}] }, Row: { owner: { batch } } } };
  const { post } = await serve(await box.load('server'), { services });
  // Left unhandled, the second would fail this run, and end a real server.
  for (const _run of ['interpreted', 'compiled']) {
    expect(await post('{ rows { owner } }')).toMatchObject({
      data: { rows: null },
      errors: [{ path: ['rows', 0, 'owner'] }],
    });
  }
});
