import '../support/dom.ts';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { memo, StrictMode } from 'react';
import { Provider, useQuery } from 'urql';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { LIBRARY, libraryRules, libraryWorld, titles } from '../support/library.ts';
import { collect, settle } from '../support/world.ts';

afterEach(cleanup);

const NESTED = `${LIBRARY.documents}
  query Nested { book(id: "1") { author { id } ...Card } }
  fragment Card on Book { title author { ...Name } } fragment Name on Author { name }`;

const LIVE = { config: { ...LIBRARY.config, liveFragments: true } };

/** Mounts what `screenOf` gives. `renders` has the names that components have noted since. */
async function mounted(screenOf, setup) {
  const made = await libraryWorld({ documents: NESTED, ...LIVE, ...setup });
  const { g } = made;
  const client = made.open(libraryRules(g));
  const renders = [];
  const Screen = screenOf(g, (name) => renders.push(name));
  const { container } = render(
    <Provider value={client}>
      <Screen />
    </Provider>,
  );
  await act(settle);
  renders.length = 0;
  const change = (name, variables) => act(() => client.mutation(g[`${name}Document`], variables).then(() => settle()));
  return { ...made, client, renders, change, text: () => container.textContent };
}

const listOf =
  (arrange = (books) => books) =>
  (g, note) => {
    const Row = memo(({ book }) => {
      note(book.id);
      return `${g.useFragment(g.RowFragmentDoc, book).title};`;
    });
    return function List() {
      note('list');
      const [{ data }] = useQuery({ query: g.BooksDocument });
      return data && arrange(data.books).map((book) => <Row key={book.id} book={book} />);
    };
  };

test("a change to a fragment's fields renders its own component, and a new row leaves the others alone", async () => {
  const { change, renders, text } = await mounted(listOf());
  await change('Retitle', { id: '2', title: 'Kim' });
  expect([text(), renders.splice(0)]).toEqual(['Emma;Kim;Walden;', ['2']]);
  await change('Retitle', { id: '2', title: 'refused' });
  expect([text(), [...new Set(renders.splice(0))].filter((name) => name !== '2')]).toEqual(['Emma;Kim;Walden;', []]);

  await change('AddBook', { title: 'Dune' });
  expect(text()).toBe('Emma;Kim;Walden;Dune;');
  expect(renders.filter((name) => ['1', '2', '3'].includes(name))).toEqual([]);
});

test('a fragment inside a fragment renders alone, also where the query selects the same object', async () => {
  const { client, g, state, renders, text } = await mounted((g, note) => {
    const Name = ({ author }) => note('name') && g.useFragment(g.NameFragmentDoc, author).name;
    const Card = ({ book }) => note('card') && <Name author={g.useFragment(g.CardFragmentDoc, book).author} />;
    return function Page() {
      const [{ data }] = useQuery({ query: g.NestedDocument });
      return note('page') && data?.book.author.id && <Card book={data.book} />;
    };
  });
  state.books[0].author.name = 'Austen';
  await act(() => client.query(g.SearchDocument, {}).toPromise());
  expect([text(), renders]).toEqual(['Austen', ['name']]);
});

test.each([
  ['by a cast', (books) => books.toSorted((a, b) => a.title.localeCompare(b.title)), 'Ulysses;Walden;Zadig;'],
  ['from a copy', (books) => books.map((book) => ({ ...book })), 'Zadig;Ulysses;Walden;'],
])('a parent that reads masked fields %s renders when they change', async (_how, arrange, expected) => {
  const { change, text } = await mounted(listOf(arrange));
  await change('Retitle', { id: '1', title: 'Kim' });
  await change('Retitle', { id: '1', title: 'Zadig' });
  expect(text()).toBe(expected);
});

test('a masked field that is first read later, as in a handler, is up to date', async () => {
  let shown;
  const { change } = await mounted(listOf((books) => (shown = books)));
  await change('Retitle', { id: '1', title: 'Kim' });
  expect(structuredClone(shown)[0]).toMatchObject({ title: 'Kim', due: new Date('2030-02-01') });
});

test('outside React each change is a new result, and earlier ones stay as they were', async () => {
  const { g, open } = await libraryWorld(LIVE);
  const client = open();
  const list = collect(client.query(g.BooksDocument, {}));
  await settle();
  await client.mutation(g.RetitleDocument, { id: '1', title: 'Kim' });
  expect(list.results.map(({ data }) => titles(data.books)[0])).toEqual(['Emma', 'Kim']);
  expect(list.results[1].data.books[1]).toBe(list.results[0].data.books[1]);
});

test('useFragment takes plain data and nothing, without a provider and outside a component', async () => {
  const { g, open } = await libraryWorld(LIVE);
  const [stored] = (await open().query(g.BooksDocument, {})).data.books;
  const plain = { title: 'Plain' };
  const hook = renderHook((book) => g.useFragment(g.RowFragmentDoc, book), {
    initialProps: plain,
    wrapper: StrictMode,
  });
  expect(hook.result.current).toBe(plain);
  hook.rerender(stored);
  expect(hook.result.current.title).toBe('Emma');
  hook.rerender(undefined);
  expect(hook.result.current).toBeNull();

  // In development React logs a hook that is called outside a component.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  expect([plain, stored].map((book) => g.useFragment(g.RowFragmentDoc, book).title)).toEqual(['Plain', 'Emma']);
});

test.each([{}, { fragmentMasking: false }])(
  'with %o, useFragment is a plain function that a loop may call',
  async (more) => {
    const screenOf = (g) => () =>
      useQuery({ query: g.BooksDocument })[0].data?.books.map((book) => g.useFragment(g.RowFragmentDoc, book).title);
    const { change, text } = await mounted(screenOf, { config: { ...LIBRARY.config, ...more } });
    await change('AddBook', { title: 'Dune' });
    expect(text()).toBe('EmmaUlyssesWaldenDune');
  },
);

/** Hooks under a provider whose client can be changed. */
async function hooksOf(client, useHooks) {
  let current = client;
  const wrapper = ({ children }) => <Provider value={current}>{children}</Provider>;
  const { result, rerender } = renderHook(useHooks, { wrapper });
  await act(settle);
  function give(next) {
    current = next;
    rerender();
  }
  return { result, give };
}

test('a refresh without a network keeps the rows and says why, and they are fetched when it is back', async () => {
  const { g, open, net, state } = await libraryWorld();
  const client = open();
  const { result } = await hooksOf(client, () => ({
    paged: g.usePagination(g.ShelfDocument),
    plain: useQuery({ query: g.BooksDocument }),
  }));
  const seen = () => {
    const { paged, plain } = result.current;
    return [
      titles(paged.data.shelf.books.edges),
      titles(plain[0].data.books)[0],
      [paged, plain[0]].map(({ error }) => error?.networkError.kind),
    ];
  };
  await act(() => result.current.paged.loadNext());
  net.offline = true;
  await act(() => result.current.paged.refetch());
  act(() => result.current.plain[1]({ requestPolicy: 'network-only' }));
  await act(settle);
  expect(seen()).toEqual([['Emma', 'Ulysses'], 'Emma', ['network', 'network']]);

  net.offline = false;
  state.books[0].title = 'Kim';
  await act(() => client.query(g.SettingsDocument, {}).then(() => settle()));
  expect(seen()).toEqual([['Kim', 'Ulysses'], 'Kim', [undefined, undefined]]);
});

test('a later page that comes by another way than the first is joined to it', async () => {
  const { g, open } = await libraryWorld();
  const client = open();
  const shelf = collect(client.query(g.ShelfDocument, {}));
  await settle();
  await client.query(g.MoreOfShelfDocument, { after: '1' });
  expect(titles(shelf.data.shelf.books.edges)).toEqual(['Emma', 'Ulysses']);
});

test.each([true, false])(
  "a hook that is given the next user's client shows nothing of the last, with forget: %s",
  async (forget) => {
    const { g, open, net } = await libraryWorld();
    const first = open({ user: 'ada' });
    const { result, give } = await hooksOf(first, () => useQuery({ query: g.BooksDocument })[0]);
    expect(result.current.data.books).toHaveLength(3);
    await act(() => g.closeClient(first, { forget }));
    const held = net.hold();
    give(open({ user: 'bob' }));
    await act(settle);
    expect(result.current).toMatchObject({ data: undefined, fetching: true });
    await act(() => settle(25, held.open()));
    expect(result.current).toMatchObject({ data: { books: { length: 3 } }, error: undefined });
  },
);

test("usePagination drops the last client's data even before that is closed", async () => {
  const { g, open, net } = await libraryWorld();
  const { result, give } = await hooksOf(open(), () => g.usePagination(g.ShelfDocument));
  const held = net.hold();
  give(open());
  expect(result.current).toMatchObject({ data: undefined, loading: true });
  await act(() => settle(25, held.open()));
  expect(titles(result.current.data.shelf.books.edges)).toEqual(['Emma']);
});

test('after signing out a query gets nothing, and the caller of a discarded edit is not told that it is queued', async () => {
  const { g, open, net } = await libraryWorld();
  const client = open({ storage: g.memoryStorage() });
  await client.query(g.BooksDocument, {});
  net.hold();
  const edit = client.mutation(g.AddBookDocument, { title: 'Kim' }).toPromise();
  await settle();
  await g.closeClient(client, { forget: true });
  for (const { data, error, extensions } of [await edit, await client.query(g.BooksDocument, {})])
    expect([data, extensions, error.networkError.kind]).toEqual([undefined, undefined, 'aborted']);
});
