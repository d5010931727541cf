import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { signUp } from '../support/api.ts';
import { PRODUCTION, startServer } from '../support/server.ts';
import { APPS, copyWorkspace, type Workspace } from '../support/workspace.ts';

// One file, because its tests share one installed copy.
let workspace: Workspace;

beforeAll(async () => {
  workspace = await copyWorkspace();
  await workspace.pnpm('codegen');
});
afterEach(() => workspace.restore());
afterAll(() => workspace?.remove());

/** What Turbo would do for a task, by task id. */
async function plan(task: string) {
  const { tasks } = JSON.parse(await workspace.pnpm('exec', 'turbo', 'run', task, '--dry=json'));
  return Object.fromEntries(tasks.map((planned) => [planned.taskId, planned]));
}

async function codegenCache() {
  const tasks = await plan('codegen');
  return APPS.map((app) => tasks[`@graphloom/${app}#codegen`].cache.status);
}

async function filesIn(folder: string, ending: RegExp) {
  const names = await readdir(join(workspace.root, folder), { recursive: true });
  return names.filter((name) => ending.test(name)).map((name) => `${folder}/${name}`);
}

describe('the task cache (case 35)', () => {
  test('an untouched second run hits it, and gets the generated files back', async () => {
    const indexes = APPS.map((app) => `apps/${app}/src/generated/index.ts`);
    const before = await Promise.all(indexes.map(workspace.read));
    for (const app of APPS) await rm(join(workspace.root, `apps/${app}/src/generated`), { recursive: true });

    expect(await codegenCache()).toEqual(['HIT', 'HIT', 'HIT']);
    await workspace.pnpm('codegen');
    expect(await Promise.all(indexes.map(workspace.read))).toEqual(before);
  });

  test.each([
    ['the schema', 'packages/schema/src/users.graphql', 'name: String!', 'name: String'],
    ['a shared fragment', 'packages/schema/fragments/users.graphql', '  name', '  id name'],
    ['the scalar mapping', 'packages/schema/scalars.json', '"string"', '"Date"'],
    ["the generator's source", 'packages/codegen-preset/src/index.ts', 'export', '// Edited.\nexport'],
    ["the generator's runtime", 'packages/codegen-preset/runtime/common/errors.ts', 'export', '// Edited.\nexport'],
  ])('editing %s misses it for all three targets', async (_what, file, from, to) => {
    await workspace.edit(file, from, to);
    expect(await codegenCache()).toEqual(['MISS', 'MISS', 'MISS']);
  });

  test("editing one app's operation misses it for that app alone", async () => {
    await workspace.edit('apps/web/src/tasks/task-row.graphql', 'title', 'title createdAt');
    expect(await codegenCache()).toEqual(['HIT', 'MISS', 'HIT']);
  });

  test('dev servers wait for the first generation', async () => {
    const tasks = await plan('dev');
    for (const app of APPS) expect(tasks[`@graphloom/${app}#dev`].dependencies).toContain(`@graphloom/${app}#codegen`);
  });
});

describe('a clean default install (case 36)', () => {
  test('the mobile app bundles, with its routes and its generated operations', async () => {
    await workspace.pnpm('build', '--filter=@graphloom/mobile');
    const bundles = await Promise.all((await filesIn('apps/mobile/dist', /\.js$/)).map(workspace.read));
    expect(bundles.some((bundle) => bundle.includes('query ProjectScreen('))).toBe(true);
  });

  test.each(APPS)('the %s app declares every package that its generated code imports', async (app) => {
    const imported = new Set<string>();
    for (const file of await filesIn(`apps/${app}/src/generated`, /\.tsx?$/)) {
      const { staticImports, staticExports } = parseSync(file, await workspace.read(file)).module;
      for (const { moduleRequest } of [...staticImports, ...staticExports.flatMap(({ entries }) => entries)]) {
        const [name] = /^(@[^/]+\/)?[^./][^/]*/.exec(moduleRequest?.value ?? '') ?? [];
        if (name && !isBuiltin(name)) imported.add(name);
      }
    }

    const { dependencies } = JSON.parse(await workspace.read(`apps/${app}/package.json`));
    expect(imported.size).toBeGreaterThan(0);
    expect([...imported].filter((name) => !(name in dependencies))).toEqual([]);
  });
});

describe('renaming Task.assignee in the schema', () => {
  const rename = (file: string, from: string) => workspace.edit(file, from, from.replace('assignee', 'responsible'));

  async function renameInSchema() {
    for (const text of ['assignee: User', 'field: "assignee")', 'field: "assignee",'])
      await rename('packages/schema/src/tasks.graphql', text);
  }

  /** The output of a build that must fail. */
  function failedBuild(): Promise<string> {
    return workspace.pnpm('build', '--continue=dependencies-successful').then(
      () => expect.unreachable('The build passed.'),
      (error) => `${error.stdout}\n${error.stderr}`,
    );
  }

  async function lineOf(file: string, text: string) {
    return (await workspace.read(file)).split('\n').findIndex((line) => line.includes(text)) + 1;
  }

  async function expectFailure(output: string, app: string, task: string, file: string, use: string) {
    const line = await lineOf(`apps/${app}/${file}`, use);
    expect(output).toMatch(new RegExp(`^@graphloom/${app}:${task}:.*${file}[:(]${line}[:,]`, 'm'));
    expect(output).toMatch(new RegExp(`^ *Failed:.*@graphloom/${app}#${task}`, 'm'));
  }

  test('fails each app at the resolver or selection that names it', async () => {
    await renameInSchema();
    const output = await failedBuild();

    await expectFailure(output, 'server', 'build', 'src/tasks/tasks-service.ts', 'assignee: {');
    await expectFailure(output, 'web', 'codegen', 'src/tasks/task-row.graphql', 'assignee {');
    await expectFailure(output, 'mobile', 'codegen', 'src/tasks/task-row.graphql', 'assignee {');
  });

  test('once the fragments follow, fails each client at the line that reads it', async () => {
    await renameInSchema();
    for (const app of ['web', 'mobile']) {
      for (const file of await filesIn(`apps/${app}/src`, /\.graphql$/)) {
        if ((await workspace.read(file)).includes('assignee {')) await rename(file, 'assignee {');
      }
    }
    const output = await failedBuild();

    await expectFailure(output, 'web', 'build', 'src/tasks/task-row.tsx', 'task.assignee');
    await expectFailure(output, 'mobile', 'build', 'src/tasks/task-row.tsx', 'task.assignee');
  });
});

// Last: after `deploy --prod`, pnpm takes the workspace for a production install.
test("the Dockerfile's build steps give a server that runs in production, away from the workspace", async () => {
  const steps = [...(await workspace.read('Dockerfile')).matchAll(/^RUN pnpm (?!install)(.+)$/gm)];
  expect(steps).toHaveLength(2);
  const folder = await mkdtemp(join(tmpdir(), 'graphloom-image-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [, step] of steps) await workspace.pnpm(...step.replace(/ \/app$/, ` ${folder}`).split(' '));

  expect(await readdir(folder)).not.toContain('src');
  expect(await readdir(join(folder, 'node_modules'))).not.toContain('typescript');
  const server = await startServer(PRODUCTION, folder);
  onTestFinished(() => server.remove());
  expect(await (await signUp(server.url, 'Ada')).get('{ viewer { name } }')).toEqual({ name: 'Ada' });
});
