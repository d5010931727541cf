import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { execa } from 'execa';
import { test } from '../support/packed.ts';
import { freePort } from '../support/ports.ts';
import type { Project } from '../support/project.ts';
import { USER_ENV } from '../support/workspace.ts';

const PRESET = '@graphloom/codegen-preset';

async function expectToBuildAndRun(project: Project) {
  await project.run('tsc');
  const port = await freePort();
  await project.serving(port, async () => {
    expect(await project.phone('dist', port, 'Bread')).toEqual({ queued: false });
    expect(await project.phone('dist', port)).toMatchObject({ notes: [{ title: 'Bread' }] });
  });
}

test('the tarball passes publint and Are the Types Wrong', async ({ tarball }) => {
  const run = execa({ preferLocal: true, env: { NO_COLOR: '1' } });
  expect((await run('publint', ['run', tarball, '--strict'])).stdout).toContain('All good');
  // The package is ESM only, and the SDL file is not a module.
  await run('attw', [tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'directives.graphql']);
});

for (const manager of ['npm', 'pnpm']) {
  test(`${manager} installs the tarball, and what it generates runs once it is removed`, async ({
    project,
    tarball,
  }) => {
    await project.run(manager, 'add', '--save-dev', '--prefer-offline', tarball);
    await project.run('graphloom', 'generate');
    await project.run('tsc', '--ignoreConfig', '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'codegen.ts');

    await project.run(manager, 'remove', PRESET);
    await rm(join(project.root, 'codegen.ts'));
    expect(existsSync(join(project.root, 'node_modules', PRESET))).toBe(false);
    await expectToBuildAndRun(project);
  });
}

test('pnpm installs it from a git URL', async ({ project, workspace }) => {
  const git = execa({ cwd: workspace.root, env: USER_ENV, extendEnv: false });
  await git`git add --all`;
  await git`git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit --message Test`;
  const { stdout: commit } = await git`git rev-parse HEAD`;

  // pnpm builds a git dependency only if it is allowed to by its whole URL, with the commit.
  const url = `git+${pathToFileURL(workspace.root)}#${commit}&path:/packages/codegen-preset`;
  await project.write('pnpm-workspace.yaml', `onlyBuiltDependencies:\n  - '${PRESET}@${url}'\n`);
  await project.run('pnpm', 'add', '--save-dev', '--prefer-offline', url);
  await project.run('graphloom', 'generate');
  await expectToBuildAndRun(project);
});
