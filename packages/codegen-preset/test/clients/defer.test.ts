// Both clients show a deferred query's first part at once, and never take it for the whole.
import { createServer } from 'node:http';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { buildSchema, graphql } from 'graphql';
import { createSchema, createYoga } from 'graphql-yoga';
import { Client } from 'urql';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { driverOf, OFFLINE_TARGETS, TARGETS } from '../support/drivers.ts';
import { observatory, randomDeferring, SCHEMA } from '../support/observatory.ts';
import { seeded } from '../support/random.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { collect, fakeClock, settle } from '../support/world.ts';

const random = seeded(2).next;
const RANDOM = Array.from({ length: 25 }, (_, index) => `R${index}`);
const DOCUMENTS = `fragment Mass on Star { mass }
  query Stars { stars { name ...Mass @defer } }
  query Names { stars { name } }
  query Ages { stars { name ... @defer { age } } }
  query Bright { brightest { name ...Mass @defer } }
  query Both { brightest { name } count ... @defer { brightest { mass } } }
  query Readings { brightest { readings { band } ... @defer { readings { flux } } } }
  query Paged($after: String) { page(after: $after) @connection { nodes { name ...Mass @defer } pageInfo { endCursor hasNextPage } } }
  query Maybe($late: Boolean! = true) { brightest { name ... @defer(if: $late, label: "a) @defer") { mass } } }
  mutation Rename($id: ID!, $name: String!) { rename(id: $id, name: $name) { name } }
  mutation Weigh { rename(id: "s0", name: "Sun") { name ...Mass @defer } }
  ${RANDOM.map((name) => randomDeferring(name, random)).join('\n')}`;
const PLAIN_SCHEMA = SCHEMA.replace(/@cache\(.*?\)/, '');

const outputs = {};
beforeAll(async () => {
  const box = project(SCHEMA, DOCUMENTS);
  for (const target of ['server', 'sdk']) outputs[target] = await box.load(target);
  for (const target of OFFLINE_TARGETS) outputs[target] = await box.load(target, { fragmentMasking: false });
}, 120_000);

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });
const massesOf = (rows) => rows?.map(({ mass }) => mass);

async function start(target, options = {}) {
  const sky = observatory();
  const served = await serve(outputs.server, { services: { app: sky.resolvers } });
  const net = { offline: false, requests: [] };
  const clock = fakeClock();
  const storage = outputs[target].memoryStorage?.();
  function open(more) {
    const send = (url, init) =>
      net.offline ? Promise.reject(new TypeError('fetch failed')) : net.requests.push(init) && fetch(url, init);
    const client = driverOf(target, outputs[target], {
      url: served.url,
      fetch: send,
      clock,
      storage,
      ...options,
      ...more,
    });
    onTestFinished(() => client.close());
    return client;
  }
  return { ...sky, ...served, net, clock, open, client: open(), cut: () => served.app.server.closeAllConnections() };
}

/** A server with the observatory's resolvers, one parent at a time. */
async function yoga(sky, plugins) {
  const each =
    ({ batch }) =>
    async (parent) =>
      (await batch([parent]))[0];
  const { Query, Mutation, Star, Planet, Reading } = sky.resolvers;
  const plain = (fields) =>
    Object.fromEntries(Object.entries(fields).map(([name, one]) => [name, one.batch ? each(one) : one]));
  const resolvers = { Query, Mutation, Star: plain(Star), Planet: plain(Planet), Reading: plain(Reading) };
  const schema = createSchema({ typeDefs: PLAIN_SCHEMA, resolvers });
  const server = createServer(createYoga({ schema, plugins, logging: false, maskedErrors: false }));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  /** Watches a query until its first part is shown, with `mass` held back. */
  async function halfway(made, name, ...rest) {
    const held = made.hold('mass');
    const screen = made.client.watch(name, ...rest);
    await until(() => expect(screen.data).toBeDefined());
    async function finish() {
      held.open();
      await until(() => expect(screen.last.stale).toBe(false));
    }
    return { screen, held, finish };
  }

  test('shows the first part, then the rest, and then answers from the cache', async () => {
    const made = await start(target);
    const { screen, finish } = await halfway(made, 'Stars');
    expect(screen.last).toMatchObject({ stale: true, data: { stars: [{ name: 'Sol' }, {}, {}] } });
    expect(screen.data.stars[0]).not.toHaveProperty('mass');
    expect((await made.client.query('Names')).data.stars).toHaveLength(3);
    const whole = made.client.query('Stars');
    await finish();
    expect(massesOf(screen.data.stars)).toEqual([1, 2, 3]);
    expect(Object.keys(screen.data.stars[0]).sort()).toEqual(['__typename', 'id', 'mass', 'name']);
    expect((await whole).data).toEqual(screen.data);
    expect(await made.client.query('Stars')).toMatchObject({ data: screen.data, stale: false });
    expect(made.net.requests).toHaveLength(1);
  });

  test('a stream that breaks is an error, is not taken for whole after a restart, and is fetched again', async () => {
    const made = await start(target);
    const { screen, held } = await halfway(made, 'Stars');
    made.net.offline = true;
    made.cut();
    await until(() => expect(screen.last.error).toBeDefined());
    expect(screen.last).toMatchObject({ stale: true, data: { stars: [{ name: 'Sol' }, {}, {}] } });
    await made.client.close();

    const client = made.open();
    const again = client.watch('Stars');
    await until(() => expect(again.last?.error).toBeDefined());
    expect(again.data.stars[0].name).toBe('Sol');
    held.open();
    made.net.offline = false;
    await client.query('Names', {}, 'network-only');
    await until(() => expect(massesOf(again.data.stars)).toEqual([1, 2, 3]));
    const { data, error } = again.last;
    expect(error).toBeUndefined();
    await client.close();
    made.net.offline = true;
    expect(await made.open().query('Stars')).toMatchObject({ data, error: undefined });
  });

  test('a root field is fresh only once all of it has come, and expired fields are not shown meanwhile', async () => {
    const made = await start(target);
    await made.client.query('Bright');
    await made.clock.advance(61);
    made.stars[0].weight = 9;
    const { screen, held } = await halfway(made, 'Bright');
    expect(screen.data.brightest).not.toHaveProperty('mass');
    screen.unsubscribe();
    await until(() => expect(made.net.requests[1].signal.aborted).toBe(true));
    held.open();
    expect((await made.client.query('Bright')).data.brightest.mass).toBe(9);
    expect(made.net.requests).toHaveLength(3);
  });

  test('an answer that the server gives up halfway makes nothing fresh', async () => {
    const made = await start(target);
    await made.client.query('Bright');
    await made.client.close();
    await made.clock.advance(61);
    const strict = await serve(outputs.server, { services: { app: made.resolvers }, limits: { answerValues: 5 } });
    const client = made.open({ url: strict.url });
    for (const count of [2, 3]) {
      const { data, error } = await client.query('Bright');
      expect([data.brightest.name, error.message]).toEqual(['Sol', expect.stringContaining('answerValues')]);
      expect(made.net.requests).toHaveLength(count);
    }
  });

  test('a screen that opens between two parts has the first, with no request of its own', async () => {
    const made = await start(target);
    const { finish } = await halfway(made, 'Bright');
    const late = made.client.watch('Bright', {}, 'cache-and-network');
    await until(() => expect(late.data?.brightest.name).toBe('Sol'));
    await finish();
    expect(late.data.brightest.mass).toBe(1);
    expect(made.net.requests).toHaveLength(1);
  });

  test('a fresh root field is not skipped while its deferred fields are missing', async () => {
    const made = await start(target);
    await made.client.query('Readings');
    expect((await made.client.query('Both')).data).toMatchObject({ count: 3, brightest: { name: 'Sol', mass: 1 } });
    expect(JSON.parse(made.net.requests[1].body).variables.skip_brightest).toBeFalsy();
  });

  test('what the cache has of the first part is shown before any answer', async () => {
    const made = await start(target);
    await made.client.query('Names');
    made.net.offline = true;
    const result = await made.client.query('Stars');
    expect(result.data.stars.map(({ name }) => name)).toEqual(['Sol', 'Vega', 'Mira']);
    expect(result.error).toBeDefined();
  });

  test('a mutation between two parts is shown at once, and the later part does not undo it', async () => {
    const made = await start(target);
    const { screen, finish } = await halfway(made, 'Stars');
    await made.client.mutate('Rename', { id: 's0', name: 'Sun' });
    expect(screen.data.stars[0].name).toBe('Sun');
    await finish();
    expect(screen.data.stars[0]).toMatchObject({ name: 'Sun', mass: 1 });
  });

  test("an error in a deferred field is that field's", async () => {
    const made = await start(target);
    made.failing.set('age s1', new Error('Lost.'));
    const { data, error } = await made.client.query('Ages');
    expect(data.stars.map(({ age }) => age)).toEqual([10, null, 30]);
    expect(error.errors ?? error.graphQLErrors).toMatchObject([{ path: ['stars', 1, 'age'] }]);
  });

  test('a fragment whose non-null field fails stays away, with its error, and its screen stays live', async () => {
    const made = await start(target);
    made.failing.set('mass s1', new Error('Lost.'));
    const screen = made.client.watch('Stars');
    await until(() => expect(screen.last?.error).toBeDefined());
    expect(massesOf(screen.data.stars)).toEqual([1, undefined, 3]);
    expect(screen.data.stars[1]['@defer Mass']).toBe(true);
    await made.client.mutate('Rename', { id: 's1', name: 'Wega' });
    await until(() => expect(made.calls).toHaveLength(2));
    await until(() => expect(screen.last.error?.message).toContain('Lost.'));
    expect(screen.data.stars[1].name).toBe('Wega');
    made.failing.clear();
    expect(massesOf((await made.client.query('Stars')).data.stars)).toEqual([1, 2, 3]);
    expect(screen.last.error).toBeUndefined();
  });

  test('rows without a key get their deferred fields', async () => {
    const made = await start(target);
    const held = made.hold('flux');
    const screen = made.client.watch('Readings');
    await until(() => expect(screen.data?.brightest.readings).toHaveLength(2));
    held.open();
    await until(() =>
      expect(screen.data.brightest.readings).toMatchObject([
        { band: 'U', flux: 7 },
        { band: 'V', flux: 7 },
      ]),
    );
  });

  test.each(['cache-first', 'network-only'])(
    'with %s, a page that is loaded between two parts stays',
    async (policy) => {
      const made = await start(target);
      const { screen, finish } = await halfway(made, 'Paged', {}, policy);
      made.hold('mass').open();
      await made.client.query('Paged', { after: '1' });
      expect(massesOf(screen.data.page.nodes)).toEqual([undefined, 2]);
      await finish();
      expect(screen.data.page).toMatchObject({ nodes: [{ mass: 1 }, { mass: 2 }], pageInfo: { endCursor: '2' } });
    },
  );

  test('a fetch that cannot stream gives the whole', async () => {
    async function whole(url, init) {
      const response = await fetch(url, init);
      const text = await response.text();
      return { status: response.status, headers: response.headers, text: async () => text };
    }
    const screen = (await start(target, { fetch: whole })).client.watch('Stars');
    await until(() => expect(screen.data).toBeDefined());
    expect(screen.results.map(({ data }) => massesOf(data.stars))).toEqual([[1, 2, 3]]);
  });

  test('the time-out covers the later parts', async () => {
    const made = await start(target);
    const { screen } = await halfway(made, 'Stars');
    await made.clock.advance(31);
    expect((screen.last.error.networkError ?? screen.last.error).kind).toBe('timeout');
  });

  test('reads the parts of Yoga', async () => {
    const sky = observatory();
    const { client } = await start(target, { url: await yoga(sky, [useDeferStream()]) });
    const { screen, finish } = await halfway({ ...sky, client }, 'Stars');
    expect(screen.data.stars[0]).not.toHaveProperty('mass');
    await finish();
    expect(massesOf(screen.data.stars)).toEqual([1, 2, 3]);
  });

  test('random queries end as the whole answer, from the generated server and from Yoga', async () => {
    const made = await start(target, { storage: undefined });
    const urls = [made.url, await yoga(observatory(), [useDeferStream()])];
    for (const name of RANDOM) {
      const { data } = await driverOf('sdk', outputs.sdk, { url: made.url }).query(name, {});
      for (const url of urls) {
        const client = made.open({ url });
        const screen = client.watch(name);
        await until(() => expect(screen.last?.stale).toBe(false));
        expect(screen.data, name).toEqual(data);
        expect((await client.query(name, {}, 'cache-only')).data, name).toEqual(data);
      }
    }
  }, 120_000);
});

test('a server that renders a page waits for the whole answer, which is what the browser gets', async () => {
  const { url } = await start('web');
  const { createExchanges, serverRendering, StarsDocument } = outputs.web;
  const accepted = [];
  const send = (to, init) => accepted.push(init.headers.accept) && fetch(to, init);
  const [cache, transport] = createExchanges({ url, fetch: send });
  const rendering = serverRendering();
  const screen = collect(new Client({ url, exchanges: [cache, rendering, transport] }).query(StarsDocument, {}));
  await until(() => expect(screen.data).toBeDefined());
  expect(massesOf(screen.results[0].data.stars)).toEqual([1, 2, 3]);
  expect(Object.values(rendering.extract())).toHaveLength(1);
  expect(accepted).toEqual([expect.stringContaining('q=0.5')]);
});

test('with no-cache, the parts are shown and not stored', async () => {
  const { client, hold } = await start('mobile');
  const held = hold('mass');
  const screen = client.watch('Stars', {}, 'no-cache');
  await until(() => expect(screen.last).toMatchObject({ stale: true, data: { stars: [{ name: 'Sol' }, {}, {}] } }));
  held.open();
  await until(() => expect(screen.last).toMatchObject({ stale: false, data: { stars: [{ mass: 1 }, {}, {}] } }));
  expect((await client.query('Names', {}, 'cache-only')).data).toBeUndefined();
});

test('both clients show the same of random queries while a field is held', async () => {
  const made = await Promise.all(OFFLINE_TARGETS.map((target) => start(target, { storage: undefined })));
  for (const name of RANDOM) {
    const shown = [];
    for (const { open, app } of made) {
      // The response ends after its first part, so that both clients have the same to go on.
      async function firstPart(_url, { headers, body }) {
        const response = await app.inject({ method: 'POST', url: '/graphql', headers, body });
        const text = response.body
          .split(/(?<=\r\n--graphql)/)
          .slice(0, 2)
          .join('');
        return new Response(text, { headers: { 'content-type': response.headers['content-type'] } });
      }
      const screen = open({ fetch: firstPart }).watch(name);
      await until(() => expect(screen.data).toBeDefined());
      await settle(5);
      shown.push(screen.data);
    }
    expect(shown[0], name).toEqual(shown[1]);
  }
}, 120_000);

describe.each(TARGETS)('%s gets one whole answer', (target) => {
  const BRIGHT = { data: { brightest: { name: 'Sol', mass: 1 } }, error: undefined };

  test('from a server that has the directive and ignores it', async () => {
    const schema = buildSchema(`${PLAIN_SCHEMA} directive @defer on FRAGMENT_SPREAD`);
    const rootValue = { brightest: { id: 's0', name: 'Sol', mass: 1 } };
    const ignoring = async (_url, { body }) =>
      Response.json(await graphql({ schema, rootValue, source: JSON.parse(body).query }));
    expect(await (await start(target, { fetch: ignoring })).client.query('Bright')).toMatchObject(BRIGHT);
  });

  test('from a server that refuses it, which is asked with it only once', async () => {
    const { client, net } = await start(target, { url: await yoga(observatory(), []) });
    expect(await client.query('Maybe', { late: true })).toMatchObject(BRIGHT);
    expect(massesOf((await client.query('Stars')).data.stars)).toEqual([1, 2, 3]);
    expect(net.requests.map(({ body }) => body.includes('@defer'))).toEqual([true, false, false]);
  });

  test('for a promise and for a mutation, from the generated server and from Yoga', async () => {
    for (const options of [{}, { url: await yoga(observatory(), [useDeferStream()]) }]) {
      const { client } = await start(target, options);
      expect(await client.query('Bright')).toMatchObject(BRIGHT);
      expect((await client.mutate('Weigh', {})).data.rename).toMatchObject({ name: 'Sun', mass: 1 });
    }
  });

  test('from the format of graphql-js 17, in chunks of one byte', async () => {
    const parts = [
      {
        data: { brightest: { __typename: 'Star', id: 's0', name: 'Sól' } },
        pending: [{ id: '0', path: ['brightest'] }],
        hasNext: true,
      },
      {},
      { incremental: [{ id: '0', data: { mass: 1 } }], completed: [{ id: '0' }], hasNext: false },
    ];
    const text = `${parts.map((part) => `---\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(part)}\r\n`).join('')}-----\r\n`;
    const body = ReadableStream.from([...new TextEncoder().encode(text)].map((byte) => Uint8Array.of(byte)));
    const response = new Response(body, { headers: { 'content-type': 'multipart/mixed; boundary="-"' } });
    const { client } = await start(target, { fetch: async () => response });
    expect((await client.query('Bright')).data.brightest).toMatchObject({ name: 'Sól', mass: 1 });
  });
});
