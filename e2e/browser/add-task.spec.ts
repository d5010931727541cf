import { expect, type Page } from '@playwright/test';
import { signIn } from '../support/sign-in.ts';
import { test } from '../support/tracker.ts';

async function openProject(page: Page, address: string) {
  await page.goto(address);
  await signIn(page);
  await page.getByRole('link', { name: 'Website relaunch' }).last().click();
  await expect(page.getByText('Draft the pricing page')).toBeVisible();
}

async function addTask(page: Page, title: string) {
  await page.getByLabel('New task').fill(title);
  await page.getByRole('button', { name: 'Add' }).click();
}

for (const [from, to] of [
  ['web', 'mobile'],
  ['mobile', 'web'],
] as const) {
  test(`a task added in the ${from} app shows in the ${to} app`, async ({ page, tracker }) => {
    const title = `Check <b>markup</b> from ${from}`;
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });

    await openProject(page, tracker[from]);
    // The row shows before it is sent, and an app that has been left sends nothing.
    const created = page.waitForResponse(
      async (response) =>
        Boolean(response.request().postData()?.includes('CreateTask')) &&
        (await response.text()).includes('createTask'),
    );
    await addTask(page, title);
    await expect(page.getByLabel('New task')).toHaveValue('');
    await expect(page.getByText(title)).toBeVisible();
    await created;

    await openProject(page, tracker[to]);
    await expect(page.getByText(title)).toBeVisible();
    await page.reload();
    await expect(page.getByText(title)).toBeVisible();
    expect(errors).toEqual([]);
  });

  test(`the ${from} app says why a task was refused`, async ({ page, tracker }) => {
    await openProject(page, tracker[from]);
    await addTask(page, ' ');
    await expect(page.getByRole('alert')).toContainText('A title cannot be empty.');
  });
}
