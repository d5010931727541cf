import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { changeLogTable, drizzleChangeLog } from '../../runtime/server/drizzle/change-log.ts';
import { memoryLog } from '../../runtime/server/sync/change-log.ts';
import { kitchens, SCHEMA, tables } from '../support/kitchens.ts';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
import { gate, STREAMS } from '../support/transports.ts';
import { settle } from '../support/world.ts';

const until = (read) => expect.poll(read, { timeout: 10_000, interval: 10 });
const BOOK = '{ kitchens { id } kitchen(id: 1) { id recipes(first: 3) { nodes { id title cook { id } } } } }';
const FOLLOW = { sync: { version: 1, follow: true } };

/** Follows a query with the stock client of the socket's protocol. */
async function follow({ url }, user, query, extensions = FOLLOW) {
  const answers = [];
  const sink = { next: (answer) => answers.push(answer), error: (errors) => answers.push({ errors }), complete() {} };
  STREAMS.WebSocket({ wsUrl: url.replace('http', 'ws') }, { authorization: user }).subscribe(
    { query, extensions },
    sink,
  );
  await until(() => answers).toHaveLength(1);
  return answers;
}

describe('a change', () => {
  test('runs only the resolvers on the way to it, and none for a screen that it cannot reach', async () => {
    const site = await kitchens({ options: { sync: { narrow: ['Query.kitchens'] } } });
    const [ann, cy] = [await follow(site, 'ann', BOOK), await follow(site, 'cy', BOOK.replace('id: 1', 'id: 2'))];
    site.db.calls.length = 0;
    await site.edit('bo', { id: 2, title: 'Dosa' });
    await until(() => ann).toHaveLength(2);
    expect(ann[1].data).toEqual({
      kitchen: {
        id: 1,
        $same: true,
        $but: ['recipes'],
        recipes: {
          nodes: [
            { id: 1, $same: true },
            { id: 2, title: 'Dosa', cook: null },
            { id: 3, $same: true },
          ],
        },
      },
    });
    expect([site.db.calls, cy.length]).toEqual([['kitchen ann', 'cook of 2'], 1]);
  });

  test("of a row runs none of its owner's other fields, until the owner or its count is reached", async () => {
    const site = await kitchens();
    const query = '{ kitchen(id: 1) { id name index(limit: 1) { id title } } }';
    const [ann, counting] = [
      await follow(site, 'ann', query),
      await follow(site, 'ann', query.replace('name', 'recipeCount')),
    ];
    site.db.names[1] = 'Galley';
    await site.write('bo', 'Aioli');
    await until(() => [ann.length, counting.length]).toEqual([2, 2]);
    const index = [{ id: 101, title: 'Aioli' }];
    expect([ann[1].data.kitchen, counting[1].data.kitchen]).toEqual([
      { id: 1, $same: true, $but: ['index'], index },
      { id: 1, recipeCount: 4, index },
    ]);
    await site.server.logChange(site.app, { type: 'Kitchen', id: 1 });
    await until(() => ann[2]?.data.kitchen).toEqual({ id: 1, name: 'Galley', index: [{ id: 101, $same: true }] });
  });

  test('names the rows that the last answer had too, wherever they have moved', async () => {
    const site = await kitchens({ db: tables([...'bcdefghijk']) });
    const ann = await follow(site, 'ann', '{ kitchen(id: 1) { id index(limit: 10) { id title } } }');
    await site.edit('bo', { id: 10, title: 'l' });
    await until(() => ann).toHaveLength(2);
    await site.write('bo', 'a');
    await until(() => ann).toHaveLength(3);
    expect([ann[2].data.kitchen.index, ann[2].extensions.sync.repeats]).toEqual([
      [{ id: 101, title: 'a' }],
      [{ path: ['kitchen', 'index'], at: 1, from: 0, count: 9 }],
    ]);
  });

  describe('that reaches a list of edges', () => {
    const box = project(`${SCHEMA} extend type Kitchen { shelf: [Slot!]! } type Slot { label: String! node: Recipe! }`);
    const SHELF = '{ kitchen(id: 1) { id shelf { label node { id title } } } }';
    const labels = (answers) => answers.at(-1).data.kitchen.shelf.map(({ label }) => label);

    /** Three screens that are the same, and then hear of one change together. */
    async function shelves(labelFor, prepare = () => {}) {
      const site = await kitchens({ box });
      let isChanged = false;
      site.db.shelf = (_args, { user }) =>
        [1, 2].map((id) => ({ label: isChanged ? labelFor(user) : 'Top', node: site.db.recipes.get(id) }));
      site.db.cooks[1].add('cy');
      const screens = [];
      for (const user of ['ann', 'bo', 'cy']) screens.push(await follow(site, user, SHELF));
      prepare(site);
      isChanged = true;
      site.db.recipes.get(2).title = 'Dosa';
      await site.server.logChange(site.app, { type: 'Recipe', id: 2 });
      await until(() => screens.map(({ length }) => length)).toEqual([2, 2, 2]);
      return screens;
    }

    test('gives each user their own edges around the nodes that it spares', async () => {
      const screens = await shelves((user) => (user === 'bo' ? 'Mine' : 'Top'));
      expect(screens.map(labels)).toEqual([
        ['Top', 'Top'],
        ['Mine', 'Mine'],
        ['Top', 'Top'],
      ]);
      expect(screens[1][1].data.kitchen.shelf[0].node).toEqual({ id: 1, $same: true });
    });

    test("lets a hook change one user's result in place, and no other's", async () => {
      const sign = ({ data }, { user }) => {
        for (const slot of data.kitchen.shelf) slot.label += ` ${user}`;
      };
      const screens = await shelves(
        () => 'Top',
        ({ app }) => app.graphql.addHook('onResolution', async (result, context) => sign(result, context)),
      );
      expect(screens.map((answers) => labels(answers)[0])).toEqual(['Top ann', 'Top bo', 'Top cy']);
    });
  });

  test('tells a user who has lost access nothing, though that was never logged and others have the same screen', async () => {
    const site = await kitchens();
    const [ann, bo] = [await follow(site, 'ann', BOOK), await follow(site, 'bo', BOOK)];
    site.db.cooks[1].delete('bo');
    site.db.recipes.get(2).title = 'Dosa';
    await site.server.logChange(site.app, { type: 'Recipe', id: 2 });
    await until(() => [ann.length, bo.length]).toEqual([2, 2]);
    expect([JSON.stringify(ann[1]).includes('Dosa'), bo[1].data]).toEqual([true, { kitchen: null }]);
  });

  test('that leaves the result as it was tells nobody but its author that it has happened', async () => {
    const site = await kitchens();
    const [ann, bo] = [await follow(site, 'ann', BOOK), await follow(site, 'bo', BOOK)];
    await site.edit('bo', { id: 2, secret: 'Cumin' });
    await until(() => bo).toHaveLength(2);
    await site.write('bo', 'Zabaione');
    await site.edit('bo', { id: 1, title: 'Bagel' });
    await until(() => JSON.stringify(ann.at(-1))).toContain('Bagel');
    expect(ann).toHaveLength(2);
  });

  test('gives each user their own values, where their screens are otherwise the same', async () => {
    const site = await kitchens();
    const recipe = site.db.recipes.get(2);
    const query = '{ kitchen(id: 1) { id recipes(first: 2) { nodes { id secret } } } }';
    const [ann, bo] = [await follow(site, 'ann', query), await follow(site, 'bo', query)];
    for (const secrets of [
      { ann: 'Cumin', bo: 'Cumin' },
      { ann: 'Cumin', bo: 'Salt' },
      { ann: 'Mace', bo: 'Cumin' },
    ]) {
      recipe.secret = (_args, { user }) => secrets[user];
      await site.server.logChange(site.app, { type: 'Recipe', id: 2 });
      await until(() => JSON.stringify(bo.at(-1))).toContain(secrets.bo);
    }
    const told = (answers) => answers.map(({ data }) => data.kitchen.recipes.nodes[1].secret);
    await until(() => [told(ann), told(bo)]).toEqual([
      [null, 'Cumin', 'Mace'],
      [null, 'Cumin', 'Salt', 'Cumin'],
    ]);
  });

  test("inside a scalar's object is seen, also twice in one turn of the event loop", async () => {
    const site = await kitchens({ box: project(`${SCHEMA} scalar JSON extend type Recipe { notes: JSON }`) });
    const notes = { stars: 0 };
    Object.assign(site.db.recipes.get(1), { notes });
    const ann = await follow(site, 'ann', '{ recipe(id: 1) { id notes } }');
    for (const stars of [1, 2]) {
      notes.stars = stars;
      await site.server.logChange(site.app, { type: 'Recipe', id: 1 });
      for (let tick = 0; tick < 50; tick++) await new Promise((resolve) => process.nextTick(resolve));
    }
    await until(() => ann.map(({ data }) => data.recipe.notes.stars)).toEqual([0, 1, 2]);
  });

  test('during a run is not missed, though only that run brings its entity', async () => {
    const site = await kitchens();
    await follow(site, 'ann', '{ recipe(id: 1) { id cook { id name } kitchen { id recipeCount } } }');
    const held = gate();
    site.db.pause.read = (_name, user) => user === 'ann' && held;
    await site.edit('bo', { id: 1, cookId: 'bo' });
    await settle();
    await site.server.logChange(site.app, { type: 'Cook', id: 'bo' });
    await settle();
    site.db.calls.length = 0;
    held.open();
    await until(() => site.db.calls).toContain('recipe ann');
  });

  test('of parent reaches the old one, and a deletion reaches a count of rows that were never shown', async () => {
    const db = tables();
    db.cooks[2].add('bo');
    const site = await kitchens({ db });
    const ann = await follow(site, 'ann', '{ kitchen(id: 1) { id recipeCount } }');
    await site.edit('bo', { id: 1, kitchenId: 2 });
    await until(() => ann.at(-1).data.kitchen.recipeCount).toBe(2);
    await site.bin('bo', 2);
    await until(() => ann.at(-1).data.kitchen.recipeCount).toBe(1);
  });

  test('reaches a query that selects no keys, and one whose entity did not exist', async () => {
    const site = await kitchens();
    const [bare, early] = [
      await follow(site, 'ann', '{ kitchen(id: 1) { index(limit: 1) { title } } }'),
      await follow(site, 'ann', '{ recipe(id: 101) { title } }'),
    ];
    await site.write('bo', 'Aioli');
    await until(() => [bare.at(-1).data.kitchen.index, early.at(-1).data.recipe]).toEqual([
      [{ title: 'Aioli' }],
      { title: 'Aioli' },
    ]);
  });

  test('is logged once it has committed, and not if it is refused or rolled back', async () => {
    const site = await kitchens({ options: { transaction: (_context, run) => run() } });
    const heard = [];
    onTestFinished(await site.server.followChanges(site.app, (changes) => heard.push(...changes)));
    await site.edit('bo', { id: 1, title: '?' });
    await site.as('bo', 'mutation { a: bin(id: 3) b: bin(id: 77) }');
    await site.write('bo', 'Aioli');
    await site.bin('bo', 1);
    await site.admit('cy', 1, true);
    await until(() => heard).toEqual([
      { type: 'Recipe', id: 101, kind: 'created', parents: { kitchen: [1] } },
      { type: 'Recipe', id: 1, kind: 'deleted', parents: { kitchen: [1] } },
      { user: 'cy' },
    ]);
  });

  test('on another instance comes with a wake-up, or without one by the next poll', async () => {
    const [log, db, listeners] = [memoryLog(), tables(), []];
    const wakeUps = { publish: () => listeners.map((wake) => wake()), subscribe: (wake) => listeners.push(wake) };
    const instance = (sync) => kitchens({ db, options: { sync: { log, ...sync } } });
    const [writer, woken, polling] = [
      await instance({ wakeUps }),
      await instance({ wakeUps, pollMs: 3_600_000 }),
      await instance({ pollMs: 20 }),
    ];
    const screens = [await follow(woken, 'ann', BOOK), await follow(polling, 'ann', BOOK)];
    await writer.write('bo', 'Aioli');
    for (const answers of screens) await until(() => JSON.stringify(answers.at(-1))).toContain('Aioli');
  });
});

describe('bad input', () => {
  test.each([['nonsense'], ['1.AAAAAAAA.9:9:9'], [`1.${'A'.repeat(100_000)}.x`], [{ a: 1 }]])(
    'token %# gets a whole answer',
    async (since) => {
      const answer = await (await kitchens()).as('ann', BOOK, {}, { sync: { version: 1, since } });
      expect(answer.data.kitchen.recipes.nodes.map(({ title }) => title)).toEqual(['Bread', 'Dal', 'Flan']);
    },
  );

  test('pages count against the limits, and must be a list of paths', async () => {
    const site = await kitchens({ db: tables([...'abcdefghijkl']), options: { limits: { cost: 12 } } });
    const query = 'query($o: Int! = 0) { kitchen(id: 1) { index(offset: $o, limit: 2) { id } } }';
    const ask = (pages) => site.as('ann', query, {}, { sync: { version: 1, pages } });
    const list = { path: ['kitchen', 'index'], offset: 'o' };
    expect((await ask([{ ...list, rows: 4 }])).data.kitchen.index).toHaveLength(4);
    expect((await ask([{ ...list, rows: 1e9 }])).errors[0].extensions.limit).toBe('cost');
    for (const pages of [7, [null], [{ rows: 1, path: ['__proto__'] }]])
      expect((await ask(pages)).errors[0].message).toContain('"sync.pages" must be a list');
  });

  test('a shared stream takes only queries to follow, and only so many', async () => {
    const site = await kitchens({ options: { limits: { subscriptionsPerSocket: 2 } } });
    const send = async (body) =>
      (
        await site.app.inject({
          method: 'POST',
          url: '/graphql',
          headers: { accept: 'text/event-stream', authorization: 'ann' },
          body,
        })
      ).body;
    const one = { query: BOOK, extensions: FOLLOW };
    expect(await send([one, one, one])).toContain('subscriptionsPerSocket');
    expect(await send([one, { query: BOOK }])).toContain('can have nothing else');
    expect(await send([{ query: 'mutation { bin(id: 1) }', extensions: FOLLOW }])).toContain(
      'Only a query can be synced.',
    );
    expect(site.db.recipes.has(1)).toBe(true);
  });

  test('a change or an option that does not fit the schema says why', async () => {
    const site = await kitchens();
    const log = (change) => () => site.server.logChange(site.app, change);
    expect(log({ type: 'Recipie', id: 1 })).toThrow('"Recipie" is no entity.');
    expect(log({ type: 'Recipe' })).toThrow('The key of a Recipe is its id');
    expect(log({ type: 'Recipe', id: 1, parents: { cook: 1 } })).toThrow(
      'No @lists field of Recipe has the parent "cook".',
    );
    for (const change of [{}, { user: undefined }, { all: false }])
      expect(log(change)).toThrow('A change is { type, id }');
    for (const [sync, message] of [
      [{ poll: 1 }, 'There is no option "sync.poll".'],
      [{ log: {} }, '"sync.log" must be a ChangeLog'],
      [{ narrow: 'Query.kitchens' }, '"sync.narrow" must be a list'],
    ])
      await expect(site.restart({ sync })).rejects.toThrow(message);
    await expect(site.restart({ sync: { narrow: ['Query.kitchenz'] } })).rejects.toThrow('names Query.kitchenz');
  });

  test('an update that nothing can read is named at the start, or in the build if it asks for the check', async () => {
    const schema = SCHEMA.replace('Recipe @auth @finds', 'Recipe');
    const lines = [];
    await serve(
      await project(schema).load('server'),
      { mocks: true },
      { logger: { ...loggingTo(lines).logger, level: 'warn' } },
    );
    expect(lines.map(({ msg }) => msg)).toEqual([
      expect.stringContaining('not checked in edit (Recipe), editNow (Recipe).'),
    ]);
    await expect(project(schema.replace('LAST_WINS', 'REFUSE')).load('server')).rejects.toThrow(
      'no Query field reads a Recipe by its key',
    );
  });
});

describe('the log in Postgres', () => {
  const table = changeLogTable('changes');
  const entry = (topic) => ({ version: 1, change: { all: true }, topics: [topic] });
  let db;
  beforeAll(async () => {
    db = drizzle(new PGlite());
    await db.execute(sql`create table changes (id bigserial primary key, xid bigint not null default pg_current_xact_id()::text::bigint,
      topics text[] not null, entry text not null, created_at timestamptz not null default now())`);
  });
  afterAll(() => db.$client.close());
  const logOf = (options) => drizzleChangeLog(table, { db, transactionOf: () => db, ...options });

  test('gives what has been committed since a position, by topic, and takes any text for one', async () => {
    const log = logOf();
    const odd = `a"b\\c,{d}'`;
    await log.append([entry('before')], {});
    const start = await log.position();
    await log.append([entry('one'), entry(odd)], {});
    await db
      .transaction((transaction) => log.append([entry('undone')], { transaction }).then(() => transaction.rollback()))
      .catch(() => {});
    const { entries, position } = await log.read(start);
    expect(entries).toEqual([entry('one'), entry(odd)]);
    expect([(await log.read(start, [odd, 'before'])).entries, (await log.read(position)).entries]).toEqual([
      [entry(odd)],
      [],
    ]);
    for (const since of ['', "'; drop table changes", '1:999999999999:', `1:${'9'.repeat(30)}:`])
      expect((await log.read(since)).entries).toBeUndefined();
  });

  test('has a position that no other transaction moves, since a crash may give such a number out again', async () => {
    const log = logOf();
    const start = await log.position();
    await db.execute(sql`select pg_current_xact_id()`);
    expect(await log.position()).toBe(start);
  });

  test('says that it cannot tell once it has been trimmed past a position, and only then', async () => {
    const log = logOf({ retentionSeconds: 3600 });
    const old = await log.position();
    await log.append([entry('old')], {});
    await db.execute(sql`update changes set created_at = now() - interval '2 hours'`);
    const recent = await log.position();
    await log.append([entry('new')], {});
    await log.trim();
    expect([(await log.read(old)).entries, (await log.read(recent)).entries]).toEqual([undefined, [entry('new')]]);
  });
});
