import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { test } from '../support/phone.ts';
import { signIn } from '../support/sign-in.ts';

const UPDATE = 'mutation ($id: ID!, $patch: TaskPatch!) { updateTask(id: $id, patch: $patch) { id } }';

/** Everything that the page's sockets receive from now on. */
function framesOf(page: Page) {
  const frames: string[] = [];
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
  return () => frames.join();
}

test('each screen asks once for what it shows, and the list pages and filters', async ({ page, phone }) => {
  const sent: string[] = [];
  await page.route('**/graphql', async (route) => {
    const { operationName, query } = route.request().postDataJSON();
    // Every operation goes by its id first. Its text follows only if the server does not know that yet.
    if (!query) sent.push(operationName);
    await route.fallback();
  });
  await phone.open();
  await expect(page.getByRole('link', { name: 'Office move' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Team retreat' })).toContainText('Completed');
  await phone.shoot('projects');
  await page.getByRole('link', { name: 'Website relaunch' }).click();
  await expect(phone.row('Draft the pricing page')).toBeVisible();
  await phone.shoot('tasks');
  await phone.row('Draft the pricing page').click();
  await expect(page.getByRole('list', { name: 'Comments' }).getByRole('listitem')).toHaveCount(3);
  await expect(page.getByText(/^Added: /)).toBeVisible();
  await phone.shoot('task');
  await expect
    .poll(() => sent.toSorted())
    .toEqual(['ProjectScreen', 'ProjectsScreen', 'SignIn', 'TaskFiles', 'TaskScreen']);

  await phone.button('Back').click();
  await expect(phone.row('Agree on the page list')).toHaveCount(0);
  await expect(async () => {
    await page.getByRole('checkbox').last().scrollIntoViewIfNeeded();
    expect(await phone.row('Agree on the page list').count()).toBe(1);
  }).toPass();

  await page.getByRole('tab', { name: 'Mine' }).click();
  await expect(page.getByRole('checkbox')).toHaveCount(6);
  await page.getByRole('tab', { name: 'Done' }).click();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(9);
  await expect(page.getByRole('checkbox', { checked: false })).toHaveCount(0);
});

test('a new user signs up, starts a project, and stays signed in', async ({ page, phone, tracker }) => {
  const credentials = { email: `${randomUUID()}@example.com`, password: 'correct horse' };
  await page.goto(tracker.mobile);
  await expect(phone.button('Sign in')).toBeVisible();
  await phone.shoot('sign-in');
  await signIn(page, credentials);
  await expect(page.getByRole('alert')).toContainText('password');
  await phone.button('Create an account').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByLabel('Name').fill('Cleo Park');
  await page.getByLabel('Email').fill(credentials.email);
  await page.getByLabel('Password').fill(credentials.password);
  await phone.shoot('sign-up');
  await phone.button('Sign up').click();
  await expect(page.getByText('No projects yet')).toBeVisible();
  await phone.shoot('no-projects');

  await phone.button('Start a project').click();
  await page.getByLabel('Name').fill('Allotment');
  await phone.shoot('new-project');
  await phone.button('Create project').click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await phone.shoot('no-tasks');
  await page.reload();
  await phone.button('Back').click();
  await expect(page.getByRole('link', { name: 'Allotment' })).toBeVisible();
});

test('every field of a task can be edited, and the task deleted', async ({ page, phone, team }) => {
  await team.owner.createTask(team.projectId, 'Sow beans', { dueDate: '2031-04-05' });
  await phone.open(team.editor, 'Garden');
  await phone.row('Sow beans').click();

  await phone.button('Edit').click();
  await page.getByLabel('Title').fill('Sow peas');
  await page.getByLabel('Description').fill('Two rows.');
  await phone.shoot('edit');
  await phone.button('Save').click();
  await page.getByRole('button', { name: 'Assignee' }).click();
  await phone.shoot('assignee');
  await page.getByRole('radio', { name: 'Ada Byron' }).click();
  await page.getByRole('button', { name: 'Due date' }).click();
  await phone.shoot('due-date');
  await phone.button('Next month').click();
  await page.getByRole('radio', { name: 'May 17, 2031' }).click();
  await page.getByRole('checkbox', { name: 'Sow peas' }).click();
  await expect.poll(team.tasks).toMatchObject([
    {
      title: 'Sow peas',
      description: 'Two rows.',
      assignee: { name: 'Ada Byron' },
      dueDate: '2031-05-17',
      completed: true,
    },
  ]);

  await phone.button('Delete task').click();
  await phone.shoot('delete');
  await phone.button('Delete').click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await expect.poll(team.tasks).toEqual([]);
});

test("a teammate's changes arrive live, in the right lists and places", async ({ page, phone, team }) => {
  const { owner, projectId } = team;
  const beans = await owner.createTask(projectId, 'Sow beans');
  await phone.open(team.editor, 'Garden');
  await page.getByRole('tab', { name: 'Open' }).click();
  const rows = page.getByRole('link');
  await expect(rows).toHaveText(['Sow beans']);

  await owner.createTask(projectId, 'Mend the gate');
  await expect(rows).toHaveText(['Mend the gate', 'Sow beans']);
  await owner.get(UPDATE, { id: beans, patch: { completed: true } });
  await expect(rows).toHaveText(['Mend the gate']);
  await owner.get(UPDATE, { id: beans, patch: { completed: false, title: 'Sow peas' } });
  await expect(rows).toHaveText(['Mend the gate', 'Sow peas']);

  await phone.row('Sow peas').click();
  await expect(page.getByText('Nobody has said anything yet.')).toBeVisible();
  const comment = await owner.addComment(beans, 'After the frost.');
  await expect(page.getByRole('listitem')).toContainText(['After the frost.']);
  await owner.get('mutation ($id: ID!) { deleteComment(id: $id) }', { id: comment });
  await expect(page.getByRole('listitem')).toHaveCount(0);
  await owner.get('mutation ($id: ID!) { deleteTask(id: $id) }', { id: beans });
  await expect(page.getByText('No such task')).toBeVisible();
  await phone.button('Back').click();
  await expect(rows).toHaveText(['Mend the gate']);
});

test('a new task shows once when the live change overtakes the answer', async ({ page, phone, team }) => {
  const frames = framesOf(page);
  await phone.open(team.editor, 'Garden');
  const counts: number[] = [];
  await page.route('**/graphql', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('"createTask"')) {
      await expect.poll(frames).toContain('Sow beans');
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      counts.push(await phone.row('Sow beans').count());
    }
    await route.fulfill({ response });
  });
  await phone.enter('New task', 'Sow beans');
  await expect(phone.row('Sow beans')).toHaveAttribute('href', /^\/tasks\/(?!tmp-)/);
  expect(counts).toEqual([1]);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('owners delete any comment, after asking', async ({ page, phone, team }) => {
  const id = await team.owner.createTask(team.projectId, 'Sow beans');
  await team.owner.addComment(id, 'After the frost.');
  await team.editor.addComment(id, 'Or never.');
  const comments = page.getByRole('list', { name: 'Comments' }).getByRole('listitem');
  await phone.open(team.owner, 'Garden');
  await phone.row('Sow beans').click();
  await expect(phone.button('Delete comment')).toHaveCount(2);
  await phone.button('Delete comment').last().click();
  await phone.button('Cancel').click();
  await phone.button('Delete comment').first().click();
  await phone.button('Delete').click();
  await expect(comments).toHaveText([/After the frost/]);
  await expect.poll(team.tasks).toMatchObject([{ comments: { edges: [{ node: { body: 'After the frost.' } }] } }]);
  await phone.button('Back').click();
  await expect(phone.row('Sow beans')).toContainText('1 comment');
});

test('a link that leads nowhere offers the way back', async ({ page, phone, tracker }) => {
  await page.goto(`${tracker.mobile}/nowhere`);
  await phone.button('Go to your projects').click();
  await signIn(page);
  await expect(page.getByRole('link', { name: 'Office move' })).toBeVisible();
  await page.goto(`${tracker.mobile}/nowhere`);
  await expect(page.getByText('No such screen')).toBeVisible();
  await phone.shoot('not-found');
  await phone.button('Go to your projects').click();
  await expect(page.getByRole('link', { name: 'Office move' })).toBeVisible();
});

test('a guest can comment, and is offered no edits', async ({ page, phone }) => {
  await phone.open(undefined, 'Team retreat');
  await expect(page.getByRole('checkbox', { name: 'Book the cabins' })).toBeDisabled();
  await expect(page.getByLabel('New task')).toHaveCount(0);
  await phone.row('Book the cabins').click();
  await expect(page.getByLabel('Write a comment')).toBeVisible();
  await expect(phone.button('Edit').or(phone.button('Delete task'))).toHaveCount(0);
});
