// How `optimistic` and `updates` are called, and their types.
// The client that was built on Graphcache passed these, and programs rely on all of it: add to them, and change nothing.
import { gql } from 'urql';
import { expect, test } from 'vitest';
import { libraryRules, libraryWorld, titles } from '../support/library.ts';
import { EMMA, screens } from '../support/library-screens.ts';
import { collect, settle } from '../support/world.ts';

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
