// A generated server with the default limits and a 512 MB heap answers one query for a grid of cells, at a quarter, a
// half and all of the million values that an answer may have. Each cell has one field, which is resolved in each of the
// ways that there are. The figure is the server's CPU time, garbage collection included.
import { deepStrictEqual } from 'node:assert';
import { compile } from '../harness/build.ts';
import type { Benchmark } from '../harness/run.ts';
import { interleave } from '../harness/sampling.ts';
import { atMost, compare, type Row } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { ServerCommands } from './commands.ts';

const FIELDS = {
  carried: 'A field that the model carries',
  batched: 'A batch',
  guarded: 'A batch behind an async authorize',
  unbatched: 'An async resolver for each cell',
};
const ROWS = { '250,000 values': 125, '500,000': 250, '1,000,000': 500 };
const CELLS = 998;

/** How the time for one answer grows with its size. */
export const limits: Benchmark = async (run) => {
  const script = await compile('server/sides/grid.ts', 'server');
  const worker = startWorker<ServerCommands>(run, script, ['--max-old-space-size=512']);
  const url = await worker.call('listen');
  const table: Row[] = [];
  for (const [field, work] of Object.entries(FIELDS)) {
    const samples = await interleave(ROWS, run.quick ? { rounds: 1 } : { warmUp: 1, rounds: 5 }, async (count) => {
      const rows = run.quick ? count / 125 : count;
      const query = `{ rows(first: ${rows}) { cells(first: ${CELLS}) { ${field} } } }`;
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query }),
      };
      await worker.call('heap');
      const before = await worker.call('usage');
      const { data } = (await (await fetch(url, request)).json()) as { data: { rows: { cells: unknown[] }[] } };
      const after = await worker.call('usage');
      deepStrictEqual(data.rows[rows - 1]?.cells.at(-1), { [field]: CELLS - 1 });
      return (after.cpu - before.cpu) / 1000;
    });
    table.push(...compare(work, 'ms', samples, { '1,000,000': atMost(6) }));
  }
  return table;
};
