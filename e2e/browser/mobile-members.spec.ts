import { expect } from '@playwright/test';
import { signUp } from '../support/api.ts';
import { test } from '../support/phone.ts';

test('an owner adds a member, changes their role and removes them', async ({ page, phone, team, tracker }) => {
  const { owner, projectId } = team;
  const cleo = await signUp(tracker.server.url, 'Cleo Diaz');
  const members = page.getByRole('list', { name: 'Members' }).getByRole('listitem');
  await phone.open(owner, 'Garden');
  await phone.button('Members').click();
  await expect(members).toHaveCount(2);

  await phone.button('Add a member').click();
  await phone.enter('Email address', team.editor.email);
  await expect(page.getByRole('alert')).toContainText('member');
  await page.getByRole('radio', { name: 'Guest' }).click();
  await phone.shoot('add-member');
  await phone.enter('Email address', cleo.email);
  await phone.button('Role of Cleo Diaz: Guest').click();
  await page.getByRole('radio', { name: 'Editor' }).click();
  await expect(phone.button('Role of Cleo Diaz: Editor')).toBeVisible();
  await owner.createTask(projectId, 'Weed', { assigneeId: cleo.id });

  await phone.button('Leave the project').click();
  await phone.button('Leave').click();
  await expect(members.first().getByRole('alert')).toContainText('owner');
  await phone.shoot('members');

  await phone.button('Remove Cleo Diaz').click();
  await phone.button('Remove').click();
  await expect(members).toHaveCount(2);
  await phone.button('Back').click();
  await phone.row('Weed').click();
  await expect(page.getByRole('button', { name: 'Assignee' })).toContainText('Nobody');
});

test('an editor sees the members, offline too, and can only leave', async ({ page, phone, team }) => {
  await phone.open(team.editor, 'Garden');
  await phone.button('Members').click();
  await expect(page.getByText('Ben Ito (you)')).toBeVisible();
  await expect(page.getByRole('button', { name: /^(Add a member|Role of|Remove)/ })).toHaveCount(0);

  await phone.disconnect();
  await phone.button('Back').click();
  await phone.button('Members').click();
  await phone.button('Leave the project').click();
  await phone.button('Leave').click();
  await expect(page.getByRole('listitem').getByRole('alert')).toContainText('cannot be reached');

  await phone.reconnect();
  await phone.button('Leave the project').click();
  await phone.button('Leave').click();
  await expect(page.getByRole('heading', { name: 'Projects', exact: true })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Garden' })).toHaveCount(0);
});

test('projects, members and roles change by themselves, until the user is removed', async ({
  page,
  phone,
  team,
  tracker,
}) => {
  const { owner, editor } = team;
  const cleo = await signUp(tracker.server.url, 'Cleo Diaz');
  const members = page.getByRole('list', { name: 'Members' }).getByRole('listitem');
  await phone.open(editor);
  await expect(page.getByRole('link')).toHaveText([/^Garden/]);
  const projectId = await owner.createProject('Shed');
  await owner.addMember(projectId, editor, 'GUEST');
  await expect(page.getByRole('link')).toHaveText([/^Garden/, /^Shed/]);

  await page.getByRole('link', { name: 'Shed' }).click();
  await expect(page.getByText('No tasks yet')).toBeVisible();
  const who = { projectId, userId: editor.id };
  await owner.get('mutation ($projectId: ID!) { updateProject(id: $projectId, patch: { name: "Barn" }) { id } }', {
    projectId,
  });
  await expect(page.getByRole('heading', { name: 'Barn' })).toBeVisible();
  await owner.get(
    'mutation ($projectId: ID!, $userId: ID!) { setMemberRole(projectId: $projectId, userId: $userId, role: EDITOR) { id } }',
    who,
  );
  await expect(page.getByLabel('New task')).toBeVisible();

  await phone.button('Members').click();
  await expect(members).toHaveCount(2);
  await owner.addMember(projectId, cleo, 'GUEST');
  await expect(members).toContainText(['Ada Byron', 'Ben Ito', 'Cleo Diaz']);
  await owner.get(
    'mutation ($projectId: ID!, $userId: ID!) { removeMember(projectId: $projectId, userId: $userId) }',
    who,
  );
  const noProject = page.getByText('No such project').filter({ visible: true });
  await expect(noProject).toBeVisible();
  await phone.button('Back').click();
  await expect(page.getByRole('heading', { name: 'Project', exact: true })).toBeVisible();
  await expect(noProject).toBeVisible();
  await phone.button('Back').click();
  await expect(page.getByRole('link')).toHaveText([/^Garden/]);
});
