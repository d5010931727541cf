// `pnpm bench [--quick] [--profile] [name...]`: Markdown on standard output, and progress on standard error.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { bundle } from './bundle/bundle.ts';
import { generate } from './generator/generate.ts';
import { scale } from './generator/scale.ts';
import { watch } from './generator/watch.ts';
import { buildTasks } from './harness/build.ts';
import { type Benchmark, Run, Skipped } from './harness/run.ts';
import { markdownOf } from './harness/table.ts';
import { lists } from './lists/lists.ts';
import { coldStart } from './mobile/cold-start.ts';
import { store } from './mobile/store.ts';
import { watchers } from './mobile/watchers.ts';
import { outbox } from './outbox/outbox.ts';
import { limits } from './server/limits.ts';
import { server } from './server/server.ts';
import { soak } from './soak/soak.ts';
import { screens } from './tracker/screens.ts';
import { tracker } from './tracker/tracker.ts';

const BENCHMARKS = new Map<string, Benchmark>(
  Object.entries({
    store,
    watchers,
    'cold-start': coldStart,
    outbox,
    lists,
    bundle,
    server,
    limits,
    generate,
    watch,
    tracker,
    screens,
    scale,
    soak,
  }),
);

const USAGE = `Usage: pnpm bench [--quick] [--profile] [name...]

Names: ${[...BENCHMARKS.keys()].join(', ')}. Without one, all of them run.

  --quick    Tiny sizes, to show that everything works
  --profile  Write CPU profiles of the measured processes to bench/.tmp/profiles`;

function readArguments(): { names: string[]; quick: boolean; profile: boolean } {
  try {
    const flag = { type: 'boolean' } as const;
    const { values, positionals } = parseArgs({ allowPositionals: true, options: { quick: flag, profile: flag } });
    const unknown = positionals.find((name) => !BENCHMARKS.has(name));
    if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}".`);
    const names = positionals.length > 0 ? positionals : [...BENCHMARKS.keys()];
    return { names, quick: values.quick ?? false, profile: values.profile ?? false };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { names, ...options } = readArguments();
let run: Run | undefined;
let isInterrupted = false;

// Postgres and the tracker have process groups of their own, which Ctrl-C does not reach.
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    isInterrupted = true;
    process.exitCode = 130;
    run?.interrupt();
  });
}

await buildTasks('@graphloom/bench#generate', '@graphloom/bench#generate:peers').catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
console.log(`Node ${process.version} on ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores.`);
console.log("A ratio is a row's cost over that of the row marked 1×, taken in each round, and then their median.");
if (options.quick) console.log('This is a quick run at tiny sizes: its timings and verdicts mean nothing.');

for (const name of names) {
  if (isInterrupted) break;
  const start = performance.now();
  console.log(`\n## ${name}\n`);
  run = new Run(options);
  try {
    console.log(markdownOf(await (BENCHMARKS.get(name) as Benchmark)(run)));
  } catch (error) {
    if (error instanceof Skipped) console.log(`Skipped: ${error.message}`);
    else if (!isInterrupted) {
      console.log('Failed.');
      console.error(error);
      process.exitCode = 1;
    }
  }
  await run.end();
  console.error(`\n(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
}
