import { expect } from '@playwright/test';
import { test } from '../support/phone.ts';

test('tasks are searched, and filtered by assignee and due date', async ({ page, phone, team }) => {
  const { owner, editor, projectId } = team;
  // Far enough from both ends of the week that no time zone matters.
  const soon = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  await owner.createTask(projectId, 'Sow beans', { assigneeId: owner.id, dueDate: '2001-04-05' });
  await owner.createTask(projectId, 'Weed', { assigneeId: editor.id, dueDate: soon, description: 'The beans first.' });
  await owner.createTask(projectId, 'Mend the gate', { dueDate: '2999-04-05' });
  const rows = page.getByRole('link');
  const search = page.getByRole('searchbox', { name: 'Search tasks' });
  async function filterBy(...options: string[]): Promise<void> {
    await page.getByRole('button', { name: 'Filters' }).click();
    for (const name of options) await page.getByRole('radio', { name }).click();
    await phone.button('Show tasks').click();
  }
  await phone.open(editor, 'Garden');

  await search.fill('Beans');
  await expect(rows).toHaveText([/^Weed/, /^Sow beans/]);
  await expect(search).toBeFocused();
  await filterBy('Ada Byron');
  await expect(rows).toHaveText([/^Sow beans/]);
  await phone.button('Filters (1)').click();
  await page.getByRole('radio', { name: 'Before today' }).click();
  await phone.shoot('filters');
  await phone.button('Close').click();
  await expect(phone.button('Filters (2)')).toBeVisible();
  await expect(rows).toHaveText([/^Sow beans/]);

  await page.getByRole('tab', { name: 'Mine' }).click();
  await expect(phone.button('Filters (1)')).toBeVisible();
  await phone.button('Clear the filters').click();
  await expect(rows).toHaveCount(3);
  await expect(search).toHaveValue('');

  await page.getByRole('tab', { name: 'Mine' }).click();
  await filterBy('Unassigned');
  await expect(rows).toHaveText([/^Mend the gate/]);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Open');
  await filterBy('Any assignee', 'Next 7 days');
  await expect(rows).toHaveText([/^Weed/]);

  // The filter would hide it, so it is cleared.
  await phone.enter('New task', 'Water');
  await expect(rows).toHaveText([/^Water/, /^Mend the gate/, /^Weed/, /^Sow beans/]);
});
