import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { and, eq, sql } from 'drizzle-orm';
import { drizzle as overServer } from 'drizzle-orm/node-postgres';
import { drizzle as overPGlite } from 'drizzle-orm/pglite';
import pg from 'pg';
import { vi } from 'vitest';
import { drive } from './drivers.ts';

/** A plant nursery with declared meanings: Int keys, payloads with `userErrors`, a union, plain lists and a list on Query. */
export const GARDEN = {
  schema: `scalar Time
    enum Stage { SEED SPROUT BLOOM }
    type Keeper { id: Int! name: String! }
    type Bed { id: Int! plants(first: Int! = 3, after: String, filter: Filter): Plants! @lists(parent: "bed", orderBy: ["-height", "name"])
      newest(limit: Int = 2): [Plant!]! @lists(parent: "bed", orderBy: ["-id"]) size: Int! @counts(list: "plants") }
    type Plant @repository { id: Int! name: String! note: String height: Int stage: Stage! bed: Bed! keeper: Keeper
      logs: [Log!]! @lists(parent: "plant", orderBy: ["at"]) logCount: Int! @counts(list: "logs") }
    type Log @repository { id: Int! text: String! at: Time! by: Keeper! plant: Plant! }
    type Plants { edges: [Edge!]! pageInfo: PageInfo! totalCount: Int! } type Edge { cursor: String! node: Plant! }
    type PageInfo { endCursor: String hasNextPage: Boolean! }
    input Filter {
      stages: [Stage!] @matches(field: "stage", by: ANY_OF) keeperId: Int @matches
      kept: Boolean @matches(field: "keeper", by: PRESENT) search: String @matches(field: ["name", "note"], by: WORDS)
      from: Int @matches(field: "height", by: AT_LEAST) to: Int @matches(field: "height", by: AT_MOST) even: Boolean
    }
    type Query { bed(id: Int!): Bed @finds plant(id: Int!): Plant @finds keepers: [Keeper!]!
      plants(filter: Filter): [Plant!]! @lists(orderBy: ["stage", "-note"]) }
    type UserError { message: String! } type Payload { plant: Plant userErrors: [UserError!]! }
    type Closed { message: String! } union Logged = Log | Closed
    input Sowing { bedId: Int! name: String! note: String height: Int keeperId: Int }
    input Tending { id: Int! bedId: Int name: String note: String height: Int stage: Stage keeperId: Int }
    type Mutation {
      sow(input: Sowing!): Payload! @offline @creates(at: "plant", refusal: "userErrors", with: { stage: SEED })
      tend(input: Tending!): Payload! @offline @updates(at: "plant", refusal: "userErrors")
      uproot(plantId: Int!): Payload! @offline @deletes(type: "Plant", refusal: "userErrors")
      log(plantId: Int!, text: String!): Logged! @creates(with: { at: NOW, by: VIEWER }) @offline
    }
    type Subscription { tended: Plant! }`,
  documents: `query Bed($id: Int!, $filter: Filter, $after: String) { bed(id: $id) { size
      plants(after: $after, filter: $filter) @connection { totalCount edges { node { id name } } pageInfo { endCursor hasNextPage } } } }
    query Newest($id: Int!) { bed(id: $id) { newest { id name } } }
    query Plants($filter: Filter) { plants(filter: $filter) { id name logCount } }
    query Plant($id: Int!) { plant(id: $id) { name stage note keeper { name } } }
    query Diary($id: Int!) { plant(id: $id) { logCount logs { text by { name } } } }
    query Keepers { keepers { name } }
    mutation Sow($input: Sowing!) { sow(input: $input) { plant { id } } }
    mutation Tend($input: Tending!) { tend(input: $input) { plant { id } } }
    mutation Uproot($id: Int!) { uproot(plantId: $id) { __typename } }
    mutation Log($id: Int!, $text: String!) { log(plantId: $id, text: $text) { ... on Log { id } } }
    subscription Tended { tended { id name } }`,
  files: {
    'tables.ts': `import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core';
      export const plants = pgTable('plants', { id: serial().primaryKey(), name: text().notNull(), note: text(),
        height: integer(), stage: text().notNull(), bedId: integer().notNull(), keeperId: integer() });`,
  },
};

const TABLE = `create table plants (id serial primary key, name text not null, note text, height integer,
  stage text not null default 'SEED', bed_id integer not null, keeper_id integer)`;

/**
 * A Postgres for the nursery: PGlite, or the server at `url`. There the table is in a schema of its own, which `close`
 * drops, so nothing else in that database is touched. `reset` empties it.
 */
export async function gardenDatabase(url) {
  const schema = `garden_${randomUUID().replaceAll('-', '')}`;
  const client = url ? new pg.Pool({ connectionString: url, options: `-c search_path=${schema}` }) : new PGlite();
  for (const statement of [`create schema ${schema}`, `set search_path to ${schema}`, TABLE])
    await client.query(statement);
  return Object.assign((url ? overServer : overPGlite)(client, { casing: 'snake_case' }), {
    reset: () => client.query('truncate plants restart identity'),
    async close() {
      await client.query(`drop schema ${schema} cascade`);
      await (url ? client.end() : client.close());
    },
  });
}

/** The nursery's server on that database, and a client of keeper 1. A name or a text that ends in `!` is refused. */
export async function garden(target, db, setup = {}) {
  await db.reset();
  const logs = [];
  // The web client hears of the network from its page.
  const page = new EventTarget();
  for (const name of ['addEventListener', 'removeEventListener']) vi.stubGlobal(name, page[name].bind(page));
  const keepers = [1, 2].map((id) => ({ id, name: `k${id}` }));
  const parts = {};
  const find = async (id) => (await db.select().from(parts.plants).where(eq(parts.plants.id, id)))[0] ?? null;
  const refusal = { plant: null, userErrors: [{ message: 'Not that.' }] };
  const payloadOf = ([plant]) => (plant ? { plant, userErrors: [] } : refusal);
  const unbatched = (resolver) => ({ unbatched: resolver });
  const evenOf = ({ filter }) => ({ where: filter?.even ? parts.isEven : undefined });
  const count = (args, bed) => db.$count(parts.plants, and(parts.inBed.where(args, bed), evenOf(args).where));

  const resolvers = {
    Query: {
      bed: (_parent, bed) => bed,
      plant: (_parent, { id }) => find(id),
      keepers: () => keepers,
      plants: (_parent, args) => parts.all.page(db, args, evenOf(args)),
    },
    Bed: {
      plants: unbatched(async (bed, args) => ({
        ...(await parts.inBed.pages(db, [bed], args, evenOf(args)))[0],
        totalCount: await count(args, bed),
      })),
      newest: { batch: (beds, args) => parts.newest.pages(db, beds, args) },
      size: unbatched((bed) => count({}, bed)),
    },
    Plant: {
      bed: ({ bedId }) => ({ id: bedId }),
      keeper: ({ keeperId }) => keepers[keeperId - 1] ?? null,
      logs: ({ id }) => logs.filter(({ plant }) => plant.id === id),
      logCount: ({ id }) => logs.filter(({ plant }) => plant.id === id).length,
    },
    Mutation: {
      sow: async (_parent, { input }) =>
        input.name.endsWith('!')
          ? refusal
          : payloadOf(
              await db
                .insert(parts.plants)
                .values({ ...input, name: input.name.trim(), stage: 'SEED' })
                .returning(),
            ),
      tend: async (_parent, { input }) =>
        input.name?.endsWith('!')
          ? refusal
          : payloadOf(await db.update(parts.plants).set(input).where(eq(parts.plants.id, input.id)).returning()),
      uproot: async (_parent, { plantId }) =>
        payloadOf(await db.delete(parts.plants).where(eq(parts.plants.id, plantId)).returning()),
      async log(_parent, { plantId, text }) {
        if (text.endsWith('!')) return { __typename: 'Closed', message: 'Closed.' };
        const entry = { __typename: 'Log', id: logs.length + 1, text, by: keepers[0], plant: await find(plantId) };
        return logs[logs.push({ ...entry, at: `2029-01-01T00:00:${10 + logs.length}Z` }) - 1];
      },
    },
    Subscription: { tended: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('tended') } },
  };
  const made = await drive(target, {
    ...GARDEN,
    resolvers,
    server: { idempotency: { user: () => '1' } },
    client: { user: '1' },
    ...setup,
  });
  const server = await made.box.import('server/index.ts');
  const { plants } = await made.box.import('tables.ts');
  Object.assign(parts, {
    plants,
    isEven: sql`length(${plants.name}) % 2 = 0`,
    all: server.createQueryPlantsList(plants),
    inBed: server.createBedPlantsList(plants),
    newest: server.createBedNewestList(plants),
  });

  /** Someone else's doing, which the client is not told of. */
  const sow = async (plant) =>
    (
      await db
        .insert(plants)
        .values({ bedId: 1, stage: 'SEED', ...plant })
        .returning()
    )[0];
  const tend = async (id, patch) => (await db.update(plants).set(patch).where(eq(plants.id, id)).returning())[0];
  const uproot = (id) => db.delete(plants).where(eq(plants.id, id));
  const announce = (plant) => made.app.graphql.pubsub.publish({ topic: 'tended', payload: { tended: plant } });
  function reconnect(client) {
    made.net.offline = false;
    if (target === 'web') page.dispatchEvent(new Event('online'));
    else client.reconnect();
  }
  return { ...made, reconnect, other: { sow, tend, uproot, announce } };
}
