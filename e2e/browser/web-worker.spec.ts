import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Page, type Route } from '@playwright/test';
import { test } from '../support/deployment.ts';
import { button, enter, stored, titles, visit } from '../support/web.ts';

const offer = (page: Page) => page.getByText('A new version is ready');
const versionOf = (page: Page) => page.locator('script[type=module]').getAttribute('src');
const untilInstalled = (page: Page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
/** What coming back to a tab sets off. */
const returnTo = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

/** The paths in all of the origin's caches. */
function cached(page: Page) {
  return page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return all.flatMap((requests) => requests.map(({ url }) => new URL(url).pathname)).sort();
  });
}

/** The paths of a build that its worker should keep. */
async function filesOf(folder: string) {
  const assets = await readdir(join(folder, 'assets'));
  return [...assets.map((name) => `/assets/${name}`), '/icon.svg', '/index.html'].sort();
}

async function reloadThroughOffer(page: Page) {
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
}

test('with no network at all, the app reloads, opens a link and keeps edits', async ({
  page,
  context,
  network,
  team,
  deployment,
}) => {
  const { ada, projectId, board } = team;
  const taskId = await ada.createTask(projectId, 'Weed');
  await visit(page, ada, board);
  await titles(page).click();
  await expect(page.getByLabel('New comment')).toBeVisible();
  await expect.poll(() => stored(page)).toContain('comments');
  await page.goBack();
  await untilInstalled(page);
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  await network.cut();
  await deployment.stop();
  await context.setOffline(true);

  await page.reload();
  await expect(titles(page)).toHaveText(['Weed']);
  await enter(page, 'New task', 'Sow beans');
  await expect.poll(() => stored(page)).toContain('Sow beans');
  await page.close();

  const next = await context.newPage();
  await next.goto(`/tasks/${taskId}`);
  await expect(next.getByLabel('Title')).toHaveValue('Weed');
  await expect(next.getByText('You are offline. 1 change will be sent later.')).toBeVisible();
  await expect(offer(next)).toBeHidden();

  await deployment.start();
  await network.mend();
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ title: 'Sow beans' }, { title: 'Weed' }]);
});

test('the API, uploads and downloads go past the worker', async ({ page, team, deployment }) => {
  await visit(page, team.ada, `/tasks/${await team.ada.createTask(team.projectId, 'Weed')}`);
  await untilInstalled(page);
  const served: string[] = [];
  page.on('response', (response) => {
    if (response.fromServiceWorker()) served.push(new URL(response.url()).pathname);
  });
  await page.reload();
  const file = { name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Two rows') };
  await page.locator('input[type=file]').setInputFiles(file);
  const link = page.getByRole('link', { name: 'plan.txt' });
  const href = await link.getAttribute('href');

  // From its link, and from the address bar.
  for (const start of [() => link.click(), () => page.evaluate((path) => location.assign(path), href)]) {
    const [download] = await Promise.all([page.waitForEvent('download'), start()]);
    expect(await readFile(await download.path(), 'utf8')).toBe('Two rows');
  }
  expect(served).toContain(new URL(page.url()).pathname);
  expect(served.filter((path) => /^\/(graphql|attachments)/.test(path))).toEqual([]);
  expect(await cached(page)).toEqual(await filesOf(deployment.folder));
});

test('an update is offered, and costs no tab its code, its text or its queue', async ({
  page,
  context,
  network,
  team,
  deployment,
}) => {
  const { ada, projectId, board } = team;
  await visit(page, ada, `/tasks/${await ada.createTask(projectId, 'Weed')}`);
  await untilInstalled(page);
  await page.getByLabel('New comment').fill('Half a thought');
  const second = await context.newPage();
  await second.goto(board);
  await second.getByLabel('New task').fill('Half a title');
  await expect(offer(page)).toBeHidden();
  const [old, oldFiles] = [await versionOf(page), await filesOf(deployment.folder)];
  await network.cut();

  await deployment.release();
  await returnTo(page);
  for (const tab of [page, second]) await expect(offer(tab)).toBeVisible();
  await button(page, 'Reload').click();
  await expect(page.getByText('Send or clear what you have typed')).toBeVisible();
  await expect(page.getByLabel('New comment')).toBeFocused();
  await page.screenshot({ path: test.info().outputPath('update.png') });

  await page.keyboard.press('Control+Enter');
  await page.getByLabel('Description').fill('Still in its box');
  await reloadThroughOffer(page);
  expect(await versionOf(page)).not.toBe(old);
  await expect(page.getByLabel('Description')).toHaveValue('Still in its box');
  await expect(page.getByText('2 changes will be sent later.')).toBeVisible();
  await expect(offer(page)).toBeHidden();

  expect(await versionOf(second)).toBe(old);
  await expect(second.getByLabel('New task')).toHaveValue('Half a title');
  // The page has loaded its chunks ahead, so this asks as one that had not would.
  const chunk = oldFiles.find((path) => /members-page.*\.js/.test(path));
  expect((await second.request.get(chunk)).status()).toBe(404);
  await (await context.newCDPSession(second)).send('Network.clearBrowserCache');
  expect(await second.evaluate(async (path) => (await fetch(path)).text(), chunk)).toContain('MembersPage');
  await second.getByLabel('New task').clear();
  await reloadThroughOffer(second);
  expect(await versionOf(second)).toBe(await versionOf(page));

  await network.mend();
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ description: 'Still in its box', commentCount: 1 }]);

  await Promise.all([page.close(), second.close()]);
  const next = await context.newPage();
  await next.goto(board);
  await expect.poll(() => cached(next)).toEqual(await filesOf(deployment.folder));
});

test('an update waits for uploads, and does not hide one that fails', async ({
  page,
  team: { ada, projectId },
  deployment,
}) => {
  await visit(page, ada, `/tasks/${await ada.createTask(projectId, 'Weed')}`);
  await untilInstalled(page);
  await expect(button(page, 'Attach files')).toBeVisible();
  await deployment.release();
  await returnTo(page);
  const files = ['a.txt', 'b.txt'].map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) }));
  let hold;
  await page.route('/graphql', (route, request) =>
    hold && request.headers()['content-type']?.startsWith('multipart') ? hold(route) : route.fallback(),
  );

  /** Gives the first upload's request, which waits for the test. */
  async function reloadWhileUploading() {
    const held = new Promise<Route>((resolve) => {
      hold = resolve;
    });
    await page.locator('input[type=file]').setInputFiles(files);
    await button(page, 'Reload').click();
    await expect(page.getByText('Saving your changes first…')).toBeVisible();
    const route = await held;
    hold = undefined;
    return route;
  }

  const refusal = { errors: [{ message: 'No room.', extensions: { code: 'CONFLICT' } }] };
  await (await reloadWhileUploading()).fulfill({ json: refusal });
  await expect(page.getByText('Reload to use it.')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveText('“a.txt” was not attached. No room.');

  const upload = await reloadWhileUploading();
  await Promise.all([page.waitForEvent('load'), upload.fallback()]);
  await expect(page.getByRole('list', { name: 'Attachments' }).getByRole('link')).toHaveText(['a.txt', 'b.txt']);
});

test('a release with a wrong file is not installed until it is whole', async ({ page, deployment }) => {
  await page.goto('/sign-in');
  await untilInstalled(page);
  await deployment.release();
  const path = join(deployment.folder, 'index.html');
  const whole = await readFile(path);
  await writeFile(path, 'Back soon.');
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return registration.waiting;
  });
  expect(outcome).toBeNull();

  await writeFile(path, whole);
  await returnTo(page);
  await button(page, 'Later').click();
  await expect(offer(page)).toBeHidden();
});

test('only files with a hash in their name may be cached without asking', async ({ request, deployment }) => {
  for (const path of ['/', '/projects/7', '/index.html', '/sw.js']) {
    const headers = (await request.get(path)).headers();
    expect(headers['cache-control'], path).toBe('no-cache');
    expect(headers['content-security-policy'], path).toContain("worker-src 'self'");
  }
  const [asset] = await filesOf(deployment.folder);
  expect((await request.get(asset)).headers()['cache-control']).toContain('immutable');
});

test('with no network at all, a listed task opens, lists filter, and edits land as they were made', async ({
  page,
  context,
  network,
  team: { ada, projectId, board },
}) => {
  for (const title of ['Dig', 'Weed', 'Water']) await ada.createTask(projectId, title);
  await visit(page, ada, board);
  await expect(titles(page)).toHaveText(['Water', 'Weed', 'Dig']);
  await untilInstalled(page);
  await expect.poll(() => stored(page)).toContain('Water');
  await network.cut();
  await context.setOffline(true);
  await page.reload();

  await page.getByRole('link', { name: 'Weed' }).click();
  await enter(page, 'Title', 'Weed the path');
  await page.getByRole('main').getByRole('link', { name: 'Garden' }).click();
  await page.getByRole('checkbox', { name: 'Dig' }).check();
  await page.getByRole('radio', { name: 'Open' }).check();
  await expect(titles(page)).toHaveText(['Water', 'Weed the path']);
  await enter(page, 'New task', 'Sow');
  await expect(titles(page)).toHaveText(['Sow', 'Water', 'Weed the path']);
  await page.screenshot({ path: test.info().outputPath('open-offline.png') });
  await page.getByRole('link', { name: 'Water' }).click();
  await button(page, 'Delete the task').click();
  await button(page, 'Delete').click();
  await expect(titles(page)).toHaveText(['Sow', 'Weed the path', 'Dig']);

  await network.mend();
  await context.setOffline(false);
  await expect
    .poll(async () => (await ada.tasks(projectId)).map(({ title, completed }) => [title, completed]))
    .toEqual([
      ['Sow', false],
      ['Weed the path', false],
      ['Dig', true],
    ]);
  await expect(titles(page)).toHaveText(['Sow', 'Weed the path', 'Dig']);
});
