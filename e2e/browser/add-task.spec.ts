import { expect, type Page } from '@playwright/test';
import { signIn } from '../support/sign-in.ts';
import { test } from '../support/tracker.ts';

async function openProject(page: Page, address: string) {
  await page.goto(address);
  await signIn(page);
  await page.getByRole('link', { name: 'Website relaunch' }).click();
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
    // Chromium logs each 400, which is also how the server asks for the text of a persisted id.
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.text().includes('status of 400')) errors.push(message.text());
    });
    page.on('response', (response) => {
      const sent = response.status() === 400 && response.request().postDataJSON();
      if (sent?.query) errors.push(`${sent.operationName} was refused.`);
    });

    await openProject(page, tracker[from]);
    await addTask(page, title);
    await expect(page.getByLabel('New task')).toHaveValue('');
    await expect(page.getByText(title)).toBeVisible();

    await openProject(page, tracker[to]);
    await expect(page.getByText(title)).toBeVisible();
    await page.reload();
    await expect(page.getByText(title)).toBeVisible();
    expect(errors).toEqual([]);
  });

  test(`the ${from} app says why a task was refused`, async ({ page, tracker }) => {
    await openProject(page, tracker[from]);
    await addTask(page, ' ');
    await expect(page.getByRole('alert')).toHaveText('A title cannot be empty.');
  });
}
