import { expect, type Page } from '@playwright/test';
import { post } from '../support/api.ts';
import { test } from '../support/phone.ts';
import { signIn } from '../support/sign-in.ts';

/** The keys of everything that the page has stored. */
function storedKeys(page: Page) {
  return page.evaluate(async () => {
    const resultOf = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('tracker'));
    const [store = ''] = database.objectStoreNames;
    const keys = await resultOf(database.transaction(store).objectStore(store).getAllKeys());
    database.close();
    return [...Object.keys(localStorage), ...keys.map(String)];
  });
}

async function bearerOf(page: Page) {
  const { token } = await page.evaluate(() => JSON.parse(localStorage.getItem('tracker.session') ?? ''));
  return { authorization: `Bearer ${token}` };
}

test('a task that is made, renamed and commented on offline survives a reload, and lands once', async ({
  page,
  phone,
  team,
}) => {
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await phone.enter('New task', 'Sow beans');
  await phone.row('Sow beans').click();
  await phone.button('Edit').click();
  await phone.enter('Title', 'Sow peas');
  await phone.enter('Write a comment', 'After the frost.');
  await expect(page.getByRole('status')).toHaveText('Offline · 3 changes waiting');
  await expect.poll(async () => (await storedKeys(page)).filter((key) => key.includes('/outbox/'))).toHaveLength(3);

  await page.reload();
  await expect(page.getByRole('heading', { name: 'Sow peas' })).toBeVisible();
  await expect(page.getByRole('listitem')).toContainText(['After the frost.']);
  await expect(page.getByRole('status')).toHaveText('Offline · 3 changes waiting');
  await phone.shoot('offline-task');
  await phone.button('Review').click();
  await expect(page.getByRole('listitem')).toContainText(['Sow beans', 'Title: Sow peas', 'After the frost.']);
  await phone.shoot('waiting-changes');
  await phone.button('Back').click();
  expect(await team.tasks()).toEqual([]);

  await phone.reconnect();
  await expect.poll(team.tasks).toEqual([
    {
      title: 'Sow peas',
      description: null,
      completed: false,
      dueDate: null,
      assignee: null,
      comments: { edges: [{ node: { body: 'After the frost.' } }] },
    },
  ]);
  await expect(page.getByRole('status')).toHaveCount(0);
  await expect(page.getByRole('listitem')).toHaveText([/After the frost\./]);
  // The address still holds the temporary id.
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Sow peas' })).toBeVisible();
  await phone.button('Back').click();
  await expect(page.getByRole('link')).toHaveText([/^Sow peas.*1 comment$/]);
});

test('offline, a listed task and a filter open, and what was never loaded says so', async ({ page, phone, team }) => {
  const taskId = await team.owner.createTask(team.projectId, 'Sow beans', { description: 'Two rows.' });
  await team.owner.addComment(taskId, 'Not yet');
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await phone.row('Sow beans').click();
  await expect(page.getByText('Two rows.')).toBeVisible();
  await expect(page.getByText('The comments have not been loaded yet.')).toBeVisible();
  await phone.shoot('listed-task');
  await phone.button('Back').click();
  await page.getByRole('tab', { name: 'Open' }).click();
  await expect(phone.row('Sow beans')).toBeVisible();
  await page.getByRole('tab', { name: 'Done' }).click();
  await expect(page.getByText('No task meets this filter.')).toBeVisible();
});

test('offline, a search finds a task, and its author deletes a comment', async ({ page, phone, team }) => {
  const { owner, editor, projectId } = team;
  const id = await owner.createTask(projectId, 'Sow beans', { description: 'Two rows.' });
  await owner.createTask(projectId, 'Mend the gate');
  await owner.addComment(id, 'After the frost.');
  await editor.addComment(id, 'Or never.');
  const comments = page.getByRole('list', { name: 'Comments' }).getByRole('listitem');
  await phone.open(editor, 'Garden');
  await phone.row('Sow beans').click();
  await expect(comments).toHaveCount(2);
  await phone.button('Back').click();
  await phone.disconnect();

  await phone.button('About the project').click();
  await expect(page.getByText('Your role: Editor')).toBeVisible();
  await phone.button('Back').click();
  await page.getByRole('searchbox').fill('ROWS');
  await expect(page.getByRole('link')).toHaveText([/^Sow beans.*2 comments$/]);
  await phone.row('Sow beans').click();
  await expect(phone.button('Delete comment')).toHaveCount(1);
  await phone.shoot('own-comment');
  await phone.button('Delete comment').click();
  await phone.button('Delete').click();
  await expect(comments).toHaveText([/After the frost/]);
  await phone.button('Back').click();
  await expect(page.getByRole('link')).toHaveText([/^Sow beans.*1 comment$/]);
  await phone.button('Review').click();
  await expect(page.getByRole('listitem')).toContainText(['Delete a comment']);

  await phone.reconnect();
  await expect(page.getByText('Everything is sent')).toBeVisible();
  expect(await team.tasks()).toMatchObject([{}, { comments: { edges: [{ node: { body: 'After the frost.' } }] } }]);
});

test('refused changes roll back, and can be retried or discarded', async ({ page, phone, team }) => {
  const setRole = (role: string) =>
    team.owner.get(
      'mutation ($projectId: ID!, $userId: ID!, $role: Role!) { setMemberRole(projectId: $projectId, userId: $userId, role: $role) { id } }',
      { projectId: team.projectId, userId: team.editor.id, role },
    );
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await phone.enter('New task', 'Sow beans');
  await page.getByRole('checkbox', { name: 'Sow beans' }).click();
  await phone.enter('New task', 'Pave the lawn');
  await setRole('GUEST');
  await phone.reconnect();
  await expect(page.getByRole('status')).toHaveText('2 changes failed');
  await expect(page.getByText('No tasks yet')).toBeVisible();

  await phone.button('Review').click();
  const changes = page.getByRole('listitem');
  await expect(changes).toContainText(['Failed', 'On hold', 'Failed']);
  await phone.shoot('failed-changes');
  await changes.last().getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await expect(changes).toHaveCount(2);
  await setRole('EDITOR');
  await phone.button('Retry').click();
  await expect(page.getByText('Everything is sent')).toBeVisible();
  await phone.shoot('no-changes');
  expect(await team.tasks()).toMatchObject([{ title: 'Sow beans', completed: true }]);
});

test('an expired sign-in keeps the queue, and the same user goes on', async ({ page, phone, team, tracker }) => {
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await phone.enter('New task', 'Sow beans');
  await post(tracker.server.url, { query: 'mutation { signOut }' }, await bearerOf(page));
  await phone.reconnect();
  await expect(page.getByText('1 change will then be sent.')).toBeVisible();
  await page.reload();
  await expect(page.getByText('1 change will then be sent.')).toBeVisible();
  await expect(page.getByLabel('Email')).not.toBeEditable();
  await phone.shoot('expired');
  expect(await team.tasks()).toEqual([]);

  await phone.enter('Password', team.editor.password);
  await expect.poll(team.tasks).toMatchObject([{ title: 'Sow beans' }]);
  await expect(page.getByRole('link')).toHaveText(['Sow beans']);
  await team.owner.createTask(team.projectId, 'Mend the gate');
  await expect(page.getByRole('link')).toHaveText(['Mend the gate', 'Sow beans']);
});

test('a sign-in that expires on a submit takes the focus from the composer', async ({ page, phone, team, tracker }) => {
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await post(tracker.server.url, { query: 'mutation { signOut }' }, await bearerOf(page));
  await phone.enter('New task', 'Sow beans');
  await phone.reconnect();
  await expect(page.getByLabel('Password')).toBeFocused();
  await page.getByPlaceholder('New task').focus();
  await expect(page.getByLabel('Password')).toBeFocused();

  await page.keyboard.type(team.editor.password);
  await page.keyboard.press('Enter');
  await expect.poll(team.tasks).toMatchObject([{ title: 'Sow beans' }]);
  await phone.enter('New task', 'Water them');
  await expect(page.getByRole('link')).toHaveText(['Water them', 'Sow beans']);
});

test('signing out warns of unsent changes, and leaves nothing for the next user', async ({
  page,
  phone,
  team,
  tracker,
}) => {
  await phone.open(team.editor, 'Garden');
  await phone.disconnect();
  await phone.enter('New task', 'Sow beans');
  await phone.button('Back').click();
  await phone.button('Account').click();
  await phone.shoot('account');
  await phone.button('Sign out').click();
  await expect(page.getByRole('heading', { name: '1 change not sent' })).toBeVisible();
  await phone.shoot('sign-out');
  await phone.button('Cancel').click();
  expect(await storedKeys(page)).not.toEqual([]);
  await phone.button('Sign out').click();
  await phone.button('Discard and sign out').click();
  await expect(phone.button('Sign in')).toBeVisible();
  expect(await storedKeys(page)).toEqual([]);

  await phone.reconnect();
  await signIn(page);
  await expect(page.getByRole('link', { name: 'Website relaunch' })).toBeVisible();
  await expect(page.getByText('Garden')).toHaveCount(0);
  expect(await team.tasks()).toEqual([]);

  const bearer = await bearerOf(page);
  await phone.button('Account').click();
  await phone.button('Sign out').click();
  await expect
    .poll(() => post(tracker.server.url, { query: '{ viewer { id } }' }, bearer))
    .toEqual({ data: { viewer: null } });
});
