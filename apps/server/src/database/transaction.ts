import { finished } from 'node:stream/promises';
import { ApiError, type Context, type ServerOptions } from '../generated/index.ts';
import type { Connection } from './database.ts';
import { createStore } from './store.ts';

/** A root field of the mutation, with its key in the answer. */
export interface RootField {
  readonly key: string;
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/** Does a mutation's slow work in `prepare`, runs it in a transaction, and then what it has left in `afterCommit`. */
export function transactionIn(
  connection: Connection,
  prepare: (context: Context, fields: readonly RootField[]) => Promise<void>,
): NonNullable<ServerOptions['transaction']> {
  return async (context, run, rootFields) => {
    const { store, caller, reply } = context;
    // A file is spooled to disk as it arrives. Waiting for it here keeps a slow sender from holding a connection.
    if (caller.session && reply.request.headers['content-type']?.toLowerCase().startsWith('multipart/')) {
      await finished(reply.request.raw).catch(() => {
        throw new ApiError('BAD_REQUEST', 'The upload was cut short.');
      });
    }
    await prepare(context, rootFields?.() ?? []);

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
