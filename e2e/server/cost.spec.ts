import { expect } from '@playwright/test';
import { signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';
import { insertMembers } from '../support/crowd.ts';
import { follow } from '../support/screens.ts';

const TASK = `title commentCount assignee { name } project { name viewerRole } attachments { uploader { name } }
  comments(first: 3) { edges { node { body author { name } } } }`;
const BOARD = `query ($id: ID!) { project(id: $id) {
  members { role user { name } }
  open: tasks(first: 100, filter: { completed: false }) { edges { node { ${TASK} } } }
  done: tasks(first: 100, filter: { completed: true }) { edges { node { ${TASK} } } }
} }`;
const PAGE = `query ($id: ID!, $after: String, $filter: TaskFilter) {
  project(id: $id) { tasks(after: $after, filter: $filter) { edges { cursor node { title } } } }
}`;

async function projectWith(postgres, account, count) {
  const id = await account.createProject();
  await postgres.query(
    `insert into tasks (project_id, assignee_id, title, completed)
     select $1, $2, 'Task ' || n, n % 2 = 0 from generate_series(1, $3) n`,
    [id, account.id, count],
  );
  return id;
}

test('a board of 10 tasks and one of 100 cost the same number of statements', async ({ cluster: { a, postgres } }) => {
  const ada = await signUp(a.url, 'Ada');
  const counts = [];
  for (const size of [10, 100]) {
    const id = await projectWith(postgres, ada, size);
    await postgres.query(
      "insert into comments (task_id, author_id, body) select id, assignee_id, 'Soon' from tasks where project_id = $1",
      [id],
    );
    // The second run is the compiled one.
    for (let run = 0; run < 2; run++) {
      const { statements } = await postgres.measure(async () => {
        const { open, done } = await ada.get(BOARD, { id });
        expect([...open.edges, ...done.edges].flatMap(({ node }) => node.comments.edges)).toHaveLength(size);
      });
      counts.push(statements);
    }
  }
  expect(counts).toEqual(Array(4).fill(counts[0]));
  expect(counts[0]).toBeLessThan(20);
});

test('a page of a project with 50,000 tasks reads a few dozen disk pages, wherever it is', async ({ cluster }) => {
  const { a, postgres } = cluster;
  const ada = await signUp(a.url, 'Ada');
  const id = await projectWith(postgres, ada, 50_000);
  await postgres.query('vacuum analyze tasks');
  const [middle] = (await ada.get(PAGE, { id, filter: { search: '25000' } })).tasks.edges;

  for (const filter of [{}, { completed: true }, { assigneeId: ada.id }]) {
    for (const after of [null, middle.cursor]) {
      const read = async () => expect((await ada.get(PAGE, { id, filter, after })).tasks.edges).toHaveLength(20);
      expect((await postgres.measure(read)).pages).toBeLessThan(50);
    }
  }
});

test('an event costs 200 subscribers the statements that it costs 2', async ({
  cluster: { a, addServer, postgres },
}) => {
  const server = await addServer({ METRICS_TOKEN: 'scraper' });
  const [ada, bo] = [await signUp(a.url, 'Ada'), await signUp(a.url, 'Bo')];
  const subscribers = async () => {
    const response = await fetch(`${server.url}/metrics`, { headers: { authorization: 'Bearer scraper' } });
    return Number(/^tracker_subscribers\S* (\d+)$/m.exec(await response.text())[1]);
  };

  const counts = [];
  for (const each of [1, 100]) {
    const project = await ada.createProject();
    await ada.addMember(project, bo);
    const task = await ada.createTask(project, 'Dig', { assigneeId: bo.id });
    const query = `subscription { taskEvents(projectId: "${project}") { task { ${TASK} } comment { author { name } } } }`;
    const sockets = [ada, bo].map((account) => account.at(server.url).socket());
    const streams = sockets.flatMap((socket) => Array.from({ length: each }, () => socket.iterate({ query })));
    await expect.poll(subscribers).toBe(2 * each);

    const { statements } = await postgres.measure(async () => {
      await ada.addComment(task, 'Soon');
      for (const stream of streams) expect((await stream.next()).value.data.taskEvents.comment.author.name).toBe('Ada');
    });
    counts.push(statements);
    await Promise.all(streams.map((stream) => stream.return()));
    await expect.poll(subscribers).toBe(0);
  }
  expect(counts[1]).toBe(counts[0]);
  await server.stop();
});

test('a change costs 200 screens of as many users the statements that it costs 2', async ({ cluster }) => {
  const { a, b, postgres } = cluster;
  const ada = await signUp(a.url, 'Ada');
  const elsewhere = await ada.createProject();
  const rename = (id, name) => ada.get(`mutation { updateProject(id: "${id}", patch: { name: "${name}" }) { id } }`);
  const { statements: alone } = await postgres.measure(() => ada.createTask(elsewhere, 'Unseen'));

  const counts = [];
  for (const size of [2, 200]) {
    const project = await projectWith(postgres, ada, size);
    const tasks = await postgres.query('select id from tasks where project_id = $1', [project]);
    const people = await insertMembers(postgres, b.url, project, size);
    // Each has another list of projects, and another task open.
    const screens = await Promise.all(
      people.map((person, index) =>
        follow(
          person,
          `{ viewer { id } projects { id name viewerRole } task(id: "${tasks[index].id}") { id ${TASK} }
             project(id: "${project}") { id name tasks(first: 2) { edges { node { id ${TASK} } } } } }`,
        ),
      ),
    );
    const reaching = (write, text) =>
      postgres.measure(async () => {
        await write();
        await expect.poll(() => screens.every(({ data }) => JSON.stringify(data).includes(text))).toBe(true);
      });
    const costs = [
      await reaching(() => ada.createTask(project, 'Sow'), 'Sow'),
      await reaching(() => rename(project, 'Yard'), 'Yard'),
      await reaching(() => ada.createTask(elsewhere, 'Unseen').then(() => rename(project, 'Plot')), 'Plot'),
    ];
    // The change in the other project has added only its own mutation's.
    expect(costs[2].statements).toBe(costs[1].statements + alone);
    for (const { logReads } of costs) expect(logReads).toBeLessThan(50);
    counts.push(costs.map(({ statements }) => statements));
    await Promise.all(screens.map((screen) => screen.close()));
  }
  expect(counts[1]).toEqual(counts[0]);
});
