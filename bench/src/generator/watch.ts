// With `graphloom generate --watch` running on the config of the generate benchmark, saves a change to one of Saleor's
// queries, each time in another file, and waits for the watcher's line. The time includes its wait for the editor to
// finish. Whole runs of the peers, which have no incremental mode, go between the edits. Each edit must reach both
// clients, and the watcher must end with the files that a cold run writes.
import { ok } from 'node:assert';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Benchmark } from '../harness/run.ts';
import { atLeast, compare } from '../harness/table.ts';
import { coldRun } from './cold-run.ts';
import { copyProject, readTree } from './project.ts';
import { startWatcher } from './watcher.ts';

const PEERS = 'A run of client-preset and typescript-resolvers';

/** One edit under the watcher, against a whole run of the peers. */
export const watch: Benchmark = async (run) => {
  const [rounds, editsInRound] = run.quick ? [1, 2] : [2, 10];
  const { folder, name } = await copyProject(run);
  const { folder: peersFolder } = await copyProject(run);
  const watcher = await startWatcher(run, folder);

  const edits: number[] = [];
  const runs: number[] = [];
  for (let round = 0; round < rounds; round++) {
    for (let edit = 0; edit < editsInRound; edit++) edits.push(await watcher.edit());
    runs.push((await coldRun(run, peersFolder, 'peers')).ms);
  }
  await watcher.stop();

  const watched = await readTree(join(folder, 'out'));
  await coldRun(run, folder, 'graphloom');
  ok(isDeepStrictEqual(watched, await readTree(join(folder, 'out'))), "The watcher's files are not a cold run's.");

  const samples = { 'graphloom generate --watch': edits, [PEERS]: runs };
  return compare(`One edit in ${name}`, 'ms', samples, { [PEERS]: atLeast(20) });
};
