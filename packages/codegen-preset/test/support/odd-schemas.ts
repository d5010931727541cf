/** Schemas that make a first query hard to find, each with a piece of the query that it should get. */
export const ODD_SCHEMAS = {
  'a list among other fields': [
    `type Query { version: String book(id: ID!): Book old: [Book] @deprecated mine: [Book] @auth books: [Book!]! }
     type Book { pages: Int title: String! id: ID! cost: Int @auth cover(size: Int!): String }`,
    '{ books { id title pages } }',
  ],
  'a connection': [
    `type Query { books(first: Int, after: String): BookConnection! }
     type BookConnection { edges: [BookEdge!]! } type BookEdge { cursor: String! node: Book! } type Book { title: String }`,
    'books(first: 10) { edges { node { title } } }',
  ],
  'root fields that all need arguments': [
    `scalar DateTime scalar Hex enum Kind { OLD @deprecated NEW }
     input Where { kind: Kind! since: DateTime! and: [Where!]! ids: [ID!]! note: String by: By! }
     input By @oneOf { nested: By colour: Hex }
     type Query { find(where: Where!, exact: Boolean!, ratio: Float!, page: Int! = 1): Thing }
     type Thing { made: DateTime! colour: Hex }`,
    'kind: NEW, since: "2030-01-01T00:00:00Z", and: [], ids: ["1"], by: {colour: "example"}',
  ],
  'a union whose members disagree': [
    `type Query { hits: [Hit!]! } union Hit = Book | Film
     type Book { title: String! size: Int } type Film { title: String size: Int minutes: Int }`,
    '... on Book { title size } ... on Film { size minutes }',
  ],
  'an interface': [
    `type Query { node(id: ID!): Node } interface Node { id: ID! } type Book implements Node { id: ID! title: String }`,
    'node(id: "1") { __typename id ... on Book { title } }',
  ],
  'only @auth': [`type Query { me: User @auth } type User @auth(requires: ["ADMIN"]) { name: String }`, 'me { name }'],
  'no lists or objects': ['type Query { answer: Int! }', '{ answer }'],
  'a renamed root, and objects with no scalars': [
    `schema { query: Root } type Root { self: Root shop: Shop } type Shop { owner: Query } type Query { name: String }`,
    'shop { owner { name } }',
  ],
  'nothing but itself': ['type Query { self: Query }', 'self { __typename }'],
  'a size that @listSize demands': [
    `input Page { size: Int } type Book { title: String }
     type Query { books(page: Page, limit: Int): [Book] @listSize(slicingArguments: ["page.size"]) }`,
    'books(page: {size: 10})',
  ],
  'a subgraph': [
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
     type Query { product(upc: String!): Product } type Product @key(fields: "upc") { upc: String! name: String }`,
    'product(upc: "example") { name upc }',
  ],
  'a subgraph of entities alone': [
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
     type Product @key(fields: "upc") { upc: String! }`,
    '{ __typename }',
  ],
};
