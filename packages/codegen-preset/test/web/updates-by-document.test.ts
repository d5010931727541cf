// The `cache` methods of `optimistic` and `updates` that take documents or edit lists.
// The client that was built on Graphcache passed these, and programs rely on all of it: add to them, and change nothing.
import { gql } from 'urql';
import { expect, test } from 'vitest';
import { titles } from '../support/library.ts';
import { EMMA, screens } from '../support/library-screens.ts';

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
