import { gate } from './transports.ts';

export const SCHEMA = `
  interface Body { id: ID! name: String! }
  type Star implements Body { id: ID! name: String! mass: Int! age: Int planets: [Planet!]! readings: [Reading!]! seen: Day }
  type Planet implements Body { id: ID! name: String! moons: Int! star: Star! label(prefix: String): String! }
  type Reading { band: String! flux: Int! }
  union Sight = Star | Planet
  scalar Day
  type StarPage { nodes: [Star!]! pageInfo: PageInfo! totalCount: Int! }
  type PageInfo { endCursor: String hasNextPage: Boolean! }
  type Query {
    star(id: ID!): Star stars: [Star!]! sights: [Sight!]! count: Int! page(after: String): StarPage!
    brightest: Star! @cache(ttl: 60)
  }
  type Mutation { rename(id: ID!, name: String!): Star! }
  type Subscription { risen: Star! }`;

/**
 * Resolvers for that schema. `calls` has each call of a slow one, as its field and how many parents it got. `hold(field)`
 * keeps a field from answering until the gate that it gives is opened, and `failing` has an error by `field id`.
 */
export function observatory() {
  const stars = ['Sol', 'Vega', 'Mira'].map((name, index) => ({
    __typename: 'Star',
    id: `s${index}`,
    name,
    weight: index + 1,
    seen: '2030-01-02',
  }));
  const planetsOf = (star) => [{ __typename: 'Planet', id: `p${star.id}`, name: `${star.name} b`, star }];
  const held = new Map();
  const calls = [];
  const failing = new Map();
  const slow = (field, read) => ({
    async batch(parents) {
      calls.push(`${field} ${parents.length}`);
      await held.get(field);
      return parents.map((parent) => failing.get(`${field} ${parent.id}`) ?? read(parent));
    },
  });
  const find = (id) => stars.find((star) => star.id === id);
  const resolvers = {
    Query: {
      star: (_parent, { id }) => find(id),
      stars: () => stars,
      brightest: () => stars[0],
      sights: () => [stars[0], ...planetsOf(stars[1])],
      count: async () => (await slow('count', () => stars.length).batch([{ id: 'root' }]))[0],
      page(_parent, { after }) {
        const start = Number(after ?? 0);
        const pageInfo = { endCursor: String(start + 1), hasNextPage: start < 2 };
        return { nodes: stars.slice(start, start + 1), pageInfo, totalCount: 3 };
      },
    },
    Star: {
      mass: slow('mass', ({ weight }) => weight),
      age: slow('age', ({ weight }) => weight * 10),
      planets: slow('planets', planetsOf),
      readings: ({ weight }) => ['U', 'V'].map((band) => ({ band, id: band, weight })),
    },
    Planet: { moons: slow('moons', () => 2), label: ({ name }, { prefix }) => `${prefix}${name}` },
    Reading: { flux: slow('flux', ({ weight }) => weight * 7) },
    Mutation: { rename: (_parent, { id, name }) => Object.assign(find(id), { name }) },
    Subscription: {
      async *risen() {
        yield stars[0];
      },
    },
  };
  const hold = (field) => held.set(field, gate()).get(field);
  return { stars, resolvers, calls, failing, hold };
}

const FIELDS = {
  Query: { stars: 'Star', sights: 'Sight', count: '', brightest: 'Star' },
  Star: { name: '', mass: '', age: '', planets: 'Planet', readings: 'Reading' },
  Planet: { name: '', moons: '', star: 'Star' },
  Reading: { band: '', flux: '' },
};

/** A query with nested and overlapping deferred fragments, named and inline, some of them under `@include`. */
export function randomDeferring(name, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const fragments = [];
  function selection(type, depth) {
    if (type === 'Sight' || (depth < 4 && random() < 0.45)) {
      const on = type === 'Sight' ? pick(['Star', 'Planet']) : type;
      const directives = pick([
        '@defer',
        '@defer',
        '@defer(if: $yes)',
        '@defer @include(if: $yes)',
        '@skip(if: $yes)',
        '',
      ]);
      const known = fragments.filter((fragment) => fragment.on === on);
      if (known.length > 0 && random() < 0.25) return `...${pick(known).name} ${directives}`;
      const inner = set(on, depth + 1);
      if (random() < 0.5) return `... on ${on} ${directives} ${inner}`;
      fragments.push({ on, inner, name: `${name}F${fragments.length}` });
      return `...${fragments.at(-1).name} ${directives}`;
    }
    const [field, inner] = pick(Object.entries(FIELDS[type]).filter(([, other]) => depth < 4 || !other));
    return inner ? `${field} ${set(inner, depth + 1)}` : field;
  }
  const set = (type, depth) =>
    `{ ${Array.from({ length: 1 + Math.floor(random() * 3) }, () => selection(type, depth)).join(' ')} }`;
  const body = `{ star(id: "s1") @include(if: $yes) { name } ... ${set('Query', 0)} }`;
  const definitions = fragments.map((one) => `fragment ${one.name} on ${one.on} ${one.inner}`);
  return [`query ${name}($yes: Boolean! = true) ${body}`, ...definitions].join('\n');
}
