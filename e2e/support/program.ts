import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { freePort, HOST } from './ports.ts';
import { startService } from './service.ts';
import { ROOT } from './workspace.ts';

const PRESET = join(ROOT, 'packages/codegen-preset');
const SERVER_PACKAGES = ['@fastify/websocket', '@opentelemetry/api', 'fastify', 'graphql', 'mercurius'];

/** A user's own server on the generated plugin. */
export interface Program {
  /** Its origin. */
  readonly url: string;
  remove(): Promise<void>;
}

/**
 * Generates a server for the `schema.graphql` in a folder of `e2e/programs`, and runs that folder's `main.ts` outside
 * the checkout. It has the packages that every server needs and those given, each from the workspace folder named.
 */
export async function startProgram(
  name: string,
  packages: Record<string, string>,
  env: NodeJS.ProcessEnv = {},
): Promise<Program> {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'graphloom-program-')));
  await cp(join(ROOT, 'e2e/programs', name), root, { recursive: true });
  await writeFile(join(root, 'package.json'), '{ "type": "module" }');
  const always = SERVER_PACKAGES.map((dependency) => [dependency, 'packages/codegen-preset'] as const);
  for (const [dependency, owner] of [...always, ...Object.entries(packages)]) {
    const link = join(root, 'node_modules', dependency);
    await mkdir(dirname(link), { recursive: true });
    await symlink(join(ROOT, owner, 'node_modules', dependency), link, 'junction');
  }
  const flags = ['--schema', 'schema.graphql', '--target', 'server', '--out', 'generated'];
  await execa(process.execPath, [join(PRESET, 'bin/graphloom.js'), 'generate', ...flags], { cwd: root });

  const PORT = String(await freePort());
  const service = startService(process.execPath, ['--import', 'tsx', join(root, 'main.ts')], ROOT, { PORT, ...env });
  await service.printed('Server listening');
  return {
    url: `http://${HOST}:${PORT}`,
    async remove() {
      await service.stop('SIGKILL');
      await rm(root, { recursive: true });
    },
  };
}
