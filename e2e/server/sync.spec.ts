import { expect } from '@playwright/test';
import { post, signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';
import { hold, holdCommit, untilWaiting } from '../support/locks.ts';
import { follow } from '../support/screens.ts';
import { listen } from '../support/task-events.ts';

const screens = [];
test.afterEach(() => Promise.all(screens.splice(0).map((screen) => screen.close())));

/** Ada writes on one instance, and Bo watches the project's board on the other. */
async function scene({ a, b }) {
  const [ada, bo] = await Promise.all([signUp(a.url, 'Ada'), signUp(b.url, 'Bo')]);
  const project = await ada.createProject();
  await ada.addMember(project, bo);
  const task = await ada.createTask(project, 'Dig');
  const query = `{ projects { id } project(id: "${project}") { id tasks { edges { node { id title description } } } } }`;
  async function watch(earlier = undefined, account = bo) {
    screens.push(await follow(account, query, earlier));
    return screens.at(-1);
  }
  /** Waits until a screen has these titles, and is then what the server gives. */
  async function shows(screen, ...titles) {
    await expect.poll(() => screen.data.project.tasks.edges.map(({ node }) => node.title).sort()).toEqual(titles);
    expect(screen.data).toEqual((await bo.send(query)).data);
  }
  return { ada, bo, project, task, watch, shows };
}

const created = (title) => ({ data: { taskEvents: { kind: 'CREATED', task: { title } } } });

test('an instance that is killed between its commit and its wake-up loses no change', async ({ cluster }) => {
  const { a, b, postgres } = cluster;
  const { ada, bo, project, watch, shows } = await scene(cluster);
  const [screen, events] = [await watch(), await listen(b, bo, project)];

  const commit = await holdCommit(postgres, 'Orphan');
  const unanswered = expect(ada.createTask(project, 'Orphan')).rejects.toThrow('fetch failed');
  await untilWaiting(postgres, 1);
  await a.stop('SIGKILL');
  await commit();
  await a.start();

  await unanswered;
  await shows(screen, 'Dig', 'Orphan');
  expect(await events.next().finally(events.close)).toEqual(created('Orphan'));
});

test('a restart of Redis loses no change, and ends no stream', async ({ cluster }) => {
  const { a, b, redis } = cluster;
  const { ada, bo, project, watch, shows } = await scene(cluster);
  const [screen, events] = [await watch(), await listen(b, bo, project)];
  const untilListening = (events) =>
    Promise.all(
      [a, b].map(({ url }) =>
        expect.poll(async () => (await fetch(`${url}/readyz`)).json()).toEqual({ database: true, events }),
      ),
    );

  await redis.stop('SIGKILL');
  await untilListening(false);
  const late = await listen(b, bo, project);
  await ada.createTask(project, 'Meanwhile');
  await shows(screen, 'Dig', 'Meanwhile');

  await redis.start();
  await untilListening(true);
  await ada.createTask(project, 'Since');
  await shows(screen, 'Dig', 'Meanwhile', 'Since');
  for (const { next, close } of [events, late])
    expect([await next(), await next().finally(close)]).toEqual(['Meanwhile', 'Since'].map(created));
});

test('a slow transaction that commits after a later one is not passed over', async ({ cluster }) => {
  const { b, postgres } = cluster;
  const { ada, bo, project, watch, shows } = await scene(cluster);
  const [screen, events] = [await watch(), await listen(b, bo, project)];

  const commit = await holdCommit(postgres, 'Slow');
  const slow = ada.createTask(project, 'Slow');
  await untilWaiting(postgres, 1);
  const quick = await bo.createTask(project, 'Quick');
  await shows(screen, 'Dig', 'Quick');
  const away = await watch();
  await away.close();
  await commit();

  const order = 'select entry from changes where entry like any($1) order by id';
  const logged = await postgres.query(order, [[`%${await slow}%`, `%${quick}%`]]);
  expect(logged.map(({ entry }) => entry.includes(quick))).toEqual([false, true]);
  await shows(screen, 'Dig', 'Quick', 'Slow');
  await shows(await watch(away), 'Dig', 'Quick', 'Slow');
  expect([await events.next(), await events.next().finally(events.close)]).toEqual(['Quick', 'Slow'].map(created));
});

test('a token gets what has changed, and the whole result once the log is trimmed past it', async ({ cluster }) => {
  const { a, postgres } = cluster;
  const { ada, project, watch, shows } = await scene(cluster);
  const away = await watch();
  await away.close();
  await ada.createTask(project, 'Sow');

  const soon = await watch(away);
  await shows(soon, 'Dig', 'Sow');
  expect(JSON.stringify(soon.answers)).not.toContain('Dig');

  await postgres.query("update changes set created_at = now() - interval '8 days'");
  await a.stop();
  await a.start();
  await expect.poll(() => postgres.query('select from changes where id > 0')).toHaveLength(0);
  const late = await watch(away);
  await shows(late, 'Dig', 'Sow');
  expect(late.answers[0].data).toEqual(late.data);

  await ada.createTask(project, 'Water');
  await shows(late, 'Dig', 'Sow', 'Water');
});

test('of two edits that meet at two instances one wins a field, and both win different ones', async ({ cluster }) => {
  const { a, b, postgres } = cluster;
  const { ada, bo, task, watch, shows } = await scene(cluster);
  const screen = await watch();
  const query = `mutation ($patch: TaskPatch!) { updateTask(id: "${task}", patch: $patch) { title } }`;
  /** Both are inside their transactions before either can write. */
  async function together(base, ...patches) {
    const release = await hold(postgres, `select from tasks where id = '${task}' for update`);
    const answers = [
      [a, ada],
      [b, bo],
    ].map(([{ url }, { token }], index) => {
      const body = { query, variables: { patch: patches[index] }, extensions: { base: { updateTask: base } } };
      return post(url, body, { authorization: `Bearer ${token}` });
    });
    await untilWaiting(postgres, 2);
    await release();
    return Promise.all(answers);
  }

  const answers = await together({ title: 'Dig' }, { title: 'Hoe' }, { title: 'Rake' });
  const [winners, losers] = [answers.filter(({ data }) => data), answers.filter(({ errors }) => errors)];
  expect([winners.length, losers.length]).toEqual([1, 1]);
  const { title } = winners[0].data.updateTask;
  expect(losers[0].errors[0].extensions).toMatchObject({
    code: 'CONFLICT',
    conflict: { title: { base: 'Dig', mine: title === 'Hoe' ? 'Rake' : 'Hoe', theirs: title } },
  });
  await shows(screen, title);

  const both = await together({ title, description: null }, { title: 'Sow' }, { description: 'Beans' });
  expect(both.map(({ errors }) => errors)).toEqual([undefined, undefined]);
  const node = { id: task, title: 'Sow', description: 'Beans' };
  await expect.poll(() => screen.data.project.tasks.edges).toEqual([{ node }]);
});

test('a removed member hears nothing more, on that connection or on the next', async ({ cluster }) => {
  const { ada, bo, project, task, watch } = await scene(cluster);
  const [screen, away, owners] = [await watch(), await watch(), await watch(undefined, ada.at(cluster.b.url))];
  await away.close();

  await ada.get(`mutation { removeMember(projectId: "${project}", userId: "${bo.id}") }`);
  await expect.poll(() => screen.data).toEqual({ projects: [], project: null });
  const heard = screen.answers.length;
  await ada.createTask(project, 'Private');
  await ada.get(
    `mutation { updateProject(id: "${project}", patch: { name: "Private" }) { id } deleteTask(id: "${task}") }`,
  );
  await expect.poll(() => owners.data.project.tasks.edges).toMatchObject([{ node: { title: 'Private' } }]);

  // The stream is in order, so anything about that project would have come before this.
  const projects = [{ id: await bo.createProject() }];
  await expect.poll(() => screen.data.projects).toEqual(projects);
  expect(screen.answers.slice(heard).map(({ data }) => data)).toEqual([{ projects }]);
  expect((await watch(away)).answers.map(({ data }) => data)).toEqual([{ projects, project: null }]);
});
