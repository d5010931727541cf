import { drive } from './drivers.ts';
import { settle } from './world.ts';

/** A small to-do list, for tests of the outbox. */
export const TASKS = {
  schema: `type Query { tasks: [Task!]! task(id: ID!): Task } type Task { id: ID! title: String! }
    type Mutation { add(title: String!): Task! @offline rename(id: ID!, title: String!): Task! @offline signIn(password: String!): Boolean }
    type Subscription { added: Task! }`,
  documents: `query Tasks { tasks { id title } } query Task($id: ID!) { task(id: $id) { id title } }
    mutation Add($title: String!) { add(title: $title) { id title } }
    mutation Rename($id: ID!, $title: String!) { rename(id: $id, title: $title) { id title } }
    mutation SignIn($password: String!) { signIn(password: $password) }
    subscription Added { added { id title } }`,
};

/** That list's server and a client. `log` has each edit that took effect, and `refuse` decides on the next ones. */
export async function taskWorld(target, setup = {}) {
  const state = { tasks: [], log: [], refuse: () => undefined };
  const resolvers = ({ ApiError }) => {
    const edit = (apply) => (_parent, args) => {
      const code = state.refuse(args) ?? (args.id && !state.tasks.some(({ id }) => id === args.id) && 'NOT_FOUND');
      if (code) throw new ApiError(code, `Refused ${args.title}.`);
      state.log.push(args.title);
      return { ...apply(args) };
    };
    return {
      Query: {
        tasks: () => structuredClone(state.tasks),
        task: (_parent, args) => state.tasks.find(({ id }) => id === args.id) ?? null,
      },
      Subscription: { added: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('added') } },
      Mutation: {
        add: edit(({ title }) => state.tasks[state.tasks.push({ id: String(77 + state.tasks.length), title }) - 1]),
        rename: edit(({ id, title }) =>
          Object.assign(
            state.tasks.find((task) => task.id === id),
            { title },
          ),
        ),
      },
    };
  };
  const append = (cache, task) =>
    cache.update('Tasks', {}, ({ tasks }) => ({
      tasks: tasks.some(({ id }) => id === task.id) ? tasks : [...tasks, task],
    }));
  const server = { idempotency: { user: () => 'one' } };
  return {
    state,
    ...(await drive(target, {
      ...TASKS,
      resolvers,
      server,
      client: { updaters: { add: append, added: append } },
      ...setup,
    })),
  };
}

/** A world whose client has the empty list on screen, and has just gone offline. */
export async function offlineWorld(target) {
  const made = await taskWorld(target);
  const list = made.client.watch('Tasks');
  await settle();
  made.net.offline = true;
  made.net.requests.length = 0;
  const comeBack = async () => {
    made.net.offline = false;
    made.client.reconnect();
    await settle(100);
  };
  return { ...made, list, comeBack };
}

export const add = (client, id, title) => client.mutate('Add', { title }, { add: { __typename: 'Task', id, title } });
export const rename = (client, id, title) =>
  client.mutate('Rename', { id, title }, { rename: { __typename: 'Task', id, title } });
export const rows = ({ data }) => data?.tasks.map(({ id, title }) => `${id} ${title}`);
export const statuses = (client) => client.outbox.list().map(({ status }) => status);
