import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { buildClientSchema } from 'graphql';
import { test as base } from '../support/packed.ts';
import { freePort, HOST } from '../support/ports.ts';
import { versionOf } from '../support/project.ts';
import { startService } from '../support/service.ts';
import { ROOT } from '../support/workspace.ts';

/** `npmrc` sends the `@graphloom` scope to an empty Verdaccio, which asks no other registry and takes any token. */
const test = base.extend<{ npmrc: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  async npmrc({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'graphloom-registry-'));
    const address = `${HOST}:${await freePort()}`;
    const config = {
      storage: './storage',
      listen: address,
      packages: { '@graphloom/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'warn' },
    };
    await writeFile(join(folder, 'config.yaml'), JSON.stringify(config));
    const registry = startService(join(ROOT, 'e2e/node_modules/.bin/verdaccio'), ['-c', 'config.yaml'], folder, {});
    try {
      await registry.printed('http address');
      await use(`@graphloom:registry=http://${address}/\n//${address}/:_authToken=test\n`);
    } finally {
      await registry.stop();
      await rm(folder, { recursive: true });
    }
  },
});

const configFor = (schema: string) => `import { preset } from '@graphloom/codegen-preset';
export default {
  schema: ${JSON.stringify(schema)},
  documents: 'src/projects.graphql',
  generates: { 'src/generated/': { preset, presetConfig: { target: 'mobile' } } },
};`;

const USAGE = `import type { Task } from '@graphloom/schema';
import { createClient, ProjectsDocument, type ProjectsQuery } from './generated/index.js';

export const dueDate = (task: Task): string | null => task.dueDate;
export const createdAt = ({ projects }: ProjectsQuery): string => projects[0].createdAt;

let [seconds, requests] = [0, 0];
const client = createClient({
  url: 'http://${HOST}/graphql',
  clock: { now: () => Date.UTC(2030, 0, 1, 0, 0, seconds), random: Math.random, after: () => () => {} },
  async fetch() {
    requests++;
    return Response.json({ data: { projects: [] } });
  },
});
for (seconds of [0, 59, 61]) {
  await client.query(ProjectsDocument, {});
  console.log(requests);
}
`;

test('the published schema package gives another project the same client', async ({
  workspace,
  tarball,
  project,
  npmrc,
}) => {
  const folder = 'packages/schema';
  const { version } = JSON.parse(await workspace.read(`${folder}/package.json`));
  const publish = () => workspace.pnpm('--filter=@graphloom/schema', 'publish', '--no-git-checks');
  async function serverCodegenHash() {
    const { tasks } = JSON.parse(await workspace.pnpm('exec', 'turbo', 'run', 'codegen', '--dry=json'));
    return tasks.find(({ taskId }) => taskId === '@graphloom/server#codegen').hash;
  }
  await writeFile(join(workspace.root, '.npmrc'), npmrc);
  await project.write('.npmrc', npmrc);

  await test.step('it is released, refused with too small a bump, and published', async () => {
    await workspace.edit(`${folder}/package.json`, `"${version}"`, '"900.0.0"');
    await workspace.pnpm('check');
    const before = await serverCodegenHash();
    await workspace.pnpm('release');
    expect(await serverCodegenHash(), 'A release must regenerate the server.').not.toBe(before);
    await workspace.edit(`${folder}/src/users.graphql`, 'name: String!', 'name: String!\n  nickname: String');
    await workspace.edit(`${folder}/package.json`, '"900.0.0"', '"900.0.1"');
    await expect(publish()).rejects.toThrow('Make it 900.1.0 or later.');
    await workspace.edit(`${folder}/package.json`, '"900.0.1"', '"900.1.0"');
    await publish();
  });

  await test.step('it installs, with its SDL, introspection result and releases', async () => {
    const codegen = `@graphql-codegen/cli@${await versionOf('@graphql-codegen/cli')}`;
    await project.run('pnpm', 'add', '--save-dev', '--prefer-offline', '@graphloom/schema', codegen, tarball);
    const exported = (name: string) =>
      project.run('node', '--print', `fs.readFileSync(require.resolve('@graphloom/schema/${name}'), 'utf8')`);

    expect(await exported('schema.graphql')).toContain('@cache(ttl: 60');
    expect(buildClientSchema(JSON.parse(await exported('introspection.json'))).getType('Task')).toBeDefined();
    expect(Object.keys(JSON.parse(await exported('releases/900.0.0.json')).clients)).toEqual(['mobile', 'web']);
  });

  await test.step('a client from its name has its types, its scalars and its ttl', async () => {
    await rm(join(project.root, 'src'), { recursive: true });
    await project.write('src/projects.graphql', 'query Projects { projects { createdAt } }');
    await project.write('src/main.ts', USAGE);
    await project.write('codegen.ts', configFor('@graphloom/schema'));
    await project.run('graphloom', 'generate');
    await project.run('tsc');
    expect((await project.run('node', 'dist/main.js')).split('\n')).toEqual(['1', '1', '2']);
  });

  await test.step('the sources in the workspace give the same bytes, and so does graphql-codegen', async () => {
    await project.write('codegen.ts', configFor(join(workspace.root, folder, 'src')));
    await project.run('graphloom', 'generate', '--check');

    await rm(join(project.root, 'src/generated'), { recursive: true });
    await project.write('codegen.ts', configFor('node_modules/@graphloom/schema/src/**/*.graphql'));
    await project.run('graphql-codegen');
    await project.write('codegen.ts', configFor('@graphloom/schema'));
    await project.run('graphloom', 'generate', '--check');
  });
});
