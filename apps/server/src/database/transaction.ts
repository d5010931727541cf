import { finished } from 'node:stream/promises';
import { ApiError, type ServerOptions } from '../generated/index.ts';
import type { Connection } from './database.ts';
import { createStore } from './store.ts';

/** Runs each mutation in a transaction, and then what it has left in `afterCommit`. */
export function transactionIn(connection: Connection): NonNullable<ServerOptions['transaction']> {
  return async (context, run) => {
    const { store, caller, reply } = context;
    // A file is spooled to disk as it arrives. Waiting for it here keeps a slow sender from holding a connection.
    if (caller.session && reply.request.headers['content-type']?.startsWith('multipart/')) {
      await finished(reply.request.raw).catch(() => {
        throw new ApiError('BAD_REQUEST', 'The upload was cut short.');
      });
    }

    const afterCommit: (() => void)[] = [];
    try {
      const result = await connection.transaction((tx) => {
        Object.assign(context, { store: createStore(tx), afterCommit });
        return run();
      });
      for (const effect of afterCommit) effect();
      return result;
    } finally {
      context.store = store;
    }
  };
}
