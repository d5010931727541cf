import type { Job } from '../config/job.ts';
import { lookAtTsconfigs } from '../config/tsconfig-files.ts';
import { Generator } from '../generator.ts';
import { Observation } from '../load/disk.ts';
import type { ExitStatus } from './command.ts';
import { untilChanged } from './disk-watcher.ts';

interface WatchOptions {
  readonly cwd: string;
  /** Gives nothing if the config has a fault, which it has then reported. */
  loadJobs(): Promise<readonly Job[] | undefined>;
  run(generator: Generator, isFirst: boolean): Promise<unknown>;
}

/** Generates now, and again whenever anything that the config or the last run has looked at changes. */
export async function watch({ cwd, loadJobs, run }: WatchOptions): Promise<ExitStatus> {
  const interruption = new AbortController();
  const { signal } = interruption;
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort());

  while (!signal.aborted) {
    const config = new Observation();
    const jobs = await config.during(loadJobs);
    const generator = jobs && new Generator(jobs, cwd);
    let isFirst = true;
    do {
      const inputs = new Observation();
      await inputs.during(() => {
        for (const { output } of jobs ?? []) lookAtTsconfigs(output);
        return generator && run(generator, isFirst);
      });
      isFirst = false;
      await untilChanged([config, inputs], signal);
    } while (!signal.aborted && !config.hasChanged());
  }
  return 0;
}
