import { expect, type Locator, type Page } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { button, enter, test, visit } from '../support/web.ts';

const MINE =
  'Two rows along the south fence, a hand apart.\nSoak the seed overnight, and net it against the pigeons until it is knee high.';
const THEIRS = 'Wait for the last frost, then sow in the raised bed.';

/** One of the choices for a field of the open conflict. */
function version(page: Page, field: string, side: string): Locator {
  return page.getByRole('dialog').getByRole('group', { name: field }).locator('label', { hasText: side });
}

test('an offline edit that crosses a later one keeps both, and the user chooses', async ({ page, network, team }) => {
  const { ada, ben, projectId } = team;
  const id = await ada.createTask(projectId, 'Sow beans', { description: 'Two rows.', dueDate: '2041-04-01' });
  await visit(page, ben, `/tasks/${id}`);
  await expect(page.getByLabel('Description')).toHaveValue('Two rows.');
  await network.cut();
  for (const text of ['A first try', 'A second try', MINE]) await enter(page, 'Description', text, 'Control+Enter');
  await enter(page, 'Title', 'Sow runner beans');
  await page.getByLabel('Assignee').selectOption('Ben Ito');
  await page.getByLabel('Due date').fill('2041-04-05');
  await page.getByRole('checkbox').check();
  await expect(page.getByText('7 changes will be sent later.')).toBeVisible();
  const theirs = { title: 'Sow broad beans', description: THEIRS, assigneeId: ada.id, dueDate: null };
  await ada.call('UpdateTask', { id, patch: theirs });

  await network.mend();
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ description: THEIRS, completed: true }]);
  await expect(page.getByLabel('Description')).toHaveValue(THEIRS);
  await expect(page.getByRole('alert')).toContainText('Someone else also changed “Sow broad beans”');
  await page.screenshot({ path: test.info().outputPath('message.png') });
  await button(page, 'Compare').click();
  await expect(page.getByRole('group')).toHaveCount(4);
  await button(page, 'Later').click();
  await page.reload();
  await button(page, 'Compare').click();
  for (const [field, yours, others] of [
    ['Title', 'Sow runner beans', 'Sow broad beans'],
    ['Description', MINE, THEIRS],
    ['Assignee', 'Ben Ito', 'Ada Byron'],
    ['Due date', 'Apr 5, 2041', 'No due date'],
  ]) {
    await expect(version(page, field, 'Yours')).toContainText(yours);
    await expect(version(page, field, 'Theirs')).toContainText(others);
  }

  await version(page, 'Title', 'Edit the result').click();
  await page.getByLabel('Title to keep').fill(' ');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('A title cannot be empty.');
  await version(page, 'Title', 'Theirs').click();
  await version(page, 'Description', 'Edit the result').click();
  await expect(page.getByLabel('Description to keep')).toHaveValue(`${MINE}\n\n${THEIRS}`);
  await version(page, 'Due date', 'Theirs').click();
  await inspect(page, 'conflict');
  await page.getByLabel('Description to keep').fill('Two rows, after the frost.');
  await button(page, 'Save').click();

  const outcome = { title: 'Sow broad beans', description: 'Two rows, after the frost.', dueDate: null };
  await expect.poll(() => ada.tasks(projectId)).toMatchObject([{ ...outcome, assignee: { name: 'Ben Ito' } }]);
  await expect(page.getByLabel('Description')).toHaveValue(outcome.description);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a live change leaves what is being typed, and is not overwritten unseen', async ({ page, team }) => {
  const { ada, ben, projectId } = team;
  const id = await ada.createTask(projectId, 'Sow beans');
  const description = page.getByLabel('Description');
  await visit(page, ben, `/tasks/${id}`);
  await description.fill('Two rows');
  await ada.call('UpdateTask', { id, patch: { title: 'Sow peas', description: THEIRS } });
  await expect(page.getByLabel('Title')).toHaveValue('Sow peas');
  await page.keyboard.type(', netted.');
  await page.keyboard.press('Control+Enter');

  await button(page, 'Compare').click();
  await expect(version(page, 'Description', 'Yours')).toContainText('Two rows, netted.');
  await expect(version(page, 'Description', 'Theirs')).toContainText(THEIRS);
  await page.screenshot({ path: test.info().outputPath('description.png') });
  await button(page, 'Save').click();
  await expect
    .poll(() => ada.tasks(projectId))
    .toMatchObject([{ title: 'Sow peas', description: 'Two rows, netted.' }]);

  await description.fill('Three rows, half typed');
  await ada.call('DeleteTask', { id });
  await expect(page.getByRole('heading', { name: 'There is no such task' })).toBeVisible();
  await expect(page.getByRole('alert').getByRole('blockquote')).toHaveText('Three rows, half typed');
  await page.screenshot({ path: test.info().outputPath('deleted.png') });
});

test("a project's form sends what was changed, and keeps its text in a conflict", async ({ page, team }) => {
  const { ada, projectId: id, board } = team;
  await visit(page, ada, board);
  await button(page, 'Project settings').click();
  await page.getByLabel('Name').fill('Orchard');
  await page.getByLabel('Description').fill('Apples.');
  await ada.call('UpdateProject', { id, patch: { description: 'Pears.', status: 'ON_HOLD' } });
  await expect(page.getByText('Pears.')).toBeVisible();
  await button(page, 'Save').click();

  await expect(version(page, 'Description', 'Yours')).toContainText('Apples.');
  await expect(version(page, 'Description', 'Theirs')).toContainText('Pears.');
  await version(page, 'Description', 'Edit the result').click();
  await page.screenshot({ path: test.info().outputPath('project.png') });
  await enter(page, 'Description to keep', 'Apples and pears.', 'Tab');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await ada.call('MembersPage', { id })).toMatchObject({
    project: { name: 'Orchard', description: 'Apples and pears.', status: 'ON_HOLD' },
  });
});
