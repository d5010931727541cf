import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { execa } from 'execa';
import { post } from '../support/api.ts';
import { startServer } from '../support/server.ts';
import { ROOT } from '../support/workspace.ts';

const SIGN_IN = 'mutation { signIn(input: { email: "maya@example.com", password: "graphloom" }) { token } }';
const TASKS = '{ projects { name tasks(first: 100) { edges { node { title } } } } }';

test("the script in the SDK's manual adds a task to the tracker", async () => {
  const manual = await readFile(join(ROOT, 'docs/sdk.md'), 'utf8');
  const [, script = ''] = /^```ts file=script\.ts.*\n([\s\S]*?)^```$/m.exec(manual) ?? [];
  const folder = await mkdtemp(join(tmpdir(), 'graphloom-sdk-'));
  const server = await startServer();
  try {
    await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
    await writeFile(join(folder, 'script.ts'), script);
    const node = execa({ cwd: ROOT, env: { API_URL: `${server.url}/graphql` } });
    const flags = [
      '--schema',
      'packages/schema/src/**/*.graphql',
      '--target',
      'sdk',
      '--out',
      join(folder, 'generated/sdk'),
    ];
    await node(process.execPath, ['packages/codegen-preset/bin/graphloom.js', 'generate', ...flags]);
    const { stdout } = await node(process.execPath, ['--import', 'tsx', join(folder, 'script.ts')]);

    const authorization = `Bearer ${(await post(server.url, { query: SIGN_IN })).data.signIn.token}`;
    const { data } = await post(server.url, { query: TASKS }, { authorization });
    const holders = data.projects.filter(({ tasks }) => tasks.edges.some(({ node }) => node.title === 'Try the SDK'));
    expect(holders.map(({ name }) => `Added "Try the SDK" to ${name}.`)).toEqual([stdout]);
  } finally {
    await server.remove();
    await rm(folder, { recursive: true });
  }
});
