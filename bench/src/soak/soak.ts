// Each subject does 12 equal laps of work, and its heap is read after each, following a forced collection. The first
// half lets caches fill and code be compiled. Memory has levelled off if the median of the last three laps is within 5%
// of the median of the three that ended the first half. Medians, because a cache that evicts in bulk makes a sawtooth.
import { copyProject } from '../generator/project.ts';
import { startWatcher } from '../generator/watcher.ts';
import { compile } from '../harness/build.ts';
import { type Benchmark, type Run, Skipped } from '../harness/run.ts';
import { median } from '../harness/sampling.ts';
import { atMost, compare, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { AppCommands } from './mobile-app.ts';
import { generatedServer, trackerServer } from './servers.ts';
import { heapProbe, type Subject } from './subject.ts';

const LAPS = 12;

async function watcher(run: Run): Promise<Subject> {
  const edits = run.quick ? 2 : 4;
  const { folder } = await copyProject(run);
  const { env, heap } = await heapProbe();
  const { edit } = await startWatcher(run, folder, env);
  return {
    work: `${edits} edits`,
    heap,
    async lap() {
      for (let done = 0; done < edits; done++) await edit();
    },
  };
}

async function mobileStore(run: Run): Promise<Subject> {
  // The client keeps the freshness of 5,000 fields, and must have that many before the first laps that are compared.
  const screens = run.quick ? 10 : 1250;
  const worker = startWorker<AppCommands>(run, await compile('soak/mobile-app.ts', 'app'));
  return { work: `${screens} new screens`, heap: () => worker.call('heap'), lap: () => worker.call('visit', screens) };
}

const SUBJECTS = {
  'The generated server': generatedServer,
  'The tracker': trackerServer,
  'The watcher': watcher,
  'The mobile store': mobileStore,
};

async function soakOne(name: string, { work, lap, heap }: Subject): Promise<Row[]> {
  const heaps: number[] = [];
  while (heaps.length < LAPS) {
    await lap();
    heaps.push((await heap()) / 1e6);
  }
  const nameOf = (last: number): string => `Heap after laps ${last - 2} to ${last}`;
  const samples = Object.fromEntries(
    [LAPS / 2, LAPS].map((last) => [nameOf(last), [median(heaps.slice(last - 3, last))]]),
  );
  return compare(`${name}; a lap is ${work}`, 'MB', samples, { [nameOf(LAPS)]: atMost(1.05) });
}

/** Whether memory levels off in the server, the watcher and the mobile store. */
export const soak: Benchmark = async (run) => {
  const rows: Row[] = [];
  for (const [name, start] of Object.entries(SUBJECTS)) {
    try {
      rows.push(...(await soakOne(name, await start(run))));
    } catch (error) {
      if (!(error instanceof Skipped)) throw error;
      rows.push({ work: name, side: error.message, median: 'skipped' });
    }
    await run.end();
  }
  return rows;
};
