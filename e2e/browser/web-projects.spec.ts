import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { post } from '../support/api.ts';
import { signIn } from '../support/sign-in.ts';
import { button, enter, stored, test, titles, visit } from '../support/web.ts';
import { ROOT } from '../support/workspace.ts';

test('someone signs up, and makes, edits and deletes a project', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByLabel('Name').fill('Cy Reed');
  await page.getByLabel('Email').fill('maya@example.com');
  await enter(page, 'Password', 'correct horse');
  await expect(page.getByRole('alert')).toHaveText('That email address has an account already.');
  await enter(page, 'Email', `${randomUUID()}@example.com`);
  await expect(page.getByText('No projects yet')).toBeVisible();

  await button(page, 'New project').click();
  await enter(page, 'Name', 'Shed');
  await expect(page.getByText('No tasks yet')).toBeVisible();
  await button(page, 'Project settings').click();
  await page.getByRole('dialog').getByLabel('Status').selectOption('On hold');
  await enter(page, 'Name', 'Barn');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('banner').getByRole('link', { name: 'Barn' })).toBeVisible();
  await expect(page.getByText('On hold')).toBeVisible();

  await button(page, 'Project settings').click();
  await button(page, 'Delete project').click();
  await page.keyboard.press('Escape');
  await button(page, 'Delete project').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('No projects yet')).toBeVisible();
});

test('a deep link survives signing in', async ({ page, team: { ada, projectId, board } }) => {
  await ada.createTask(projectId, 'Sow beans');
  await ada.createTask(projectId, 'Weed');
  await page.goto(`${board}?q=beans`);
  await signIn(page, { ...ada, password: 'wrong' });
  await expect(page.getByRole('alert')).toHaveText('The email address or the password is wrong.');
  await signIn(page, ada);
  await expect(titles(page)).toHaveText(['Sow beans']);
});

test('an owner removes, adds and demotes a member, whose pages follow', async ({ page, other, team }) => {
  const { ada, ben, projectId, board } = team;
  await ada.createTask(projectId, 'Sow beans');
  await visit(page, ada, `${board}/members`);
  await visit(other.page, ben, board);
  await expect(other.page.getByLabel('New task')).toBeVisible();
  const members = page.getByRole('list', { name: 'Members' }).getByRole('listitem');

  await button(page, 'Remove Ben Ito').click();
  await button(page, 'Remove').click();
  await expect(members).toHaveText([/Ada Byron/]);
  await expect(other.page.getByRole('heading', { name: 'There is no such project' })).toBeVisible();
  await expect(other.page.getByRole('link', { name: 'Garden' })).toBeHidden();

  await page.getByLabel('Role of Ada Byron').selectOption('Guest');
  await expect(page.getByRole('alert')).toContainText('A project needs an owner.');
  await expect(page.getByLabel('Role of Ada Byron')).toHaveValue('OWNER');
  await button(page, 'Dismiss').click();
  await enter(page, 'Email address', 'nobody@example.com');
  await expect(page.getByRole('alert')).toHaveText('No account has that email address.');
  await enter(page, 'Email address', ben.email);
  await expect(members).toHaveText([/Ada Byron/, /Ben Ito/]);
  await expect(other.page.getByRole('checkbox')).toBeEnabled();
  await page.getByLabel('Role of Ben Ito').selectOption('Guest');

  await expect(other.page.getByRole('checkbox')).toBeDisabled();
  await expect(other.page.getByLabel('New task')).toBeHidden();
  await other.page.getByRole('link', { name: 'Members' }).click();
  await button(other.page, 'Leave the project').click();
  await expect(button(other.page, 'Add member')).toBeHidden();
  await button(other.page, 'Leave').click();
  await expect(other.page.getByText('No projects yet')).toBeVisible();
  await expect(members).toHaveText([/Ada Byron/]);
});

test('projects come, change and go by themselves, and leave nothing stored', async ({ page, team }) => {
  const { ada, ben } = team;
  const cards = page.getByRole('main').getByRole('heading', { level: 2 });
  await visit(page, ben, '/');
  await expect(cards).toHaveText(['Garden']);

  const made = await ada.call<{ createProject: { id: string } }>('CreateProject', { input: { name: 'Shed' } });
  const projectId = made.createProject.id;
  await ada.createTask(projectId, 'Oil the hinges');
  await ada.call('AddMember', { input: { projectId, email: ben.email } });
  await expect(cards).toHaveText(['Garden', 'Shed']);
  await ada.call('UpdateProject', { id: projectId, patch: { name: 'Barn' } });
  await expect(cards).toHaveText(['Barn', 'Garden']);

  await cards.getByRole('link', { name: 'Barn' }).click();
  await titles(page).click();
  await expect(page.getByLabel('Title')).toHaveValue('Oil the hinges');
  await expect.poll(() => stored(page)).toContain('Oil the hinges');
  await ada.call('RemoveMember', { projectId, userId: ben.id });
  await expect(page.getByRole('heading', { name: 'There is no such task' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Barn' })).toBeHidden();
  await expect.poll(() => stored(page)).not.toMatch(/Oil the hinges|Barn/);
  await ada.call('DeleteProject', { id: team.projectId });
  await expect(page.getByRole('link', { name: 'Garden' })).toBeHidden();
});

test('each route makes one request, and none once it is cached', async ({ page, network, site, team }) => {
  const { ada, projectId } = team;
  await ada.createTask(projectId, 'Sow beans');
  const routes = [
    ['Garden', 'Add'],
    ['Members', 'Add member'],
    ['Tasks', 'Add'],
    ['Sow beans', 'Comment'],
  ];
  async function expectShown(control) {
    await expect(button(page, control)).toBeVisible();
    await expect(page.getByRole('banner')).toContainText(/Garden.*Ada Byron/);
  }

  await visit(page, ada, '/');
  await expectShown('New project');
  for (const [link, control] of routes) {
    await page.getByRole('link', { name: link }).first().click();
    await expectShown(control);
  }
  await expect(page.getByText('No comments yet.')).toBeVisible();
  expect(network.sent.splice(0)).toEqual(['ProjectsPage', 'BoardPage', 'MembersPage', 'TaskPage']);

  await page.goBack();
  await expectShown('Add');
  await ada.createTask(projectId, 'Weed');
  await expect(titles(page)).toHaveText(['Weed', 'Sow beans']);
  expect(network.sent).toEqual([]);

  const { errors } = await post(site.api, { query: '{ viewer { id } }' });
  expect(errors).toMatchObject([{ message: 'This server runs only trusted documents, by their ids.' }]);
});

test("a page's operations are in its own chunk and no other", async () => {
  const folder = join(ROOT, 'apps/web/dist/assets');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.js'));
  const chunks = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')));
  for (const [page, operations] of Object.entries({
    'projects-page': ['query ProjectsPage', 'mutation CreateProject'],
    'board-page': ['query BoardPage', 'mutation CreateTask'],
    'task-page': ['query TaskPage', 'mutation AddComment', 'mutation AddAttachment'],
    'members-page': ['query MembersPage', 'mutation AddMember'],
    'sign-up-page': ['mutation SignUp'],
  })) {
    for (const operation of operations) {
      expect(names.filter((_, index) => chunks[index].includes(operation))).toEqual([expect.stringContaining(page)]);
    }
  }
});
