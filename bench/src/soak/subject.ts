import { pathToFileURL } from 'node:url';
import { freePort, HOST } from '../../../e2e/support/ports.ts';
import { compile } from '../harness/build.ts';

/** A process that is being soaked. */
export interface Subject {
  /** What one lap does. */
  readonly work: string;
  /** Does the same amount of work each time, on data that is new each time. */
  lap(): Promise<unknown>;
  /** Its retained bytes. */
  heap(): Promise<number>;
}

/** The environment that lets a process's heap be read from outside, and the function that reads it. */
export async function heapProbe(): Promise<{ env: NodeJS.ProcessEnv; heap: Subject['heap'] }> {
  const preload = pathToFileURL(await compile('soak/heap-endpoint.ts', 'server')).href;
  const port = await freePort();
  return {
    env: { NODE_OPTIONS: `--expose-gc --import ${preload}`, HEAP_PORT: String(port) },
    heap: async () => Number(await (await fetch(`http://${HOST}:${port}`)).text()),
  };
}
