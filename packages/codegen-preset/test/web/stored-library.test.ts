// The fixture is a storage as the client that was built on Graphcache has left it. Never change it.
import { expect, test } from 'vitest';
import { libraryRules, libraryWorld, storedRows, titles } from '../support/library.ts';
import { collect, settle } from '../support/world.ts';

async function reopened() {
  const made = await libraryWorld();
  const { g, net, state } = made;
  const storage = g.memoryStorage();
  await storage.write(storedRows('web-1-library'));
  state.books.push({ ...state.books[0], id: '4', title: 'Sent', due: null });
  net.offline = true;
  const start = () => made.open({ storage, user: 'ada', ...libraryRules(g) });
  return { ...made, start };
}

test.each([1, 2])('a web-1 cache opens whole without a network, on start number %i', async (starts) => {
  const { g, start, clock, problems } = await reopened();
  let client = start();
  if (starts > 1) {
    await settle();
    await g.closeClient(client);
    client = start();
  }
  const read = async (name, variables = {}) => {
    const { data, stale, error } = await client.query(g[`${name}Document`], variables);
    expect({ name, stale, error }).toEqual({ name, stale: false, error: undefined });
    return data;
  };

  const { books } = await read('Books');
  expect(titles(books)).toEqual(['Emma II', 'Ulysses', 'Walden', 'Sent', 'Queued II']);
  expect(books.map(({ due }) => due).slice(2)).toEqual([new Date('2030-02-01'), null, new Date('2031-01-01')]);
  expect((await read('Books', { genre: null })).books).toHaveLength(3);
  expect(
    (await read('Books', { by: { field: 'due', next: { field: null } }, genre: 'sea.faring' })).books,
  ).toHaveLength(1);
  expect((await read('Book', { id: '1' })).book).toMatchObject({
    author: { name: 'By Emma II' },
    small: 'new',
    large: '1@9',
    tags: [['old', null], []],
    copy: { room: 'east', place: 1 },
  });
  expect(await read('Book', { id: '9' })).toEqual({ book: null });
  const shelved = (await read('Shelf')).shelf.books;
  expect(titles(shelved.edges)).toEqual(['Queued II', 'Sent', 'Emma II', 'Ulysses']);
  expect(shelved.pageInfo).toMatchObject({ endCursor: '2', hasNextPage: true });
  expect(titles((await read('Arrivals', { genre: 'sea' })).arrivals.edges)).toEqual(['Emma II', 'Ulysses']);
  expect((await read('Search')).search).toMatchObject([
    { title: 'Emma II' },
    { id: 'a1' },
    { text: 'Closed on Sunday' },
  ]);
  expect((await read('Settings')).settings).toMatchObject({
    extra: { $ref: 'Book:1', list: [{ a: 1 }] },
    hours: [{ open: 9 }, { day: 'Sun', open: null }],
  });

  await clock.advance(60);
  const expired = collect(client.query(g.BooksDocument, {}));
  await settle();
  expect(expired.last.stale).toBe(true);
  expect(problems).toEqual([]);
});

test('a web-1 outbox is sent once and in order, keeps its rejected entry, and its lists page on', async () => {
  const { g, start, net, state, problems } = await reopened();
  const client = start();
  const outbox = g.outboxOf(client);
  const shelf = collect(client.query(g.ShelfDocument, {}));
  await settle();
  expect(outbox.list().map(({ status }) => status)).toEqual(['rejected', 'pending', 'pending', 'pending']);
  net.offline = false;
  await client.query(g.ShelfDocument, { after: '2' });
  expect(titles(shelf.data.shelf.books.edges).slice(-2)).toEqual(['Ulysses', 'Walden']);

  await settle(200);
  expect(state.log).toEqual(['Queued', 'Queued II', 'Emma II']);
  expect(outbox.list()).toMatchObject([
    { status: 'rejected', error: { code: 'FORBIDDEN' }, variables: { title: 'refused' } },
  ]);
  expect((await client.query(g.BooksDocument, {})).data.books.at(-1)).toMatchObject({ id: '5', title: 'Queued II' });
  expect(problems).toEqual([]);
});
