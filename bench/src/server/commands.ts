import type { AddressInfo, Server } from 'node:net';
import { retainedHeap } from '../harness/heap.ts';
import { serveCommands } from '../harness/serve-commands.ts';
import { lookups } from './database.ts';

/** What a server's worker does. */
export type ServerCommands = {
  /** Starts it on a free loopback port, and gives its endpoint. */
  listen(): Promise<string>;
  /** Its lookups and its microseconds of CPU so far. */
  usage(): typeof lookups & { cpu: number };
  heap(): Promise<number>;
};

/** Where every server listens. */
export const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Makes this process the worker of a server, which `listen` starts at `LOOPBACK`. */
export function serveServer(listen: () => Promise<Server>): void {
  serveCommands({
    listen: async () => `http://${LOOPBACK.host}:${((await listen()).address() as AddressInfo).port}/graphql`,
    usage() {
      const { user, system } = process.cpuUsage();
      return { ...lookups, cpu: user + system };
    },
    heap: retainedHeap,
  } satisfies ServerCommands);
}
