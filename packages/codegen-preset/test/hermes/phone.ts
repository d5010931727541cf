// This runs inside Hermes, which has no network and no disk, so the server is in here too.

/** What the client is generated from. */
export const PROJECT = {
  schema: `type Query { tasks(first: Int!, after: String): Tasks! search: [Hit!]! }
    type Tasks { edges: [Edge!]! pageInfo: PageInfo! } type Edge { cursor: String! node: Task! }
    type PageInfo { endCursor: String hasNextPage: Boolean! }
    type Task { id: ID! title: String! } type Tag { name: String! } union Hit = Task | Tag
    type Mutation { add(title: String!): Task! @offline rename(id: ID!, title: String!): Task! @offline }
    type Subscription { renamed: Task! }`,
  documents: `query Tasks($after: String) { tasks(first: 2, after: $after) @connection(key: "tasks") {
      edges { cursor node { ...Row } } pageInfo { endCursor hasNextPage } } }
    query Search { hits: search { __typename ...Row ... on Tag { name } } }
    query Late($late: Boolean! = true) { search { __typename ...Row @defer(if: $late) } }
    fragment Row on Task { id title }
    mutation Add($title: String!) { add(title: $title) { ...Row } }
    mutation Rename($id: ID!, $title: String!) { rename(id: $id, title: $title) { ...Row } }
    subscription Renamed { renamed { ...Row } }`,
};

/** A task as the server gives it. */
export const task = (id: string, title: string) => ({ __typename: 'Task', id, title });

/** Lets everything that is not waiting for the clock or the test come to rest. Each step of a promise is a turn here. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 300; turn++) await new Promise((resolve) => setTimeout(resolve, 0));
}

function createClock() {
  let now = Date.UTC(2030, 0);
  const timers = new Set<{ at: number; callback(): void }>();
  return {
    now: () => now,
    random: () => 1,
    after(milliseconds: number, callback: () => void) {
      const timer = { at: now + milliseconds, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async advance(seconds: number) {
      now += seconds * 1000;
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.callback();
      await settle();
    },
  };
}

/** A response whose body arrives one byte at a time, so that every line and every character is cut somewhere. */
function createStream() {
  const bytes: number[] = [];
  let wake = () => {};
  async function read() {
    if (bytes.length === 0) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    return { done: false, value: Uint8Array.of(bytes.shift()) };
  }
  return {
    response: {
      status: 200,
      headers: new Map([['content-type', 'text/event-stream']]),
      body: { getReader: () => ({ read }) },
    },
    async say(text: string) {
      for (const [code] of encodeURIComponent(text).matchAll(/%..|./g))
        bytes.push(code.length > 1 ? Number.parseInt(code.slice(1), 16) : code.charCodeAt(0));
      wake();
      do await settle();
      while (bytes.length > 0);
    },
  };
}

function createServer() {
  const tasks = [task('1', 'Dig'), task('2', 'Sow'), task('3', 'Water')];
  const answers = {
    Tasks({ after }) {
      const start = tasks.findIndex(({ id }) => id === after) + 1;
      const edges = tasks.slice(start, start + 2).map((node) => ({ __typename: 'Edge', cursor: node.id, node }));
      const pageInfo = {
        __typename: 'PageInfo',
        endCursor: edges.at(-1).cursor,
        hasNextPage: start + 2 < tasks.length,
      };
      return { tasks: { __typename: 'Tasks', edges, pageInfo } };
    },
    Search: () => ({ hits: [tasks[0], { __typename: 'Tag', name: 'Garten 🌱' }] }),
    Add({ title }) {
      tasks.unshift(task(String(tasks.length + 1), title));
      return { add: tasks[0] };
    },
    Rename: ({ id, title }) => ({
      rename: Object.assign(
        tasks.find((found) => found.id === id),
        { title },
      ),
    }),
  };
  const server = {
    offline: false,
    /** Each request that has arrived, as its name and the values of its variables. */
    log: [] as string[],
    streams: [] as ReturnType<typeof createStream>[],
    async fetch(_url: string, { body }) {
      if (server.offline) throw new TypeError('Network request failed');
      const { operationName, variables } = JSON.parse(body);
      server.log.push([operationName, ...Object.values(variables ?? {})].join(' '));
      if (operationName === 'Renamed') return server.streams[server.streams.push(createStream()) - 1].response;
      const text = JSON.stringify(
        variables?.title === ''
          ? { data: null, errors: [{ message: 'No title.', extensions: { code: 'BAD_REQUEST' } }] }
          : { data: answers[operationName](variables ?? {}) },
      );
      return { status: 200, headers: new Map([['content-type', 'application/json']]), text: async () => text };
    },
  };
  return server;
}

/** A server, a storage and a client between them. `start` makes another client, as after a restart. */
export function createPhone(generated) {
  const [server, clock, storage] = [createServer(), createClock(), generated.memoryStorage()];
  const problems: string[] = [];
  const prepend = (cache, { data }) =>
    cache.addToConnection({ key: 'tasks' }, { __typename: 'Task', id: data.add.id }, { at: 'start' });
  const start = (options = {}) =>
    generated.createClient({
      url: '/graphql',
      user: 'one',
      fetch: server.fetch,
      clock,
      storage,
      updaters: { prepend },
      onProblem: (problem) => problems.push(String(problem)),
      ...options,
    });
  return { server, clock, storage, problems, start, client: start() };
}
