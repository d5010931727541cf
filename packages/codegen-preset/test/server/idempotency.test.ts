import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const SCHEMA = `type Query { ok: Int } type Note @repository { id: ID! detail: Int }
  type Mutation { add(text: String!): Note }`;
const ADD = 'mutation ($text: String!) { add(text: $text) { id } }';
const keys = pgTable('keys', { key: text().primaryKey(), fingerprint: text().notNull(), answer: text().notNull() });

let db;
let server;
beforeAll(async () => {
  server = await project(SCHEMA).load('server');
  db = drizzle(new PGlite());
  await db.$client.exec(
    'create table keys (key text primary key, fingerprint text, answer text); create table notes (text text)',
  );
});
afterAll(() => db.$client.close());

const transaction = (context, run) => db.transaction((tx) => run(Object.assign(context, { db: tx })));
const SETUPS = {
  'in memory': () => ({}),
  'in memory, around a transaction': () => ({ transaction }),
  'in Postgres': () => ({ transaction, store: server.drizzleIdempotencyStore(keys, (context) => context.db) }),
};

describe.each(Object.entries(SETUPS))('%s', (_name, setup) => {
  async function start() {
    await db.$client.exec('truncate keys, notes');
    const failures = [];
    let runs = 0;
    async function add(_parent, args, context) {
      runs++;
      if (failures.length > 0) throw failures.shift();
      await context.db.execute(sql`insert into notes values (${args.text})`);
      return { id: runs };
    }
    const { transaction, store } = setup();
    const { post } = await serve(server, {
      services: { app: { Query: { ok: () => 1 }, Mutation: { add }, Note: { detail: () => expect.unreachable() } } },
      context: (request) => ({ db, user: request.headers.authorization?.split(':')[0] }),
      idempotency: { store, user: ({ user }) => user },
      transaction,
    });
    return {
      failures,
      isAtomic: transaction !== undefined,
      add: (text, key, authorization = 'ada:1', query = ADD) =>
        post(query, { text }, { authorization, ...(key && { 'idempotency-key': key }) }),
      notes: async () => (await db.execute(sql`select text from notes`)).rows.map((row) => row.text),
    };
  }

  test('a repeat gets the first answer, also when both arrive together or the token has changed', async () => {
    const { add, notes } = await start();
    const answers = [
      ...(await Promise.all([add('a', 'k'), add('a', 'k'), add('a', 'k')])),
      await add('a', 'k', 'ada:2'),
    ];
    expect(answers).toEqual(Array(4).fill({ data: { add: { id: '1' } } }));
    expect(await notes()).toEqual(['a']);
  });

  test('another user, another key and no key each take effect', async () => {
    const { add, notes } = await start();
    for (const args of [['k'], ['k', 'bea:1'], ['l'], [], []]) await add('a', ...args);
    expect(await notes()).toHaveLength(5);
  });

  test('the same key with other content is a conflict', async () => {
    const { add, notes } = await start();
    await add('a', 'k');
    expect((await add('b', 'k')).errors[0].extensions.code).toBe('CONFLICT');
    expect((await add('b', 'k'.repeat(256))).errors[0].extensions.code).toBe('BAD_REQUEST');
    expect(await notes()).toEqual(['a']);
  });

  test('a transient failure is forgotten, and a refusal is remembered', async () => {
    const { add, notes, failures } = await start();
    failures.push(new Error('Connection lost'), new server.ApiError('RATE_LIMITED', 'Later.'));
    for (let i = 0; i < 4; i++) await add('a', 'k');
    failures.push(new server.ApiError('FORBIDDEN', 'No.'));
    const refusal = await add('b', 'l');
    expect(refusal.errors[0].message).toBe('No.');
    expect(await add('b', 'l')).toEqual(refusal);
    expect(await notes()).toEqual(['a']);
  });

  test('a failure below a field that has written never doubles the write', async () => {
    const { add, notes, isAtomic } = await start();
    const query = 'mutation ($text: String!) { add(text: $text) { detail } }';
    await add('a', 'k', undefined, query);
    const { data } = await add('a', 'k', undefined, query);
    expect({ data, notes: await notes() }).toEqual(
      isAtomic ? { data: null, notes: [] } : { data: { add: { detail: null } }, notes: ['a'] },
    );
  });
});

test('a transaction can ask which root fields it will run, and with what arguments', async () => {
  const asked = [];
  function transaction(_context, run, rootFields) {
    asked.push(rootFields());
    return run();
  }
  const { post } = await serve(server, { mocks: true, transaction });
  const query = `mutation ($text: String = "b", $skip: Boolean = true) {
    first: add(text: "a") { id } ...Rest never: add(text: "c") @skip(if: $skip) { id }
  } fragment Rest on Mutation { add(text: $text) { id } }`;
  const first = { key: 'first', name: 'add', args: { text: 'a' } };

  await post(query, {}, { 'idempotency-key': 'k' });
  for (const unfit of [{ text: null }, { skip: null }]) {
    expect((await post(query, unfit)).errors[0].extensions.code).toBe('BAD_REQUEST');
  }
  expect(asked).toEqual([[first, { key: 'add', name: 'add', args: { text: 'b' } }], [first], []]);
});

describe('with no transaction', () => {
  const STEPS = 'type Query { ok: Int } type Mutation { write: Int soft: Int hard: Int! }';
  async function start(idempotency) {
    const write = vi.fn(() => 1);
    const fail = () => Promise.reject(new Error('Connection lost'));
    const services = { app: { Query: { ok: () => 1 }, Mutation: { write, soft: fail, hard: vi.fn(fail) } } };
    const { post } = await serve(await project(STEPS).load('server'), { services, idempotency });
    return { ...services.app.Mutation, post: (query) => post(query, {}, { 'idempotency-key': 'k' }) };
  }

  test.each([
    ['{ ... { write hard } }', 1],
    ['{ soft write hard }', 1],
    ['{ write @skip(if: true) hard }', 2],
    ['{ __typename soft hard write }', 2],
  ])('mutation %s, sent twice, runs %i times', async (selection, runs) => {
    const { post, hard } = await start();
    for (let i = 0; i < 2; i++) await post(`mutation ${selection}`);
    expect(hard).toHaveBeenCalledTimes(runs);
  });

  test('a record of format 1 is replayed, and one of a later format is neither replayed nor run again', async () => {
    // As the first Graphloom wrote it. Never change these.
    const key = '46a37575079eda25f1a26b06f2042b9855561dbae6ea35597c0d41124fffa5dc';
    const record = {
      fingerprint: '1:fccc28d69521e3dc988ed2e70eb688ca8daedf0400dcc979f0b61e218d709fc6',
      answer: '{"data":{"write":7}}',
    };
    const store = { claim: async (asked) => ({ stored: asked === key ? record : undefined, save() {}, release() {} }) };
    const { post, write } = await start({ store, user: () => 'ada' });
    expect(await post('mutation{write}')).toEqual({ data: { write: 7 } });
    record.fingerprint = record.fingerprint.replace('1', '2');
    expect((await post('mutation{write}')).errors[0].extensions.code).toBe('UNAVAILABLE');
    expect(write).not.toHaveBeenCalled();
  });
});
