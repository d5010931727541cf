import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
import { execa } from 'execa';
import { usePanel } from '../support/panel.ts';
import { freePort, HOST } from '../support/ports.ts';
import { startService } from '../support/service.ts';
import { signIn } from '../support/sign-in.ts';
import { copyWorkspace, ROOT, USER_ENV } from '../support/workspace.ts';

async function freePorts() {
  const next = async () => String(await freePort());
  return { SERVER_PORT: await next(), WEB_PORT: await next(), MOBILE_PORT: await next() };
}

/** The processes that were started from a folder's files, whoever their parent is by now. */
async function processesFrom(folder: string) {
  const { stdout } = await execa('ps', ['-A', '-ww', '-o', 'pid,args']);
  return stdout.split('\n').filter((line) => line.includes(folder));
}

test('pnpm dev starts the apps in a fresh copy, follows edits, and stops on Ctrl-C', async ({ page }) => {
  test.setTimeout(300_000);
  const workspace = await copyWorkspace();
  const ports = await freePorts();
  const api = `http://${HOST}:${ports.SERVER_PORT}/graphql`;
  const web = `http://${HOST}:${ports.WEB_PORT}`;
  const mobile = `http://localhost:${ports.MOBILE_PORT}`;
  const dev = startService('pnpm', ['dev'], workspace.root, { ...ports, REACT_NATIVE_PACKAGER_HOSTNAME: HOST });
  const slowly = expect.configure({ timeout: 120_000 });

  try {
    await test.step('prints addresses that answer', async () => {
      await dev.printed(api);
      expect(dev.output()).toContain(`Web     ${web}`);
      expect(dev.output()).toContain(`Mobile  ${mobile}`);
      for (const address of [mobile, web]) {
        await page.goto(address);
        await signIn(page);
        await slowly(page.getByRole('link', { name: 'Website relaunch' }).last()).toBeVisible();
        expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
      }
    });

    await test.step('both apps have the development panel', async () => {
      for (const address of [mobile, web]) await usePanel(page, address);
    });

    await test.step('saving a fragment regenerates both clients, and the open page follows', async () => {
      await workspace.edit('packages/schema/fragments/users.graphql', '  name', '  name: id');
      await slowly(page.getByRole('banner')).toContainText(/[\da-f]{8}-[\da-f]{4}-/);
      await slowly.poll(() => workspace.read('apps/mobile/src/generated/fragments/user-name.ts')).toContain('name:id');
    });

    await test.step('saving the schema restarts the server with it', async () => {
      await workspace.edit(
        'packages/schema/src/tasks.graphql',
        '  project: Project!',
        '  project: Project!\n  projectId: ID!',
      );
      const ask = () =>
        page.request
          .post(api, { data: { query: '{ projects { tasks { edges { node { projectId } } } } }' } })
          .then((answer) => answer.text(), String);
      await slowly.poll(ask).toContain('"projectId":"');
    });

    await test.step('Ctrl-C leaves no process behind', async () => {
      expect((await processesFrom(workspace.root)).join('\n')).toMatch(/vite/);
      await dev.stop();
      await expect.poll(() => processesFrom(workspace.root)).toEqual([]);
    });
  } catch (error) {
    console.error(dev.output());
    throw error;
  } finally {
    await dev.stop();
    await workspace.remove();
  }
});

for (const variable of ['SERVER_PORT', 'WEB_PORT', 'MOBILE_PORT'] as const) {
  test(`pnpm dev names ${variable} when its port is in use`, async () => {
    const ports = await freePorts();
    const occupant = createServer().listen(Number(ports[variable]), HOST);
    await once(occupant, 'listening');

    const env = { ...USER_ENV, ...ports };
    const { exitCode, stderr } = await execa('pnpm', ['dev'], { cwd: ROOT, env, extendEnv: false, reject: false });
    occupant.close();

    expect(stderr.trim()).toBe(`Port ${ports[variable]} is in use. Set ${variable} to a free one.`);
    expect(exitCode).toBe(1);
  });
}
