// The `cache` methods of `optimistic` and `updates` that go by keys.
// The client that was built on Graphcache passed these, and programs rely on all of it: add to them, and change nothing.
import { expect, test } from 'vitest';
import { titles } from '../support/library.ts';
import { EMMA, screens } from '../support/library-screens.ts';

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
