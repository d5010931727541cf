import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';
import { listen } from '../support/task-events.ts';

const UNAVAILABLE = { errors: [{ extensions: { code: 'UNAVAILABLE' } }] };
const WRITERS = 8;
const CREATE = 'mutation ($input: CreateTaskInput!) { createTask(input: $input) { id title } }';

const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).json();
const untilReady = (server) => expect.poll(() => readiness(server)).toEqual({ database: true, events: true });

/** Writes from several connections, breaks something after 40 answers, and gives what was sent and acknowledged. */
async function writeUntilBroken(write, prefix, breakIt) {
  const sent = [];
  const acknowledged = [];
  let broken;
  async function writer() {
    for (;;) {
      const title = `${prefix} ${sent.length}`;
      sent.push(title);
      const answer = await write(title).catch(() => undefined);
      if (answer?.errors) expect(answer).toMatchObject(UNAVAILABLE);
      if (!answer?.data) return;
      if (acknowledged.push(answer.data.createTask) === 40) broken = breakIt();
    }
  }
  await Promise.all(Array.from({ length: WRITERS }, writer));
  await broken;
  expect(acknowledged.length).toBeGreaterThanOrEqual(40);
  return { sent, acknowledged };
}

for (const victim of ['an instance', 'Postgres']) {
  test(`killing ${victim} during writes loses no acknowledged one, and retries double none`, async ({ cluster }) => {
    const { a, b, postgres } = cluster;
    const ada = await signUp(a.url, 'Ada');
    const [part, signal] = victim === 'Postgres' ? [postgres, 'SIGQUIT'] : [a, 'SIGKILL'];

    for (const round of ['First', 'Second', 'Third']) {
      const projectId = await ada.createProject();
      const writeTo =
        ({ url }) =>
        (title) =>
          ada.at(url).send(CREATE, { input: { projectId, title } }, { 'idempotency-key': title });
      const stored = () => postgres.query('select id, title from tasks where project_id = $1', [projectId]);
      const { sent, acknowledged } = await writeUntilBroken(writeTo(a), round, () => part.stop(signal));
      await part.start();
      await Promise.all([a, b].map(untilReady));
      expect(await stored()).toEqual(expect.arrayContaining(acknowledged));

      const retried = (await Promise.all(sent.map(writeTo(b)))).map(({ data }) => data.createTask);
      expect(retried).toEqual(expect.arrayContaining(acknowledged));
      expect((await stored()).map(({ title }) => title).sort()).toEqual(sent.sort());
    }
  });
}

test('while Postgres is away an instance says so, and its subscribers outlast that', async ({ cluster }) => {
  const { a, b, postgres } = cluster;
  const ada = await signUp(a.url, 'Ada');
  const project = await ada.createProject();
  const events = await listen(b, ada, project);

  await postgres.stop();
  expect(await ada.send('{ projects { id } }')).toMatchObject(UNAVAILABLE);
  expect([(await fetch(`${a.url}/healthz`)).status, (await fetch(`${a.url}/readyz`)).status]).toEqual([200, 503]);

  await postgres.start();
  await untilReady(a);
  await ada.createTask(project, 'After');
  expect(await events.next()).toMatchObject({ data: { taskEvents: { task: { title: 'After' } } } });
  await events.close();
});

test("an event that one instance could not publish still reaches the other's streams", async ({
  cluster: { a, b, redis },
}) => {
  const ada = await signUp(a.url, 'Ada');
  const project = await ada.createProject();
  const events = await listen(b, ada, project);

  await redis.command('acl', 'setuser', 'default', '-publish');
  await ada.createTask(project, 'Late');
  await a.printed('NOPERM');
  await redis.command('acl', 'setuser', 'default', '+publish');
  expect(await events.next().finally(events.close)).toMatchObject({
    data: { taskEvents: { task: { title: 'Late' } } },
  });
});

test('on SIGTERM an instance finishes the request that has begun, ends its streams and exits', async ({ cluster }) => {
  const server = await cluster.addServer();
  const ada = await signUp(server.url, 'Ada');
  const projectId = await ada.createProject();
  const events = await listen(server, ada, projectId);
  const headers = { authorization: `Bearer ${ada.token}`, 'content-type': 'application/json', expect: '100-continue' };
  const begun = request(`${server.url}/graphql`, { method: 'POST', headers });
  await once(begun, 'continue');

  const stopped = server.stop('SIGTERM');
  expect(await events.next()).toBeUndefined();
  begun.end(JSON.stringify({ query: CREATE, variables: { input: { projectId, title: 'Last' } } }));
  const [response] = await once(begun, 'response');
  expect(await json(response)).toMatchObject({ data: { createTask: { title: 'Last' } } });
  expect(await stopped).toBe(0);
  // The whole of its output is structured.
  for (const line of server.output().trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
});
