import { writeFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { post, signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';
import { listen } from '../support/task-events.ts';

test('an event crosses two instances, and so does a removal', async ({ cluster: { a, b } }) => {
  const [ada, bo] = [await signUp(a.url, 'Ada'), await signUp(b.url, 'Bo')];
  const project = await ada.createProject();
  await ada.addMember(project, bo);
  const events = await listen(b, bo, project);

  await ada.createTask(project, 'Dig');
  expect(await events.next()).toEqual({ data: { taskEvents: { kind: 'CREATED', task: { title: 'Dig' } } } });
  await ada.get(`mutation { removeMember(projectId: "${project}", userId: "${bo.id}") }`);
  await ada.createTask(project, 'Private');
  expect(await events.next()).toMatchObject({ errors: [{ extensions: { code: 'FORBIDDEN' } }] });
  expect(await events.next()).toBeUndefined();
});

test('one key that arrives at two instances together takes effect once', async ({ cluster: { a, b, postgres } }) => {
  const ada = await signUp(a.url, 'Ada');
  const project = await ada.createProject();
  const query = `mutation { createTask(input: { projectId: "${project}", title: "Once" }) { id assignee { id } project { id } } }`;
  const answers = await Promise.all(
    [a, b, a, b, a, b].map(({ url }) => ada.at(url).send(query, {}, { 'idempotency-key': 'k' })),
  );

  const rows = await postgres.query('select id from tasks where project_id = $1', [project]);
  expect(rows).toHaveLength(1);
  for (const answer of answers) expect(answer).toMatchObject({ data: { createTask: rows[0] } });
});

test('two owners who remove each other at once leave one', async ({ cluster: { a, b, postgres } }) => {
  const [ada, bo] = [await signUp(a.url, 'Ada'), await signUp(b.url, 'Bo')];
  for (let round = 0; round < 10; round++) {
    const project = await ada.createProject();
    await ada.addMember(project, bo, 'OWNER');
    const remove = ({ id }) => `mutation { removeMember(projectId: "${project}", userId: "${id}") }`;
    await Promise.all([ada.send(remove(bo)), bo.send(remove(ada))]);
    expect(await postgres.query('select role from members where project_id = $1', [project])).toEqual([
      { role: 'OWNER' },
    ]);
  }
});

test('instances share their rate limits', async ({ cluster: { a, addServer } }) => {
  const ada = await signUp(a.url, 'Ada');
  const [c, d] = await Promise.all([addServer({ RATE_LIMIT: '3' }), addServer({ RATE_LIMIT: '3' })]);
  const codes = [];
  for (const { url } of [c, d, c, d])
    codes.push((await ada.at(url).send('{ viewer { id } }')).errors?.[0].extensions.code);
  expect(codes).toEqual([undefined, undefined, undefined, 'RATE_LIMITED']);
  await Promise.all([c.stop(), d.stop()]);
});

test('an instance that enforces the manifests runs their ids and no text', async ({ cluster }, testInfo) => {
  const files = ['web', 'mobile'].map((name) => testInfo.outputPath(`${name}.json`));
  const ids = ['a'.repeat(64), 'b'.repeat(64)];
  for (const [i, file] of files.entries()) await writeFile(file, JSON.stringify({ [ids[i]]: '{ viewer { id } }' }));
  const { url, stop } = await cluster.addServer({ TRUSTED_DOCUMENTS: files.join(), ENFORCE_TRUSTED_DOCUMENTS: 'true' });

  for (const sha256Hash of ids) {
    expect(await post(url, { extensions: { persistedQuery: { version: 1, sha256Hash } } })).toEqual({
      data: { viewer: null },
    });
  }
  expect(await post(url, { query: '{ viewer { id } }' })).toMatchObject({
    errors: [{ extensions: { code: 'FORBIDDEN' } }],
  });
  await stop();
});

test("a socket has the cookie's session only from the API's own origin", async ({ cluster: { a } }) => {
  const { token } = await signUp(a.url, 'Ada');
  async function viewerFrom(origin, connectionParams = {}) {
    class Socket extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { origin, headers: { cookie: `__Host-session=${token}` } });
      }
    }
    const client = createClient({
      url: `${a.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: Socket,
      connectionParams,
    });
    for await (const { data } of client.iterate({ query: '{ viewer { name } }' })) return data.viewer;
  }
  expect(await viewerFrom(a.url)).toEqual({ name: 'Ada' });
  expect(await viewerFrom('http://127.0.0.1:8081')).toBeNull();
  expect(await viewerFrom('http://127.0.0.1:8081', { authorization: `Bearer ${token}` })).toEqual({ name: 'Ada' });
});

test('an attachment sent to one instance downloads from the other', async ({ cluster: { a, b } }) => {
  const ada = await signUp(a.url, 'Ada');
  const task = await ada.createTask(await ada.createProject(), 'Dig');
  const bytes = Buffer.from(Array.from({ length: 3_000_000 }, (_, i) => i % 251));
  const query = `mutation ($file: Upload!) { addAttachment(taskId: "${task}", file: $file) { url } }`;
  const body = new FormData();
  body.set('operations', JSON.stringify({ query, variables: { file: null } }));
  body.set('map', '{ "0": ["variables.file"] }');
  body.set('0', new File([bytes], 'plan.bin'));

  const headers = { authorization: `Bearer ${ada.token}` };
  const { data } = await (await fetch(`${a.url}/graphql`, { method: 'POST', headers, body })).json();
  const download = await fetch(b.url + data.addAttachment.url, { headers });
  expect(Buffer.from(await download.arrayBuffer()).equals(bytes)).toBe(true);
});
