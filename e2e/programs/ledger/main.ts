import { eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import Fastify from 'fastify';
import { ApiError, drizzleIdempotencyStore, graphqlPlugin } from './generated/index.ts';

const db = drizzle(process.env.DATABASE_URL);
const keys = pgTable('keys', { key: text().primaryKey(), fingerprint: text().notNull(), answer: text().notNull() });
const records = drizzleIdempotencyStore(keys, ({ tx }) => tx);

/** What a request's `store` header chooses from. */
const STORES = {
  current: records.claim,
  forgetful: async (key, context) => ({ ...(await records.claim(key, context)), save() {} }),
  // The statements of an instance that runs Graphloom 0.1.0. Never change these.
  async released(key, { tx }) {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
    const [stored] = await tx.select().from(keys).where(eq(keys.key, key));
    return { stored, save: (record) => tx.insert(keys).values({ key, ...record }), release() {} };
  },
};

async function add(_root, { refuse }, { tx }) {
  // A rollback does not undo a sequence's step. The lock is the test's gate.
  const { rows } = await tx.execute(sql`select nextval('runs')::int as run, pg_advisory_xact_lock_shared(1)`);
  if (refuse) throw new ApiError('FORBIDDEN', `Run ${rows[0].run} is refused.`);
  return rows[0].run;
}

const app = Fastify({ logger: true });
await app.register(graphqlPlugin, {
  services: { schema: { Query: { entry: () => null }, Mutation: { add } } },
  context: ({ headers }) => ({ isolationLevel: headers.isolation, store: headers.store ?? 'current' }),
  transaction: (context, run) =>
    db.transaction((tx) => run(Object.assign(context, { tx })), { isolationLevel: context.isolationLevel }),
  idempotency: { store: { transactional: true, claim: (key, context) => STORES[context.store](key, context) } },
});
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
