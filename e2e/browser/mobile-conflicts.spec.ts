import { expect, type Locator, type Page } from '@playwright/test';
import { test } from '../support/phone.ts';

const UPDATE = 'mutation ($id: ID!, $patch: TaskPatch!) { updateTask(id: $id, patch: $patch) { id } }';
const MINE =
  'Two rows along the south fence, a hand apart.\nSoak the seed overnight, and net it against the pigeons until it is knee high.';
const THEIRS = 'Wait for the last frost, then sow in the raised bed.';

/** One of the choices for a field of the conflict on screen. */
function version(page: Page, field: string, side: string): Locator {
  return page.getByRole('radiogroup', { name: field }).getByRole('radio', { name: side });
}

test('an offline edit that crosses a later one keeps both, and the user chooses', async ({ page, phone, team }) => {
  const { owner, editor, projectId } = team;
  const id = await owner.createTask(projectId, 'Sow beans', { description: 'Two rows.', dueDate: '2031-04-01' });
  await phone.open(editor, 'Garden');
  await phone.row('Sow beans').click();
  await phone.disconnect();
  for (const description of ['A first try', MINE]) {
    await phone.button('Edit').click();
    await page.getByLabel('Description').fill(description);
    await phone.enter('Title', 'Sow runner beans');
  }
  await page.getByRole('button', { name: 'Assignee' }).click();
  await page.getByRole('radio', { name: 'Ben Ito' }).click();
  await page.getByRole('button', { name: 'Due date' }).click();
  await page.getByRole('radio', { name: 'April 5, 2031' }).click();
  await expect(page.getByRole('status')).toHaveText('Offline · 4 changes waiting');
  const theirs = { title: 'Sow broad beans', description: THEIRS, assigneeId: owner.id, dueDate: null };
  await owner.get(UPDATE, { id, patch: theirs });

  await phone.reconnect();
  await expect(page.getByRole('status')).toHaveText('1 conflict to resolve');
  await expect(page.getByText(THEIRS)).toBeVisible();
  await phone.shoot('banner');
  await phone.button('Review').click();
  await expect(page.getByRole('radiogroup')).toHaveCount(4);
  await page.reload();
  for (const [field, yours, others] of [
    ['Title', 'Sow runner beans', 'Sow broad beans'],
    ['Description', MINE, THEIRS],
    ['Assignee', 'Ben Ito', 'Ada Byron'],
    ['Due date', 'Apr 5, 2031', 'No due date'],
  ]) {
    await expect(version(page, field, 'Yours')).toContainText(yours);
    await expect(version(page, field, 'Theirs')).toContainText(others);
  }
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await phone.shoot('conflict');

  await version(page, 'Description', 'Edit the result').click();
  await expect(page.getByLabel('Description to keep')).toHaveValue(`${MINE}\n\n${THEIRS}`);
  await page.getByLabel('Description to keep').fill('Two rows, after the frost.');
  await version(page, 'Assignee', 'Theirs').click();
  await phone.button('Save').scrollIntoViewIfNeeded();
  await phone.shoot('conflict-edited');
  await phone.button('Save').click();
  await expect(page.getByText('Everything is sent')).toBeVisible();
  expect(await team.tasks()).toMatchObject([
    {
      title: 'Sow runner beans',
      description: 'Two rows, after the frost.',
      assignee: { name: 'Ada Byron' },
      dueDate: '2031-04-05',
    },
  ]);
});

test('a live change leaves what is being typed, and is not overwritten unseen', async ({ page, phone, team }) => {
  const { owner, editor, projectId } = team;
  const id = await owner.createTask(projectId, 'Sow beans');
  await phone.open(editor, 'Garden');
  await phone.row('Sow beans').click();
  await phone.button('Edit').click();
  await page.getByLabel('Description').fill('Two rows');
  await owner.get(UPDATE, { id, patch: { title: 'Sow peas', description: THEIRS } });
  await expect(page.getByLabel('Title')).toHaveValue('Sow peas');
  await page.keyboard.type(', netted.');
  await phone.button('Save').click();

  await phone.button('Review').click();
  await expect(version(page, 'Description', 'Yours')).toContainText('Two rows, netted.');
  await version(page, 'Description', 'Theirs').click();
  await phone.button('Save').click();
  await expect(page.getByText('Everything is sent')).toBeVisible();
  expect(await team.tasks()).toMatchObject([{ title: 'Sow peas', description: THEIRS }]);

  await phone.button('Back').click();
  await phone.button('Edit').click();
  await page.getByLabel('Description').fill('Three rows, half typed');
  await owner.get('mutation ($id: ID!) { deleteTask(id: $id) }', { id });
  await expect(page.getByRole('alert')).toContainText('This task is gone.');
  await phone.shoot('deleted');
  await phone.button('Save').click();
  await expect(page.getByText('No such task')).toBeVisible();
  await phone.button('Review').click();
  await expect(page.getByRole('listitem')).toContainText([/Failed.*Three rows, half typed/]);
  await phone.shoot('deleted-kept');
});

test("a project's sheet keeps its text in a conflict", async ({ page, phone, team: { owner, projectId: id } }) => {
  await phone.open(owner, 'Garden');
  await phone.button('About the project').click();
  await phone.button('Edit project').click();
  await page.getByLabel('Description').fill('Apples.');
  await page.getByRole('radio', { name: 'Completed' }).click();
  const patch = { name: 'Orchard', description: 'Pears.', status: 'ON_HOLD' };
  await owner.get('mutation ($id: ID!, $patch: ProjectPatch!) { updateProject(id: $id, patch: $patch) { id } }', {
    id,
    patch,
  });
  await expect(page.getByLabel('Name')).toHaveValue('Orchard');
  await phone.button('Save').click();

  await expect(version(page, 'Description', 'Yours')).toContainText('Apples.');
  await expect(version(page, 'Status', 'Theirs')).toContainText('On hold');
  await version(page, 'Status', 'Theirs').click();
  await phone.shoot('project');
  await phone.button('Save').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await owner.get('query ($id: ID!) { project(id: $id) { name description status } }', { id })).toEqual({
    ...patch,
    description: 'Apples.',
  });
});
