// Writes 2,000 tasks, each with an assignee and two labels, to a fresh client's cache, and reads them back. The response
// is parsed, the client is made and the young generation is collected before the clock starts, and every read must equal
// what was written. Heap is what stays reachable after that and a forced collection, once the response has been dropped.
import type { Benchmark } from '../harness/run.ts';
import { interleave, mapSides, pluck } from '../harness/sampling.ts';
import { atLeast, compare, figure, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { MobileCommands } from './commands.ts';
import { ENGINES, mobileScripts } from './scripts.ts';

/** The mobile store against Relay, Graphcache and Apollo. */
export const store: Benchmark = async (run) => {
  const tasks = run.quick ? 200 : 2000;
  const scripts = await mobileScripts('Graphloom', 'Relay', 'Graphcache', 'Apollo');
  const times: Row[] = [];
  const heaps: Row[] = [];

  for (const [engine, flags] of Object.entries(ENGINES)) {
    const workers = mapSides(scripts, (script) => startWorker<MobileCommands>(run, script, flags));
    const isCompiled = flags.length === 0;
    const plan = run.quick ? { warmUp: 1, rounds: 2 } : { warmUp: isCompiled ? 10 : 2, rounds: 31 };
    const samples = await interleave(workers, plan, (worker) => worker.call('writeThenRead', tasks));
    times.push(...compare(`Write and read ${figure(tasks)} tasks, ${engine}`, 'ms', samples, { Relay: atLeast(4) }));

    if (isCompiled) {
      const held = await interleave(workers, { rounds: run.quick ? 1 : 3 }, (worker) => worker.call('heap', tasks));
      heaps.push(
        ...compare('Heap, with the result held', 'MB', pluck(held, 'withResult'), { Relay: atLeast(1) }),
        ...compare('Heap, with the result dropped', 'MB', pluck(held, 'alone'), { Relay: atLeast(1) }),
      );
    }
    await run.end();
  }
  return [...times, ...heaps];
};
