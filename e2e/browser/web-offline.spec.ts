import { expect } from '@playwright/test';
import { signIn } from '../support/sign-in.ts';
import { button, enter, stored, test, titles, visit } from '../support/web.ts';

test('a task made offline opens, is edited across a reload, and lands once', async ({ page, network, team }) => {
  const { ada, projectId, board } = team;
  await ada.createTask(projectId, 'Weed');
  await visit(page, ada, board);
  await expect(titles(page)).toHaveText(['Weed']);
  await network.cut();

  await page.getByRole('checkbox').check();
  await enter(page, 'New task', 'Sow beans');
  await page.getByRole('link', { name: 'Sow beans' }).click();
  await enter(page, 'Title', 'Sow peas');
  await enter(page, 'New comment', 'Two rows', 'Control+Enter');
  await expect(page.getByText('You are offline. 4 changes will be sent later.')).toBeVisible();
  await expect.poll(() => stored(page)).toContain('Two rows');

  await page.reload();
  await expect(page).toHaveURL(/tasks\/tmp-/);
  await expect(page.getByLabel('Title')).toHaveValue('Sow peas');
  await page.getByLabel('Assignee').selectOption('Ben Ito');
  await expect(page.getByText('5 changes will be sent later.')).toBeVisible();
  await page.getByRole('main').getByRole('link', { name: 'Garden' }).click();
  await expect(titles(page)).toHaveText(['Sow peas', 'Weed']);
  await expect(page.getByRole('checkbox', { name: 'Weed' })).toBeChecked();
  await page.getByRole('radio', { name: 'Done' }).check();
  await expect(titles(page)).toHaveText(['Weed']);
  await page.getByRole('radio', { name: 'All' }).check();
  await page.getByRole('link', { name: 'Sow peas' }).click();
  await page.getByLabel('Description').fill('Half typed');

  await network.mend();
  await expect(page).toHaveURL(/tasks\/[\da-f]{8}-/);
  await expect
    .poll(() => ada.tasks(projectId))
    .toMatchObject([
      { title: 'Sow peas', commentCount: 1, assignee: { name: 'Ben Ito' } },
      { title: 'Weed', completed: true },
    ]);
  await expect(page.getByText('You are offline.')).toBeHidden();
  await expect(page.getByRole('list', { name: 'Comments' }).getByRole('paragraph')).toHaveText(['Two rows']);
  await expect(page.getByLabel('Description')).toHaveValue('Half typed');
  await expect(page.getByLabel('Description')).toBeFocused();
});

test('an open tab goes on to its other pages with no network at all', async ({ page, context, network, team }) => {
  const preloaded = page.waitForResponse(/task-page-.*\.js/);
  await visit(page, team.ada, team.board);
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await preloaded;
  await page.waitForLoadState('networkidle');
  await network.cut();
  await context.setOffline(true);

  await enter(page, 'New task', 'Sow beans');
  await titles(page).click();
  await expect(page.getByLabel('Title')).toHaveValue('Sow beans');
});

test('two tabs share one outbox', async ({ page, context, network, team: { ada, projectId, board } }) => {
  await visit(page, ada, board);
  const second = await context.newPage();
  await second.goto(board);
  const tabs = [page, second];
  for (const tab of tabs) await expect(tab.getByText('No tasks yet')).toBeVisible();
  await network.cut();

  await enter(page, 'New task', 'Sow beans');
  await second.getByRole('checkbox', { name: 'Sow beans' }).check();
  await enter(second, 'New task', 'Weed');
  for (const tab of tabs) await expect(titles(tab)).toHaveText(['Weed', 'Sow beans']);
  await expect(page.getByText('3 changes will be sent later.')).toBeVisible();

  await network.mend();
  for (const tab of tabs) {
    await expect(tab.locator('a[href*="tmp-"]')).toHaveCount(0);
    await expect(titles(tab)).toHaveText(['Weed', 'Sow beans']);
  }
  expect(await ada.tasks(projectId)).toMatchObject([{ title: 'Weed' }, { title: 'Sow beans', completed: true }]);
  expect(network.sent.filter((name) => name.endsWith('Task'))).toEqual(['CreateTask', 'UpdateTask', 'CreateTask']);
});

test('an expired sign-in keeps the queue, and the same user goes on', async ({ page, context, network, team }) => {
  const { ada, projectId } = team;
  await visit(page, ada, '/');
  await page.getByRole('main').getByRole('link', { name: 'Garden' }).click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await network.cut();
  await enter(page, 'New task', 'Sow beans');
  await expect(page.getByText('1 change will be sent later.')).toBeVisible();
  await context.clearCookies();
  await network.mend();

  const dialog = page.getByRole('dialog', { name: 'Your sign-in has expired' });
  await expect(dialog).toBeVisible();
  await page.reload();
  await expect(dialog.getByLabel('Email')).toHaveValue(ada.email);
  await expect(dialog.getByLabel('Email')).not.toBeEditable();
  await expect(dialog.getByLabel('Password')).toBeFocused();
  await page.keyboard.press('Escape');
  // A request that sets out now must wait with the earlier ones, and not in their place.
  await Promise.all([page.waitForResponse('/graphql'), page.locator('a[href$="/members"]').dispatchEvent('click')]);
  await dialog.getByLabel('Password').fill(ada.password);
  await button(dialog, 'Sign in').click();
  await expect(dialog).toBeHidden();
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ title: 'Sow beans' }]);
  await expect(button(page, 'Add member')).toBeVisible();
  await page.goBack();
  await expect(titles(page)).toHaveText(['Sow beans']);
});

test('signing out warns of unsent changes, and leaves nothing in any tab', async ({ page, context, network, team }) => {
  const { ada, ben, board } = team;
  await visit(page, ada, board);
  const second = await context.newPage();
  await second.goto(board);
  await page.bringToFront();
  await enter(page, 'New task', ' ');
  await expect(second.getByRole('alert')).toContainText('A title cannot be empty.');
  await expect.poll(() => stored(page)).toContain('Garden');
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual([ada.id]);

  async function signOut() {
    await button(page, 'Sign out').click();
    await expect(page.getByRole('dialog')).toContainText('discards 1 change');
    await button(page, 'Discard and sign out').click();
  }
  await network.cut();
  await signOut();
  await expect(page.getByText('You are still signed in.')).toBeVisible();
  await network.mend();
  await signOut();

  for (const tab of [page, second]) await expect(tab).toHaveURL('/sign-in');
  await expect.poll(() => stored(page)).not.toContain(ada.id);
  expect(await context.cookies()).toEqual([]);
  await signIn(page, ben);
  for (const tab of [page, second]) {
    await expect(tab.getByRole('banner')).toContainText('Ben Ito');
    await expect(tab).toHaveURL('/');
    await expect(tab.getByRole('alert')).toHaveCount(0);
  }
});
