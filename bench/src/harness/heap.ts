import { setTimeout } from 'node:timers/promises';

/** The bytes of heap that are still reachable, once pending timers have run. It needs `--expose-gc`. */
export async function retainedHeap(): Promise<number> {
  if (!globalThis.gc) throw new Error('Measuring the heap needs node --expose-gc.');
  // Twice, because weak references and finalizers let go only in the turn after a collection.
  for (let pass = 0; pass < 2; pass++) {
    await setTimeout(1);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
