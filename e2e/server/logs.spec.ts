import { once } from 'node:events';
import { expect } from '@playwright/test';
import { WebSocket } from 'ws';
import { signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';

const SEARCH = `query ($search: String) { projects { tasks(filter: { search: $search }) { edges { node { title } } } } }`;

test('the words of a search by GET are not logged, even if it goes to the wrong address', async ({ cluster }) => {
  const server = await cluster.addServer({ LOG_LEVEL: 'trace' });
  const ada = await signUp(server.url, 'Ada');
  await ada.createTask(await ada.createProject(), 'Plan the redundancies');
  const search = new URLSearchParams({ query: SEARCH, variables: '{ "search": "redundancies" }' });
  const get = (path) => fetch(`${server.url}${path}?${search}`, { headers: { authorization: `Bearer ${ada.token}` } });

  expect(await (await get('/graphql')).text()).toContain('Plan the redundancies');
  expect((await get('/graphq')).status).toBe(404);
  await once(new WebSocket(`${server.url.replace('http', 'ws')}/attachments/1?${search}`), 'close');
  await server.stop();
  expect(server.output()).toContain('"method":"GET","url":"/graphql"');
  expect(server.output()).not.toContain('redundancies');
});
