import { expect, type Locator, type Page, type WebSocketRoute } from '@playwright/test';
import { type Account, signUp } from './api.ts';
import { signIn } from './sign-in.ts';
import { test as base } from './tracker.ts';

/** The mobile app's web build, in a page of a phone's size. */
export interface Phone {
  /** Signs in, by default to the demo account, and opens a project if one is named. */
  open(account?: Account, project?: string): Promise<void>;
  /** Cuts the page off from the API, with its open sockets. The app's own files still load, as on a phone. */
  disconnect(): Promise<void>;
  /** Undoes that, and lets the page know that its network is back. */
  reconnect(): Promise<void>;
  button(name: string): Locator;
  /** A task's row in the list on screen. */
  row(title: string): Locator;
  /** Fills in a box, and presses Enter. */
  enter(label: string, text: string): Promise<void>;
  /** Saves the screen in light and dark among the test's results, and checks that its controls are large enough. */
  shoot(name: string): Promise<void>;
}

/** A new project, "Garden", with its owner and an editor. */
export interface Team {
  readonly owner: Account;
  readonly editor: Account;
  readonly projectId: string;
  /** The project's tasks as the server has them. */
  tasks(): Promise<unknown[]>;
}

const TASKS = `query ($id: ID!) { project(id: $id) { tasks { edges { node {
  title description completed dueDate assignee { name } comments { edges { node { body } } }
} } } } }`;

async function shoot(page: Page, name: string): Promise<void> {
  await page.evaluate(async () => void (await document.fonts.ready));
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.screenshot({ path: base.info().outputPath(`${name}-${colorScheme}.png`), animations: 'disabled' });
  }
  const tooSmall = await page
    .locator('a, button, input, textarea, [role=checkbox], [role=radio], [role=tab]')
    .filter({ visible: true })
    .evaluateAll((controls) =>
      controls
        .filter(
          (control) => Math.min(control.getBoundingClientRect().width, control.getBoundingClientRect().height) < 44,
        )
        .map((control) => control.outerHTML),
    );
  expect(tooSmall).toEqual([]);
}

/** The tracker's `test`, with a phone and a team. An uncaught error in the page fails it. */
export const test = base.extend<{ phone: Phone; team: Team }>({
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  locale: 'en-US',

  async phone({ page, context, tracker }, use) {
    const isApi = ({ host }: URL): boolean => host === new URL(tracker.server.url).host;
    const sockets: WebSocketRoute[] = [];
    const errors: string[] = [];
    let isCut = false;
    page.on('pageerror', (error) => errors.push(error.message));
    await page.route(isApi, (route) => (isCut ? route.abort() : route.continue()));
    await page.routeWebSocket(isApi, (socket) =>
      isCut ? socket.close() : sockets.push(socket, socket.connectToServer()),
    );

    await use({
      async open(account, project) {
        await page.goto(tracker.mobile);
        await signIn(page, account);
        if (!project) return;
        await page.getByRole('link', { name: project }).click();
        await expect(page.getByRole('heading', { name: project })).toBeVisible();
      },
      async disconnect() {
        isCut = true;
        await Promise.all(sockets.splice(0).map((socket) => socket.close()));
      },
      async reconnect() {
        await context.setOffline(true);
        await page.waitForFunction(() => !navigator.onLine);
        isCut = false;
        await context.setOffline(false);
      },
      button: (name) => page.getByRole('button', { name, exact: true }),
      row: (title) => page.getByRole('link', { name: title }),
      async enter(label, text) {
        await page.getByRole('textbox', { name: label }).fill(text);
        await page.keyboard.press('Enter');
      },
      shoot: (name) => shoot(page, name),
    });
    expect(errors).toEqual([]);
  },

  async team({ tracker: { server } }, use) {
    const [owner, editor] = await Promise.all([signUp(server.url, 'Ada Byron'), signUp(server.url, 'Ben Ito')]);
    const projectId = await owner.createProject('Garden');
    await owner.addMember(projectId, editor, 'EDITOR');
    async function tasks(): Promise<unknown[]> {
      const project = await owner.get<{ tasks: { edges: { node: unknown }[] } }>(TASKS, { id: projectId });
      return project.tasks.edges.map(({ node }) => node);
    }
    await use({ owner, editor, projectId, tasks });
  },
});
