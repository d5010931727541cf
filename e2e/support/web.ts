import { join } from 'node:path';
import {
  type BrowserContext,
  test as base,
  expect,
  type Locator,
  type Page,
  type WebSocketRoute,
} from '@playwright/test';
import { freePort, HOST } from './ports.ts';
import { startServer } from './server.ts';
import { startService } from './service.ts';
import { newPerson, type Person, WEB_MANIFEST } from './web-api.ts';
import { ROOT } from './workspace.ts';

/** What a browser's pages send to the API, and the means to cut them off from it. */
export interface Network {
  /** The name of each operation that has been let through as JSON over HTTP. */
  readonly sent: string[];
  /** Cuts the API off, with its open sockets. The app's own files still load. */
  cut(): Promise<void>;
  /** Undoes that, and lets the pages know that their network is back. */
  mend(): Promise<void>;
}

/** A new project, "Garden", with its owner and an editor. */
export interface Team {
  readonly ada: Person;
  readonly ben: Person;
  readonly projectId: string;
  /** The path of its board. */
  readonly board: string;
}

/** Signs a page's browser in as the sign-in form would, and opens a path. */
export async function visit(page: Page, person: Person, path: string): Promise<void> {
  await page.goto('/icon.svg');
  await page.context().addCookies([{ name: 'session', value: person.token, url: page.url(), httpOnly: true }]);
  await page.evaluate((id) => localStorage.setItem('tracker/user', id), person.id);
  await page.goto(path);
}

/** The titles on a board, as links. */
export function titles(page: Page): Locator {
  return page.getByRole('list', { name: 'Tasks' }).getByRole('link');
}

/** The button with exactly this name. */
export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

/** Fills in a box, and presses a key. */
export async function enter(page: Page, label: string, text: string, key = 'Enter'): Promise<void> {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press(key);
}

/** Everything in the page's IndexedDB, as text. */
export function stored(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const rows = (await resultOf(indexedDB.open('graphloom'))).transaction('rows').objectStore('rows');
    return JSON.stringify(await Promise.all([rows.getAllKeys(), rows.getAll()].map(resultOf)));
  });
}

async function watch(context: BrowserContext, problems: string[]): Promise<Network> {
  const sent: string[] = [];
  const sockets = new Map<WebSocketRoute, WebSocketRoute>();
  let isCut = false;
  let wasCut = false;

  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('console', (message) => {
    const text = message.text();
    // Chromium itself logs each request that the test has cut off, and a socket that is left while it opens.
    const isExpected =
      (wasCut && text.endsWith('net::ERR_INTERNET_DISCONNECTED')) ||
      text.endsWith('WebSocket is closed before the connection is established.');
    if (/error|warning/.test(message.type()) && !isExpected) problems.push(text);
  });
  await context.route('/graphql', (route, request) => {
    if (isCut) return route.abort('internetdisconnected');
    if (request.headers()['content-type'] === 'application/json') sent.push(request.postDataJSON().operationName);
    return route.continue();
  });
  await context.routeWebSocket('/graphql', (socket) => {
    if (isCut) return socket.close();
    const server = socket.connectToServer();
    sockets.set(socket, server);
    socket.onMessage((message) => sockets.has(socket) && server.send(message));
  });

  return {
    sent,
    async cut() {
      isCut = wasCut = true;
      const open = [...sockets].flat();
      sockets.clear();
      await Promise.all(open.map((socket) => socket.close()));
    },
    async mend() {
      await context.setOffline(true);
      for (const page of context.pages()) await page.waitForFunction(() => !navigator.onLine);
      isCut = false;
      await context.setOffline(false);
    },
  };
}

interface Fixtures {
  /** Errors and warnings in any page's console. One that is left at the end fails the test. */
  problems: string[];
  network: Network;
  /** A page in a second browser, for a second user. */
  other: { page: Page; network: Network };
  team: Team;
}

/** Playwright's `test`, on the web app's production build and a server that runs only its persisted operations. */
export const test = base.extend<Fixtures, { site: { url: string; api: string } }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const server = await startServer({ TRUSTED_DOCUMENTS: WEB_MANIFEST, ENFORCE_TRUSTED_DOCUMENTS: 'true' });
      const env = { SERVER_PORT: new URL(server.url).port, WEB_PORT: String(await freePort()) };
      const url = `http://${HOST}:${env.WEB_PORT}`;
      const web = startService('pnpm', ['preview'], join(ROOT, 'apps/web'), env);
      try {
        await web.printed(url);
        await use({ url, api: server.url });
      } finally {
        await Promise.all([server.remove(), web.stop()]);
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
  viewport: { width: 1280, height: 800 },
  locale: 'en-US',

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  async problems({}, use) {
    const problems: string[] = [];
    await use(problems);
    expect(problems).toEqual([]);
  },
  network: [async ({ context, problems }, use) => use(await watch(context, problems)), { auto: true }],

  async other({ browser, problems }, use) {
    const context = await browser.newContext();
    const network = await watch(context, problems);
    await use({ network, page: await context.newPage() });
    await context.close();
  },

  async team({ site }, use) {
    const [ada, ben] = await Promise.all([newPerson(site.api, 'Ada Byron'), newPerson(site.api, 'Ben Ito')]);
    const made = await ada.call<{ createProject: { id: string } }>('CreateProject', { input: { name: 'Garden' } });
    const projectId = made.createProject.id;
    await ada.call('AddMember', { input: { projectId, email: ben.email } });
    await use({ ada, ben, projectId, board: `/projects/${projectId}` });
  },
});
