// A product for synced queries and conflicts: kitchens with cooks and recipes, served over real sockets.
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { project } from './sandbox.ts';

export const SCHEMA = `
  type Query {
    kitchens: [Kitchen!]! @auth
    kitchen(id: Int!): Kitchen @auth @finds
    recipe(id: Int!): Recipe @auth @finds
  }
  type Cook { id: ID! name: String! }
  type Kitchen {
    id: Int!
    name: String!
    recipeCount: Int! @counts(list: "recipes")
    recipes(first: Int!, after: String, tested: Boolean @matches): RecipePage! @lists(parent: "kitchen", orderBy: ["title"])
    index(offset: Int! = 0, limit: Int!): [Recipe!]! @lists(parent: "kitchen", orderBy: ["title"])
  }
  type RecipePage { nodes: [Recipe!]! pageInfo: PageInfo! }
  type PageInfo { hasNextPage: Boolean! endCursor: String }
  type Recipe { id: Int! kitchen: Kitchen! title: String! method: String tested: Boolean! cook: Cook cost: Int secret: String
    oven: Oven steps: [Step!] blurb(style: String = "plain"): String helpers: [Cook!] }
  type Oven { heat: Int! fan: Boolean } type Step { text: String! }
  input OvenInput { heat: Int! fan: Boolean } input StepInput { text: String! }
  type Saved { recipe: Recipe problems: [Problem!]! }
  type Problem { message: String! }
  input Edit { id: Int! title: String method: String tested: Boolean cookId: ID kitchenId: Int secret: String
    oven: OvenInput steps: [StepInput!] blurb: String }
  type Mutation {
    write(kitchenId: Int!, title: String!): Saved! @auth @offline @creates(at: "recipe", refusal: "problems", with: { tested: false })
    edit(edit: Edit!): Saved! @auth @offline @updates(at: "recipe", refusal: "problems")
    editNow(edit: Edit!): Recipe! @auth @updates
    scribble(id: Int!, method: String!): Recipe! @auth @offline @updates(conflicts: LAST_WINS)
    bin(id: Int!): Int! @auth @offline @deletes(type: "Recipe")
    admit(kitchenId: Int!, cook: ID!, allowed: Boolean!): Boolean! @auth
  }`;

export const DOCUMENTS = `
  fragment Row on Recipe { id title method tested cook { id name } }
  query Book($id: Int!, $after: String, $tested: Boolean) @synced {
    kitchen(id: $id) {
      name
      recipeCount
      recipes(first: 3, after: $after, tested: $tested) @connection { nodes { ...Row } pageInfo { hasNextPage endCursor } }
    }
  }
  query Index($id: Int!, $offset: Int! = 0) @synced { kitchen(id: $id) { index(offset: $offset, limit: 2) @connection { id title } } }
  query Menu($id: Int!) @synced { kitchen(id: $id) { name index(limit: 20) { id title } } }
  query Leaf($id: Int!, $after: String) @synced {
    kitchen(id: $id) { name recipes(first: 3, after: $after) @connection { nodes { ...Row } pageInfo { hasNextPage endCursor } } }
  }
  query Card($id: Int!) @synced { recipe(id: $id) { ...Row } }
  query Costed($id: Int!) @synced { recipe(id: $id) { id title cost } }
  query Kitchens @synced { kitchens { id name recipeCount } }
  query Details($id: Int!) { recipe(id: $id) { id title oven { heat } steps { text } blurb } }
  query Helpers($id: Int!) @synced { recipe(id: $id) { id helpers { id name } } }
  query Peek($id: Int!) { recipe(id: $id) { ...Row } }
  mutation Write($kitchenId: Int!, $title: String!) { write(kitchenId: $kitchenId, title: $title) { recipe { id } } }
  mutation Edit($edit: Edit!) { edit(edit: $edit) { recipe { id } } }
  mutation EditTwo($a: Edit!, $b: Edit!) { a: edit(edit: $a) { recipe { id } } b: edit(edit: $b) { recipe { id } } }
  mutation Rename($title: String) { edit(edit: { id: 1, title: $title, method: "Fixed." }) { recipe { id } } }
  mutation EditNow($edit: Edit!) { editNow(edit: $edit) { id } }
  mutation Scribble($id: Int!, $method: String!) { scribble(id: $id, method: $method) { id } }
  mutation Bin($id: Int!) { bin(id: $id) }`;

/** Two kitchens. Ann and Bo cook in the first, and Cy in the second. */
export function tables(titles = ['Bread', 'Dal', 'Flan']) {
  const recipes = titles.map((title, index) => ({
    id: index + 1,
    kitchenId: 1,
    title,
    method: 'Cook it.',
    tested: false,
  }));
  return {
    cooks: [new Set(), new Set(['ann', 'bo']), new Set(['cy'])],
    recipes: new Map(
      [...recipes, { id: 900, kitchenId: 2, title: 'Haggis', tested: false }].map((row) => [row.id, row]),
    ),
    lastId: 100,
    /** The kitchens that have been renamed. */
    names: {},
    /** The fields whose resolvers have run, with their users. */
    calls: [],
    signedOut: new Set(),
    /** Awaited between a read and its answer, and before a write. */
    pause: { read() {}, write() {} },
  };
}

const byTitle = (a, b) => (a.title === b.title ? a.id - b.id : a.title < b.title ? -1 : 1);

function servicesOf(server, db) {
  const { ApiError, logChange } = server;
  const may = ({ user }, id) => db.cooks[id]?.has(user);
  const kitchen = (id) => ({ id, name: db.names[id] ?? `Kitchen ${id}`, shelf: db.shelf });
  const rows = (id) =>
    [...db.recipes.values()]
      .filter(({ kitchenId }) => kitchenId === id)
      .sort(byTitle)
      .map((row) => ({ ...row }));
  const noted = (name, resolve) => async (_root, args, context) => {
    db.calls.push(`${name} ${context.user}`);
    const result = resolve(args, context);
    await db.pause.read(name, context.user);
    return result;
  };
  function own(id, context) {
    const recipe = db.recipes.get(id);
    if (!may(context, recipe?.kitchenId)) throw new ApiError('NOT_FOUND', 'There is no such recipe.');
    return recipe;
  }
  async function edit({ id, ...values }, context) {
    await db.pause.write();
    db.onEdit?.(context.user, own(id, context), values);
    return { ...Object.assign(own(id, context), values, values.title && { title: values.title.trim() }) };
  }
  const refused = { recipe: null, problems: [{ message: 'That is no title.' }] };
  return {
    Query: {
      kitchens: noted('kitchens', (_args, context) => [1, 2].filter((id) => may(context, id)).map(kitchen)),
      kitchen: noted('kitchen', ({ id }, context) => (may(context, id) ? kitchen(id) : null)),
      recipe: noted('recipe', ({ id }, context) =>
        may(context, db.recipes.get(id)?.kitchenId) ? { ...db.recipes.get(id) } : null,
      ),
    },
    Kitchen: {
      recipeCount: ({ id }) => rows(id).length,
      index: ({ id }, { offset, limit }) => rows(id).slice(offset, offset + limit),
      recipes({ id }, { first, after, tested }) {
        const rest = rows(id).filter(
          (row) => row.tested === (tested ?? row.tested) && (!after || byTitle(row, JSON.parse(atob(after))) > 0),
        );
        const last = rest.slice(0, first).at(-1);
        const endCursor = last && btoa(JSON.stringify({ id: last.id, title: last.title }));
        return { nodes: rest.slice(0, first), pageInfo: { hasNextPage: rest.length > first, endCursor } };
      },
    },
    Recipe: {
      kitchen: ({ kitchenId }) => kitchen(kitchenId),
      cook({ id, cookId }) {
        db.calls.push(`cook of ${id}`);
        return cookId ? { id: cookId, name: cookId.toUpperCase() } : null;
      },
      cost() {
        if (db.isCostDown) throw new ApiError('UNAVAILABLE', 'Prices are away.');
        return 5;
      },
    },
    Mutation: {
      write(_root, { kitchenId, title }, context) {
        if (!may(context, kitchenId)) throw new ApiError('NOT_FOUND', 'There is no such kitchen.');
        const recipe = { id: ++db.lastId, kitchenId, title: title.trim(), tested: false };
        return { recipe: { ...db.recipes.set(recipe.id, recipe).get(recipe.id) }, problems: [] };
      },
      edit: async (_root, args, context) =>
        args.edit.title === '?' ? refused : { recipe: await edit(args.edit, context), problems: [] },
      editNow: (_root, args, context) => edit(args.edit, context),
      scribble: (_root, args, context) => edit(args, context),
      bin(_root, { id }, context) {
        db.onEdit?.(context.user, own(id, context), {});
        return db.recipes.delete(own(id, context).id) && id;
      },
      admit(_root, { kitchenId, cook, allowed }, context) {
        db.cooks[kitchenId][allowed ? 'add' : 'delete'](cook);
        logChange(context, { user: cook });
        return true;
      },
    },
  };
}

/** The product's server on a loopback port. `restart` replaces it with a new one on the same port. */
export async function kitchens({ db = tables(), options = {}, box = project(SCHEMA, DOCUMENTS), listens = true } = {}) {
  const server = await box.load('server');
  let port = 0;
  const site = {
    box,
    db,
    server,
    async restart(more = {}) {
      await site.app?.close();
      site.app = Fastify({ forceCloseConnections: true });
      await site.app.register(server.graphqlPlugin, {
        services: { app: servicesOf(server, db) },
        context: ({ headers }) => ({
          user: db.signedOut.has(headers.authorization) ? undefined : headers.authorization,
        }),
        authorize(_request, { user }) {
          if (!user) throw new server.ApiError('UNAUTHENTICATED', 'Sign in.');
          return true;
        },
        idempotency: { user: ({ user }) => user },
        ...options,
        ...more,
      });
      site.url = '/graphql';
      if (!listens) return;
      site.url = `${await site.app.listen({ host: '127.0.0.1', port })}/graphql`;
      ({ port } = site.app.server.address());
    },
    /** Runs an operation as someone who uses no client. */
    async as(user, query, variables, extensions) {
      const body = { query, variables, extensions };
      return (
        await site.app.inject({ method: 'POST', url: '/graphql', headers: { authorization: user }, body })
      ).json();
    },
    edit: (user, edit, base) =>
      site.as(
        user,
        'mutation($edit: Edit!) { edit(edit: $edit) { recipe { id } } }',
        { edit },
        base && { base: { edit: base } },
      ),
    write: (user, title, kitchenId = 1) =>
      site.as(user, `mutation { write(kitchenId: ${kitchenId}, title: "${title}") { recipe { id } } }`),
    bin: (user, id) => site.as(user, `mutation { bin(id: ${id}) }`),
    admit: (cook, kitchenId, allowed) =>
      site.as('boss', `mutation { admit(kitchenId: ${kitchenId}, cook: "${cook}", allowed: ${allowed}) }`),
  };
  await site.restart();
  onTestFinished(() => site.app.close());
  return site;
}
