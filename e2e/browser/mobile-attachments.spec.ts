import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { test } from '../support/phone.ts';

const PLAN = { name: 'Beete für März.txt', mimeType: 'text/plain', buffer: Buffer.from('Two rows') };
const PHOTO = { name: 'gate.png', mimeType: 'image/png', buffer: Buffer.alloc(48_000, 0xfe) };

const rows = (page: Page) => page.getByRole('list', { name: 'Attachments' }).getByRole('listitem');
const row = (page: Page, name: string) => rows(page).getByText(name);

async function attach(page: Page, ...files: (typeof PLAN)[]) {
  const opened = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach files' }).click();
  await (await opened).setFiles(files);
}

test('files are attached, downloaded and deleted, which needs a connection', async ({ page, phone, team }) => {
  await team.owner.createTask(team.projectId, 'Weed');
  await phone.open(team.editor, 'Garden');
  await phone.row('Weed').click();
  await expect(page.getByText('No files yet.')).toBeVisible();
  await attach(page, PLAN, PHOTO);
  await expect(rows(page)).toContainText(['8 B · Ben Ito', '48 kB · Ben Ito']);
  for (const { name, buffer } of [PLAN, PHOTO]) {
    const [download] = await Promise.all([page.waitForEvent('download'), row(page, name).click()]);
    expect(download.suggestedFilename()).toBe(name);
    expect(buffer.equals(await readFile(await download.path()))).toBe(true);
  }

  await attach(page, { ...PHOTO, name: 'huge.png', buffer: Buffer.alloc(11 * 2 ** 20) });
  await expect(page.getByRole('alert')).toContainText('“huge.png” was not attached. A file can have at most 10 MB.');
  await phone.shoot('attachments');

  await phone.button('Delete gate.png').click();
  await phone.button('Delete').click();
  await expect(rows(page)).toHaveCount(1);

  await phone.disconnect();
  await row(page, PLAN.name).click();
  await expect(rows(page).getByRole('alert')).toContainText('cannot be reached');
  await attach(page, PHOTO);
  await expect(page.getByText('“gate.png” was not attached. The server cannot be reached.')).toBeVisible();
});

test('a guest only reads files, and sees one go when someone deletes it', async ({ page, phone, team }) => {
  const { owner, editor, projectId } = team;
  const id = await owner.createTask(projectId, 'Weed');
  await phone.open(editor, 'Garden');
  await phone.row('Weed').click();
  await attach(page, PLAN);
  await expect(rows(page)).toHaveCount(1);
  const demote = 'mutation ($p: ID!, $u: ID!) { setMemberRole(projectId: $p, userId: $u, role: GUEST) { id } }';
  await owner.get(demote, { p: projectId, u: editor.id });
  await expect(rows(page).getByRole('button')).toHaveCount(1);
  await expect(phone.button('Attach files')).toHaveCount(0);

  const task = await owner.get<{ attachments: { id: string }[] }>(
    'query ($id: ID!) { task(id: $id) { attachments { id } } }',
    { id },
  );
  await owner.get('mutation ($id: ID!) { deleteAttachment(id: $id) }', task.attachments[0]);
  await expect(page.getByText('No files yet.')).toBeVisible();
});
