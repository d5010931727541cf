// These run inside Hermes, and know the client only by what its index exports.
import { settle, task } from './phone.ts';

const rows = (data) => data?.tasks.edges.map(({ node }) => `${node.id} ${node.title}`);
const titles = (data) => data?.tasks.edges.map(({ node }) => node.title);
const changes = (server) => server.log.filter((request) => request !== 'Tasks');
const statuses = (client) => client.outbox.list().map(({ status }) => status);

async function collect(source) {
  const results = [];
  const { unsubscribe } = source.subscribe((result) => results.push(result));
  await settle();
  return { results, unsubscribe, data: () => results.at(-1).data };
}

function add({ AddDocument, temporaryId }, client, title: string) {
  const id = temporaryId();
  const settings = { optimistic: { add: { id, title } }, update: { name: 'prepend' } };
  return { id, sent: client.mutate(AddDocument, { title }, settings) };
}

const rename = ({ RenameDocument }, client, id: string, title: string) =>
  client.mutate(RenameDocument, { id, title }, { optimistic: { rename: { id, title } } });

/** By name. Each gets the generated exports, a new phone, and `equal(actual, expected)`. */
export const SCENARIOS = {
  async 'an answer is normalized, and read back from the store'(api, { client, server }, equal) {
    await client.query(api.TasksDocument);
    const hits = [task('1', 'Dig'), { __typename: 'Tag', name: 'Garten 🌱' }];
    equal((await client.query(api.SearchDocument)).data, { hits });
    equal(rows((await client.query(api.TasksDocument)).data), ['1 Dig', '2 Sow']);
    equal(server.log, ['Tasks', 'Search']);

    client.cache.writeFragment(api.RowFragmentDoc, task('1', 'Rake'));
    equal(client.cache.readQuery(api.SearchDocument, {}).hits[0].title, 'Rake');
    client.cache.evict({ __typename: 'Task', id: '1' });
    equal(rows(client.cache.readQuery(api.TasksDocument, {})), ['2 Sow']);
    equal(client.cache.readFragment(api.RowFragmentDoc, { __typename: 'Task', id: '1' }), null);
  },

  async 'a watcher hears only of its own data, and what is unchanged keeps its identity'(api, { client }, equal) {
    const list = await collect(client.watch(api.TasksDocument));
    const search = await collect(client.watch(api.SearchDocument));
    const [before, heard] = [list.data(), search.results.length];
    client.cache.writeFragment(api.RowFragmentDoc, task('2', 'Plant'));
    await settle();
    equal(rows(list.data()), ['1 Dig', '2 Plant']);
    equal(list.data().tasks.edges[0] === before.tasks.edges[0], true);
    equal(search.results.length, heard);

    list.unsubscribe();
    client.cache.writeFragment(api.RowFragmentDoc, task('1', 'Rake'));
    await settle();
    equal([rows(list.data())[0], search.data().hits[0].title], ['1 Dig', 'Rake']);
  },

  async 'optimistic data shows while a change waits, and is rolled back if it is refused'(
    api,
    { client, server },
    equal,
  ) {
    const list = await collect(client.watch(api.TasksDocument));
    server.offline = true;
    await rename(api, client, '1', '');
    await rename(api, client, '2', 'Plant');
    equal(titles(list.data()), ['', 'Plant']);

    server.offline = false;
    client.reconnect();
    await settle();
    equal(titles(list.data()), ['Dig', 'Plant']);
    equal(statuses(client), ['rejected']);
  },

  async 'changes made offline go out in order after a backoff, with real ids'(api, { client, server, clock }, equal) {
    const list = await collect(client.watch(api.TasksDocument));
    server.offline = true;
    const { id, sent } = add(api, client, 'Weed');
    equal([(await sent).queued, (await rename(api, client, id, 'Hoe')).queued], [true, true]);
    equal([client.outbox.state.online, titles(list.data())], [false, ['Hoe', 'Dig', 'Sow']]);

    server.offline = false;
    await clock.advance(30);
    equal(changes(server), ['Add Weed', 'Rename 4 Hoe']);
    equal(rows(list.data()), ['4 Hoe', '1 Dig', '2 Sow']);
    equal([client.outbox.state.online, statuses(client)], [true, []]);
  },

  async 'the cache and the outbox outlast a restart, until the user is forgotten'(api, phone, equal) {
    const { server, storage } = phone;
    await phone.client.query(api.TasksDocument);
    server.offline = true;
    await add(api, phone.client, 'Jäten 🌱').sent;
    await phone.client.close();

    const client = phone.start();
    const list = await collect(client.watch(api.TasksDocument));
    equal([titles(list.data()), statuses(client)], [['Jäten 🌱', 'Dig', 'Sow'], ['pending']]);
    server.offline = false;
    client.reconnect();
    await settle();
    equal([rows(list.data())[0], changes(server)], ['4 Jäten 🌱', ['Add Jäten 🌱']]);

    await client.close({ forget: true });
    equal(await storage.read(''), []);
  },

  async 'pages join, a page that comes twice is there once, and a refresh starts over'(api, { client }, equal) {
    const list = await collect(client.watch(api.TasksDocument));
    const load = (after?: string) =>
      client.query(api.TasksDocument, { after }, { fetchPolicy: 'network-only' }).then(settle);
    await load('2');
    await load('2');
    equal([titles(list.data()), list.data().tasks.pageInfo.hasNextPage], [['Dig', 'Sow', 'Water'], false]);
    await load();
    equal([titles(list.data()), list.data().tasks.pageInfo.hasNextPage], [['Dig', 'Sow'], true]);
  },

  async 'an event stream is parsed wherever it is cut, and replaced when it falls silent'(api, phone, equal) {
    const { client, server, clock } = phone;
    const list = await collect(client.watch(api.TasksDocument));
    const events = await collect(client.subscribe(api.RenamedDocument));
    const json = JSON.stringify({ renamed: task('2', 'Säen 🌱') });
    await server.streams[0].say(`:\n\nevent: next\r\ndata: {"data":\r\ndata: ${json}}\r\n\r\n`);
    equal(
      events.results.map(({ data }) => data.renamed.title),
      ['Säen 🌱'],
    );
    equal(titles(list.data()), ['Dig', 'Säen 🌱']);

    await clock.advance(30);
    await clock.advance(1);
    equal(server.log, ['Tasks', 'Renamed', 'Renamed', 'Tasks']);
  },

  async "a socket's messages are parsed, and its refusal is a ClientError"(api, { start }, equal) {
    const sent = [];
    let socket;
    class WebSocket {
      constructor() {
        socket = this;
      }
      send = (text: string) => sent.push(JSON.parse(text));
      close = (code: number) => sent.push({ type: `close ${code}` });
    }
    const say = (message: object) => settle(socket.onmessage({ data: JSON.stringify(message) }));
    const events = await collect(start({ wsUrl: '/graphql', WebSocket }).subscribe(api.RenamedDocument));
    socket.onopen();
    await say({ type: 'connection_ack' });
    const { id } = sent[1];
    await say({ type: 'ping' });
    await say({ type: 'next', id, payload: { data: { renamed: task('1', 'Rake') } } });
    equal(events.data().renamed.title, 'Rake');

    await say({ type: 'error', id, payload: [{ message: 'No.', extensions: { code: 'FORBIDDEN' } }] });
    const { error } = events.results.at(-1);
    equal(
      [error instanceof api.ClientError, error.kind, error.code, error.message],
      [true, 'graphql', 'FORBIDDEN', 'No.'],
    );
    equal(
      sent.map(({ type }) => type),
      ['connection_init', 'subscribe', 'pong', 'complete', 'close 1000'],
    );
  },

  async 'a deferred fragment follows the first part, and is left out for a server that refuses it'(api, _phone, equal) {
    const part = (json) => `\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(json)}\r\n---`;
    let arrive;
    const reader = { read: () => new Promise((resolve) => (arrive = resolve)) };
    const say = (text) => arrive({ value: text.split('').map((char) => char.charCodeAt(0)) }) ?? settle();
    const headers = { get: () => 'multipart/mixed; boundary="-"' };
    const streaming = async () => ({ status: 200, headers, body: { getReader: () => reader } });
    const screen = await collect(
      api.createClient({ url: '/', fetch: streaming, timeout: Infinity }).watch(api.LateDocument),
    );
    await say(`---${part({ data: { search: [{ __typename: 'Task', id: '1' }] }, hasNext: true })}`);
    equal([screen.data().search[0].title, screen.results.at(-1).stale], [null, true]);
    await say(part({ incremental: [{ path: ['search', 0], data: { title: 'Dig' } }], hasNext: false }));
    equal(screen.results.at(-1), { data: { search: [task('1', 'Dig')] }, stale: false });

    async function refusing(_url, { body }) {
      const refusal = { errors: [{ message: 'Unknown directive "@defer".' }] };
      const answer = /@defer|late/.test(body) ? refusal : { data: { search: [] } };
      return { status: 200, text: async () => JSON.stringify(answer) };
    }
    equal((await api.createClient({ url: '/', fetch: refusing, timeout: Infinity }).query(api.LateDocument)).data, {
      search: [],
    });
  },
};
