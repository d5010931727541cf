import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { world } from './world.ts';

/** A lending library, with every kind of thing that a cache stores. Stored fixtures were made with it: only add to it. */
export const LIBRARY = {
  schema: `scalar Day scalar Json
    type Query {
      books(genre: String, by: Order): [Book!]! @cache(ttl: 60, tags: ["books"], staleIfOffline: true)
      book(id: ID!): Book
      shelf(id: ID!): Shelf
      node(id: ID!): Node
      search: [Found!]!
      settings: Settings!
      arrivals(first: Int, after: String, genre: String): BookConnection!
    }
    type Mutation {
      addBook(title: String!, due: Day, genre: String): Book! @offline
      retitle(id: ID!, title: String!): Book @offline
      touch(note: String): Boolean
    }
    type Subscription { shelved: Book! }
    input Order { field: String, next: Order }
    interface Node { id: ID! }
    union Found = Book | Author | Notice
    type Book implements Node { id: ID! title: String! due: Day author: Author cover(size: Int!): String tags: [[String]] copy: Copy }
    type Author implements Node { id: ID! name: String! }
    type Copy @identity(fields: ["room", "place"]) { room: String! place: Int! }
    type Notice { text: String! }
    type Settings { theme: String! extra: Json hours: [Hours!]! }
    type Hours { day: String! open: Int }
    type Shelf implements Node { id: ID! books(first: Int, after: String): BookConnection! }
    type BookConnection { edges: [Placing!]! pageInfo: PageInfo! }
    type Placing { cursor: String! node: Book! }
    type PageInfo { endCursor: String hasNextPage: Boolean! }`,
  documents: `fragment Row on Book { title due }
    fragment Page on BookConnection { edges { ... on Placing { cursor } node { id title } } pageInfo { endCursor hasNextPage } }
    query Books($genre: String, $by: Order) { books(genre: $genre, by: $by) { id ...Row } }
    query Book($id: ID!) { book(id: $id) { id ...Row author { name } small: cover(size: 1) large: cover(size: 9) tags copy { room } } }
    query Shelf($after: String) { shelf(id: "s.1") { books(first: 1, after: $after) @connection(key: "shelved") { ...Page } } }
    query MoreOfShelf($after: String) { node(id: "s.1") { ... on Shelf { books(first: 1, after: $after) @connection(key: "shelved") { ...Page } } } }
    query Arrivals($after: String, $genre: String) { arrivals(first: 1, after: $after, genre: $genre) @connection(key: "new") { ...Page } }
    query Search { search { ... on Node { id } ... on Book { title } ... on Author { name } ... on Notice { text } } }
    query Settings { settings { theme extra hours { day open } } }
    mutation AddBook($title: String!, $due: Day, $genre: String) { made: addBook(title: $title, due: $due, genre: $genre) { id ...Row } }
    mutation Retitle($id: ID!, $title: String!) { retitle(id: $id, title: $title) { id heading: title writer: author { name } small: cover(size: 1) } }
    mutation Touch($note: String) { touch(note: $note) }
    subscription Shelved { shelved { id ...Row } }`,
  config: { fragmentMasking: true, scalars: { Day: { type: 'Date', codec: './codecs.ts#day' } } },
  files: {
    'codecs.ts': `export const day = {
      parse: (text: string): Date => new Date(text),
      serialize: (date: Date): string => date.toISOString().slice(0, 10),
    };`,
  },
};

/** That library's server. `open` makes a web client, and `state.log` has each edit that took effect. */
export async function libraryWorld(setup = {}) {
  // Under 'test', the releases that were built on Graphcache store nothing.
  vi.stubEnv('NODE_ENV', 'development');
  const author = { __typename: 'Author', id: 'a1', name: 'Anon' };
  const bookOf = (id, title, due = '2030-02-01') => ({
    __typename: 'Book',
    id,
    title,
    due,
    author,
    tags: [['old', null], []],
    copy: { room: 'east', place: Number(id) },
  });
  const state = { books: [bookOf('1', 'Emma'), bookOf('2', 'Ulysses'), bookOf('3', 'Walden')], log: [] };
  const find = (id) => state.books.find((book) => book.id === id) ?? null;
  const page = (_parent, { after, genre }) => {
    const rest = genre === 'none' ? [] : state.books.slice(Number(after ?? 0));
    const edges = rest.slice(0, 1).map((node) => ({ cursor: node.id, node }));
    return { edges, pageInfo: { endCursor: edges[0]?.cursor ?? null, hasNextPage: rest.length > 1 } };
  };
  const hours = [
    { day: 'Mon', open: 9 },
    { day: 'Sun', open: null },
  ];
  const resolvers = ({ ApiError }) => ({
    Query: {
      books: (_parent, { genre }) => (genre ? state.books.slice(0, 1) : state.books),
      book: (_parent, { id }) => find(id),
      shelf: (_parent, { id }) => ({ id }),
      node: (_parent, { id }) => ({ __typename: 'Shelf', id }),
      search: () => [state.books[0], author, { __typename: 'Notice', text: 'Closed on Sunday' }],
      settings: () => ({ theme: 'dark', extra: { $ref: 'Book:1', list: [{ a: 1 }] }, hours }),
      arrivals: page,
    },
    Shelf: { books: page },
    Book: { cover: ({ id }, { size }) => `${id}@${size}` },
    Mutation: {
      addBook(_parent, { title, due = null }) {
        state.log.push(title);
        return state.books[state.books.push(bookOf(String(state.books.length + 1), title, due)) - 1];
      },
      retitle(_parent, { id, title }) {
        if (title === 'refused') throw new ApiError('FORBIDDEN', 'Not that.');
        state.log.push(title);
        return Object.assign(find(id), { title });
      },
      touch: () => true,
    },
    Subscription: { shelved: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('shelved') } },
  });
  const made = await world('web', { ...LIBRARY, resolvers, server: { idempotency: { user: () => 'one' } }, ...setup });
  const g = made.generated;
  function open(options = {}) {
    const client = g.createClient({ ...made.base, ...options });
    onTestFinished(() => g.closeClient(client));
    return client;
  }
  return { ...made, g, state, open };
}

/** The `optimistic` and `updates` of the library's app. */
export const libraryRules = (g) => ({
  optimistic: {
    addBook: ({ title, due = null }) => ({ __typename: 'Book', id: g.temporaryId(), title, due }),
    retitle: ({ id, title }) => ({ __typename: 'Book', id, title, author: { name: `By ${title}` }, cover: 'new' }),
  },
  updates: {
    Mutation: {
      addBook({ addBook }, _args, cache) {
        cache.updateQuery({ query: g.BooksDocument }, (data) => data && { books: [...data.books, addBook] });
        cache.addToConnection({ key: 'shelved' }, addBook, { at: 'start' });
      },
    },
  },
});

export const titles = (books) => books.map((book) => (book.node ?? book).title);

/** The rows of a storage that a released client has left. */
export const storedRows = (name) =>
  Object.entries(JSON.parse(readFileSync(join(import.meta.dirname, `../web/fixtures/${name}.json`))));
