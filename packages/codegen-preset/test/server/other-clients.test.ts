// Each protocol is spoken by the client that people use for it, as it comes from npm.
import { createHash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { createFetchMultipartSubscription } from '@apollo/client/utilities/subscriptions/relay';
import { Environment, fetchQuery, Network } from 'relay-runtime';
import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { SubscriptionClient } from 'subscriptions-transport-ws';
import { Client, fetchExchange } from 'urql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { onPush, toPromise } from 'wonka';
import WebSocket from 'ws';
import { project } from '../support/sandbox.ts';
import { recordingFetch, serve } from '../support/serve.ts';
import { gate, TRANSPORTS } from '../support/transports.ts';

const SCHEMA = `type Query { greet(name: String): String } type Mutation { ring: Int }
  type Subscription { chime(times: Int!): String }`;
const GREET = 'query Greet($name: String) { greet(name: $name) }';
/** It has what would end a part or an event, if it were not inside JSON. */
const chimeOf = (i) => `${i} é\r\n--graphql--\r\n\n`;
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

async function start(options) {
  const stopped = gate();
  async function* chime(_parent, { times }, { signal }) {
    signal.addEventListener('abort', stopped.open);
    for (let i = 0; i < Math.abs(times); i++) yield chimeOf(i);
    if (times < 0) await gate();
  }
  const app = {
    Query: { greet: (_parent, { name }) => `Hello, ${name}` },
    Mutation: { ring: () => 1 },
    Subscription: { chime },
  };
  return { stopped, ...(await serve(await project(SCHEMA).load('server'), { services: { app }, ...options })) };
}

describe('Apollo Client', () => {
  const clientOf = (link) => new ApolloClient({ link, cache: new InMemoryCache() });

  test('sends a batch as one request', async () => {
    const fetch = recordingFetch();
    const client = clientOf(new BatchHttpLink({ uri: (await start({ batching: true })).url, fetch }));
    const results = await Promise.allSettled([
      client.query({ query: gql(GREET), variables: { name: 'Ada' } }),
      client.query({ query: gql('{ nope }') }),
      client.mutate({ mutation: gql('mutation { ring }') }),
    ]);
    expect(results.map(({ value, reason }) => value?.data ?? reason.errors[0].extensions.code)).toEqual([
      { greet: 'Hello, Ada' },
      'BAD_REQUEST',
      { ring: 1 },
    ]);
    expect(fetch.exchanges).toHaveLength(1);
  });

  test('has its automatic ids learnt, by GET', async () => {
    const fetch = recordingFetch();
    const link = new PersistedQueryLink({ sha256, useGETForHashedQueries: true });
    const client = clientOf(link.concat(new HttpLink({ uri: (await start()).url, fetch })));
    for (const name of ['Ada', 'Bea']) {
      expect((await client.query({ query: gql(GREET), variables: { name } })).data.greet).toBe(`Hello, ${name}`);
    }
    expect(fetch.exchanges.map(({ request }) => request !== undefined)).toEqual([false, true, false]);
  });

  test('subscribes over multipart HTTP: events, an end, an error, and leaving', async () => {
    const { url, stopped } = await start();
    const subscribe = (field) =>
      clientOf(new HttpLink({ uri: url })).subscribe({ query: gql(`subscription { ${field} }`) });
    expect((await firstValueFrom(subscribe('chime(times: -1)'))).data).toEqual({ chime: chimeOf(0) });
    await stopped;
    const events = await lastValueFrom(subscribe('chime(times: 3)').pipe(toArray()));
    expect(events.map(({ data }) => data.chime)).toEqual([0, 1, 2].map(chimeOf));
    expect((await firstValueFrom(subscribe('nope'))).error.errors[0].extensions.code).toBe('BAD_REQUEST');
  });

  test('hears of a shutdown as a lost connection, and not as the end', async () => {
    const { app, url } = await start();
    const [first, second] = [gate(), gate()];
    clientOf(new HttpLink({ uri: url }))
      .subscribe({ query: gql('subscription { chime(times: -1) }') })
      .subscribe(({ data, error }) => (data ? first.open() : second.open(error)));
    await first;
    await app.close();
    expect(await second).toBeInstanceOf(Error);
  });
});

describe('Relay', () => {
  // As relay-compiler writes them with `persistConfig`: an MD5 for an id, and no text.
  const id = createHash('md5').update(GREET).digest('hex');
  const argumentDefinitions = [{ defaultValue: null, kind: 'LocalArgument', name: 'name' }];
  const args = [{ kind: 'Variable', name: 'name', variableName: 'name' }];
  const selections = [{ alias: null, args, kind: 'ScalarField', name: 'greet', storageKey: null }];
  const request = {
    kind: 'Request',
    fragment: { argumentDefinitions, kind: 'Fragment', name: 'Greet', selections, type: 'Query' },
    operation: { argumentDefinitions, kind: 'Operation', name: 'Greet', selections },
    params: { id, metadata: {}, name: 'Greet', operationKind: 'query', text: null },
  };

  test.each(['doc_id', 'id', 'documentId'])('runs a query of its query map, with the id as %s', async (key) => {
    const { send } = await start({ trustedDocuments: { [id]: GREET }, enforceTrustedDocuments: true });
    const network = Network.create(async (params, variables) => (await send({ [key]: params.id, variables })).json());
    expect(await fetchQuery(new Environment({ network }), request, { name: 'Ada' }).toPromise()).toEqual({
      greet: 'Hello, Ada',
    });
  });

  test("subscribes through Apollo's multipart adapter", async () => {
    const subscribe = createFetchMultipartSubscription((await start()).url);
    const events = [];
    await new Promise((complete, error) =>
      subscribe({ name: 'C', text: 'subscription C { chime(times: 2) }' }, {}).subscribe({
        next: ({ data }) => events.push(data.chime),
        complete,
        error,
      }),
    );
    expect(events).toEqual([0, 1].map(chimeOf));
  });
});

describe('urql', () => {
  test.each([false, true])('sends a documentId, by GET: %s', async (preferGetMethod) => {
    const { url } = await start({ trustedDocuments: { [sha256(GREET)]: GREET }, enforceTrustedDocuments: true });
    const client = new Client({ url, exchanges: [fetchExchange], preferGetMethod });
    // Only its production build takes a document that has no definitions.
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => vi.unstubAllEnvs());
    const ask = (documentId) => client.query({ kind: 'Document', definitions: [], documentId }, { name: 'Ada' });
    expect((await ask(`sha256:${sha256(GREET)}`)).data).toEqual({ greet: 'Hello, Ada' });
    expect((await ask('sha256:other')).error.graphQLErrors[0].message).toBe('PersistedQueryNotFound');
  });

  test('subscribes with fetchSubscriptions', async () => {
    const client = new Client({ url: (await start()).url, exchanges: [fetchExchange], fetchSubscriptions: true });
    const events = new Set();
    await toPromise(
      onPush(({ data }) => events.add(data.chime))(client.subscription('subscription { chime(times: 2) }', {})),
    );
    expect([...events]).toEqual([0, 1].map(chimeOf));
  });
});

test.each(Object.entries(TRANSPORTS))(
  'an id in any spelling works over %s, and never hides a text',
  async (_name, ask) => {
    const server = await start({
      trustedDocuments: { 1: '{ greet(name: "trusted") }', 'sha256:ab': '{ greet(name: "prefixed") }' },
    });
    const greeting = async (body) => (await ask(server, body)).data.greet;
    expect(await greeting({ documentId: '1' })).toBe('Hello, trusted');
    expect(await greeting({ query: '1', persisted: true })).toBe('Hello, trusted');
    expect(await greeting({ doc_id: 'ab' })).toBe('Hello, prefixed');
    expect(await greeting({ id: '1', query: '{ greet(name: "text") }' })).toBe('Hello, text');
  },
);

describe('subscriptions-transport-ws', () => {
  function connect({ wsUrl }, options) {
    const client = new SubscriptionClient(wsUrl, options, WebSocket);
    onTestFinished(() => client.close());
    const all = (query) =>
      new Promise((resolve, error) => {
        const answers = [];
        client
          .request({ query })
          .subscribe({ next: (answer) => answers.push(answer), complete: () => resolve(answers), error });
      });
    return { client, all };
  }
  const onConnect = async (request) => request.headers.authorization === 'me';

  test('subscribes, asks and leaves, without waiting to be let in', async () => {
    const server = await start({ legacyWebSocket: true, onConnect });
    const { client, all } = connect(server, { connectionParams: { authorization: 'me' } });
    const first = gate();
    const subscription = client.request({ query: 'subscription { chime(times: -1) }' }).subscribe({ next: first.open });
    expect(await first).toEqual({ data: { chime: chimeOf(0) } });
    subscription.unsubscribe();
    await server.stopped;

    expect(await all('subscription { chime(times: 2) }')).toEqual([0, 1].map((i) => ({ data: { chime: chimeOf(i) } })));
    expect(await all('mutation { ring }')).toEqual([{ data: { ring: 1 } }]);
    expect(await all('subscription { nope }')).toMatchObject([{ errors: [{ extensions: { code: 'BAD_REQUEST' } }] }]);
    expect(client.wasKeepAliveReceived).toBeDefined();
  });

  test('is told why it is refused', async () => {
    const refused = gate();
    connect(await start({ legacyWebSocket: true, onConnect }), { connectionCallback: refused.open });
    expect(await refused).toEqual({ message: 'Forbidden', extensions: { code: 'FORBIDDEN' } });
  });
});
