import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { signIn } from '../support/sign-in.ts';
import { button, enter, test, titles, visit } from '../support/web.ts';

const SIZES = { narrow: { width: 360, height: 740 }, wide: { width: 1280, height: 800 } };

/** Saves the page at both widths in light and dark. It must fit its width, and have no serious fault for axe. */
async function inspect(page: Page, name: string) {
  for (const [size, viewport] of Object.entries(SIZES)) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['dark', 'light'] as const) {
      const view = `${name}-${size}-${colorScheme}`;
      await page.emulateMedia({ colorScheme });
      await page.screenshot({
        path: test.info().outputPath(`${view}.png`),
        animations: 'disabled',
        fullPage: name === 'task',
      });
      // The legacy mode does without the second page that frames from other origins would need.
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      const faults = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      expect.soft(faults, view).toEqual([]);
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(viewport.width);
  }
}

test.describe.configure({ timeout: 120_000 });

test('every page is accessible and fits, with the demo data', async ({ page }) => {
  await page.goto('/sign-up');
  await expect(page.getByLabel('Name')).toBeVisible();
  await inspect(page, 'sign-up');
  await page.getByRole('link', { name: 'Sign in' }).click();
  await expect(page.getByText('Welcome back')).toBeVisible();
  await inspect(page, 'sign-in');
  await signIn(page);
  await expect(page.getByRole('heading', { name: 'Website relaunch' })).toBeVisible();
  await inspect(page, 'projects');

  await page.getByRole('main').getByRole('link', { name: 'Website relaunch' }).click();
  await expect(titles(page)).toHaveCount(20);
  await page.mouse.move(0, 0);
  await inspect(page, 'board');
  await titles(page).first().click();
  await expect(page.getByRole('link', { name: 'plans.csv' })).toBeVisible();
  await inspect(page, 'task');
  await page.goBack();
  await page.getByRole('link', { name: 'Members' }).click();
  await expect(button(page, 'Add member')).toBeVisible();
  await inspect(page, 'members');
  await button(page, 'Project settings').click();
  await inspect(page, 'settings');
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
  await inspect(page, 'missing');
});

test('so are the loading, error, empty, offline and expired states', async ({ page, network, team }) => {
  const { ada, projectId, board } = team;
  const long = 'Windowbox'.repeat(11);
  await ada.call('UpdateProject', { id: projectId, patch: { name: long } });
  const held = new Promise((resolve) => page.route('/graphql', resolve, { times: 1 }));
  await visit(page, ada, board);
  await expect(page.getByRole('status', { name: 'Loading' })).toBeVisible();
  await inspect(page, 'loading');
  await (await held).fulfill({ json: { errors: [{ message: 'Too many requests. Try again in a minute.' }] } });
  await expect(page.getByText('Too many requests.')).toBeVisible();
  await inspect(page, 'error');

  await button(page, 'Try again').click();
  await enter(page, 'New task', ' ');
  await expect(page.getByRole('alert')).toBeVisible();
  await inspect(page, 'empty-and-refused');
  await button(page, 'Discard').click();
  await network.cut();
  await enter(page, 'New task', long);
  await titles(page).click();
  await expect(page.getByLabel('Title')).toBeVisible();
  await expect(page.getByText('You are offline.')).toBeVisible();
  await inspect(page, 'offline');
  await page.context().clearCookies();
  await network.mend();
  await expect(page.getByRole('dialog')).toBeVisible();
  await inspect(page, 'expired');
});
