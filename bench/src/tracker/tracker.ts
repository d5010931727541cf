import type { Benchmark } from '../harness/run.ts';
import { pages } from './pages.ts';
import { subscribers } from './subscribers.ts';

/** The example product on real Postgres, at two sizes. */
export const tracker: Benchmark = async (run) => {
  const rows = await pages(run);
  await run.end();
  return [...rows, ...(await subscribers(run))];
};
