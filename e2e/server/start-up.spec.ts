import { rm } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { post, signUp } from '../support/api.ts';
import { freePort, HOST } from '../support/ports.ts';
import { PRODUCTION, startServer } from '../support/server.ts';

const DEMO = { query: 'mutation { signIn(input: { email: "maya@example.com", password: "graphloom" }) { token } }' };

test('with no settings it has demo data, keeps its folder to itself, and survives kill -9', async () => {
  const server = await startServer();
  try {
    const ada = await signUp(server.url, 'Ada');
    const task = await ada.createTask(await ada.createProject(), 'Dig');
    await expect(startServer({ DATA_DIR: server.dataDir })).rejects.toThrow('Another process is using');

    await server.stop('SIGKILL');
    await server.start();
    expect(await ada.get(`{ task(id: "${task}") { title } }`)).toEqual({ title: 'Dig' });
    const authorization = `Bearer ${(await post(server.url, DEMO)).data.signIn.token}`;
    const { data } = await post(
      server.url,
      { query: '{ projects { tasks(first: 100) { edges { cursor } } } }' },
      { authorization },
    );
    expect(data.projects.flatMap(({ tasks }) => tasks.edges)).toHaveLength(60);
  } finally {
    await server.remove();
  }
});

test('production has no demo account', async () => {
  const server = await startServer(PRODUCTION);
  const answer = await post(server.url, DEMO).finally(server.remove);
  expect(answer).toMatchObject({ errors: [{ message: 'The email address or the password is wrong.' }] });
});

test('it refuses to start without what it needs, and says what that is', async () => {
  await expect(startServer({ NODE_ENV: 'production' })).rejects.toThrow(
    /Production needs a secret.*\n.*SESSION_SECRET/,
  );
  const DATABASE_URL = `postgres://tracker@${HOST}:${await freePort()}/tracker`;
  await expect(startServer({ DATABASE_URL })).rejects.toThrow('Cannot connect to the database in DATABASE_URL');
  await expect(startServer({ DATA_DIR: 'package.json' })).rejects.toThrow('Cannot make the folder in DATA_DIR');

  // Creating a database takes seconds, so these share one.
  const DATA_DIR = test.info().outputPath('data');
  const refusal = (settings) => expect(startServer({ ...PRODUCTION, DATA_DIR, ...settings })).rejects;
  await refusal({ TRUSTED_DOCUMENTS: 'missing.json' }).toThrow('TRUSTED_DOCUMENTS names missing.json');
  // Too long for a host's name, so it is refused before anything is looked up.
  await refusal({ SERVER_HOST: 'x'.repeat(300) }).toThrow('Cannot listen on SERVER_HOST');
  await rm(DATA_DIR, { recursive: true });
});
