import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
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
