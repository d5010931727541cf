// Preloaded into a process that knows nothing of benchmarks. It answers any request on a loopback port with its heap.
import { createServer } from 'node:http';
import { isMainThread } from 'node:worker_threads';
import { retainedHeap } from '../harness/heap.ts';

if (isMainThread) {
  createServer(async (_request, response) => response.setHeader('connection', 'close').end(`${await retainedHeap()}`))
    .listen(Number(process.env.HEAP_PORT), '127.0.0.1')
    .unref();
}
