import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildApp } from './app.ts';
import { openDatabase } from './database/database.ts';
import { addDemoData } from './database/demo-data.ts';
import { readSettings } from './settings.ts';

const settings = readSettings({ LOG_LEVEL: 'silent', CORS_ORIGINS: 'http://localhost:8081' });
const ADD =
  'mutation ($input: AddTaskInput!) { addTask(input: $input) { id title completed createdAt project { id } } }';
const TITLES = 'query ($id: ID!) { project(id: $id) { tasks { title } } }';

let dataDir: string;
let server: Awaited<ReturnType<typeof start>>;
let projectId: string;

async function start() {
  const { db, close } = await openDatabase(dataDir);
  await addDemoData(db);
  const app = await buildApp(db, settings);
  return { app, stop: () => app.close().then(close) };
}

async function send(query: string, variables = {}) {
  return (await server.app.inject({ method: 'POST', url: '/graphql', body: { query, variables } })).json();
}

beforeAll(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'graphloom-server-'));
  server = await start();
  projectId = (await send('{ projects { id } }')).data.projects[0].id;
}, 120_000);

afterAll(async () => {
  await server.stop();
  await rm(dataDir, { recursive: true });
});

test('lists projects by name, each with its own owner and tasks', async () => {
  const { data } = await send('{ projects { name status owner { name } tasks { completed assignee { name } } } }');

  expect(data.projects).toMatchObject([
    { name: 'Office move', status: 'ON_HOLD', owner: { name: 'Jonas Lind' } },
    {
      name: 'Website relaunch',
      status: 'ACTIVE',
      owner: { name: 'Maya Okafor' },
      tasks: [
        { completed: true, assignee: { name: 'Maya Okafor' } },
        { completed: false, assignee: { name: 'Jonas Lind' } },
        { completed: false, assignee: null },
      ],
    },
  ]);
});

test('keeps added tasks, in order, across a restart', { timeout: 60_000 }, async () => {
  const { data } = await send(ADD, { input: { projectId, title: "  Pack Jonas's desk; -- " } });
  await send(ADD, { input: { projectId, title: 'Book a van' } });
  expect(data.addTask).toMatchObject({ completed: false, project: { id: projectId } });
  expect(new Date(data.addTask.createdAt).toISOString()).toBe(data.addTask.createdAt);

  await server.stop();
  server = await start();

  expect((await send(TITLES, { id: projectId })).data.project.tasks).toEqual([
    { title: "Pack Jonas's desk; --" },
    { title: 'Book a van' },
  ]);
  expect((await send('{ projects { id } }')).data.projects).toHaveLength(2);
});

test.each([
  [' ', 'A task needs a title.'],
  ['x'.repeat(201), 'A title can have at most 200 characters.'],
  ['a\0b', 'A title cannot have line breaks or other control characters.'],
])('refuses a bad title (%#)', async (title, message) => {
  const { errors } = await send(ADD, { input: { projectId, title } });
  expect(errors).toMatchObject([{ message, extensions: { code: 'BAD_REQUEST' } }]);
});

test.each(['00000000-0000-4000-8000-000000000000', 'not a uuid'])('has no project with the id %s', async (id) => {
  expect(await send(TITLES, { id })).toEqual({ data: { project: null } });
  const { errors } = await send(ADD, { input: { projectId: id, title: 'Lost' } });
  expect(errors).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
});

test.each([
  ['http://localhost:8081', 'http://localhost:8081'],
  ['http://localhost:9999', undefined],
])('answers a preflight from %s with the origin %s', async (origin, allowed) => {
  const headers = { origin, 'access-control-request-method': 'POST' };
  const response = await server.app.inject({ method: 'OPTIONS', url: '/graphql', headers });
  expect(response.headers['access-control-allow-origin']).toBe(allowed);
});
