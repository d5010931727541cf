import type { Page } from '@playwright/test';

/** Fills in either app's sign-in form, by default for the demo account. */
export async function signIn(
  page: Page,
  { email, password } = { email: 'maya@example.com', password: 'graphloom' },
): Promise<void> {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}
