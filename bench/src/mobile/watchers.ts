// Watches every row of a board, each library in its cheapest way, and changes one title at a time, each on another row.
// A change lasts until its watcher has the new title, and must wake no other. A sample is the mean over 50 ms of changes.
// Every library and size has a process of its own, and all of them take turns.
import type { Benchmark } from '../harness/run.ts';
import { forSides, interleave, mapSides, type Sides } from '../harness/sampling.ts';
import { atMost, behind, compare, figure } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { MobileCommands } from './commands.ts';
import { mobileScripts } from './scripts.ts';

/** The cost of one change among many watchers. */
export const watchers: Benchmark = async (run) => {
  const [few, many] = run.quick ? [50, 500] : [2000, 20_000];
  const scripts = await mobileScripts('Graphloom', 'Relay', 'Graphcache', 'Apollo');
  const nameOf = (library: string, size: number): string => `${library}, ${figure(size)}`;
  const cases = [few, many].flatMap((size) =>
    Object.entries(scripts).map(([library, script]) => [nameOf(library, size), { script, size }] as const),
  );

  const workers = await forSides(Object.fromEntries(cases), async ({ script, size }) => {
    const worker = startWorker<MobileCommands>(run, script);
    await worker.call('watch', size);
    return worker;
  });
  const plan = run.quick ? { rounds: 2 } : { warmUp: 6, rounds: 15 };
  const samples = await interleave(workers, plan, (worker) => worker.call('change', 50));

  const at = (size: number): Sides<number[]> => mapSides(scripts, (_, library) => samples[nameOf(library, size)] ?? []);
  const targets = { Relay: behind, Graphcache: behind, Apollo: behind };
  const growth = Object.fromEntries([few, many].map((size) => [nameOf('Graphloom', size), at(size).Graphloom ?? []]));
  return [
    ...[few, many].flatMap((size) => compare(`One change, ${figure(size)} watchers`, 'µs', at(size), targets)),
    ...compare('Ten times the watchers', 'µs', growth, { [nameOf('Graphloom', many)]: atMost(1.5) }),
  ];
};
