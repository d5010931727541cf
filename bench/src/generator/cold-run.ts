import { ok } from 'node:assert';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { BENCH, compile, PRODUCTION_ENV } from '../harness/build.ts';
import type { Run } from '../harness/run.ts';
import { timed } from '../harness/sampling.ts';

function commandOf(dependency: string, name: string): string {
  const root = join(BENCH, 'node_modules', dependency);
  return join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin[name]);
}

const graphloom = commandOf('@graphloom/codegen-preset', 'graphloom');
const codegen = commandOf('@graphql-codegen/cli', 'graphql-codegen');

/** The arguments of `node` for each way to generate a copied project's server, web and mobile code. */
export const GENERATORS = {
  graphloom: [graphloom, 'generate', '--config', 'graphloom.ts'],
  preset: [codegen, '--config', 'graphloom.ts'],
  peers: [codegen, '--config', 'peers.ts'],
};

/** Runs a generator in a new process, into an empty `out/`. It gives the wall time and the peak resident megabytes. */
export async function coldRun(
  run: Run,
  folder: string,
  generator: keyof typeof GENERATORS,
): Promise<{ ms: number; peak: number }> {
  const preload = pathToFileURL(await compile('generator/peak-memory.ts', 'server')).href;
  const args = ['--import', preload, ...run.profileFlags(`generate-${generator}`), ...GENERATORS[generator]];
  await rm(join(folder, 'out'), { recursive: true, force: true });

  const ending = new AbortController();
  run.defer(() => ending.abort());
  const options = { cwd: folder, env: PRODUCTION_ENV, maxBuffer: 1e8, signal: ending.signal };
  const { ms, value } = await timed(() => promisify(execFile)(process.execPath, args, options));
  const [, kibibytes] = /^Peak: (\d+) KiB$/m.exec(value.stderr) ?? [];
  ok(kibibytes, `The generator did not report its memory:\n${value.stderr}`);
  return { ms, peak: (Number(kibibytes) * 1024) / 1e6 };
}
