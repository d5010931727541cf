// Each fixture is a storage as a client has left it. It must open for good, so never change one.
import { expect, test } from 'vitest';
import { libraryRules, libraryWorld, storedRows, titles } from '../support/library.ts';

const CACHED = { requestPolicy: 'cache-only' };

test('a web-2 storage opens whole, and shows what a web-1 storage of the same history does', async () => {
  const { g, open, net, problems } = await libraryWorld();
  net.offline = true;
  async function contents(format) {
    const storage = g.memoryStorage();
    await storage.write(storedRows(`${format}-library`));
    const client = open({ storage, user: 'ada', ...libraryRules(g) });
    const queries = {
      Books: { genre: null },
      Book: { id: '1' },
      Shelf: {},
      Arrivals: { genre: 'sea' },
      Search: {},
      Settings: {},
    };
    const results = await Promise.all(
      Object.entries(queries).map(([name, variables]) => client.query(g[`${name}Document`], variables)),
    );
    expect(results.filter(({ data, stale }) => !data || stale)).toEqual([]);
    const entries = g
      .outboxOf(client)
      .list()
      .map(({ name, status, variables }) => ({ name, status, variables }));
    return JSON.parse(JSON.stringify([results.map(({ data }) => data), entries]).replace(/tmp-\w+/g, 'tmp'));
  }
  expect(await contents('web-2')).toEqual(await contents('web-1'));
  expect(problems).toEqual([]);
});

/** A storage that is in the format `web-1`, and has since been opened once and added to. */
async function migrated() {
  const made = await libraryWorld();
  const { g, net } = made;
  const storage = g.memoryStorage();
  await storage.write(storedRows('web-1-library'));
  // The old tab is the one that will send the outbox.
  const fetch = (url, init) =>
    init.body.includes('mutation') ? Promise.reject(new TypeError('fetch failed')) : net.fetch(url, init);
  async function visit(work) {
    const client = made.open({ storage, fetch, user: 'ada', ...libraryRules(g) });
    const result = await work((name, variables = {}, context = CACHED) =>
      client.query(g[`${name}Document`], variables, context).then(({ data }) => data),
    );
    await g.closeClient(client);
    return result;
  }
  made.state.books[1].title = 'Newer';
  await visit((read) => read('Book', { id: '2' }, {}));
  const oldRows = async () => (await storage.read('')).filter(([key]) => !key.startsWith('ada/web-2/'));
  return { ...made, storage, visit, oldRows };
}

test('a tab of the old version keeps its rows, and what it stores later is taken without undoing what is newer', async () => {
  const { storage, visit, oldRows, problems } = await migrated();
  expect(await oldRows()).toEqual(storedRows('web-1-library'));

  // The same tab, after it has sent its outbox and opened another book.
  await storage.write([...(await oldRows()).map(([key]) => [key, null]), ...storedRows('web-1-library-later')]);
  await visit(async (read) => {
    const { books } = await read('Books');
    expect(books.map(({ id, title }) => `${id} ${title}`)).toEqual([
      '1 Emma II',
      '2 Newer',
      '3 Walden',
      '4 Sent',
      '5 Queued II',
    ]);
    expect(titles((await read('Shelf')).shelf.books.edges)).toEqual(['Queued II', 'Sent', 'Emma II', 'Newer']);
    expect([(await read('Book', { id: '2' })).book.large, (await read('Book', { id: '3' })).book.large]).toEqual([
      '2@9',
      '3@9',
    ]);
  });
  expect(problems).toEqual([]);
});

test('the old cache is removed once it has not changed for two weeks, and the outbox and the new cache stay', async () => {
  const { visit, oldRows, clock } = await migrated();
  const sections = async () => [...new Set((await oldRows()).map(([key]) => key.split('/')[1]))];
  await clock.advance(13 * 86_400);
  await visit((read) => read('Settings'));
  expect(await sections()).toEqual(['cache', 'fresh', 'meta', 'outbox']);
  await clock.advance(86_400);
  await visit((read) => read('Settings'));
  expect(await sections()).toEqual(['outbox']);
  expect(titles((await visit((read) => read('Books'))).books)).toEqual([
    'Emma II',
    'Newer',
    'Walden',
    'Sent',
    'Queued II',
  ]);
});

test('a damaged web-1 row costs only its own field, and a full disk only delays the migration', async () => {
  const { g, open, problems, net } = await libraryWorld();
  const storage = g.memoryStorage();
  await storage.write([
    ...storedRows('web-1-library'),
    ['ada/cache/Book:1.tags', '"An'],
    ['ada/cache/Query.a({x)', '1'],
  ]);
  net.offline = true;
  for (const write of [() => Promise.reject(new Error('Disk full')), storage.write]) {
    const client = open({ storage: { ...storage, write }, user: 'ada' });
    expect((await client.query(g.SettingsDocument, {})).data.settings.theme).toBe('dark');
    expect((await client.query(g.BookDocument, { id: '1' })).data).toBeUndefined();
    await g.closeClient(client);
  }
  expect(problems).toContainEqual({ kind: 'damaged', message: '2 cached fields were unusable, and were dropped.' });
  expect(await storage.read('ada/web-2/meta/format')).toEqual([['ada/web-2/meta/format', 'web-2']]);
});
