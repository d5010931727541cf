// The mobile client has 50 `@lists` lists cached: the open and the done cards of 25 boards. It makes declared mutations in
// turn: a creation, an edit that takes that card to another board, list and place, and its deletion. Each goes from the call,
// through its optimistic layer and a `fetch` that answers at once, to its answer. A sample is the mean of 1,500 of them.
// Each size has a process of its own, and they take turns. With lists on screen, each gives those a new array of all rows.
import { compile } from '../harness/build.ts';
import type { Benchmark } from '../harness/run.ts';
import { forSides, interleave } from '../harness/sampling.ts';
import { atMost, compare, figure, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { EditCommands } from './edits.ts';

/** What one edit costs among many cached rows, against few. */
export const lists: Benchmark = async (run) => {
  const [few, many] = run.quick ? [100, 1000] : [2000, 20_000];
  const plan = run.quick ? { rounds: 1 } : { warmUp: 3, rounds: 9 };
  const script = await compile('lists/edits.ts', 'app');
  const rows: Row[] = [];
  for (const isShown of [false, true]) {
    const workers = await forSides({ [figure(few)]: few, [figure(many)]: many }, async (size) => {
      const worker = startWorker<EditCommands>(run, script);
      await worker.call('fill', size, isShown);
      return worker;
    });
    const samples = await interleave(workers, plan, (worker) => worker.call('edit', run.quick ? 5 : 500));
    rows.push(
      ...compare(`One edit, ${isShown ? 'all lists' : 'none'} on screen`, 'µs', samples, { [figure(many)]: atMost(2) }),
    );
    await forSides(workers, (worker) => worker.stop());
  }
  return rows;
};
