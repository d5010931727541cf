import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import Fastify from 'fastify';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';

const ORDERS = {
  byKey: [],
  byTitle: ['title'],
  byNote: ['-note', 'pages'],
  byLevel: ['level', '-note'],
  byState: ['-state', '-at'],
  byTime: ['at', '-level'],
};
const PAGING = 'first: Int, after: String, last: Int, before: String';
const SCHEMA = `scalar Time
  enum Level { LOW MID HIGH }
  enum State { NEW USED }
  type Reader { id: ID! }
  type Book @repository { id: ID! title: String! note: String pages: Int level: Level state: State at: Time shelf: Shelf reader: Reader }
  type Edge { cursor: String! node: Book! }
  type PageInfo { hasNextPage: Boolean! endCursor: String }
  type Books { edges: [Edge!]! nodes: [Book!]! pageInfo: PageInfo! }
  input Range { from: Float @matches(field: "pages", by: AT_LEAST) to: Float @matches(field: "pages", by: AT_MOST) }
  input Filter {
    ids: [ID] @matches(field: "id", by: ANY_OF)
    title: String @matches
    titleFrom: String @matches(field: "title", by: AT_LEAST)
    readerId: ID @matches
    readers: [ID!] @matches(field: "reader", by: ANY_OF)
    lent: Boolean @matches(field: "reader", by: PRESENT)
    levels: [Level!] @matches(field: "level", by: ANY_OF)
    levelFrom: Level @matches(field: "level", by: AT_LEAST)
    stateTo: State @matches(field: "state", by: AT_MOST)
    at: Time @matches
    until: Time @matches(field: "at", by: AT_MOST)
    search: String @matches(field: ["title", "note"], by: WORDS)
    pages: Range
  }
  type Shelf {
    id: ID!
    books(${PAGING}, filter: Filter): Books! @lists(parent: "shelf", orderBy: ["-note", "pages"])
    all: [Book!]! @lists(parent: "shelf")
  }
  type Query {
    shelves: [Shelf!]!
    plain(limit: Int, offset: Int, filter: Filter): [Book!]! @lists(orderBy: ["title"])
    ${Object.entries(ORDERS)
      .map(([name, order]) => `${name}(${PAGING}, filter: Filter): Books! @lists(orderBy: ${JSON.stringify(order)})`)
      .join('\n')}
  }`;
// The title's own collation and the order of `level` in Postgres are not those of the clients.
const DDL = `create type level as enum ('HIGH', 'LOW', 'MID'); create type state as enum ('NEW', 'USED');
  create table books (id serial primary key, title varchar(8) collate "und-x-icu" not null, note text collate "C",
    pages smallint, level level, state state, at timestamptz, shelf_id integer, lent_to uuid)`;
const TABLES = `import { integer, pgEnum, pgTable, serial, smallint, text, timestamp, uuid, varchar } from 'drizzle-orm/pg-core';
  export const books = pgTable('books', {
    id: serial().primaryKey(), title: varchar({ length: 8 }).notNull(), note: text(), pages: smallint(),
    level: pgEnum('level', ['HIGH', 'LOW', 'MID'])(), state: pgEnum('state', ['NEW', 'USED'])(),
    at: timestamp({ withTimezone: true }), shelfId: integer(), lentTo: uuid(),
  });
  export const other = pgTable('other', { id: serial().primaryKey() });
  export type Row = typeof books.$inferSelect;`;

const [ADA, BO] = ['a', 'b'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`);
const VALUES = {
  title: ['a', 'B', 'É', 'é', '100%', 'a_b', 'ΟΔΟΣ', 'İz', '～', '😀', 'abcdefgh'],
  note: [null, '', 'NULL', 'ÄRGER', 'back\\slash', null, '𐐀'],
  pages: [null, 1, 2, 10, -3],
  level: ['LOW', 'MID', 'HIGH', null],
  state: ['NEW', null, 'USED'],
  at: [null, '.0009', '.0001', '.001', '.0019', '.0005'].map((end) => end && `2030-01-01T00:00:00${end}Z`),
  shelf: [1, 1, 2, 1, 2, null, 3, 1],
  reader: [ADA, null, BO, null, ADA, BO, null, null, ADA],
};

let box;
let server;
let db;
let books;
let rows;
const statements = [];
const listOf = (name) => server[`create${name[0].toUpperCase()}${name.slice(1)}List`](books, { reader: books.lentTo });
const rootList = (name) => listOf(`Query${name[0].toUpperCase()}${name.slice(1)}`);
const idsOf = (list) => list.map(({ id }) => id);

beforeAll(async () => {
  box = project(SCHEMA).write({ 'tables.ts': TABLES });
  server = await box.load('server', { mappers: { Book: './tables#Row', Shelf: './tables#Row' } });
  ({ books } = await box.import('tables.ts'));
  db = drizzle(new PGlite(), { casing: 'snake_case', logger: { logQuery: (text) => statements.push(text) } });
  await db.$client.exec(DDL);
  for (let n = 0; n < 60; n++) {
    const values = Object.values(VALUES).map((each) => each[n % each.length]);
    await db.$client.query('insert into books values (default, $1, $2, $3, $4, $5, $6, $7, $8)', values);
  }
  rows = await db.select().from(books).orderBy(books.id);
});
afterAll(() => db.$client.close());

/** The order of the clients, over rows as they reach them. */
function sorted(list, order) {
  const compare = (field, a, b) => {
    if (a === null || b === null) return (a === null) - (b === null);
    if (field === 'level' || field === 'state') return VALUES[field].indexOf(a) - VALUES[field].indexOf(b);
    return typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a - b;
  };
  const steps = [...order, 'id'].map((text) => [text.replace('-', ''), text.startsWith('-') ? -1 : 1]);
  return list.toSorted((a, b) => steps.map(([key, sign]) => sign * compare(key, a[key], b[key])).find(Boolean) ?? 0);
}

test.each(Object.keys(ORDERS))('the pages of %s hold each row once, forwards and backwards', async (name) => {
  const list = rootList(name);
  const expected = sorted(rows, ORDERS[name]);
  const [forwards, backwards] = [[], []];
  for (let page; page?.pageInfo.hasNextPage !== false; forwards.push(...page.edges))
    page = await list.page(db, { first: 4, after: page?.pageInfo.endCursor });
  for (let page; page?.pageInfo.hasPreviousPage !== false; backwards.unshift(...page.edges))
    page = await list.page(db, { last: 7, before: page?.pageInfo.startCursor });
  expect(forwards.map(({ node }) => node)).toEqual(expected);
  expect(backwards).toEqual(forwards);

  const between = { after: forwards[9].cursor, before: forwards[50].cursor };
  expect((await list.page(db, { ...between, first: 99 })).nodes).toEqual(expected.slice(10, 50));
  expect((await list.page(db, { ...between, last: 99 })).nodes).toEqual(expected.slice(10, 50));
  expect(
    await db
      .select()
      .from(books)
      .orderBy(...list.orderBy),
  ).toEqual(expected);
});

const has = (word) => (row) => [row.title, row.note].some((text) => text?.toLowerCase().includes(word));
const none = () => false;

test.each([
  [{ title: null, ids: null, search: ' \n', pages: { from: null } }, () => true],
  [{ title: 'é' }, (row) => row.title === 'é'],
  [{ title: 'abcdefghi' }, none],
  [{ title: "a\0'; --" }, none],
  [{ titleFrom: 'a' }, (row) => !['B', '100%'].includes(row.title)],
  [{ titleFrom: 'a\0' }, (row) => !['B', '100%', 'a'].includes(row.title)],
  [{ ids: ['3', 'x', null, '99999999999', '10'] }, (row) => row.id === 3 || row.id === 10],
  [{ ids: [] }, none],
  [{ readerId: ADA }, (row) => row.lentTo === ADA],
  [{ readerId: 'nobody' }, none],
  [{ readers: [ADA, 'nobody', BO] }, (row) => row.lentTo !== null],
  [{ lent: false }, (row) => row.lentTo === null],
  [{ lent: true, levels: ['LOW', 'HIGH'] }, (row) => row.lentTo && ['LOW', 'HIGH'].includes(row.level)],
  [{ levelFrom: 'MID' }, (row) => ['MID', 'HIGH'].includes(row.level)],
  [{ stateTo: 'NEW' }, (row) => row.state === 'NEW'],
  [{ pages: { from: 1.5, to: 70_000 } }, (row) => row.pages >= 2],
  [{ pages: { to: 1 } }, (row) => row.pages !== null && row.pages <= 1],
  [{ at: new Date('2030-01-01T00:00:00.001Z') }, (row) => row.at?.getMilliseconds() === 1],
  [{ until: '2030-01-01T02:00:00.000+02:00' }, (row) => row.at?.getMilliseconds() === 0],
  ...['%', '_', '\\', 'É', 'ärg', 'ΟΣ', 'σ', 'İ', 'i', '𐐨', 'null'].map((word) => [
    { search: word },
    has(word.toLowerCase()),
  ]),
  [{ search: ' RGER\u00a0é ' }, (row) => has('rger')(row) && has('é')(row)],
  [{ search: 'a\0' }, none],
])('filters by %j', async (filter, meets) => {
  statements.length = 0;
  const expected = idsOf(sorted(rows.filter(meets), ['title']));
  expect(idsOf(await rootList('plain').page(db, { filter }))).toEqual(expected);
  expect(await db.$count(books, rootList('plain').where({ filter }))).toBe(expected.length);
  expect(statements.join()).not.toMatch(/aaaaaaaa|2030|rger|abcdefghi/);
});

test('a plain list is whole, or the part that its limit and offset name', async () => {
  const expected = sorted(rows, ['title']);
  expect(await rootList('plain').page(db, { limit: 5, offset: 12 })).toEqual(expected.slice(12, 17));
  expect(await rootList('plain').page(db, { offset: 2 })).toEqual(expected.slice(2));
  expect(await rootList('plain').page(db, {}, { maxSize: 3 })).toEqual(expected.slice(0, 3));
});

test("a resolver's own condition narrows the list, and never widens it", async () => {
  const where = sql`${books.id} = 1 or ${books.id} = 2`;
  expect(idsOf(await rootList('plain').page(db, { filter: { title: 'a' } }, { where }))).toEqual([1]);
});

test('many parents get from one statement what each gets alone', async () => {
  const list = listOf('ShelfBooks');
  const parents = [2, 'x', 1, 9, '2'].map((id) => ({ id }));
  const [{ pageInfo }] = await list.pages(db, [{ id: 1 }], { first: 6 });
  for (const args of [{ first: 3 }, { last: 2, filter: { lent: true } }, { first: 4, after: pageInfo.endCursor }]) {
    statements.length = 0;
    const pages = await list.pages(db, parents, args);
    expect(statements).toHaveLength(1);
    expect(pages).toEqual((await Promise.all(parents.map((parent) => list.pages(db, [parent], args)))).flat());
    expect(pages.map(({ nodes }) => nodes.length > 0)).toEqual([true, false, true, false, true]);
  }
  expect(await db.$count(books, list.where({}, { id: 3 }))).toBe(7);
});

test('it answers a query', async () => {
  const [paged, all] = [listOf('ShelfBooks'), listOf('ShelfAll')];
  const Shelf = {
    books: { batch: (shelves, args) => paged.pages(db, shelves, args) },
    all: { batch: (shelves, args) => all.pages(db, shelves, args) },
  };
  const app = Fastify();
  await app.register(server.graphqlPlugin, {
    mocks: true,
    services: { app: { Query: { shelves: () => [{ id: 3 }] }, Shelf } },
  });
  const { data } = await server
    .createTestClient(app)
    .query(
      '{ shelves { all { id } books(first: 2, filter: { lent: true }) { nodes { id } pageInfo { hasNextPage } } } }',
    );
  await app.close();
  const own = rows.filter(({ shelfId }) => shelfId === 3);
  const shown = (list) => list.map(({ id }) => ({ id: String(id) }));
  const lent = sorted(own, ORDERS.byNote).filter(({ lentTo }) => lentTo);
  expect(data.shelves).toEqual([
    { all: shown(own), books: { nodes: shown(lent.slice(0, 2)), pageInfo: { hasNextPage: true } } },
  ]);
});

test('a wrong cursor, size or value is a bad request', async () => {
  const cursor = Buffer.from('[1,"yesterday-ish","LOW","1"]').toString('base64url');
  const refusal = { extensions: { code: 'BAD_REQUEST' } };
  for (const args of [{ after: 'x' }, { before: cursor }, { first: -1 }, { last: 101 }, { first: 1, last: 1 }])
    await expect(rootList('byTime').page(db, args)).rejects.toMatchObject(refusal);
  for (const args of [{ offset: -1 }, { limit: -1 }, { filter: { at: 'soon' } }])
    await expect(rootList('plain').page(db, args)).rejects.toMatchObject(refusal);
});

test('a field without a column stops the start, and the compiler', async () => {
  const { other } = await box.import('tables.ts');
  expect(() => server.createShelfBooksList(books)).toThrow(
    'Shelf.books needs a column of the table "books" for the field "reader", and it has no "readerId".',
  );
  expect(() => server.createShelfBooksList(books, { reader: other.id })).toThrow('is of another table');
  expect(
    await box.typecheck(`import type { PgliteDatabase } from 'drizzle-orm/pglite';
    import { type AppService, createQueryPlainList, createShelfAllList, createShelfBooksList } from './server/index.ts';
    import { books, other, type Row } from './tables.ts';
    declare const db: PgliteDatabase;
    const [paged, all] = [createShelfBooksList(books, { reader: books.lentTo }), createShelfAllList(books)];
    export const shelf: AppService['Shelf'] = {
      books: { batch: (shelves, args) => paged.pages(db, shelves, args) },
      all: { batch: (shelves, args) => all.pages(db, shelves, args) },
    };
    const plain = await createQueryPlainList(books, { reader: books.lentTo }).page(db, { limit: 1 });
    exact<typeof plain, Row[]>();
    // @ts-expect-error: no column for the reader
    createShelfBooksList(books);
    // @ts-expect-error: still none
    createShelfBooksList(books, { title: books.note });
    // @ts-expect-error: the list has no such field
    createShelfAllList(books, { title: books.note });
    // @ts-expect-error: its rows are not books
    createShelfAllList(other, { shelf: other.id });
    // @ts-expect-error: not its arguments
    paged.where({ filter: { lent: 'yes' } });
    // @ts-expect-error: a parent needs its key
    all.pages(db, [{}], {});`),
  ).toBe('');
});
