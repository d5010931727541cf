import { gql } from 'urql';
import { expect, onTestFinished, test } from 'vitest';
import { LIBRARY, libraryWorld, titles } from '../support/library.ts';
import { project } from '../support/sandbox.ts';
import { TASKS } from '../support/tasks.ts';
import { collect, settle, world } from '../support/world.ts';

const CACHED = { requestPolicy: 'cache-only' };

test('over maxCacheSize the least recently used data goes, and what is on screen or pending stays', async () => {
  const { g, open, state, net, problems } = await libraryWorld();
  for (let id = 4; id <= 40; id++) state.books.push({ ...state.books[0], id: String(id), title: `Book ${id}` });
  const storage = g.memoryStorage();
  const client = open({ storage, maxCacheSize: 3000 });
  const first = collect(client.query(g.BookDocument, { id: '1' }));
  for (let id = 2; id <= 40; id++) await client.query(g.BookDocument, { id: String(id) });
  net.offline = true;
  await client.mutation(g.AddBookDocument, { title: 'Kim' });
  await settle();

  const has = async (id) => (await client.query(g.BookDocument, { id }, CACHED)).data !== undefined;
  expect([first.data.book.title, await has('2'), await has('40')]).toEqual(['Emma', false, true]);
  expect((await storage.read('/web-2/cache/')).flat().join('').length).toBeLessThan(3500);
  expect([g.outboxOf(client).list().length, problems[0].kind]).toEqual([1, 'evicted']);
});

const SHARED = `import type { AddBookDocument, Updater } from './mobile/index.ts';
  import { BooksDocument } from './mobile/index.ts';
  export const list: Updater<typeof AddBookDocument, { at: 'start' | 'end' }> = (cache, { data: { made }, context }) => {
    const data = cache.readQuery(BooksDocument);
    if (data) cache.writeQuery(BooksDocument, {}, { books: [...data.books, made] });
    cache.addToConnection({ key: 'shelved' }, { __typename: 'Book', id: made.id }, context);
  };
  export const adding = (title: string) => ({
    optimistic: { made: { id: 'new', title, due: new Date(0) } },
    update: { name: 'list', context: { at: 'start' } },
  });`;

test('one updater and one piece of optimistic data serve both clients, also after a restart', async () => {
  const { g, box, base, net, open } = await libraryWorld();
  const mobile = await box.write({ 'shared.ts': SHARED }).load('mobile', { ...LIBRARY.config, fragmentMasking: false });
  const { list, adding } = await box.import('shared.ts');
  const options = { ...base, storage: g.memoryStorage(), updaters: { list } };
  const phone = mobile.createClient({ ...options, storage: undefined });
  onTestFinished(() => phone.close());
  const before = open(options);
  for (const name of ['BooksDocument', 'ShelfDocument'])
    await Promise.all([before.query(g[name], {}), phone.query(mobile[name])]);
  net.offline = true;
  await phone.mutate(mobile.AddBookDocument, { title: 'Kim' }, adding('Kim'));
  await before.mutation(g.AddBookDocument, { title: 'Kim' }, { cache: adding('Kim') });
  await g.closeClient(before);

  const web = open(options);
  const { books } = (await web.query(g.BooksDocument, {})).data;
  expect(books.at(-1)).toEqual({ __typename: 'Book', id: 'new', title: 'Kim', due: new Date(0) });
  expect(books).toEqual((await phone.query(mobile.BooksDocument)).data.books);
  expect(titles((await web.query(g.ShelfDocument, {})).data.shelf.books.edges)).toEqual(['Kim', 'Emma']);
  expect((await web.mutation(g.TouchDocument, {}, { cache: { update: { name: 'lost' } } })).error.message).toContain(
    'no updater "lost"',
  );

  expect(
    await box.typecheck(`import { adding, list } from './shared.ts';
    import { AddBookDocument, BooksDocument, createClient, type Updater } from './web/index.ts';
    const own: Updater<typeof AddBookDocument> = (cache, { data }) => {
      exact<typeof data.made.due, Date | null>();
      cache.writeQuery(BooksDocument, { genre: 'sea' }, { books: [...(cache.readQuery(BooksDocument)?.books ?? []), data.made] });
      // @ts-expect-error: a genre is text
      cache.readQuery(BooksDocument, { genre: 1 });
    };
    createClient({ url: '', updaters: { list, own } }).mutation(AddBookDocument, { title: 'Kim' }, { cache: adding('Kim') });`),
  ).toBe('');
});

test("a named updater takes the web's own documents and gql's, for an event too", async () => {
  const { g, open, app, state } = await libraryWorld();
  const ids = gql(['{ books { id } }']);
  function first(cache, { data }) {
    cache.writeQuery(ids, {}, { books: [data.shelved, cache.readQuery(ids).books[0]] });
    cache.writeFragment(g.RowFragmentDoc, {
      id: '1',
      title: `${cache.readFragment(g.RowFragmentDoc, { id: '1' }).title}!`,
    });
  }
  const client = open({ updaters: { first } });
  const list = collect(client.query(g.BooksDocument, {}));
  collect(client.subscription(g.ShelvedDocument, {}, { cache: { update: { name: 'first' } } }));
  await settle();
  await app.graphql.pubsub.publish({ topic: 'shelved', payload: { shelved: state.books[2] } });
  await settle();
  expect(titles(list.data.books)).toEqual(['Walden', 'Emma!']);
});

test('updateQuery writes a whole connection, which is not joined as a page', async () => {
  const { g, open } = await libraryWorld();
  const touch = (_result, _args, cache) => cache.updateQuery({ query: g.ShelfDocument }, (data) => data);
  const client = open({ merge: { shelved: (list, page) => [...list, ...page] }, updates: { Mutation: { touch } } });
  await client.query(g.ShelfDocument, {});
  await client.mutation(g.TouchDocument, {});
  expect(titles((await client.query(g.ShelfDocument, {})).data.shelf.books.edges)).toEqual(['Emma']);
});

test('lists whose edges have keys of their own are edited by their nodes', async () => {
  const { generated: g, base } = await world('web', {
    schema: `type Query { feed: Feed! } type Feed { edges: [Edge!]! } type Edge { id: ID! node: Post! } type Post { id: ID! }
      type Mutation { touch: Boolean }`,
    documents: 'query Feed { feed @connection(key: "feed") { edges { node { id } } } } mutation Touch { touch }',
    resolvers: { Query: { feed: () => ({ edges: ['1', '2'].map((id) => ({ id: `e${id}`, node: { id } })) }) } },
  });
  function touch(_result, _args, cache) {
    cache.addToConnection({ key: 'feed' }, { __typename: 'Post', id: '1' });
    cache.removeFromConnection({ key: 'feed' }, { __typename: 'Post', id: '2' });
  }
  const client = g.createClient({ ...base, updates: { Mutation: { touch } } });
  await client.query(g.FeedDocument, {});
  await client.mutation(g.TouchDocument, {});
  expect((await client.query(g.FeedDocument, {}, CACHED)).data.feed.edges).toMatchObject([{ node: { id: '1' } }]);
});

test('no output imports Graphcache, and one that cannot have optimistic or updates has none of their code', async () => {
  const filesOf = async (box, config) => (await box.generate('web', config)).tree('web');
  const [usual, without] = [project(TASKS.schema, TASKS.documents), project(TASKS.schema, TASKS.documents)];
  const outputs = [
    await filesOf(usual),
    await filesOf(without, { fieldUpdates: false }),
    await filesOf(project('type Query { a: Int }')),
  ];
  expect(outputs.map((files) => 'runtime/web/updates/rules.ts' in files)).toEqual([true, false, false]);
  expect(outputs.flatMap(Object.values).filter((text) => text.includes('exchange-graphcache'))).toEqual([]);
  expect(
    await without.typecheck(`import { createClient } from './web/index.ts';
    // @ts-expect-error: it has been left out
    createClient({ url: '', updates: {} });`),
  ).toBe('');
});
