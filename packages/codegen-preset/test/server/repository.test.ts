import { PGlite } from '@electric-sql/pglite';
import { eq } from 'drizzle-orm';
import { integer, pgSchema, pgTable, uuid } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';

const TABLES = `import { pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
  export const notes = pgTable('notes', { id: serial().primaryKey(), title: text().notNull(), body: text(), at: timestamp().notNull().defaultNow() });
  export const other = pgTable('other', { id: serial().primaryKey() });
  export type Row = typeof notes.$inferSelect;`;

let box;
let db;
let notes;
let repository;
const statements = [];

beforeAll(async () => {
  box = project('type Query { ok: Int } type Note @repository { id: ID! title: String! }').write({
    'tables.ts': TABLES,
  });
  const server = await box.load('server', { mappers: { Note: './tables#Row' } });
  ({ notes } = await box.import('tables.ts'));
  db = drizzle(new PGlite(), { logger: { logQuery: (statement) => statements.push(statement) } });
  await db.$client.exec(
    'create table notes (id serial primary key, title text not null, body text, at timestamp not null default now())',
  );
  repository = server.createNoteRepository(db, notes);
});
afterAll(() => db.$client.close());

// Neighbours share a time, and the times differ only in microseconds, which a Date cannot hold.
beforeEach(async () => {
  await db.$client.exec(`truncate notes restart identity;
    insert into notes (title, at) select 'n' || n, timestamp '2030-01-01' + (n / 2) * interval '1 microsecond' from generate_series(1, 7) n`);
  statements.length = 0;
});

test('it is typed by its table, which must fit the model', async () => {
  expect(
    await box.typecheck(`import type { PgliteDatabase } from 'drizzle-orm/pglite';
    import { createNoteRepository } from './server/index.ts';
    import { notes, other, type Row } from './tables.ts';
    declare const db: PgliteDatabase;
    const repository = createNoteRepository(db, notes);
    const found = await repository.byId(1);
    exact<typeof found, Row | undefined>();
    db.transaction((tx) => createNoteRepository(tx, notes).update(1, { body: null, title: undefined }));
    // @ts-expect-error: no title
    repository.insert({});
    // @ts-expect-error: its rows are not notes
    createNoteRepository(db, other);`),
  ).toBe('');
});

test('lookups share one statement, keep their order, and take an impossible id as not found', async () => {
  const rows = await Promise.all(
    ['3', 99, "1'; drop table notes", '99999999999', 1, 3].map((id) => repository.byId(id)),
  );
  expect(rows.map((row) => row?.title)).toEqual(['n3', undefined, undefined, undefined, 'n1', 'n3']);
  expect(statements).toHaveLength(1);
});

test.each([false, true])('pages cover every row once, forwards and backwards (descending: %s)', async (descending) => {
  const expected = descending ? [7, 6, 5, 4, 3, 2, 1] : [1, 2, 3, 4, 5, 6, 7];
  const order = { orderBy: [notes.at], descending };
  const [forwards, backwards] = [[], []];
  let page;
  do {
    page = await repository.page({ ...order, first: 3, after: page?.pageInfo.endCursor });
    forwards.push(...page.edges.map(({ node }) => node.id));
  } while (page.pageInfo.hasNextPage);
  page = undefined;
  do {
    page = await repository.page({ ...order, last: 3, before: page?.pageInfo.startCursor });
    backwards.unshift(...page.edges.map(({ node }) => node.id));
  } while (page.pageInfo.hasPreviousPage);
  expect({ forwards, backwards, statements: statements.length }).toEqual({
    forwards: expected,
    backwards: expected,
    statements: 6,
  });
});

test('several parents get a page each from one statement', async () => {
  await db.$client.exec("update notes set body = case when id % 2 = 0 then 'even' else 'odd' end");
  const request = { parent: notes.body, first: 2, descending: true };
  const pages = await repository.pages(['odd', 'none', 'even', 'odd'], request);
  const summary = ({ edges, pageInfo }) => [...edges.map(({ node }) => node.id), pageInfo.hasNextPage];
  expect(pages.map(summary)).toEqual([[7, 5, true], [false], [6, 4, true], [7, 5, true]]);
  expect(statements).toHaveLength(1);
  const next = await repository.pages(['even'], { ...request, after: pages[2].pageInfo.endCursor });
  expect(next.map(summary)).toEqual([[2, false]]);
});

const cursorOf = (json) => Buffer.from(json).toString('base64url');

test('a cursor of format 1 is read', async () => {
  const { edges } = await repository.page({
    orderBy: [notes.at],
    after: cursorOf('[1,"2030-01-01 00:00:00.000003","6"]'),
  });
  expect(edges.map(({ node }) => node.id)).toEqual([7]);
});

test('ids are compared as Postgres compares them, and an enum of any name can order pages', async () => {
  const level = pgSchema('app').enum('Level', ['low', 'high']);
  const jobs = pgTable('jobs', { id: uuid().primaryKey(), owner: integer().notNull(), level: level().notNull() });
  const [a, b] = ['a', 'b'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`);
  await db.$client.exec(`create schema app; create type app."Level" as enum ('low', 'high');
    create table jobs (id uuid primary key, owner integer, level app."Level");
    insert into jobs values ('${a}', 7, 'high'), ('${b}', 7, 'low')`);
  const { byId, page, pages } = (await box.import('server/index.ts')).createNoteRepository(db, jobs);

  expect(await byId(a.toUpperCase())).toMatchObject({ id: a });
  expect(await repository.byId('007')).toMatchObject({ id: 7 });
  expect((await pages(['07', 'x', 8], { parent: jobs.owner })).map(({ edges }) => edges.length)).toEqual([2, 0, 0]);
  expect(await pages(['x'], { parent: jobs.owner })).toMatchObject([{ edges: [] }]);
  const { endCursor } = (await page({ orderBy: [jobs.level], first: 1 })).pageInfo;
  expect((await page({ orderBy: [jobs.level], after: endCursor })).edges).toMatchObject([{ node: { id: a } }]);
});

test('a wrong cursor or size is a bad request', async () => {
  const cursors = ['[1,"yesterday-ish","1"]', '[2,"2030-01-01","1"]', '{}'].map((json) => ({ after: cursorOf(json) }));
  for (const request of [{ after: 'x' }, ...cursors, { first: -1 }, { first: 101 }, { first: 1, last: 1 }]) {
    await expect(repository.page({ ...request, orderBy: [notes.at] })).rejects.toMatchObject({
      extensions: { code: 'BAD_REQUEST' },
    });
  }
  await expect(repository.page({ orderBy: [notes.body] })).rejects.toThrow('Cannot page by "body"');
});

test('an update is sparse, and a condition narrows a write', async () => {
  const { id } = await repository.insert({ title: 'a', body: 'b' });
  expect(await repository.update(id, { title: 'c', body: undefined })).toMatchObject({ title: 'c', body: 'b' });
  expect(await repository.update(id, { body: null })).toMatchObject({ title: 'c', body: null });
  expect(await repository.update(id, {})).toMatchObject({ title: 'c' });
  expect(await repository.delete(id, eq(notes.title, 'other'))).toBeUndefined();
  expect(await repository.delete(id)).toMatchObject({ id });
  expect(await repository.update(id, { title: 'd' })).toBeUndefined();
});
