import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Browser, expect, type Page } from '@playwright/test';
import { test as packed } from '../support/packed.ts';
import { type Product, prepareProduct } from '../support/product.ts';

const CORPUS = process.env.GRAPHLOOM_CORPUS;
const slowly = expect.configure({ timeout: 120_000 });

const test = packed.extend<{ product: Product }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  async product({}, use, info) {
    const product = await prepareProduct();
    await use(product);
    if (info.status !== info.expectedStatus) console.error(product.log());
    await product.remove();
  },
});

// Each installs a workspace, and bundles, compiles and tests its apps.
test.setTimeout(600_000);
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

/** Opens both apps, each on a device of its own, and gathers what they throw or log as errors. */
async function openApps(browser: Browser, product: Product) {
  const errors: string[] = [];
  async function open(url: string, width: number): Promise<Page> {
    const page = await browser.newPage({ viewport: { width, height: 760 } });
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
    await page.goto(url);
    await slowly(page.getByRole('heading', { name: 'Corner Shop' })).toBeVisible();
    return page;
  }
  const [web, mobile] = await Promise.all([open(product.web, 1000), open(product.mobile, 390)]);
  return { web, mobile, pages: [web, mobile], errors };
}

async function photograph({ web, mobile }: { web: Page; mobile: Page }, name: string) {
  await web.screenshot({ path: test.info().outputPath(`${name}-web.png`) });
  await mobile.screenshot({ path: test.info().outputPath(`${name}-mobile.png`) });
}

async function expectChecksToPass(product: Product) {
  expect(await product.pnpm('typecheck')).toContain('7 successful, 7 total');
  const output = await product.pnpm('test');
  expect(output.match(/Tests:? +1 passed/g)).toHaveLength(3);
  expect(output).toContain('schema:test: Nothing has been released yet.');
}

function failedTypecheck(product: Product): Promise<string> {
  return product.pnpm('typecheck').then(
    () => 'It passed.',
    (error) => error.stdout,
  );
}

async function add(page: Page, title: string) {
  await page.getByLabel('New item').fill(title);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
}

test('pnpm dlx creates a list that is synced, works offline and is stored', async ({ browser, product, tarball }) => {
  expect(await product.beside('pnpm', 'dlx', tarball, 'create', 'corner shop')).toContain("cd 'corner shop'");
  let dev = await test.step('pnpm dev installs and starts', () => product.dev());
  const apps = await openApps(browser, product);
  const { web, mobile, pages } = apps;
  const item = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });

  await test.step("each app shows the list, and follows the other's changes", async () => {
    for (const page of pages) await slowly(item(page, 'Create a workspace')).toBeChecked();
    await add(web, 'Bread');
    await item(mobile, 'Bread').click();
    await expect(item(web, 'Bread')).toBeChecked();
    await mobile.getByLabel('Delete Create a workspace').click();
    await expect(item(web, 'Create a workspace')).toBeHidden();
    await photograph(apps, 'list');
    expect(apps.errors).toEqual([]);
  });

  await test.step('changes that are made without the server reach it after a restart', async () => {
    await dev.stop();
    await add(web, 'Milk');
    await add(mobile, 'Tea');
    for (const page of pages) await expect(page.getByRole('status')).toHaveText('Offline. Changes waiting: 1');
    await photograph(apps, 'offline');

    for (const page of pages) await page.goto('about:blank');
    dev = await product.dev();
    await Promise.all([web.goto(product.web), mobile.goto(product.mobile)]);
    for (const page of pages) {
      for (const title of ['Milk', 'Tea', 'Bread']) await slowly(item(page, title)).toHaveCount(1);
    }
  });

  await test.step('the types follow an edit of the schema', async () => {
    const schema = 'packages/schema/src/items.graphql';
    await product.edit(schema, '  done: Boolean!\n', '  done: Boolean\n');
    for (const app of ['web', 'mobile']) {
      const types = () => product.read(`apps/${app}/src/generated/fragments/item-row.ts`);
      await slowly.poll(types).toContain('done: boolean | null');
    }
    await dev.stop();
    const output = await failedTypecheck(product);
    for (const app of ['web', 'mobile']) expect(output).toContain(`${app}:typecheck: src/items/item-row.tsx(`);
    await product.edit(schema, '  done: Boolean\n', '  done: Boolean!\n');
  });

  await test.step("the commands of the workspace's CI pass", async () => {
    await product.pnpm('install', '--frozen-lockfile');
    await expectChecksToPass(product);
    await product.pnpm('build');
    expect(await product.pnpm('--dir', 'apps/server', 'migration')).toContain('No schema changes');
  });

  await test.step('the vendored package creates workspaces too, with the same tarball', async () => {
    await product.pnpm('exec', 'graphloom', 'create', '../second');
    const vendored = (folder: string) => readFile(join(product.root, folder, 'vendor/graphloom.tgz'));
    expect((await vendored('../second')).equals(await vendored('.'))).toBe(true);
  });
});

test.describe(() => {
  test.skip(!CORPUS, "GRAPHLOOM_CORPUS is not set, so there is no Speckle's schema.");

  test("npx creates apps that show Speckle's schema on mocks (needs the corpus)", async ({
    browser,
    product,
    tarball,
  }) => {
    const schema = join(CORPUS ?? '', 'speckle/schema');
    await product.beside('npx', '--yes', '--package', tarball, 'graphloom', 'create', product.root, '--schema', schema);
    const dev = await test.step('pnpm dev installs and starts', () => product.dev());
    const apps = await openApps(browser, product);

    await test.step('both apps show what the server answers', async () => {
      const query = await product.read('apps/web/src/home/home-page.graphql');
      const answer = await apps.web.request.post(`${product.web}/graphql`, { data: { query } });
      const names = (await answer.text()).match(/(?<="name":")[^"]+/g) ?? [];
      expect(names.length).toBeGreaterThan(1);
      for (const page of apps.pages) {
        for (const name of names) await slowly(page.getByText(name, { exact: true }).first()).toBeVisible();
      }
      await photograph(apps, 'speckle');
      expect(apps.errors).toEqual([]);
    });

    await test.step('a new field reaches the server and both apps', async () => {
      await product.write(
        'packages/schema/src/weather.graphql',
        'enum Sky { CLOUDLESS } extend type Query { sky: Sky! }',
      );
      await product.edit('apps/web/src/home/home-page.graphql', '{', '{ sky');
      await product.edit('apps/mobile/src/home/home-screen.graphql', '{', '{ sky');
      for (const page of apps.pages) {
        // The page may ask while the server is still restarting.
        await expect(async () => {
          await page.reload();
          await expect(page.getByText('CLOUDLESS', { exact: true })).toBeVisible({ timeout: 5_000 });
        }).toPass({ timeout: 120_000 });
      }
      await dev.stop();
    });

    await test.step('its type is known in both apps, and the checks pass', async () => {
      const usage = `import type { HomeQuery } from './generated/index.ts';
        export const sky: HomeQuery['sky'] = 'CLOUDLESS';
        // @ts-expect-error
        export const other: HomeQuery['sky'] = 'OVERCAST';`;
      for (const app of ['web', 'mobile']) await product.write(`apps/${app}/src/sky.ts`, usage);
      await expectChecksToPass(product);
    });
  });
});
