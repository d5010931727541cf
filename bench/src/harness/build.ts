import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type BuildOptions, build } from 'esbuild';
import { ROOT, USER_ENV } from '../../../e2e/support/workspace.ts';

/** The folder of this package. */
export const BENCH = join(ROOT, 'bench');

/** Where bundles and profiles stay after a run. */
export const OUTPUT = join(BENCH, '.tmp');

/** The environment of every measured process. */
export const PRODUCTION_ENV: NodeJS.ProcessEnv = { ...USER_ENV, NODE_ENV: 'production' };

/** What makes esbuild take each library's production code. */
export const PRODUCTION_BUILD: BuildOptions = {
  absWorkingDir: join(BENCH, 'src'),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  conditions: ['production', 'module'],
  mainFields: ['module', 'main'],
  define: { 'process.env.NODE_ENV': '"production"', 'globalThis.__DEV__': 'false' },
  logLevel: 'error',
};

/** Brings Turbo tasks up to date, so that what is measured is the source as it stands. */
export async function buildTasks(...tasks: string[]): Promise<void> {
  const args = [join(ROOT, 'node_modules/turbo/bin/turbo'), 'run', ...tasks, '--output-logs=errors-only'];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT, env: USER_ENV }).catch(({ stdout, stderr }) => {
    throw new Error(`Cannot build ${tasks.join(' and ')}:\n${stdout}${stderr}`);
  });
}

/**
 * Compiles a file under `src/` to a script that `node` runs with no loader. An app's packages are bundled with it, and
 * a server's are left for Node to load, as each would be in production.
 */
export async function compile(entry: string, kind: 'app' | 'server'): Promise<string> {
  const outfile = join(OUTPUT, entry.replace(/\.ts$/, '.js'));
  const packages: BuildOptions = kind === 'server' ? { packages: 'external' } : { external: ['libsql'] };
  await build({ ...PRODUCTION_BUILD, ...packages, entryPoints: [entry], outfile, platform: 'node' });
  return outfile;
}
