import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { signIn } from '../support/sign-in.ts';
import { button, enter, test, titles, visit } from '../support/web.ts';

test.describe.configure({ timeout: 120_000 });

test('every page is accessible and fits, with the demo data', async ({ page }) => {
  await page.goto('/sign-up');
  await expect(page.getByLabel('Name')).toBeVisible();
  await inspect(page, 'sign-up');
  await page.getByRole('link', { name: 'Sign in' }).click();
  await expect(page.getByText('Welcome back')).toBeVisible();
  await inspect(page, 'sign-in');
  await signIn(page);
  await expect(page.getByRole('heading', { name: 'Website relaunch' })).toBeVisible();
  await inspect(page, 'projects');

  await page.getByRole('main').getByRole('link', { name: 'Website relaunch' }).click();
  await expect(titles(page)).toHaveCount(20);
  await page.mouse.move(0, 0);
  await inspect(page, 'board');
  await titles(page).first().click();
  await expect(page.getByRole('link', { name: 'plans.csv' })).toBeVisible();
  await inspect(page, 'task');
  await page.goBack();
  await page.getByRole('link', { name: 'Members' }).click();
  await expect(button(page, 'Add member')).toBeVisible();
  await inspect(page, 'members');
  await button(page, 'Project settings').click();
  await inspect(page, 'settings');
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
  await inspect(page, 'missing');
});

test('so are the loading, error, empty, offline and expired states', async ({ page, network, team }) => {
  const { ada, projectId, board } = team;
  const long = 'Windowbox'.repeat(11);
  await ada.call('UpdateProject', { id: projectId, patch: { name: long } });
  // A socket that answered would replace the error with the page, before anyone had tried again.
  await page.routeWebSocket('/graphql', () => {});
  const held = new Promise((resolve) => page.route('/graphql', resolve, { times: 1 }));
  await visit(page, ada, board);
  await expect(page.getByRole('status', { name: 'Loading' })).toBeVisible();
  await inspect(page, 'loading');
  await (await held).fulfill({ json: { errors: [{ message: 'Too many requests. Try again in a minute.' }] } });
  await expect(page.getByText('Too many requests.')).toBeVisible();
  await inspect(page, 'error');

  await button(page, 'Try again').click();
  await enter(page, 'New task', ' ');
  await expect(page.getByRole('alert')).toBeVisible();
  await inspect(page, 'empty-and-refused');
  await button(page, 'Discard').click();
  await network.cut();
  await enter(page, 'New task', long);
  await titles(page).click();
  await expect(page.getByLabel('Title')).toBeVisible();
  await expect(page.getByText('You are offline.')).toBeVisible();
  await inspect(page, 'offline');
  await page.context().clearCookies();
  await network.mend();
  await expect(page.getByRole('dialog')).toBeVisible();
  await inspect(page, 'expired');
});

test('a task under the pointer is fetched before the click, and not again after it', async ({ page, team }) => {
  await visit(page, team.ada, team.board);
  await enter(page, 'New task', 'Paint the fence');
  await expect(titles(page)).toHaveAttribute('href', /\/tasks\/[\da-f-]{36}$/);
  await page.reload();
  const fetched = [];
  page.on('request', (request) => request.postData()?.includes('"TaskPage"') && fetched.push(request));

  await titles(page).hover();
  await expect.poll(() => fetched.length).toBe(1);
  await fetched[0].response();
  await titles(page).click();
  await expect(page.getByLabel('Title')).toHaveValue('Paint the fence');
  expect(fetched).toHaveLength(1);
});

test('the board stays until the members have come, and their page recovers with the network', async ({
  page,
  network,
  team,
}) => {
  await visit(page, team.ada, team.board);
  await expect(page.getByLabel('New task')).toBeVisible();
  const held = new Promise((resolve) => page.route('/graphql', resolve, { times: 1 }));
  await page.getByRole('link', { name: 'Members' }).click();
  const request = await held;
  await expect(page.getByLabel('New task')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);

  await network.cut();
  await request.abort('internetdisconnected');
  await expect(page.getByRole('heading', { name: 'Not available offline' })).toBeVisible();
  await network.mend();
  await expect(button(page, 'Add member')).toBeVisible();
});
