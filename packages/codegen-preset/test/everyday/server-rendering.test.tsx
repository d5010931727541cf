import { Window } from 'happy-dom';
import { act, Suspense } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { Client, Provider, useQuery } from 'urql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gate } from '../support/transports.ts';
import { settle, world } from '../support/world.ts';

const NASTY = `</script><script>alert(1)</script> <!-- é ${'long '.repeat(2000)}`;
const schema = `scalar Instant type Book { id: ID! title: String! due: Instant! } type Query { book(id: ID!): Book! @cache(ttl: 600) }`;
const documents = 'query Book($id: ID!) { book(id: $id) { id ...Title } } fragment Title on Book { title due }';

async function library() {
  const slow = gate();
  const book = async (_parent, { id }) => ({
    id,
    title: id === 'slow' ? await slow.then(() => NASTY) : `Book ${id}`,
    due: '2030-01-01T00:00:00Z',
  });
  const config = { fragmentMasking: true, scalars: { Instant: { type: 'Date', codec: 'date' } } };
  const made = await world('web', { schema, documents, config, resolvers: { Query: { book } } });
  const g = made.generated;

  function start(options) {
    const ssr = g.serverRendering();
    const [cache, transport] = g.createExchanges({ ...made.base, ...options });
    const client = new Client({ url: made.base.url, exchanges: [cache, ssr, transport] });
    onTestFinished(() => g.closeClient(client));
    return { ssr, client };
  }
  function Title({ book }) {
    const { title, due } = g.useFragment(g.TitleFragmentDoc, book);
    return <p>{`${title} ${due.getUTCFullYear()}`}</p>;
  }
  const Book = ({ id }) => <Title book={g.useSuspenseQuery(g.BookDocument, { id }).data.book} />;
  return { ...made, g, slow, start, Book, Title };
}

/** Opens a page, and from then on this is a browser. */
async function browse(html) {
  // Here both renderers share one process, and React warns of that.
  const quiet = vi.spyOn(console, 'error').mockImplementation((text) => expect(text).toMatch(/multiple renderers/));
  onTestFinished(() => quiet.mockRestore());
  const window = new Window({
    settings: { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true },
  });
  window.document.write(html);
  for (const [name, value] of Object.entries({ window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true }))
    vi.stubGlobal(name, value);
  if (!globalThis.navigator) vi.stubGlobal('navigator', window.navigator);
  const { hydrateRoot } = await import('react-dom/client');
  const errors = [];
  async function hydrate(container, app) {
    const root = await act(async () =>
      hydrateRoot(container, app, { onRecoverableError: (error) => errors.push(error) }),
    );
    onTestFinished(async () => {
      await act(async () => root.unmount());
      vi.unstubAllGlobals();
    });
  }
  return { window, errors, hydrate };
}

test.each([
  ['no storage', false],
  ['a storage that is still being read', true],
])('a page streams, and hydrates with no second request, with %s', async (_, isStored) => {
  const { g, net, slow, start, Book } = await library();
  const app = (client) => (
    <html lang="en">
      <head>
        <title>Books</title>
      </head>
      <body>
        <Provider value={client}>
          <Book id="fast" />
          <Suspense fallback={<i>waiting</i>}>
            <Book id="slow" />
          </Suspense>
        </Provider>
      </body>
    </html>
  );
  const server = start();
  const reader = server.ssr
    .inject(await renderToReadableStream(app(server.client)))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  const shell = (await reader.read()).value;
  expect(shell).toMatch(/^<!DOCTYPE html>.*data-graphloom>.*Book fast.*<\/head>.*Book fast 2030.*waiting/s);
  slow.open();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) rest += part.value;
  expect(rest).toMatch(/^<script type="application\/json" data-graphloom>[^<]*long[^<]*<\/script><div hidden/);
  expect(shell + rest).not.toContain('<script>alert');
  expect(net.requests).toHaveLength(2);

  const { window, errors, hydrate } = await browse(shell + rest);
  await vi.waitFor(() => expect(window.document.querySelector('i')).toBeNull());
  const before = [...window.document.querySelectorAll('p')];
  const { client } = start({ storage: isStored ? g.memoryStorage() : undefined });
  await hydrate(window.document, app(client));
  await act(() => settle(60));
  expect(errors).toEqual([]);
  expect(net.requests).toHaveLength(2);

  // The server's own elements are the ones that are live now.
  act(() => g.modify(g.cacheOf(client), { __typename: 'Book', id: 'fast' }, { title: 'Renamed' }));
  expect(before.map(({ textContent }) => textContent)).toEqual(['Renamed 2030', `${NASTY} 2030`]);

  // The next user's client must not start with this user's answers.
  await start().client.query(g.BookDocument, { id: 'fast' }).toPromise();
  expect(net.requests).toHaveLength(3);
});

test("without streaming: preload, extract and restore, for urql's own hook too", async () => {
  const { g, net, start, Title } = await library();
  const Book = () => <Title book={useQuery({ query: g.BookDocument, variables: { id: '1' } })[0].data.book} />;
  const app = (client) => (
    <Provider value={client}>
      <Book />
    </Provider>
  );
  const server = start();
  await g.preload(server.client, g.BookDocument, { id: '1' });
  const html = renderToString(app(server.client));
  const answers = JSON.stringify(server.ssr.extract());
  expect(server.ssr.extract()).toEqual({});

  const { window, errors, hydrate } = await browse(`<div id="root">${html}</div>`);
  const { ssr, client } = start();
  ssr.restore(JSON.parse(answers));
  await hydrate(window.document.getElementById('root'), app(client));
  await act(() => settle());
  expect([errors, window.document.body.textContent, net.requests.length]).toEqual([[], 'Book 1 2030', 1]);
});

test("an answer that comes after the storage has been read wins over an earlier visit's, and is used once", async () => {
  const { g, net, start, Book } = await library();
  const app = (client) => (
    <Provider value={client}>
      <Book id="1" />
    </Provider>
  );
  const server = start();
  await g.preload(server.client, g.BookDocument, { id: '1' });
  const { window, errors, hydrate } = await browse(`<div>${renderToString(app(server.client))}</div>`);

  const { ssr, client } = start({ storage: g.memoryStorage() });
  await settle();
  const book = { __typename: 'Book', id: '1', title: 'Old', due: new Date(0) };
  g.cacheOf(client).writeQuery(g.BookDocument, { id: '1' }, { book });
  ssr.restore(server.ssr.extract());
  await hydrate(window.document.querySelector('div'), app(client));
  await act(() => settle());
  expect([errors, window.document.body.textContent, net.requests.length]).toEqual([[], 'Book 1 2030', 1]);

  await act(() => g.expire(client).then(() => settle()));
  expect(net.requests).toHaveLength(2);
});
