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
});
