import { expect } from '@playwright/test';
import { test } from '../support/phone.ts';

const PROJECT = 'query ($id: ID!) { project(id: $id) { name description status } }';

test('an owner edits a project and deletes it, which needs a connection', async ({ page, phone, team }) => {
  const { owner, projectId: id } = team;
  await phone.open(owner, 'Garden');
  await phone.button('About the project').click();
  await phone.button('Edit project').click();
  await page.getByLabel('Name').fill(' ');
  await phone.button('Save').click();
  await expect(page.getByRole('alert')).toContainText('name');
  await page.getByLabel('Name').fill('Orchard');
  await page.getByRole('radio', { name: 'On hold' }).click();
  await phone.shoot('edit-project');
  // An edit from elsewhere, of a field that the sheet has not touched.
  await owner.get('mutation ($id: ID!) { updateProject(id: $id, patch: { description: "Apples." }) { id } }', { id });
  await phone.button('Save').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Orchard' })).toBeVisible();
  expect(await owner.get(PROJECT, { id })).toEqual({ name: 'Orchard', description: 'Apples.', status: 'ON_HOLD' });
  await phone.shoot('about');

  await phone.disconnect();
  await phone.button('Delete project').click();
  await expect(page.getByRole('heading', { name: 'Delete “Orchard”?' })).toBeVisible();
  await phone.button('Delete').click();
  await expect(page.getByRole('alert')).toContainText('cannot be reached');

  await phone.reconnect();
  await phone.button('Delete project').click();
  await phone.button('Delete').click();
  await expect(page.getByText('No projects yet')).toBeVisible();
  expect(await owner.get(PROJECT, { id })).toBeNull();
});

test('an editor only reads about a project, and sees it go when it is deleted', async ({ page, phone, team }) => {
  await phone.open(team.editor, 'Garden');
  await phone.button('About the project').click();
  await expect(page.getByText('Your role: Editor')).toBeVisible();
  await expect(phone.button('Edit project').or(phone.button('Delete project'))).toHaveCount(0);
  await phone.button('Back').click();
  await team.owner.get('mutation ($id: ID!) { deleteProject(id: $id) }', { id: team.projectId });
  await expect(page.getByText('No such project')).toBeVisible();
  await phone.button('Back').click();
  await expect(page.getByText('No projects yet')).toBeVisible();
});
