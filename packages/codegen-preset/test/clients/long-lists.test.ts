import { describe, expect, test } from 'vitest';
import { seeded } from '../support/random.ts';
import { world } from '../support/world.ts';

const schema = `type Query { shelf: Shelf! } type Shelf { id: ID! books: [Book]! }
  type Book { id: ID! title: String! author: Author! } type Author { id: ID! name: String! }`;
const documents = `query Shelf { shelf { id books { id title author { id name } } } }
  query Order { shelf { id books { id } } }
  fragment Title on Book { id title } fragment Name on Author { id name }`;

describe('a long list', () => {
  test('reads right however its rows are added, moved and changed, and rows that stay keep their identity', async () => {
    const { generated: g, base } = await world('mobile', { schema, documents });
    for (let seed = 1; seed <= 10; seed++) {
      const { below, pick, chance } = seeded(seed);
      const { cache, ready } = g.createClient(base);
      await ready;
      const names = ['Ann', 'Bo', 'Cy'];
      const titles = Array.from({ length: 80 }, (_, id) => `Book ${id}`);
      const bookOf = (id) =>
        id === null
          ? null
          : {
              __typename: 'Book',
              id: `${id}`,
              title: titles[id],
              author: { __typename: 'Author', id: `${id % 3}`, name: names[id % 3] },
            };
      let ids = titles.map((_, id) => id);
      const shelf = (rowOf) => ({ shelf: { __typename: 'Shelf', id: '1', books: ids.map(rowOf) } });
      const order = (next) => {
        ids = next;
        cache.writeQuery(
          g.OrderDocument,
          {},
          shelf((id) => (id === null ? null : { __typename: 'Book', id: `${id}` })),
        );
      };
      cache.writeQuery(g.ShelfDocument, {}, shelf(bookOf));
      order(ids.slice(0, 40));

      const any = () => (chance(0.1) ? null : below(titles.length));
      const moves = [
        () => order([...ids, any()]),
        () => order([any(), ...ids]),
        () => order(ids.toSpliced(below(ids.length), below(3), any())),
      ];
      const edits = [
        (step, id = below(titles.length)) => {
          titles[id] = `Title ${step}`;
          cache.writeFragment(g.TitleFragmentDoc, { __typename: 'Book', id: `${id}`, title: titles[id] });
        },
        (step, id = below(3)) => {
          names[id] = `Name ${step}`;
          cache.writeFragment(g.NameFragmentDoc, { __typename: 'Author', id: `${id}`, name: names[id] });
        },
      ];
      const read = () => cache.readQuery(g.ShelfDocument, {}).shelf.books;
      for (let step = 0; step < 150; step++) {
        const before = new Map(read().map((book) => [book?.id, book]));
        const actions = Array.from({ length: 1 + below(3) }, () => pick(chance(0.7) ? moves : edits));
        for (const action of actions) action(step);
        expect(read(), `seed ${seed}, step ${step}`).toEqual(ids.map(bookOf));
        if (actions.every((action) => moves.includes(action)))
          expect(read().filter((book) => before.has(book?.id) && before.get(book?.id) !== book)).toEqual([]);
      }
    }
  });

  test('reads right as rows are added at either end, between other changes and with a row that lacks a field', async () => {
    const { generated: g, base } = await world('mobile', {
      schema: `type Query { books(first: Int, after: String): Page! } type Page { edges: [Edge!]! pageInfo: PageInfo! }
        type Edge { cursor: String! node: Book! } type PageInfo { hasNextPage: Boolean! endCursor: String }
        type Book { id: ID! title: String! }`,
      documents: `query Books { books(first: 40) @connection(key: "books") { edges { node { id title } } } }
        fragment Title on Book { id title }`,
    });
    const { below, chance } = seeded(1);
    const { cache, ready } = g.createClient(base);
    await ready;
    const books = Array.from({ length: 40 }, (_, id) => ({ __typename: 'Book', id: `${id}`, title: `Book ${id}` }));
    const edges = books.map((node) => ({ __typename: 'Edge', cursor: node.id, node }));
    const pageInfo = { __typename: 'PageInfo', hasNextPage: false, endCursor: '39' };
    cache.writeQuery(g.BooksDocument, {}, { books: { __typename: 'Page', edges, pageInfo } });
    const read = () => cache.readQuery(g.BooksDocument, {})?.books.edges.map(({ node }) => node.title);
    for (let step = 0; step < 200; step++) {
      const book = { __typename: 'Book', id: `new ${step}`, title: `Title ${step}` };
      if (chance(0.2)) {
        const index = below(books.length);
        books[index] = { ...books[index], title: book.title };
        cache.writeFragment(g.TitleFragmentDoc, books[index]);
      } else {
        const [at, isLate] = [chance(0.5) ? 'start' : 'end', chance(0.1)];
        if (!isLate) cache.writeFragment(g.TitleFragmentDoc, book);
        cache.addToConnection({ key: 'books' }, { __typename: 'Book', id: book.id }, { at });
        if (isLate) expect(read()).toBeUndefined();
        if (isLate) cache.writeFragment(g.TitleFragmentDoc, book);
        books[at === 'start' ? 'unshift' : 'push'](book);
      }
      if (chance(0.8)) expect(read(), `step ${step}`).toEqual(books.map(({ title }) => title));
    }
  });
});
