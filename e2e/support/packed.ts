import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { createProject, type Project } from './project.ts';
import { copyWorkspace, type Workspace } from './workspace.ts';

/** Playwright's `test`, with a copy of the checkout, the tarball that `pnpm pack` makes there, and a new project. */
export const test = base.extend<{ project: Project }, { workspace: Workspace; tarball: string }>({
  workspace: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const workspace = await copyWorkspace();
      await use(workspace);
      await workspace.remove();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  tarball: [
    async ({ workspace }, use) => {
      const tarball = join(workspace.root, 'graphloom.tgz');
      await workspace.pnpm('--dir', 'packages/codegen-preset', 'pack', '--out', tarball);
      await use(tarball);
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  async project({}, use) {
    const root = await realpath(await mkdtemp(join(tmpdir(), 'graphloom-project-')));
    await use(await createProject(root));
    await rm(root, { recursive: true });
  },
});
