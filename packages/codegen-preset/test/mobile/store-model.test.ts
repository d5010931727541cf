import { expect, test } from 'vitest';
import { seeded } from '../support/random.ts';
import { collect, settle, world } from '../support/world.ts';

const SCHEMA = `type Query { tasks(list: Int!): [Task!]! } type User { id: ID! name: String! }
  type Task { id: ID! title: String! owner: User! labels: [Label!]! } type Label { text: String! hue: Int! by: User! }
  type Mutation { edit: Task! drop: ID! }`;
const DOCUMENTS = `query Board($list: Int!) { tasks(list: $list) { id ...Whole } }
  fragment Whole on Task { title owner { ...Name } labels { text } ...Hues ...Authors }
  fragment Hues on Task { labels { hue } } fragment Authors on Task { labels { by { ...Name } } }
  fragment Name on User { name }
  mutation Edit { edit { ...Whole } } mutation Drop { drop }`;
const LISTS = [0, 1, 2];

/** The reference: plain tables, which each of these changes in place. */
const model = {
  user: (tables, { id, name }) => Object.assign(tables.names, { [id]: name }),
  task(tables, task) {
    tables.tasks[task.id] = task;
    for (const user of [task.owner, ...task.labels.map(({ by }) => by)]) model.user(tables, user);
  },
  drop(tables, id) {
    tables.lists = tables.lists.map((ids) => ids?.filter((other) => other !== id));
  },
  read({ lists, tasks, names }, list) {
    const user = ({ id }) => ({ id, name: names[id] });
    return lists[list]?.map((id) => {
      const { owner, labels } = tasks[id];
      return { ...tasks[id], owner: user(owner), labels: labels.map((label) => ({ ...label, by: user(label.by) })) };
    });
  },
};

const plain = (data) =>
  data && JSON.parse(JSON.stringify(data.tasks, (key, v) => (key === '__typename' ? undefined : v)));

test('under random writes, layers, evictions, collections and restarts, reads and watchers agree with plain tables', async () => {
  const { generated: g, base, problems } = await world('mobile', { schema: SCHEMA, documents: DOCUMENTS });
  const updaters = { drop: (cache, { data }) => cache.evict({ __typename: 'Task', id: data.drop }) };

  for (let seed = 1; seed <= 20; seed++) {
    const { below, pick, chance } = seeded(seed);
    const tables = { lists: [], tasks: {}, names: {} };
    let [layers, watchers, step] = [[], [], 0];
    let answer;
    const link = () => new Promise((resolve) => (answer = resolve));
    const options = { ...base, updaters, storage: g.memoryStorage(), links: () => [link] };
    let client = g.createClient(options);
    await client.ready;

    // Within one step an entity always reads the same, as it does within one response.
    const userOf = (id = `u${below(3)}`) => ({ id, name: `${id} ${step % 3}` });
    const taskOf = (id = `t${below(6)}`) => ({
      id,
      title: pick(['a', 'b']),
      owner: userOf(),
      labels: Array.from({ length: below(3) }, () => ({ text: pick(['x', 'y']), hue: below(2), by: userOf() })),
    });
    function guess(document, data, apply, update) {
      const done = client.mutate(document, {}, { optimistic: data, update });
      layers.push({ data, apply, done, answer });
    }

    const actions = {
      list() {
        const [list, ids] = [pick(LISTS), [...new Set(Array.from({ length: below(5) }, () => `t${below(6)}`))]];
        const tasks = ids.map((id) => taskOf(id));
        client.cache.writeQuery(g.BoardDocument, { list }, { tasks });
        tables.lists[list] = ids;
        for (const task of tasks) model.task(tables, task);
      },
      task(task = taskOf()) {
        client.cache.writeFragment(g.WholeFragmentDoc, task);
        model.task(tables, task);
      },
      user(user = userOf()) {
        client.cache.writeFragment(g.NameFragmentDoc, user);
        model.user(tables, user);
      },
      evict({ id } = taskOf()) {
        client.cache.evict({ __typename: 'Task', id });
        model.drop(tables, id);
      },
      edit: (edit = taskOf()) => guess(g.EditDocument, { edit }, (to) => model.task(to, edit)),
      drop: ({ id } = taskOf()) => guess(g.DropDocument, { drop: id }, (to) => model.drop(to, id), { name: 'drop' }),
      async answer() {
        const [layer] = layers.splice(0, 1);
        const isAccepted = chance(0.5);
        layer?.answer(isAccepted ? { data: layer.data } : { errors: [{ message: 'No.' }] });
        await layer?.done;
        if (isAccepted) layer?.apply(tables);
      },
      watch(list = pick(LISTS)) {
        watchers.push([list, collect(client.watch(g.BoardDocument, { list }, { fetchPolicy: 'cache-only' }))]);
      },
      leave: () => watchers.splice(below(watchers.length), 1)[0]?.[1].unsubscribe(),
      gc: () => client.cache.gc(),
      store: () => settle(1),
      async restart() {
        await client.close();
        [client, layers, watchers] = [g.createClient(options), [], []];
        await client.ready;
      },
    };

    for (; step < 150; step++) {
      const name = pick([...Object.keys(actions), 'list', 'list', 'answer', 'watch']);
      await actions[name]();
      const shown = structuredClone(tables);
      for (const { apply } of layers) apply(shown);
      const where = `seed ${seed}, step ${step}, ${name}`;
      for (const [list, { data }] of watchers) expect(plain(data), where).toEqual(model.read(shown, list));
      // Reading brings views up to date, so most are left as they are.
      const list = pick(LISTS);
      if (chance(0.5))
        expect(plain(client.cache.readQuery(g.BoardDocument, { list }) ?? undefined), where).toEqual(
          model.read(shown, list),
        );
    }
    await client.close();
  }
  expect(problems).toEqual([]);
});
