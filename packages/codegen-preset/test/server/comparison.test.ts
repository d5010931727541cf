// Random operations on a schema that goes wrong in every way, against the answers of graphql-js.
import { setImmediate as tick } from 'node:timers/promises';
import { inspect } from 'node:util';
import Fastify from 'fastify';
import { buildSchema, defaultFieldResolver, graphql, parse, subscribe, valueFromASTUntyped } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { seeded } from '../support/random.ts';
import { randomOperation } from '../support/random-operation.ts';
import { project } from '../support/sandbox.ts';
import { RUNS_TO_COMPILE } from '../support/transports.ts';

const Day = { parseValue: (text) => new Date(text), serialize: (date) => date.toISOString().slice(0, 10) };
const GUARDED = ['ratio', 'size', 'sure', 'many'];
const CARRIED = ['id', 'name', 'size', 'ratio', 'flag', 'mood', 'day', 'tags', 'grid'];
const FIELDS = `id: ID! name: String size: Int! ratio: Float flag: Boolean mood: Mood day: Day tags: [String!] grid: [[Int]!]
  echo(where: Where, n: Int! = 4, days: [Day!], text: String = "d"): String
  next: Node sure: Node! many(mood: Mood): [Node!] loose: [Any]`;
const DOG = FIELDS.replace(/(Float|Int!|Node!|\[Node!\])(?= [a-z]+[:(])/g, '$1 @auth');
const ZOO = `scalar Day enum Mood { GLAD SAD }
  input Where { not: Where all: [Where!] tag: String n: Int! = 3 day: Day mood: Mood }
  interface Node { ${FIELDS} } type Cat implements Node { ${FIELDS} } type Dog implements Node { ${DOG} bark: Int }
  union Any = Cat | Dog
  type Query { ${FIELDS} } type Mutation { ${FIELDS} } type Subscription { sighting: Node }`;

const randomAt = (place) => seeded([...place].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) | 0, 7));
const isAllowed = (parent, field) => !randomAt(`may ${parent.place} ${field}`).chance(0.15);
/** With these arguments a field fails for all its parents, and so its whole batch throws. */
const isBroken = ({ mood, n }) => mood === 'SAD' || n === -7;

function nodeAt(place) {
  const model = { __typename: randomAt(place).pick(['Cat', 'Dog']), place };
  for (const name of CARRIED) model[name] = valueAt(`${place}.${name}`, name);
  return model;
}

/** Every value follows from its place, and a few are wrong in each way that a value can be. */
function valueAt(place, field, args) {
  const random = randomAt(place);
  if (random.chance(0.04))
    return random.pick([null, undefined, new Error(`Failed at ${place}`), { odd: true }, Number.NaN, '12', 2 ** 40]);
  const node = (key) => (random.chance(0.04) ? random.pick([null, new Error('Lost')]) : nodeAt(`${place}/${key}`));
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
    many: () => [node(0), node(1), node(2)],
    loose: () => [node(0), node(1)],
  };
  return values[field]();
}

let mutations = [];

function resolve(parent, args, _context, { fieldName, parentType, path }) {
  if (parentType.name === 'Mutation') mutations.push(path.key);
  if (isBroken(args)) throw new Error('Broken');
  return valueAt(`${parent?.place}.${fieldName}`, fieldName, args);
}

async function* sightings() {
  for (let i = 0; i < 3; i++) yield nodeAt(`event ${i}`);
}

const resolvedFields = (schema) =>
  ['Query', 'Mutation', 'Cat', 'Dog'].flatMap((type) =>
    Object.values(schema.getType(type).getFields())
      .filter(({ name }) => ['Query', 'Mutation'].includes(type) || !CARRIED.includes(name))
      .map((field) => ({ type, field })),
  );

/** It never waits, since graphql-js would then leave rejections unhandled itself. */
function referenceSchema() {
  const schema = buildSchema(ZOO.replaceAll('@auth', ''));
  Object.assign(schema.getType('Day'), Day, { parseLiteral: (node) => Day.parseValue(valueFromASTUntyped(node)) });
  for (const { field } of resolvedFields(schema)) field.resolve = resolve;
  for (const name of GUARDED) {
    const field = schema.getType('Dog').getFields()[name];
    const inner = field.resolve ?? defaultFieldResolver;
    field.resolve = (parent, ...rest) => {
      if (!isAllowed(parent, `Dog.${name}`)) throw new Error(`You may not access Dog.${name}.`);
      return inner(parent, ...rest);
    };
  }
  Object.assign(schema.getSubscriptionType().getFields().sighting, { subscribe: sightings, resolve: (event) => event });
  return schema;
}

/** Resolvers that wait for a seeded while, in each form that they can have. A list's items wait too. */
function waitingServices(random) {
  const later = async (value) => {
    for (let i = random.below(3); i > 0; i--) await (random.chance(0.3) ? tick() : undefined);
    if (value instanceof Error) throw value;
    return value;
  };
  const spread = (value) =>
    Array.isArray(value) ? value.map((item) => (random.chance(0.5) ? later(item) : item)) : value;
  const root = async (...call) => spread(await later(resolve(...call)));
  const batch = async (parents, ...rest) => {
    const values = await later(parents.map((parent) => resolve(parent, ...rest)));
    return values.map((value) => (random.chance(0.5) ? later(value).then(spread) : spread(value)));
  };
  return {
    root,
    nested: (name) => (name === 'next' ? { unbatched: root } : { batch }),
    authorize: ({ parent, field }) => (random.chance(0.5) ? later(isAllowed(parent, field)) : isAllowed(parent, field)),
  };
}

async function start(reference, waits, hasHooks) {
  const { root, nested, authorize } = waits
    ? waitingServices(seeded(5))
    : { root: resolve, nested: () => resolve, authorize: ({ parent, field }) => isAllowed(parent, field) };
  const app = { Query: {}, Mutation: {}, Cat: {}, Dog: {}, Subscription: { sighting: sightings } };
  for (const { type, field } of resolvedFields(reference)) {
    app[type][field.name] = ['Cat', 'Dog'].includes(type) ? nested(field.name) : root;
  }
  const server = await project(ZOO).load('server');
  const limits = { aliases: Number.POSITIVE_INFINITY, tokens: Number.POSITIVE_INFINITY };
  const options = { services: { app }, scalars: { Day }, authorize, limits, production: false };
  const fastify = await Fastify().register(server.graphqlPlugin, options);
  if (hasHooks) {
    for (const name of ['preParsing', 'preValidation', 'onResolution', 'onSubscriptionResolution']) {
      fastify.graphql.addHook(name, () => tick());
    }
    fastify.graphql.addHook('preExecution', async (_schema, document, _context, variables) => ({
      document,
      variables,
    }));
  }
  return server.createTestClient(fastify);
}

const collected = async (answers) => {
  if (!(Symbol.asyncIterator in answers)) return [answers];
  const all = [];
  for await (const answer of answers) all.push(answer);
  return all;
};

test.each([
  ['return at once', false, false],
  ['return at once, behind hooks', false, true],
  ['wait', true, false],
  ['wait, behind hooks', true, true],
])(
  'from its first run to its compiled ones, an operation is answered as by graphql-js, with resolvers that %s',
  async (_name, waits, hasHooks) => {
    const unhandled = [];
    const onUnhandled = (reason) => unhandled.push(reason);
    process.on('unhandledRejection', onUnhandled);
    const compile = vi.spyOn(globalThis, 'Function');
    onTestFinished(() => {
      process.off('unhandledRejection', onUnhandled);
      compile.mockRestore();
    });
    const schema = referenceSchema();
    const client = await start(schema, waits, hasHooks);
    const random = seeded(20_261 + Number(hasHooks));
    const tally = { answers: 0, events: 0, withErrors: 0, refused: 0, broken: 0 };

    function compare(actual, expected, label) {
      expect(JSON.stringify(actual.data), label).toBe(JSON.stringify(expected.data));
      expect('errors' in actual, label).toBe('errors' in expected);
      // Which of two failures under one null is reported depends on timing, in graphql-js too.
      const isSettled = ({ path }) =>
        !waits || !path || path.slice(0, -1).reduce((at, key) => at?.[key], expected.data);
      const described = ({ errors = [] }) =>
        errors
          .filter(isSettled)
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
      tally.refused += Number(actual.errors?.some(({ extensions }) => extensions.code === 'FORBIDDEN') ?? false);
      tally.broken += Number(actual.errors?.some(({ message }) => message === 'Broken') ?? false);
    }

    for (let i = 0; i < 200; i++) {
      const isStream = i % 5 === 0;
      const { query, variables: draw } = randomOperation(schema, random, isStream ? 'subscription' : undefined);
      const draws = [draw(), draw(), draw()];
      // One in four is repeated until all of it is compiled.
      for (const [index, variableValues] of draws.entries()) {
        mutations = [];
        const args = { schema, source: query, document: parse(query), variableValues };
        const expected = JSON.parse(JSON.stringify(await collected(await (isStream ? subscribe : graphql)(args))));
        const expectedMutations = mutations;
        for (let run = 0; run < (i % 4 === 0 && index === 0 ? RUNS_TO_COMPILE : 1); run++) {
          mutations = [];
          const actual = await collected(await client[isStream ? 'subscribe' : 'query'](query, variableValues));
          const label = `${query} ${JSON.stringify(variableValues)}`;
          expect([mutations, actual.length], label).toEqual([expectedMutations, expected.length]);
          for (const [event, answer] of actual.entries()) compare(answer, expected[event], label);
          if (isStream) tally.events += actual.length;
        }
      }
    }
    await tick();
    expect(unhandled).toEqual([]);
    const compiled = compile.mock.calls.filter(([first]) => first === 'fields').length;
    for (const [name, count] of Object.entries({ ...tally, compiled })) expect(count, name).toBeGreaterThan(30);
  },
);
