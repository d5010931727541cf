import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { expect, inject, onTestFinished, test } from 'vitest';
import { buildApp } from '../app.ts';
import { createTestClient } from '../generated/index.ts';
import { sessionIdOf } from '../sessions/caller.ts';
import { readSettings } from '../settings.ts';
import { openDatabase } from './database.ts';
import { openEmbedded } from './embedded.ts';

const PAGE = `query ($id: ID!, $after: String, $filter: TaskFilter) { project(id: $id) {
  tasks(first: 4, after: $after, filter: $filter) { edges { node { title createdAt } } pageInfo { endCursor } }
} }`;
const COMMENTS = `query ($id: ID!, $after: String) { task(id: $id) { comments(after: $after) { edges { node { title: body } } } } }`;

const titles = ({ edges }) => edges.map(({ node }) => node.title).join(' ');
const releasedCursor = ({ sequence, id }) =>
  Buffer.from(JSON.stringify([1, String(sequence), id])).toString('base64url');

/** A database with only the tables of release 0.1.0. */
async function openReleased(dataDir) {
  const migrations = join(dataDir, 'migrations');
  await cp(new URL('../../migrations', import.meta.url), migrations, { recursive: true });
  const path = join(migrations, 'meta/_journal.json');
  const journal = JSON.parse(await readFile(path, 'utf8'));
  await writeFile(path, JSON.stringify({ ...journal, entries: journal.entries.slice(0, 1) }));

  const emptied = await openEmbedded(dataDir, migrations);
  await emptied.db.execute(sql`drop schema public, drizzle cascade`);
  await emptied.db.execute(sql`create schema public`);
  await emptied.close();
  return openEmbedded(dataDir, migrations);
}

test("release 0.1.0's rows keep their order, and its cursors their places", { timeout: 120_000 }, async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'tracker-released-'));
  onTestFinished(() => rm(dataDir, { recursive: true }));
  await cp(inject('emptyDataDir'), dataDir, { recursive: true });
  const settings = readSettings({ DATA_DIR: dataDir, LOG_LEVEL: 'silent' });

  const released = await openReleased(dataDir);
  const insert = async (statement) => (await released.db.execute(sql`${statement} returning id`)).rows[0];
  const user = await insert(sql`insert into users (name, email, password_hash) values ('Ada', 'ada@example.com', '')`);
  const { id } = await insert(sql`insert into projects (name) values ('P')`);
  await insert(sql`insert into members (project_id, user_id, role) values (${id}, ${user.id}, 'OWNER')`);
  await insert(
    sql`insert into sessions values (${sessionIdOf('token', settings)}, ${user.id}, now() + interval '1 day')`,
  );
  const headers = { authorization: 'Bearer token' };
  // The first stands alone, the next four share a moment, and the others a millisecond.
  const { rows: tasks } = await released.db.execute(sql`
    insert into tasks (project_id, title, completed, created_at)
    select ${id}, n, n % 2 = 0, timestamptz '2020-01-01 00:00Z'
      + case when n = 1 then 900 when n <= 5 then 1000000 else 1001000 + n * 90 end * interval '1 microsecond'
    from generate_series(1, 9) n returning id, sequence`);
  const { rows: comments } = await released.db.execute(sql`
    insert into comments (task_id, author_id, body)
    select ${tasks[0].id}, ${user.id}, n from generate_series(1, 6) n returning id, sequence`);
  await released.close();

  const connection = await openDatabase(settings);
  const app = await buildApp(connection, settings);
  onTestFinished(() => app.close().then(connection.close));
  const client = createTestClient(app, { headers });
  const page = async (variables) => (await client.query(PAGE, { id, ...variables })).data.project.tasks;
  const commentsAfter = async (after) => (await client.query(COMMENTS, { id: tasks[0].id, after })).data.task.comments;

  const pages = [await page()];
  while (pages.length < 3) pages.push(await page({ after: pages.at(-1).pageInfo.endCursor }));
  expect(pages.map(titles)).toEqual(['9 8 7 6', '5 4 3 2', '1']);
  expect([pages[0], pages[2]].map(({ edges }) => edges[0].node.createdAt)).toEqual([
    '2020-01-01T00:00:01.001Z',
    '2020-01-01T00:00:00.000Z',
  ]);
  expect(titles(await commentsAfter(null))).toBe('6 5 4 3 2 1');

  await client.mutate(`mutation { deleteTask(id: "${tasks[6].id}") }`);
  const after = releasedCursor(tasks[6]);
  const resumed = await page({ after });
  expect([resumed, await page({ after: resumed.pageInfo.endCursor })].map(titles)).toEqual(['6 5 4 3', '2 1']);
  expect(titles(await page({ after, filter: { completed: true } }))).toBe('6 4 2');
  expect(titles(await commentsAfter(releasedCursor(comments[3])))).toBe('3 2 1');
});
