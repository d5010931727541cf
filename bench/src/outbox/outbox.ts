// Offline, queues creations one after another, each with optimistic data, a temporary id and `addToConnection`. Then a new
// client opens that storage, and sends them all to a `fetch` that answers at once. The storage is in memory. A sample is
// the process's CPU time, and for the short queue the mean of ten, so that both samples are of as many entries. Both
// sizes take turns in one warmed-up process for each client.
// With the list on screen, each edit also gives the screen a new array of all rows, so that is measured apart.
import { compile } from '../harness/build.ts';
import type { Benchmark } from '../harness/run.ts';
import { interleave, pluck } from '../harness/sampling.ts';
import { atMost, compare, figure, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { QueueCommands } from './queue.ts';

/** What an entry costs in a long queue, against a short one. */
export const outbox: Benchmark = async (run) => {
  const [few, many] = run.quick ? [10, 100] : [500, 5000];
  const sizes = { [figure(few)]: few, [figure(many)]: many };
  const plan = run.quick ? { rounds: 1 } : { warmUp: 1, rounds: 7 };
  const script = await compile('outbox/queue.ts', 'app');
  const rows: Row[] = [];
  for (const client of ['mobile', 'web'] as const) {
    const worker = startWorker<QueueCommands>(run, script);
    const hidden = await interleave(sizes, plan, (size) => worker.call('sample', client, size, many / size, false));
    const shown = await interleave(sizes, plan, (size) => worker.call('sample', client, size, many / size, true));
    const target = { [figure(many)]: atMost(15) };
    rows.push(
      ...compare(`Queue, ${client}`, 'ms', pluck(hidden, 'queue'), target),
      ...compare(`Open and send, ${client}`, 'ms', pluck(hidden, 'send'), target),
      ...compare(`Queue with the list on screen, ${client}`, 'ms', pluck(shown, 'queue'), target),
    );
    await worker.stop();
  }
  return rows;
};
