import '../support/dom.ts';
import { act, cleanup, render } from '@testing-library/react';
import { authExchange } from '@urql/exchange-auth';
import { refocusExchange } from '@urql/exchange-refocus';
import { retryExchange } from '@urql/exchange-retry';
import { Client, createRequest, Provider, ssrExchange, useQuery } from 'urql';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { libraryWorld, titles } from '../support/library.ts';
import { collect, settle } from '../support/world.ts';

afterEach(cleanup);

/** A `Client` of one's own, with other exchanges around the cache's. */
function clientOf({ g, base }, { before = [], between = [], options, ...settings }) {
  const [cache, transport] = g.createExchanges({ ...base, ...options });
  const client = new Client({ url: base.url, ...settings, exchanges: [...before, cache, ...between, transport] });
  onTestFinished(() => g.closeClient(client));
  return client;
}

test('authExchange signs every request, refreshes with a mutation of its own, and carries the outbox through', async () => {
  const made = await libraryWorld();
  const { g, net, state } = made;
  let [token, accepted] = ['first', 'first'];
  const fetch = async (url, init) =>
    init.headers.authorization === accepted || init.body.includes('Touch')
      ? net.fetch(url, init)
      : Response.json({ errors: [{ message: 'Expired.', extensions: { code: 'UNAUTHENTICATED' } }] });
  const auth = authExchange(async ({ appendHeaders, mutate }) => ({
    addAuthToOperation: (operation) => appendHeaders(operation, { authorization: token }),
    didAuthError: (error) => g.errorCode(error) === 'UNAUTHENTICATED',
    async refreshAuth() {
      if ((await mutate(g.TouchDocument, {})).data.touch) token = accepted;
    },
  }));
  const client = clientOf(made, { between: [auth], options: { fetch, storage: g.memoryStorage() } });
  expect((await client.query(g.BooksDocument, {})).data.books).toHaveLength(3);

  accepted = 'second';
  expect((await client.mutation(g.AddBookDocument, { title: 'Kim' })).data.made.title).toBe('Kim');
  expect([state.log, net.names()]).toEqual([['Kim'], ['Books', 'Touch', 'AddBook']]);
});

test('retryExchange repeats a query until it is answered, and a stored mutation under its one key', async () => {
  const made = await libraryWorld();
  const { g, net, state } = made;
  const retry = retryExchange({ initialDelayMs: 1, randomDelay: false, maxNumberAttempts: 3 });
  const client = clientOf(made, { between: [retry] });
  net.lose = 2;
  expect((await client.query(g.BooksDocument, {})).data.books).toHaveLength(3);
  net.lose = 1;
  expect((await client.mutation(g.AddBookDocument, { title: 'Kim' })).data.made.id).toBe('4');
  expect([state.log, net.names()]).toEqual([['Kim'], ['Books', 'Books', 'Books', 'AddBook', 'AddBook']]);
});

test('refocusExchange fetches again what is on screen, and nothing else', async () => {
  const made = await libraryWorld();
  const { g, net, state } = made;
  const client = clientOf(made, { before: [refocusExchange()] });
  await client.query(g.SettingsDocument, {});
  const list = collect(client.query(g.BooksDocument, {}));
  await settle();
  for (const title of ['Kim', 'Dune']) {
    state.books[0].title = title;
    await settle(25, window.dispatchEvent(new window.Event('visibilitychange')));
    expect([titles(list.data.books)[0], list.last.stale]).toEqual([title, false]);
  }
  expect(net.names()).toEqual(['Settings', 'Books', 'Books', 'Books']);
});

/** What a server that has rendered the first book hands to the browser. */
async function rendered(made) {
  const ssr = ssrExchange({ isClient: false });
  await clientOf(made, { between: [ssr] }).query(made.g.BookDocument, { id: '1' });
  made.net.requests.length = 0;
  return JSON.parse(JSON.stringify(ssr.extractData()));
}

test.each([
  ['in memory', () => undefined],
  ['with a storage that has yet to be read', (g) => g.memoryStorage()],
])("ssrExchange's result is there on the first render, and only for its own query, %s", async (_how, storageOf) => {
  const made = await libraryWorld();
  const { g, net } = made;
  const ssr = ssrExchange({ isClient: true, initialState: await rendered(made) });
  const client = clientOf(made, { between: [ssr], options: { storage: storageOf(g) } });
  const renders = { 1: [], 2: [] };
  function Book({ id }) {
    const [{ data, fetching }] = useQuery({ query: g.BookDocument, variables: { id } });
    renders[id].push(fetching ? 'fetching' : `${data.book.title} ${data.book.due.getUTCFullYear()}`);
    return null;
  }
  render(
    <Provider value={client}>
      <Book id="2" />
      <Book id="1" />
    </Provider>,
  );
  await act(settle);
  expect([...new Set(renders[1])]).toEqual(['Emma 2030']);
  expect([...new Set(renders[2])]).toEqual(['fetching', 'Ulysses 2030']);
  expect(net.requests.map(({ variables }) => variables.id)).toEqual(['2']);

  await act(() => client.mutation(g.RetitleDocument, { id: '1', title: 'Kim' }).toPromise());
  expect(renders[1].at(-1)).toBe('Kim 2030');
});

test("ssrExchange's staleWhileRevalidate shows the server's result and then a new one", async () => {
  const made = await libraryWorld();
  const ssr = ssrExchange({ isClient: true, staleWhileRevalidate: true, initialState: await rendered(made) });
  made.state.books[0].title = 'Kim';
  const book = collect(clientOf(made, { between: [ssr] }).query(made.g.BookDocument, { id: '1' }));
  expect(book.data.book.title).toBe('Emma');
  await vi.waitFor(() => expect(book.data.book.title).toBe('Kim'));
  expect(made.net.names()).toEqual(['Book']);
});

test("fetchOptions, fetch and an operation's url and extensions reach the request", async () => {
  const made = await libraryWorld();
  const { g, net } = made;
  const calls = [];
  const through = (by) => (url, init) => {
    calls.push({ by, url, credentials: init.credentials, method: init.method, team: init.headers.team });
    return net.fetch('/graphql', init);
  };
  const fetchOptions = () => ({ credentials: 'include', method: 'GET', headers: { team: 'red' } });
  const client = clientOf(made, { url: '/unused', fetchOptions, options: { fetch: through('client') } });
  await client.mutation(g.AddBookDocument, { title: 'Kim' });
  await client.executeQuery(createRequest(g.SettingsDocument, {}, { trace: 1 }), { url: '/replica' });
  await client.mutation(g.TouchDocument, {}, { fetch: through('call'), fetchOptions: { credentials: 'omit' } });
  expect(calls).toEqual([
    { by: 'client', url: '/graphql', credentials: 'include', method: 'POST', team: 'red' },
    { by: 'client', url: '/replica', credentials: 'include', method: 'POST', team: 'red' },
    { by: 'call', url: '/graphql', credentials: 'omit', method: 'POST' },
  ]);
  expect(net.requests[1].extensions).toEqual({ trace: 1 });
});

test("a response's extensions are on the result of a query, a mutation, a stored one, a refusal and an event", async () => {
  const { g, open, app, state } = await libraryWorld();
  const stamp = async ({ events, ...request }, next) => {
    const stamped = (response) => ({ ...response, extensions: { of: request.name } });
    return stamped(
      await next({ ...request, events: events && { ...events, next: (event) => events.next(stamped(event)) } }),
    );
  };
  const client = open({ links: [stamp] });
  const events = collect(client.subscription(g.ShelvedDocument, {}));
  const results = [
    await client.query(g.BooksDocument, {}),
    await client.mutation(g.TouchDocument, {}),
    await client.mutation(g.AddBookDocument, { title: 'Kim' }),
    await client.mutation(g.RetitleDocument, { id: '1', title: 'refused' }),
    await client.query(g.BookDocument, {}),
  ];
  await app.graphql.pubsub.publish({ topic: 'shelved', payload: { shelved: state.books[0] } });
  await settle();
  expect([...results, events.last].map(({ extensions }) => extensions?.of)).toEqual([
    'Books',
    'Touch',
    'AddBook',
    'Retitle',
    'Book',
    'Shelved',
  ]);
});
