// Each library stores 400 projects of 49 tasks, which makes 20,000 records besides the shared users and labels. A sample
// is a new process that makes a client and gets one project from the cache; loading the code and opening the database
// are not timed. All use SQLite on a file: Graphloom through `sqliteStorage`, a row for each record, and the peers
// through a stand-in for AsyncStorage, with their whole cache in one row. Relay has no persistence of its own.
import { join } from 'node:path';
import type { Benchmark } from '../harness/run.ts';
import { forSides, interleave } from '../harness/sampling.ts';
import { behind, compare, figure, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { MobileCommands } from './commands.ts';
import { ENGINES, mobileScripts } from './scripts.ts';

const TASKS = 49;

/** The time from storage to the first screen's data. */
export const coldStart: Benchmark = async (run) => {
  const projects = run.quick ? 10 : 400;
  const folder = await run.folder();
  const stored = await forSides(await mobileScripts('Graphloom', 'Graphcache', 'Apollo'), async (script, library) => {
    const file = join(folder, `${library}.db`);
    const worker = startWorker<MobileCommands>(run, script);
    await worker.call('save', file, projects, TASKS);
    await worker.stop();
    return { script, file };
  });

  const rows: Row[] = [];
  for (const [engine, flags] of Object.entries(ENGINES)) {
    const samples = await interleave(stored, { rounds: run.quick ? 1 : 7 }, async ({ script, file }) => {
      const worker = startWorker<MobileCommands>(run, script, flags);
      return worker.call('start', file, TASKS).finally(worker.stop);
    });
    const work = `First screen from ${figure(projects * (TASKS + 1))} records, ${engine}`;
    rows.push(...compare(work, 'ms', samples, { Graphcache: behind, Apollo: behind }));
  }
  return rows;
};
