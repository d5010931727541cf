import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { signIn } from '../support/sign-in.ts';
import { test } from '../support/tracker.ts';

/** Runs in a page: asks who is signed in, over a socket to the API at an origin. */
function viewerOverSocket(origin: string) {
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const send = (message: object) => socket.send(JSON.stringify(message));
  socket.onopen = () => send({ type: 'connection_init' });
  return new Promise((resolve) => {
    socket.onmessage = ({ data }) => {
      const { type, payload } = JSON.parse(data);
      if (type === 'connection_ack') send({ type: 'subscribe', id: '1', payload: { query: '{ viewer { name } }' } });
      if (type === 'next') resolve(payload.data.viewer);
    };
  });
}

test("the cookie serves the web app's sockets and downloads, and no page on another port", async ({
  page,
  tracker,
}) => {
  await page.goto(tracker.web);
  await signIn(page);
  await expect(page.getByRole('heading', { name: 'Website relaunch' })).toBeVisible();
  expect(await page.evaluate(() => document.cookie)).toBe('');
  expect(await page.evaluate(viewerOverSocket, tracker.web)).toEqual({ name: 'Maya Okafor' });

  const query =
    '{ projects { tasks(filter: { search: "Draft pricing" }) { edges { node { attachments { url } } } } } }';
  const answer = await page.request.post(`${tracker.web}/graphql`, { data: { query } });
  const [path] = /\/attachments\/[\w-]+/.exec(await answer.text());
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate((url) => location.assign(url), path),
  ]);
  expect(download.suggestedFilename()).toBe('plans.csv');
  expect(await readFile(await download.path(), 'utf8')).toContain('Team,12,120');

  await page.goto(tracker.mobile);
  expect(await page.evaluate(viewerOverSocket, tracker.web)).toBeNull();
  await page.evaluate(async (origin) => {
    const body = new FormData();
    body.set('operations', JSON.stringify({ query: 'mutation { signOut }' }));
    body.set('map', '{}');
    await fetch(`${origin}/graphql`, { method: 'POST', mode: 'no-cors', credentials: 'include', body });
  }, tracker.web);
  await page.goto(tracker.web);
  expect(await page.evaluate(viewerOverSocket, tracker.web)).toEqual({ name: 'Maya Okafor' });
});
