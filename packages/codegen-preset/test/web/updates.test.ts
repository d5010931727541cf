// What `optimistic` and `updates` can do. These tests were first passed by the client that was built on Graphcache, and
// programs rely on all of it: add to them, and change nothing.
import { gql } from 'urql';
import { expect, test } from 'vitest';
import { libraryRules, libraryWorld, titles } from '../support/library.ts';
import { collect, settle } from '../support/world.ts';

const EMMA = { __typename: 'Book', id: '1' };

/** A client with some queries on screen. `inside` runs a function as an updater, and gives what that returns. */
async function screens(queries, options = () => ({})) {
  const made = await libraryWorld();
  const { g, problems } = made;
  let update;
  const client = made.open({
    updates: { Mutation: { touch: (_result, _args, cache) => update(cache) } },
    ...options(g),
  });
  const shown = Object.entries(queries).map(([name, variables]) => [
    name,
    collect(client.query(g[`${name}Document`], variables)),
  ]);
  await settle();
  made.net.requests.length = 0;
  async function inside(work) {
    let result;
    update = (cache) => {
      result = work(cache);
    };
    await client.mutation(g.TouchDocument, {});
    await settle();
    expect(problems).toEqual([]);
    return result;
  }
  return { ...made, client, inside, ...Object.fromEntries(shown) };
}

test('keyOfEntity and keyOfField name entities and fields', async () => {
  const { inside } = await screens({});
  const copy = { __typename: 'Copy', room: 'east', place: 1 };
  const given = [
    EMMA,
    copy,
    { __typename: 'Query' },
    'Book:7',
    { __typename: 'Notice' },
    { __typename: 'Book' },
    { id: 1 },
    null,
  ];
  expect(await inside((cache) => given.map((entity) => cache.keyOfEntity(entity)))).toEqual([
    ...['Book:1', 'Copy:["east",1]', 'Query', 'Book:7'],
    ...[null, null, null, null],
  ]);
  expect(
    await inside((cache) => [cache.keyOfField('title'), cache.keyOfField('books', { b: 1, a: { d: null, c: 2 } })]),
  ).toEqual(['title', 'books({"a":{"c":2,"d":null},"b":1})']);
});

test('resolve gives scalars as they are stored, and links as keys that can be followed', async () => {
  const { inside } = await screens({ Book: { id: '1' }, Books: {}, Settings: {} });
  expect(
    await inside((cache) => ({
      scalars: ['title', 'due', 'tags', '__typename', 'cover({"size":9})'].map((field) => cache.resolve(EMMA, field)),
      byArguments: cache.resolve('Book:1', 'cover', { size: 1 }),
      links: [cache.resolve('Query', 'book', { id: '1' }), cache.resolve({ __typename: 'Query' }, 'books')],
      followed: cache.resolve(cache.resolve(EMMA, 'author'), 'name'),
      embedded: cache
        .resolve(cache.resolve('Query', 'settings'), 'hours')
        .map((key) => [key, cache.resolve(key, 'open')]),
      json: cache.resolve('Query.settings', 'extra'),
      missing: [cache.resolve('Book:2', 'author'), cache.resolve('Book:9', 'title'), cache.resolve(null, 'title')],
    })),
  ).toEqual({
    scalars: ['Emma', '2030-02-01', [['old', null], []], 'Book', '1@9'],
    byArguments: '1@1',
    links: ['Book:1', ['Book:1', 'Book:2', 'Book:3']],
    followed: 'Anon',
    embedded: [
      ['Query.settings.hours.0', 9],
      ['Query.settings.hours.1', null],
    ],
    json: { $ref: 'Book:1', list: [{ a: 1 }] },
    missing: [undefined, undefined, undefined],
  });
  expect(await inside((cache) => cache.resolve('Query.settings.hours.1', 'day'))).toBe('Sun');
});

test('link points a field at an entity, a key, a list or nothing', async () => {
  const { inside, client, g, net, Books, Book, Settings } = await screens({
    Books: {},
    Book: { id: '1' },
    Settings: {},
  });
  await inside((cache) => {
    cache.link('Query', 'books', ['Book:3', EMMA]);
    cache.link(EMMA, 'author', null);
    cache.link('Query', 'book', { id: 'first' }, EMMA);
    cache.link('Query', 'book', { id: 'gone' }, null);
    const settings = cache.resolve('Query', 'settings');
    cache.link(settings, 'hours', cache.resolve(settings, 'hours').toReversed());
  });
  expect(titles(Books.data.books)).toEqual(['Walden', 'Emma']);
  expect(Book.data.book.author).toBeNull();
  expect(Settings.data.settings.hours.map(({ day }) => day)).toEqual(['Sun', 'Mon']);
  expect((await client.query(g.BookDocument, { id: 'first' })).data.book.title).toBe('Emma');
  expect((await client.query(g.BookDocument, { id: 'gone' })).data).toEqual({ book: null });
  expect(net.names()).toEqual(['Touch']);
});

test('inspectFields lists fields with their arguments, and each of its forms leads back to the field', async () => {
  const { inside } = await screens({
    Books: { genre: null, by: { field: 'due' } },
    Arrivals: { genre: 'sea' },
    Shelf: {},
  });
  // Graphcache also listed a field that the client wrote for its own use.
  const sorted = (fields) =>
    fields.filter(({ fieldName }) => fieldName !== '__done').sort((a, b) => a.fieldKey.localeCompare(b.fieldKey));
  expect(sorted(await inside((cache) => cache.inspectFields('Query')))).toEqual([
    {
      fieldName: 'arrivals',
      arguments: { _connection: 'new', genre: 'sea' },
      fieldKey: 'arrivals({"_connection":"new","genre":"sea"})',
    },
    {
      fieldName: 'books',
      arguments: { _null: 'genre', by: { field: 'due' } },
      fieldKey: 'books({"_null":"genre","by":{"field":"due"}})',
    },
    { fieldName: 'shelf', arguments: { id: 's.1' }, fieldKey: 'shelf({"id":"s.1"})' },
  ]);
  expect(sorted(await inside((cache) => cache.inspectFields({ __typename: 'Shelf', id: 's.1' })))).toEqual([
    { fieldName: '__typename', arguments: null, fieldKey: '__typename' },
    { fieldName: 'books', arguments: { _connection: 'shelved' }, fieldKey: 'books({"_connection":"shelved"})' },
    { fieldName: 'id', arguments: null, fieldKey: 'id' },
  ]);
  const both = (cache, field) => [
    cache.resolve('Query', field.fieldKey),
    cache.resolve('Query', field.fieldName, field.arguments),
  ];
  expect(await inside((cache) => sorted(cache.inspectFields('Query')).map((field) => both(cache, field)))).toEqual(
    ['Query.arrivals({"_connection":"new","genre":"sea"})', ['Book:1', 'Book:2', 'Book:3'], 'Shelf:s.1'].map((link) => [
      link,
      link,
    ]),
  );
  expect(await inside((cache) => [cache.inspectFields('Book:9'), cache.inspectFields(null)])).toEqual([[], []]);
});

test.each([
  ['an entity', (cache) => cache.invalidate({ __typename: 'Book', id: '2' }), ['Books']],
  ['an entity by its key', (cache) => cache.invalidate('Author:a1'), ['Book']],
  ['a field', (cache) => cache.invalidate(EMMA, 'cover', { size: 9 }), ['Book']],
  ['a root field', (cache) => cache.invalidate('Query', 'settings'), ['Settings']],
  ['a type', (cache) => cache.invalidate('Author'), ['Book']],
  ['a type without a key', (cache) => cache.invalidate('Hours'), ['Settings']],
  ['the root', (cache) => cache.invalidate({ __typename: 'Query' }), ['Arrivals', 'Book', 'Books', 'Settings']],
  ['what is not there', (cache) => cache.invalidate('Book:9'), []],
  [
    'a connection that inspectFields has found',
    (cache) => {
      for (const { fieldName, fieldKey } of cache.inspectFields('Query'))
        if (fieldName === 'arrivals') cache.invalidate('Query', fieldKey);
    },
    ['Arrivals'],
  ],
])('invalidate forgets %s, and only the screens that lack it fetch again', async (_what, invalidate, fetched) => {
  const { inside, net, Books } = await screens({ Books: {}, Book: { id: '1' }, Settings: {}, Arrivals: {} });
  await inside(invalidate);
  expect(net.names().slice(1).sort()).toEqual(fetched);
  expect(titles(Books.data.books)).toEqual(['Emma', 'Ulysses', 'Walden']);
});

const DOCUMENTS = {
  generated: (g) => ({ query: g.BooksDocument, fragment: g.RowFragmentDoc, day: (text) => new Date(text) }),
  gql: () => ({
    query: gql(['query ($genre: String) { books(genre: $genre) { ...Line } } fragment Line on Book { id title due }']),
    fragment: gql(['fragment _ on Book { title due }']),
    day: (text) => text,
  }),
};

test.each(Object.keys(DOCUMENTS))(
  'readQuery and updateQuery take %s documents, and give data that may be changed',
  async (kind) => {
    const { inside, g, Books, client, net } = await screens({ Books: {} });
    const { query, day } = DOCUMENTS[kind](g);
    const before = Books.data;
    const added = { __typename: 'Book', id: '8', title: 'Kim', due: day('2031-01-01') };
    expect((await inside((cache) => cache.readQuery({ query }))).books[0]).toEqual({
      ...EMMA,
      title: 'Emma',
      due: day('2030-02-01'),
    });
    expect(await inside((cache) => cache.readQuery({ query, variables: { genre: 'sea' } }))).toBeNull();

    await inside((cache) => {
      cache.updateQuery({ query }, (data) => {
        data.books.push(added);
        data.books[0].title = 'Emma II';
        return data;
      });
      cache.updateQuery({ query, variables: { genre: 'sea' } }, (data) => data ?? { books: [added] });
      cache.updateQuery({ query }, () => null);
    });
    expect(titles(Books.data.books)).toEqual(['Emma II', 'Ulysses', 'Walden', 'Kim']);
    expect(Books.data.books[3].due).toEqual(new Date('2031-01-01'));
    expect(titles(before.books)).toEqual(['Emma', 'Ulysses', 'Walden']);
    expect(
      titles((await client.query(g.BooksDocument, { genre: 'sea' }, { requestPolicy: 'cache-only' })).data.books),
    ).toEqual(['Kim']);
    expect(new Set(net.names())).toEqual(new Set(['Touch']));
  },
);

test.each(Object.keys(DOCUMENTS))('readFragment and writeFragment take %s documents', async (kind) => {
  const { inside, g, Books } = await screens({ Books: {}, Book: { id: '1' } });
  const { fragment, day } = DOCUMENTS[kind](g);
  const emma = { __typename: 'Book', title: 'Emma', due: day('2030-02-01') };
  expect(
    await inside((cache) =>
      [{ ...EMMA }, { id: '1' }, 'Book:1', 'Book:9'].map((entity) => cache.readFragment(fragment, entity)),
    ),
  ).toMatchObject([emma, emma, emma, null]);

  await inside((cache) => cache.writeFragment(fragment, { id: '2', title: 'Kim', due: day('2031-01-01') }));
  expect(Books.data.books[1]).toMatchObject({ title: 'Kim', due: new Date('2031-01-01') });
});

test('a fragment takes variables, and may be on an interface', async () => {
  const { inside, Book } = await screens({ Book: { id: '1' } });
  const cover = gql(['fragment _ on Book { cover(size: $size) }']);
  const named = gql(['fragment _ on Node { id ... on Author { name } ... on Book { title } }']);
  await inside((cache) => cache.writeFragment(cover, { ...EMMA, cover: 'big' }, { size: 9 }));
  expect(Book.data.book).toMatchObject({ small: '1@1', large: 'big' });
  expect(
    await inside((cache) => [
      cache.readFragment(cover, 'Book:1', { size: 1 }).cover,
      cache.readFragment(named, 'Author:a1'),
    ]),
  ).toEqual(['1@1', { __typename: 'Author', id: 'a1', name: 'Anon' }]);
});

test('addToConnection, removeFromConnection and evict edit the lists that they name', async () => {
  const { inside, net, Shelf, Arrivals, Books } = await screens({ Books: {}, Shelf: {}, Arrivals: { genre: 'none' } });
  const lists = () => [titles(Shelf.data.shelf.books.edges), titles(Arrivals.data.arrivals.edges)];
  const walden = { __typename: 'Book', id: '3' };
  await inside((cache) => {
    const shelf = { key: 'shelved', parent: { __typename: 'Shelf', id: 's.1' } };
    for (let i = 0; i < 2; i++) cache.addToConnection(shelf, walden, { at: 'start', edge: { cursor: 'w' } });
    cache.addToConnection({ key: 'new', where: ({ genre }) => genre === 'none' }, walden);
    cache.addToConnection({ key: 'new', where: ({ genre }) => genre === 'sea' }, EMMA);
  });
  expect(lists()).toEqual([['Walden', 'Emma'], ['Walden']]);
  expect(Shelf.data.shelf.books.edges[0].cursor).toBe('w');
  expect(Arrivals.data.arrivals.edges[0]).toMatchObject({ __typename: 'Placing', cursor: '' });

  await inside((cache) => cache.removeFromConnection({ key: 'shelved' }, EMMA));
  expect(lists()).toEqual([['Walden'], ['Walden']]);
  await inside((cache) => cache.evict(walden));
  expect([...lists(), titles(Books.data.books)]).toEqual([[], [], ['Emma', 'Ulysses']]);
  expect(new Set(net.names())).toEqual(new Set(['Touch']));
});

test('an updater gets its result under the name of its field, parsed arguments and info, optimistically and for real', async () => {
  const calls = [];
  const note = (
    args,
    { parentTypeName, parentKey, parentFieldKey, fieldName, variables, optimistic, error, fragments },
  ) =>
    calls.push({
      args,
      parentTypeName,
      parentKey,
      parentFieldKey,
      fieldName,
      variables,
      optimistic,
      error,
      fragments: Object.keys(fragments),
    });
  const results = [];
  const { client, g } = await screens({}, () => ({
    optimistic: {
      addBook: (args, _cache, info) =>
        note(args, info) && { __typename: 'Book', id: 'tmp', title: 'Guess', due: args.due },
    },
    updates: {
      Mutation: { addBook: (result, args, _cache, info) => note(args, info) && results.push(structuredClone(result)) },
    },
  }));
  const due = new Date('2031-01-01');
  await client.mutation(g.AddBookDocument, { title: 'Kim', due, genre: null });

  const call = {
    args: { title: 'Kim', due, genre: null },
    parentTypeName: 'Mutation',
    parentKey: 'Mutation',
    parentFieldKey: 'addBook({"_null":"genre","due":"2031-01-01","title":"Kim"})',
    fieldName: 'addBook',
    variables: { title: 'Kim', due: '2031-01-01', genre: null },
    fragments: ['Row'],
  };
  expect([calls[0], calls[1], calls.at(-1)]).toEqual(
    [true, true, false].map((optimistic) => ({ ...call, optimistic })),
  );
  expect([results[0], results.at(-1)]).toEqual([
    { addBook: { __typename: 'Book', id: 'tmp', title: 'Guess', due } },
    { addBook: { __typename: 'Book', id: '4', title: 'Kim', due } },
  ]);
});

test('optimistic data goes by field names, reaches a linked entity without its key, and is rolled back', async () => {
  const { client, g, net, Book } = await screens({ Book: { id: '1' } }, libraryRules);
  const held = net.hold();
  client.mutation(g.RetitleDocument, { id: '1', title: 'refused' }).toPromise();
  await settle();
  expect(Book.data.book).toMatchObject({
    title: 'refused',
    author: { id: 'a1', name: 'By refused' },
    small: 'new',
    large: '1@9',
  });
  await settle(held.open());
  expect(Book.data.book).toMatchObject({ title: 'Emma', author: { name: 'Anon' }, small: '1@1' });
});

test('a function in optimistic data is called once, with the arguments of its field, and sees earlier pending changes', async () => {
  const seen = [];
  const retitle = ({ id, title }) => ({
    __typename: 'Book',
    id,
    title: (_args, cache, info) => `${cache.resolve(info.parent, info.fieldName)}${title}`,
    cover: ({ size }, _cache, { parentKey }) => seen[seen.push(`${parentKey} at ${size}`) - 1],
  });
  const { client, g, net, Book } = await screens({ Book: { id: '1' } }, () => ({ optimistic: { retitle } }));
  net.offline = true;
  for (const title of '!?') await client.mutation(g.RetitleDocument, { id: '1', title });
  expect(Book.data.book).toMatchObject({ title: 'Emma!?', small: 'Book:1 at 1' });
  expect(seen).toHaveLength(2);
});

test('what optimistic itself writes is dropped, and an updater that throws is reported and harms nothing', async () => {
  const { client, g, net, Books, problems } = await screens({ Books: {} }, () => ({
    optimistic: {
      retitle({ id, title }, cache) {
        cache.link('Query', 'books', []);
        return { __typename: 'Book', id, title };
      },
    },
    updates: { Mutation: { retitle: () => expect.unreachable() } },
  }));
  net.offline = true;
  await client.mutation(g.RetitleDocument, { id: '2', title: 'Kim' });
  expect(titles(Books.data.books)).toEqual(['Emma', 'Kim', 'Walden']);
  expect(new Set(problems.map(({ kind }) => kind))).toEqual(new Set(['callback']));
});

test("a subscription's updater runs for each event", async () => {
  const shelved = ({ shelved: book }, _args, cache, { parentTypeName }) =>
    parentTypeName === 'Subscription' && cache.addToConnection({ key: 'shelved' }, book);
  const { client, g, app, state, Shelf } = await screens({ Shelf: {} }, () => ({
    updates: { Subscription: { shelved } },
  }));
  collect(client.subscription(g.ShelvedDocument, {}));
  await settle();
  for (const book of state.books.slice(1))
    await app.graphql.pubsub.publish({ topic: 'shelved', payload: { shelved: book } });
  await settle();
  expect(titles(Shelf.data.shelf.books.edges)).toEqual(['Emma', 'Ulysses', 'Walden']);
});

test('a gql document shares the cache in both directions, with its defaults, conditions, optimistic data and updaters', async () => {
  const { client, net, Books } = await screens({ Books: {}, Search: {} }, libraryRules);
  const list = collect(
    client.query(gql(['query ($all: Boolean = false) { list: books { id name: title tags @include(if: $all) } }']), {}),
  );
  const found = await client.query(
    gql(['{ search { __typename ...on Node { id } ...Text } } fragment Text on Notice { text }']),
    {},
  );
  expect(list.data.list[0]).toEqual({ id: '1', name: 'Emma' });
  expect(found.data.search).toEqual([
    EMMA,
    { __typename: 'Author', id: 'a1' },
    { __typename: 'Notice', text: 'Closed on Sunday' },
  ]);
  expect(net.requests).toEqual([]);

  const held = net.hold();
  client.mutation(gql(['mutation { addBook(title: "Kim") { id title due } }']), {}).toPromise();
  await settle();
  expect(list.data.list[3]).toEqual({ id: expect.stringMatching(/^tmp-/), name: 'Kim' });
  await settle(held.open());
  expect(Books.data.books.map(({ id }) => id)).toEqual(['1', '2', '3', '4']);
});

test('a member that the server has added to a union is __Unknown', async () => {
  const { g, open } = await libraryWorld();
  const fetch = async () => Response.json({ data: { search: [{ __typename: 'Film', id: '1' }] } });
  expect((await open({ fetch }).query(g.SearchDocument, {})).data.search).toMatchObject([{ __typename: '__Unknown' }]);
});

test("the types of the cache and of info fit programs that use Graphcache's own", async () => {
  const { box } = await libraryWorld();
  expect(
    await box.typecheck(`import type { Cache, Data, DataField, Entity, FieldArgs, FieldInfo, Link, ResolveInfo, Variables } from '@urql/exchange-graphcache';
    import { gql } from 'urql';
    import { BooksDocument, createClient, RowFragmentDoc, type WebCache } from './web/index.ts';
    declare const given: { entity: Entity; data: Data; args: FieldArgs; link: Link<Entity> };
    interface Filter { genre: string }
    declare const filter: Filter;
    function older(cache: Omit<Cache, 'readQuery' | 'updateQuery' | 'readFragment' | 'writeFragment'>, info: ResolveInfo): void {
      cache.invalidate(info.parent);
    }
    function every(cache: WebCache): unknown {
      const keys: (string | null)[] = [cache.keyOfEntity(given.entity), cache.keyOfField('a', given.args), cache.keyOfField('a')];
      const value: DataField | undefined = cache.resolve(given.data, 'a', { filter, at: new Date() });
      const fields: FieldInfo[] = cache.inspectFields('Query');
      const ids = cache.resolve('Query', 'books') as string[];
      const genres = cache.inspectFields('Query').map((field) => [field.arguments?.genre === 'sea', field.arguments?.filter as Filter]);
      const links = cache.resolve('Query', 'books');
      if (Array.isArray(links)) cache.link('Query', 'books', [...(links as Link[]), { __typename: 'Book', id: 1 }]);
      cache.link(given.entity, 'a', given.args, given.link);
      cache.link('Query', 'books', ids);
      for (const field of cache.inspectFields('Query')) cache.invalidate('Query', field.fieldName, field.arguments);
      cache.invalidate('Book');
      // @ts-expect-error: a field is needed
      cache.resolve('Query');

      const read = cache.readQuery({ query: BooksDocument, variables: { genre: 'sea' } });
      exact<NonNullable<typeof read>['books'][number]['due'], Date | null>();
      const row = cache.readFragment(RowFragmentDoc, 'Book:1');
      if (row) cache.writeFragment(RowFragmentDoc, { ...row, title: row.title.trim() });
      // @ts-expect-error: a genre is text
      cache.readQuery({ query: BooksDocument, variables: { genre: 1 } });
      cache.updateQuery({ query: gql\`{ books { id } }\` }, (data) => data);
      cache.writeFragment(gql\`fragment _ on Book { title }\`, { id: '1', title: 'a' });
      cache.addToConnection({ key: 'new', where: ({ genre }) => genre === 'sea' }, { __typename: 'Book', id: '1' }, { at: 'start' });
      cache.removeFromConnection({ key: 'new' }, given.data);
      cache.evict(given.data);
      return [keys, value, fields, genres, cache.readFragment(gql\`fragment _ on Book { id }\`, given.data)];
    }
    createClient({
      url: '',
      optimistic: { retitle: ({ id }, cache, info: ResolveInfo) => ({ id, heading: String([info.fieldName, every(cache)]) }) },
      updates: {
        Mutation: {
          addBook({ addBook }, args, cache, info) {
            const variables: Variables = info.variables;
            exact<[typeof addBook.due, typeof info.optimistic], [Date | null, boolean | undefined]>();
            console.log(args.due?.getTime(), variables, info.error?.message, info.fragments.Row?.typeCondition.name.value, info.parent.__typename);
            older(cache, info);
          },
          touch: (_result, _args, cache: Pick<Cache, 'invalidate' | 'resolve'>) => cache.invalidate('Book'),
        },
      },
    });`),
  ).toBe('');
});
