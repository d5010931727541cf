import { cp, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

/** The root of the checkout. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The tracker's apps, by folder. */
export const APPS = ['server', 'web', 'mobile'] as const;

const NOT_IN_A_CLONE = /^(\.(git|turbo|expo|data|tmp|env)|node_modules|dist|generated|test-results)$/;

/** This process's environment, without what Turbo and the test runner have added, and without the user's databases. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(TURBO_|VITEST|GIT_|(NODE_ENV|NODE_PATH|CI|FORCE_COLOR|DATABASE_URL|REDIS_URL)$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

/** A freshly installed copy of the checkout, which a test may change. */
export interface Workspace {
  readonly root: string;
  /** Runs pnpm at the root, and gives what it printed. Rejects if it fails. */
  pnpm(...args: string[]): Promise<string>;
  read(file: string): Promise<string>;
  /** Replaces text that must be in a file. */
  edit(file: string, from: string, to: string): Promise<void>;
  /** Undoes every edit. */
  restore(): Promise<void>;
  remove(): Promise<void>;
}

/** Copies the checkout as a clone would have it, and installs from the store that the checkout's own install filled. */
export async function copyWorkspace(): Promise<Workspace> {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'graphloom-workspace-')));
  const run = execa({ cwd: root, env: USER_ENV, extendEnv: false, stdin: 'ignore' });
  const originals = new Map<string, string>();

  const workspace: Workspace = {
    root,
    pnpm: async (...args) => (await run('pnpm', args)).stdout,
    read: (file) => readFile(join(root, file), 'utf8'),
    async edit(file, from, to) {
      const text = await workspace.read(file);
      if (!text.includes(from)) throw new Error(`${file} does not contain ${JSON.stringify(from)}.`);
      if (!originals.has(file)) originals.set(file, text);
      await writeFile(
        join(root, file),
        text.replace(from, () => to),
      );
    },
    async restore() {
      for (const [file, text] of originals) await writeFile(join(root, file), text);
      originals.clear();
    },
    remove: () => rm(root, { recursive: true, force: true }),
  };

  try {
    await cp(ROOT, root, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.test(basename(relative(ROOT, path))) });
    // Turbo asks Git which files are ignored.
    await run('git', ['init']);
    const { stdout: store } = await execa('pnpm', ['store', 'path'], { cwd: ROOT });
    await workspace.pnpm('install', '--frozen-lockfile', '--offline', '--store-dir', store);
  } catch (error) {
    await workspace.remove();
    throw error;
  }
  return workspace;
}
