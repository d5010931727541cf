import '../support/dom.ts';
import { describe, expect, test } from 'vitest';
import { sessionOf } from '../../runtime/client/sessions.ts';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { openPanel } from '../support/panel.tsx';
import { add, rename, rows, statuses, taskWorld } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const SHELF = {
  schema: `type Query { books(count: Int!): [Book!]! @cache(ttl: 60, tags: ["books"]) motto: String
      latest(first: Int!): [Book!]! @cache(ttl: 600) }
    type Book { id: ID! title: String! author: Author! size: Size price: Int } type Size { pages: Int! }
    type Author { id: ID! name: String! } type Mutation { shuffle: Boolean @invalidates(tags: ["books"]) }`,
  documents: `query Books($count: Int!) { books(count: $count) { id title author { id name } size { pages } } }
    query Prices { books(count: 1) { id price } } query Motto { motto } mutation Shuffle { shuffle }
    query Latest { latest(first: 1) @connection(key: "shelf") { id } }`,
  resolvers({ ApiError }) {
    const book = (at) => ({
      id: `b${at}`,
      title: `Volume "${at}"`,
      author: { id: 'a', name: 'Woolf' },
      size: { pages: 9 },
    });
    return {
      Query: {
        books: (_parent, { count }) => Array.from({ length: count }, (_item, at) => book(at)),
        latest: () => [book(0)],
        motto: () => '<img src=x onerror=alert(1)>',
      },
      Book: {
        price() {
          throw new ApiError('FORBIDDEN', 'Not for you.');
        },
      },
      Mutation: { shuffle: () => true },
    };
  },
};

describe.each(OFFLINE_TARGETS)('the panel on %s', (target) => {
  async function opened(making) {
    const made = await making;
    return { ...made, panel: await openPanel(made.box, target, made.client, made.clock) };
  }

  test('offline, queries fail and mutations queue, and both go through when it is switched back', async () => {
    const { panel, client, net, state } = await opened(taskWorld(target));
    state.tasks.push({ id: '1', title: 'Sow' });
    await panel.flip();
    expect(client.outbox.state.online).toBe(false);
    const list = await panel.after(() => client.watch('Tasks'));
    expect(list.last.error.networkError ?? list.last.error).toMatchObject({ kind: 'network' });
    expect(await panel.after(() => rename(client, '1', 'Reap'))).toMatchObject({ queued: true });
    await panel.after(undefined, 60);
    expect(net.requests).toEqual([]);
    expect(panel.text()).toContain(
      'The server is out of reach|Rename|pending|{"id":"1","title":"Reap"}|Queued 60 s ago',
    );

    await panel.flip();
    await panel.after();
    expect(state.log).toEqual(['Reap']);
    expect(rows(list)).toEqual(['1 Reap']);
    expect(panel.text()).toContain('Online|The outbox is empty.');
  });

  test('a request that is under way fails, and is not sent again, even if it is older than the panel', async () => {
    const { box, client, net, clock } = await taskWorld(target);
    net.hold();
    net.hold();
    const before = client.mutate('SignIn', { password: 'a' });
    await settle();
    const panel = await openPanel(box, target, client, clock);
    const after = client.mutate('SignIn', { password: 'b' });
    await panel.after();
    await panel.flip();
    for (const { error } of await Promise.all([before, after]))
      expect(error.networkError ?? error).toMatchObject({ kind: 'network' });
    await panel.flip();
    expect(net.names()).toEqual(['SignIn', 'SignIn']);
  });

  test('a subscription that is older than the panel drops and comes back, and what it missed is fetched', async () => {
    const { box, client, app, clock, state, net } = await taskWorld(target);
    const publish = (id) => {
      state.tasks.push({ id, title: 'New' });
      app.graphql.pubsub.publish({ topic: 'added', payload: { added: { id, title: 'New' } } });
    };
    const list = client.watch('Tasks');
    const events = client.subscribe('Added');
    await settle();
    const panel = await openPanel(box, target, client, clock);
    for (const id of ['1', '2']) {
      await panel.flip();
      expect(net.requests.findLast(({ operationName }) => operationName === 'Added').signal.aborted).toBe(true);
      await panel.after(() => publish(id), 60);
      expect(rows(list)).not.toContain(`${id} New`);
      await panel.flip();
      await panel.after();
      expect(rows(list)).toContain(`${id} New`);
    }
    await panel.after(() => publish('3'));
    expect(events.results.map(({ data }) => data.added.id)).toEqual(['3']);
    await panel.tab('Requests');
    expect(panel.text()).toMatch(/Added\|open\|[\d:]+ · subscription · 1 event/);

    await panel.flip();
    await panel.after(() => events.unsubscribe());
    net.requests.length = 0;
    await panel.flip();
    expect(net.names()).not.toContain('Added');
  });

  test('taking the panel away ends its outage', async () => {
    const { panel, client } = await opened(taskWorld(target));
    await panel.flip();
    panel.view.unmount();
    expect(rows(await client.query('Tasks'))).toEqual([]);
  });

  test('retries a rejected entry, cancels another, and says why one on its way stays', async () => {
    const { panel, client, state, net } = await opened(taskWorld(target));
    state.refuse = () => 'FORBIDDEN';
    await panel.flip();
    await panel.after(() => Promise.all([add(client, 'tmp-a', 'Sow'), add(client, 'tmp-b', 'Reap')]));
    await panel.flip();
    await panel.after();
    expect(panel.text()).toContain('Add|rejected|{"title":"Sow"}|FORBIDDEN: Refused Sow.');

    await panel.press('Cancel', 'button', 1);
    expect(statuses(client)).toEqual(['rejected']);
    state.refuse = () => undefined;
    const held = net.hold();
    await panel.press('Retry');
    await panel.press('Cancel');
    expect(panel.text()).toContain('It is on its way');
    await panel.after(() => held.open());
    expect(state.log).toEqual(['Sow']);
    expect(panel.text()).toContain('The outbox is empty.');
  });

  test('tells optimistic records and fields from confirmed ones', async () => {
    const { panel, client, state } = await opened(taskWorld(target));
    state.tasks.push({ id: '1', title: 'Sow' }, { id: '2', title: 'Weed' });
    await panel.after(() => client.query('Tasks'));
    await panel.flip();
    await panel.after(() => Promise.all([rename(client, '1', 'Reap'), add(client, 'tmp-a', 'Rest')]));
    await panel.tab('Cache');
    for (const row of ['Task:1|optimistic|title: "Reap"', 'Task:tmp-a|optimistic', 'Query.tasks|optimistic|3 items'])
      expect(panel.text()).toContain(row);
    expect(panel.text()).toContain('Task:2|title: "Weed"');
    await panel.press(/^Task:1/);
    expect(panel.text()).toContain('id:|"1"|title:|"Reap"|(was "Sow")');
    await panel.flip();
    await panel.after();
    expect(panel.text()).toMatch(/Task:1\|Back\|.*"Reap"$/);
  });

  test('follows links, shows failed fields, and keeps markup as text', async () => {
    const { panel, client } = await opened(drive(target, SHELF));
    await panel.after(async () => {
      for (const name of ['Books', 'Prices', 'Motto']) await client.query(name, { count: 1 });
    });
    await panel.tab('Cache');
    expect(panel.text()).toContain('Query.motto|"<img src=x onerror=alert(1)>"');
    expect(panel.view.container.querySelector('img')).toBeNull();
    await panel.press(/^Query\.books/);
    await panel.press(/Book:b0/);
    expect(panel.text()).toContain('size:|Size|pages:|9|price:|Not for you.');
    await panel.press(/Author:a/);
    expect(panel.text()).toContain('name:|"Woolf"');
    await panel.press('Back');
    expect(panel.text()).toContain('Book:b0|Back');
  });

  test('searches 20,000 stored records, draws a page of them, and leaves the client as it was', async () => {
    const limits = { cost: 1e9, answerValues: 1e9, answerBytes: 1e9 };
    const { box, client, start, clock, storage, net } = await drive(target, { ...SHELF, server: { limits } });
    expect((await client.query('Books', { count: 20_000 })).error).toBeUndefined();
    await clock.advance(5);
    await client.close();
    const again = start();
    await again.query('Motto');
    await clock.advance(5);
    const { store } = sessionOf(again.client);
    const state = async () => [
      store.records.size,
      store.unparsed.size,
      net.requests.length,
      [...(await storage.read(''))],
    ];
    const before = await state();

    const panel = await openPanel(box, target, again, clock);
    await panel.tab('Cache');
    const drawn = () => panel.text().match(/\|(Book:|Author:|Query\.)/g).length;
    expect(panel.text()).toContain('Cache|20003');
    expect(drawn()).toBeLessThan(60);
    await panel.press('Show more');
    expect(panel.text().match(/\|Book:/g).length).toBeGreaterThan(90);
    panel.search('book: VOLUME "19999"');
    expect(panel.text()).toContain('1 of 20003|Book:b19999|');
    panel.search('$ref');
    expect(panel.text()).toContain('No record matches.');
    panel.search('query.books');
    await panel.press(/^Query\.books/);
    expect(panel.text()).toContain('value:|20000 items|0:|Book:b0');
    expect(drawn()).toBeLessThan(60);
    await panel.press(/Book:b7$/);
    for (const name of ['Freshness', 'Requests', 'Outbox']) await panel.tab(name);
    await panel.after(undefined, 120);
    expect(await state()).toEqual(before);
  });

  test("shows each root field's freshness as time passes and tags expire", async () => {
    const { panel, client } = await opened(drive(target, SHELF));
    await panel.tab('Freshness');
    await panel.after(
      () => Promise.all(['Books', 'Motto', 'Latest'].map((name) => client.query(name, { count: 1 }))),
      30,
    );
    expect(panel.text()).toContain('books({"count":1})|fresh|Fetched 30 s ago · ttl 60 s · tags books');
    await panel.after(undefined, 30);
    expect(panel.text()).toContain('books({"count":1})|stale');
    expect(panel.text()).toContain('motto|fresh|Fetched 60 s ago · no ttl');
    expect(panel.text()).toContain('@shelf|fresh|Fetched 60 s ago · ttl 10 min');
    await panel.after(() => client.mutate('Shuffle'));
    expect(panel.text()).toContain('books({"count":1})|expired');
  });

  test('logs the last 100 requests with their times and outcomes, and no password', async () => {
    const { panel, client, net, state } = await opened(taskWorld(target));
    await panel.tab('Requests');
    const held = net.hold();
    await panel.after(() => void client.mutate('SignIn', { password: 'hunter2' }), 0.25);
    expect(panel.text()).toMatch(/SignIn\|pending\|[\d:]{8} · mutation\|\{"password":"•••"\}/);
    await panel.after(() => held.open());
    expect(panel.text()).toMatch(/SignIn\|ok\|[\d:]{8} · mutation · 250 ms/);
    state.refuse = () => 'FORBIDDEN';
    await panel.after(() => add(client, 'tmp-a', 'Sow'));
    expect(panel.text()).toMatch(/Add\|failed\|.*\|FORBIDDEN: Refused Sow\./);

    await panel.after(() =>
      Promise.all(Array.from({ length: 101 }, (_item, id) => client.query('Task', { id: `${id}` }))),
    );
    await panel.press('Show more');
    expect(panel.text().match(/\|Task\|ok/g)).toHaveLength(100);
    expect(panel.text()).not.toMatch(/SignIn|Show more|"id":"0"/);
    await panel.press('Clear');
    await panel.after();
    expect(panel.text()).toContain('No requests yet.');
  });
});
