/** A small product that reaches most of the runtime: lists, declared mutations, sync, uploads, codecs and repositories. */
export const SHOP_SCHEMA = `scalar DateTime scalar Upload
  enum Stock { IN_STOCK SOLD_OUT }
  interface Named { name: String! }
  type Item implements Named @repository { id: ID! name: String! stock: Stock! addedAt: DateTime! maker: Maker }
  type Maker implements Named @key(fields: "id") { id: ID! name: String! }
  type ItemConnection { edges: [ItemEdge!]! pageInfo: PageInfo! }
  type ItemEdge { cursor: String! node: Item! }
  type PageInfo { endCursor: String hasNextPage: Boolean! }
  input ItemFilter { stock: Stock @matches }
  type Query {
    item(id: ID!): Item @finds @cache(ttl: 60, tags: ["item:{id}"])
    items(first: Int! = 20, after: String, filter: ItemFilter): ItemConnection! @lists(orderBy: ["-addedAt"])
    search(text: String!): [Named!]!
  }
  type Mutation {
    addItem(name: String!): Item! @offline @creates(with: { stock: IN_STOCK, addedAt: NOW })
    renameItem(id: ID!, name: String): Item! @offline @updates @invalidates(tags: ["item:{id}"])
    attach(file: Upload!): Boolean @auth
  }
  type Subscription { sold: Item! }`;

export const SHOP_DOCUMENTS = `
  query Shelf($after: String, $filter: ItemFilter) @synced {
    items(after: $after, filter: $filter) @connection { edges { node { id ...ItemRow } } pageInfo { endCursor hasNextPage } }
  }
  fragment ItemRow on Item { name stock addedAt }
  query Search($text: String!, $deep: Boolean! = false) {
    search(text: $text) { name ... on Item { maker @include(if: $deep) { name } } }
  }
  mutation AddItem($name: String!) { addItem(name: $name) { ...ItemRow } }
  mutation RenameItem($id: ID!, $name: String) { renameItem(id: $id, name: $name) { name } }
  mutation Attach($file: Upload!) { attach(file: $file) }
  subscription Sold { sold { id stock } }`;

export const SHOP_FILES = {
  'schema/shop.graphql': SHOP_SCHEMA,
  'src/shop.graphql': SHOP_DOCUMENTS,
  'src/codecs.ts': `export const dateTime = {
    parse: (json: string): Date => new Date(json),
    serialize: (date: Date): string => date.toISOString(),
  };`,
};

export const SHOP_SCALARS = { DateTime: { type: 'Date', codec: './src/codecs#dateTime' } };
