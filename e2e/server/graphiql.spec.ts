import { expect, test } from '@playwright/test';
import { startProgram } from '../support/program.ts';
import { startServer } from '../support/server.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

/** Opens GraphiQL with nothing but its own origin in reach. Gives the list of what goes wrong in it. */
async function open(page, address) {
  const faults = [];
  const { origin } = new URL(address);
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => faults.push(`A request for ${route.request().url()}`) && route.abort(),
  );
  // The browser reports a violation of the policy here.
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(address);
  return faults;
}

async function write(page, text) {
  await page.locator('.graphiql-query-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+a');
  // The editor would close each brace that is typed.
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

async function run(page, operation) {
  await write(page, operation);
  await page.getByRole('button', { name: /^Execute query/ }).click();
  return page.getByRole('region', { name: 'Result Window' });
}

test("GraphiQL runs and completes operations offline, under a prefix and Helmet's defaults", async ({ page }) => {
  const owner = 'packages/codegen-preset';
  const program = await startProgram('helmet', { '@fastify/helmet': owner, '@graphql-yoga/render-graphiql': owner });
  try {
    const faults = await open(page, `${program.url}/api/graphiql`);
    await expect(await run(page, '{ greeting }')).toContainText('"greeting": "Hello"');
    await expect(await run(page, 'subscription { launch }')).toContainText('"launch": "Lift-off"');

    // Suggestions come from a worker.
    await write(page, '{ gre');
    await page.keyboard.press('Control+Space');
    await expect(page.locator('.suggest-widget')).toContainText('greeting');
    await page.screenshot({ path: test.info().outputPath('graphiql.png') });
    expect(faults).toEqual([]);
  } finally {
    await program.remove();
  }
});

test('the tracker serves its own GraphiQL in development', async ({ page }) => {
  const server = await startServer();
  try {
    const faults = await open(page, `${server.url}/graphiql`);
    await expect(await run(page, '{ viewer { name } }')).toContainText('"viewer": null');
    expect(faults).toEqual([]);
  } finally {
    await server.remove();
  }
});
