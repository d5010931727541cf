import { readFile, writeFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { button, enter, test, titles, visit } from '../support/web.ts';

test("two users see each other's edits", async ({ page, other, team: { ada, ben, board } }) => {
  const his = other.page;
  await visit(page, ada, board);
  await visit(his, ben, `${board}?status=open`);
  await expect(his.getByText('No tasks match')).toBeVisible();

  await enter(page, 'New task', 'Sow beans');
  await expect(titles(his)).toHaveText(['Sow beans']);
  await page.getByRole('checkbox').check();
  await expect(titles(his)).toHaveText([]);
  await page.getByRole('checkbox').uncheck();
  await titles(his).click();
  await enter(his, 'Title', 'Sow peas');
  await his.getByLabel('Assignee').selectOption('Ben Ito');
  await his.getByLabel('Due date').fill('2041-04-05');
  await expect(page.getByRole('list', { name: 'Tasks' }).getByRole('img', { name: 'Ben Ito' })).toBeVisible();
  await expect(page.getByText('Apr 5, 2041')).toBeVisible();
  await expect(titles(page)).toHaveText(['Sow peas']);

  await titles(page).click();
  await page.getByLabel('Description').fill('Half typed');
  await enter(his, 'New comment', 'Two rows?', 'Control+Enter');
  const comments = page.getByRole('list', { name: 'Comments' }).getByRole('listitem');
  await expect(comments).toHaveText([/Ben Ito.*Two rows\?/]);
  await expect(page.getByLabel('Description')).toHaveValue('Half typed');
  await button(page, 'Delete the comment').click();
  await button(page, 'Delete').click();
  await expect(his.getByText('No comments yet.')).toBeVisible();
  await expect(his.getByLabel('Description')).toHaveValue('Half typed');

  await button(page, 'Delete the task').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await expect(his.getByRole('heading', { name: 'There is no such task' })).toBeVisible();
});

test('an edit shows at once, and rolls back with a message when it is refused', async ({ page, team }) => {
  const { ada, ben, projectId, board } = team;
  await ada.createTask(projectId, 'Sow beans');
  await visit(page, ben, board);
  await expect(page.getByRole('checkbox')).toBeEnabled();

  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('/graphql', (route) => released.then(() => route.fallback()));
  await page.getByRole('checkbox').click();
  await expect(page.getByRole('checkbox')).toBeChecked();
  await ada.call('SetMemberRole', { projectId, userId: ben.id, role: 'GUEST' });
  release();
  await expect(page.getByRole('alert')).toContainText(/Your edit was undone.*editor.*Mark as done/i);
  await expect(page.getByRole('checkbox')).not.toBeChecked();

  await ada.call('SetMemberRole', { projectId, userId: ben.id, role: 'EDITOR' });
  await button(page, 'Try again').click();
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ completed: true }]);
  await expect(page.getByRole('checkbox')).toBeChecked();

  await enter(page, 'New task', ' ');
  await expect(page.getByRole('alert')).toContainText('A title cannot be empty.');
  await expect(titles(page)).toHaveText(['Sow beans']);
  await button(page, 'Discard').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('tasks and comments come in pages, which keep their order as they change', async ({ page, team }) => {
  const { ada, projectId, board } = team;
  const all = Array.from({ length: 45 }, (_, index) => `Bed ${45 - index}`);
  const ids = [];
  for (const title of all.toReversed()) ids.unshift(await ada.createTask(projectId, title));
  for (const body of all.slice(-22).reverse()) await ada.call('AddComment', { input: { taskId: ids[0], body } });

  await visit(page, ada, board);
  await expect(titles(page)).toHaveText(all.slice(0, 20));
  await button(page, 'Show more tasks').click();
  await expect(titles(page)).toHaveText(all.slice(0, 40));
  await ada.call('UpdateTask', { id: ids[43], patch: { completed: true } });
  await enter(page, 'New task', 'Bed 46');
  // Two pages stay two pages, so the last row makes way.
  await expect(titles(page)).toHaveText(['Bed 46', ...all.slice(0, 39)]);
  await button(page, 'Show more tasks').click();
  await expect(titles(page)).toHaveText(['Bed 46', ...all]);
  await expect(button(page, 'Show more tasks')).toBeHidden();

  await page.getByRole('link', { name: 'Bed 45' }).click();
  const comments = page.getByRole('list', { name: 'Comments' }).getByRole('paragraph');
  await expect(comments).toHaveText(all.slice(-22, -2));
  await button(page, 'Show older comments').click();
  await expect(comments).toHaveText(all.slice(-22));
});

test('filters and search live in the address', async ({ page, team: { ada, ben, projectId, board } }) => {
  await ada.createTask(projectId, 'Sow beans', { assigneeId: ben.id, dueDate: '2001-01-01' });
  await ada.createTask(projectId, 'Weed', { assigneeId: ben.id, description: 'Between the BEANS' });
  await ada.createTask(projectId, 'Pick beans');
  await ada.createTask(projectId, 'Mow', { assigneeId: ben.id });
  await visit(page, ada, board);

  await page.getByLabel('Assignee').selectOption('Ben Ito');
  await page.getByRole('radio', { name: 'Open' }).check();
  await page.getByRole('searchbox').pressSequentially('beans');
  await expect(page).toHaveURL(`${board}?assignee=${ben.id}&status=open&q=beans`);
  await page.reload();
  await expect(titles(page)).toHaveText(['Weed', 'Sow beans']);
  await expect(page.getByRole('searchbox')).toHaveValue('beans');

  await page.getByRole('combobox', { name: 'Due' }).selectOption('Before today');
  await expect(titles(page)).toHaveText(['Sow beans']);
  await page.getByRole('radio', { name: 'Done' }).check();
  await page.getByRole('link', { name: 'Clear the filters' }).click();
  await expect(titles(page)).toHaveCount(4);
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await page.goBack();
  await expect(page.getByRole('radio', { name: 'Done' })).toBeChecked();
  await expect(page.getByRole('searchbox')).toHaveValue('beans');
});

test('adding a task clears a filter that would hide it, and keeps any other', async ({ page, team }) => {
  const { ada, ben, board } = team;
  await visit(page, ada, `${board}?assignee=${ben.id}`);
  await enter(page, 'New task', 'Sow beans');
  await expect(titles(page)).toHaveText(['Sow beans']);
  await expect(page).toHaveURL(`${board}?assignee=${ben.id}`);

  await page.getByRole('radio', { name: 'Done' }).check();
  await expect(page.getByText('No tasks match')).toBeVisible();
  // The focus is on that radio button, which has no use for the shortcut's letter.
  await page.keyboard.type('nWeed\n');
  await expect(page).toHaveURL(board);
  await expect(titles(page)).toHaveText(['Weed', 'Sow beans']);
});

test('a file goes up, comes down the same, and is deleted', async ({ page, other, team: { ada, ben, projectId } }) => {
  const path = `/tasks/${await ada.createTask(projectId, 'Sow beans')}`;
  const file = { name: 'plan für Mai.bin', mimeType: 'image/png', buffer: Buffer.from([0, 255, 13, 10, 128]) };
  await visit(page, ada, path);
  await visit(other.page, ben, path);
  await expect(other.page.getByText('No files yet.')).toBeVisible();

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Attach files').click()]);
  await chooser.setFiles(file);
  const link = other.page.getByRole('link', { name: file.name });
  const [download] = await Promise.all([other.page.waitForEvent('download'), link.click()]);
  expect(download.suggestedFilename()).toBe(file.name);
  expect(await readFile(await download.path())).toEqual(file.buffer);

  await button(page, `Delete ${file.name}`).click();
  await button(page, 'Delete').click();
  for (const each of [page, other.page]) await expect(each.getByText('No files yet.')).toBeVisible();
});

test('a file that is too big is refused in plain words', async ({ page, team: { ada, projectId } }) => {
  const file = test.info().outputPath('huge.png');
  await writeFile(file, Buffer.alloc(11 * 2 ** 20));
  await visit(page, ada, `/tasks/${await ada.createTask(projectId, 'Sow beans')}`);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Attach files').click()]);
  await chooser.setFiles(file);
  await expect(page.getByRole('alert')).toHaveText('“huge.png” was not attached. A file can have at most 10 MB.');
  await expect(page.getByText('No files yet.')).toBeVisible();
});

test('a task can be added, found, completed and edited from the keyboard', async ({ page, team }) => {
  const { ada, projectId, board } = team;
  const { keyboard } = page;
  await ada.createTask(projectId, 'Weed');
  await visit(page, ada, board);
  await expect(titles(page)).toHaveCount(1);

  await keyboard.press('Tab');
  await expect(button(page, 'Skip to the content')).toBeInViewport();
  await keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await keyboard.type('nSow n/a beans\n');
  await expect(titles(page)).toHaveText(['Sow n/a beans', 'Weed']);
  await expect(titles(page).first()).not.toHaveAttribute('href', /tmp-/);

  for (const key of ['Tab', 'Tab', 'ArrowDown', 'Space']) await keyboard.press(key);
  await expect(page.getByRole('checkbox', { name: 'Weed' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Weed' })).toHaveCSS('outline-style', 'solid');
  for (const key of ['Tab', 'Enter']) await keyboard.press(key);
  await expect(page.getByLabel('Title')).toHaveValue('Weed');
  await expect(page.getByRole('main')).toBeFocused();

  for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
  await expect(button(page, 'Cancel')).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, 'Delete the task')).toBeFocused();
  for (const key of ['Tab', 'Tab', 'End', 'x', 'Escape', 'End']) await keyboard.press(key);
  await keyboard.type(' the path\n');
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{}, { title: 'Weed the path', completed: true }]);

  await page.goBack();
  await expect(titles(page)).toHaveCount(2);
  await keyboard.type('/path');
  await expect(titles(page)).toHaveText(['Weed the path']);
});

test('what users type stays text', async ({ page, team: { ada, projectId, board } }) => {
  const text = `<b id="typed">bold &amp; "100%" \\ 'x'`;
  await ada.call('UpdateProject', { id: projectId, patch: { name: text, description: text } });
  await ada.createTask(projectId, 'Weed');
  await visit(page, ada, board);
  await enter(page, 'New task', text);
  await page.getByRole('searchbox').fill(text);
  await expect(titles(page)).toHaveText([text]);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(text);
  await expect(page.locator('#typed')).toHaveCount(0);

  await titles(page).click();
  await enter(page, 'Description', `${text}\n${text}`, 'Control+Enter');
  await enter(page, 'New comment', text, 'Control+Enter');
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ commentCount: 1 }, {}]);
  await page
    .locator('[type=file]')
    .setInputFiles({ name: '<i>.txt', mimeType: 'text/html', buffer: Buffer.from(text) });
  await expect(page.getByRole('link', { name: '<i>.txt' })).toBeVisible();
  await page.reload();
  await expect(page).toHaveTitle(`${text} · Tracker`);
  await expect(page.getByLabel('Description')).toHaveValue(`${text}\n${text}`);
  await expect(page.getByRole('list', { name: 'Comments' }).getByRole('paragraph')).toHaveText(text);
  await expect(page.locator('#typed, i')).toHaveCount(0);
});
