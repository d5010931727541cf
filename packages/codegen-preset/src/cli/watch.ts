import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { type FSWatcher, watch as watchPaths } from 'chokidar';
import picomatch from 'picomatch';
import type { Job } from '../config/job.ts';
import { Generator, type RunResult } from '../generator.ts';
import { isUrl } from '../load/load.ts';
import { schemaPackageNamed } from '../load/schema-package.ts';
import type { ExitStatus } from './command.ts';

/** Editors save in several steps, and a branch switch touches many files. */
const SETTLE_MS = 30;
const INPUT = /\.(graphqls?|gql|json|ya?ml|[cm]?[jt]sx?)$/i;

interface WatchOptions {
  readonly jobs: readonly Job[];
  readonly cwd: string;
  readonly configFile: string | undefined;
  loadJobs(): Promise<Job[] | undefined>;
  run(generator: Generator): Promise<RunResult>;
}

/** Generates now and after each change, one run at a time, until it is interrupted. */
export async function watch({ jobs, cwd, configFile, loadJobs, run }: WatchOptions): Promise<ExitStatus> {
  let current = jobs;
  let generator = new Generator(jobs, cwd);
  /** The output folders that hold inputs too, and so cannot be ignored. */
  const mixed = new Set<string>();
  let watcher = await start();
  let configChanged = false;
  let timer: NodeJS.Timeout | undefined;
  let running = rerun();

  async function start(): Promise<FSWatcher> {
    const folders = foldersOf(current, cwd);
    const isIgnored = (path: string): boolean =>
      current.some(({ output }) => isWithin(path, output) && !mixed.has(output)) ||
      (/[/\\](node_modules|\.git)$/.test(path) && !folders.some((folder) => folder.startsWith(path)));
    const started = watchPaths([...folders, ...(configFile ? [configFile] : [])], {
      ignoreInitial: true,
      ignored: isIgnored,
    });
    started.on('all', (event, path) => (event === 'unlinkDir' || INPUT.test(path)) && schedule(path));
    // Chokidar drops a second change within 50 ms, which is just what format-on-save makes. Raw events have them all.
    started.on('raw', (_event, name) => INPUT.test(name ?? '') && schedule(name));
    started.on('error', (error) => console.error(`Cannot watch for changes: ${error}`));
    await new Promise<void>((ready) => started.once('ready', ready));
    return started;
  }

  function schedule(path: string): void {
    configChanged ||= configFile !== undefined && basename(path) === basename(configFile);
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(rerun);
    }, SETTLE_MS);
  }

  async function rerun(): Promise<void> {
    if (configChanged) {
      configChanged = false;
      const reloaded = await loadJobs();
      if (!reloaded) return;
      await watcher.close();
      current = reloaded;
      generator = new Generator(current, cwd);
      watcher = await start();
    }
    const { inputs } = await run(generator);
    for (const { output } of current) {
      if (mixed.has(output) || !inputs.some((file) => isWithin(file, output))) continue;
      mixed.add(output);
      await watcher.close();
      watcher = await start();
      // Something may have changed while it was not watched.
      schedule(output);
    }
    // An `#import` can lead outside the folders of the globs.
    const folders = foldersOf(current, cwd);
    watcher.add(inputs.filter((file) => !folders.some((folder) => isWithin(file, folder))));
  }

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  clearTimeout(timer);
  await running;
  await watcher.close();
  return 0;
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

/** The folders in which a file that the jobs read can appear. */
function foldersOf(jobs: readonly Job[], cwd: string): string[] {
  const folders = jobs
    .flatMap((job) => [...job.schema, ...job.documents])
    .filter(({ location }) => !isUrl(location) && !location.startsWith('!'))
    .map(({ location }) => {
      let path = schemaPackageNamed(location, cwd)?.root ?? resolve(cwd, picomatch.scan(location).base);
      while (!existsSync(path)) path = dirname(path);
      return path;
    });
  return [...new Set(folders)];
}
