import { expect, type Page } from '@playwright/test';

/** The name of the development panel and of its toggle. A bundle has this text only if it has the panel. */
export const PANEL = 'Graphloom development panel';

/** Adds a task offline in either app, where the demo account is signed in, and follows it through the panel. */
export async function usePanel(page: Page, address: string): Promise<void> {
  const panel = page.getByRole('region', { name: PANEL });
  const toggle = page.getByRole('button', { name: PANEL });
  const press = (role: 'button' | 'tab' | 'switch', name: string | RegExp): Promise<void> =>
    panel.getByRole(role, { name }).first().click();
  const title = `<b>Bake for ${new URL(address).port}</b>`;

  await page.goto(address);
  await page.getByRole('link', { name: 'Website relaunch' }).last().click();
  await toggle.click();
  await press('tab', 'Freshness');
  await expect(panel.getByRole('button', { name: /^project\(/ })).toContainText('live');
  await press('switch', 'Offline');
  await press('button', /^Close$/);

  await page.getByRole('textbox', { name: 'New task' }).fill(title);
  await page.keyboard.press('Enter');
  await toggle.click();
  await expect(panel.getByRole('switch')).toBeChecked();
  await press('tab', 'Outbox');
  await expect(panel).toContainText('CreateTaskpending');
  await press('tab', 'Cache');
  await panel.getByRole('textbox').fill(title);
  await expect(panel).toContainText('1 of ');
  await press('button', /^Task:.*optimistic/);
  await expect(panel.getByText(`"${title}"`)).toBeVisible();
  await press('button', /^project:/);
  await expect(panel.getByText('"Website relaunch"')).toBeVisible();

  await press('switch', 'Offline');
  await press('tab', 'Requests');
  await expect(panel.getByRole('button', { name: /^CreateTask ok/ })).toBeVisible();
  await press('tab', 'Outbox');
  await expect(panel).toContainText('The outbox is empty.');
  await press('button', /^Close$/);
}
