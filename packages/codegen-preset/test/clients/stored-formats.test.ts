// Each fixture is a storage as a released client has left it. It must open for good, so never change one: a new format
// gets a new fixture.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rename, rows, statuses, TASKS, taskWorld } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const SETUP = {
  schema: `${TASKS.schema} scalar Json
    extend type Query { shelf(room: String): Shelf! @cache(ttl: 60, tags: ["shelf"]) }
    type Shelf { notes: Json jars(first: Int, after: String): Jars! }
    type Jars { edges: [JarEdge!]! pageInfo: PageInfo! } type JarEdge { cursor: String! node: Jar! }
    type PageInfo { endCursor: String hasNextPage: Boolean! }
    type Jar @identity(fields: ["row", "place"]) { row: Int! place: Int! }`,
  documents: `${TASKS.documents} query Shelf($after: String) { shelf(room: null) { notes
    jars(first: 1, after: $after) @connection(key: "jars") { edges { cursor node { row place } } pageInfo { endCursor hasNextPage } } } }`,
};

test.each([
  ['mobile', 'mobile-1'],
  ['web', 'web-1'],
])('the %s client opens a storage of the format %s, whole', async (target, format) => {
  const { generated, net, clock, state, start, problems } = await taskWorld(target, SETUP);
  const storage = generated.memoryStorage();
  await storage.write(Object.entries(JSON.parse(readFileSync(join(import.meta.dirname, `fixtures/${format}.json`)))));
  state.tasks.push({ id: '77', title: 'sent' });
  net.offline = true;

  const client = start({ storage, user: 'ada' });
  const list = client.watch('Tasks');
  const shelf = await client.query('Shelf');
  expect(rows(list)).toEqual(['77 sent', 'tmp2 renamed']);
  expect(statuses(client)).toEqual(['rejected', 'pending', 'pending']);
  expect(shelf).toMatchObject({ stale: false, data: { shelf: { notes: { $ref: ['a'] } } } });
  expect(shelf.data.shelf.jars.edges.map(({ node }) => node.place)).toEqual([1, 2]);

  await rename(client, 'tmp1', 'by its old id');
  net.offline = false;
  client.reconnect();
  await settle(200);
  expect(state.log).toEqual(['queued', 'renamed', 'by its old id']);
  expect(rows(list)).toEqual(['77 by its old id', '78 renamed']);

  await clock.advance(60);
  expect((await client.query('Shelf', {}, 'cache-only')).stale).toBe(true);
  expect(problems).toEqual([]);
});
