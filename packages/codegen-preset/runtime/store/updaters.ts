import type { Data, Update, Variables } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import { hasOwn } from '../common/keys.ts';
import { convert, type ValueFacts } from '../common/values.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import type { Cache } from './cache.ts';
import type { Operation } from './documents.ts';

/** One mutation or subscription, with its variables in their wire form. */
export interface Call {
  readonly operation: Operation;
  readonly variables: Variables;
  readonly update?: Update | undefined;
}

/** Runs the user's updaters for a result that has just been written, or for optimistic data. Gives whether there are any. */
export type RunUpdaters = (call: Call, response: ResponseBody, optimistic: boolean) => boolean;

/** What an updater is told. */
export interface UpdaterInfo<Unmasked = Data, V = Variables, Context = unknown> {
  /** The result, unmasked. While `optimistic`, it has only what the caller has named. */
  readonly data: Unmasked;
  readonly variables: V;
  readonly context: Context;
  readonly optimistic: boolean;
}

/** What an updater for a document is told. */
export type InfoOf<Document, Context> = Document extends {
  __apiType?: (given: infer V) => unknown;
  __unmasked?: infer Unmasked;
}
  ? UpdaterInfo<Unmasked, V, Context>
  : UpdaterInfo<Data, Variables, Context>;

/**
 * Changes the cache for a mutation or an event. It runs again whenever the data under an optimistic change does, so it
 * must do nothing else. It is a method's type so that one written for a document fits among the others.
 */
export type Updater<Document = unknown, Context = unknown> = {
  update(cache: Cache, info: InfoOf<Document, Context>): void;
}['update'];

type Updaters = Readonly<Record<string, Updater>>;

/** Runs the updater that a call has named, if any. */
export function updaterRunner(updaters: Updaters, cache: Cache, facts: ValueFacts, storage: UserStorage): RunUpdaters {
  return ({ operation, variables, update }, { data }, optimistic) => {
    if (!update) return false;
    storage.safely(() =>
      updaters[update.name]?.(cache, {
        data: convert(facts, operation.scalars, data ?? {}, 'parse'),
        optimistic,
        context: update.context,
        variables: convert(facts, operation.inputs, variables, 'parse'),
      }),
    );
    return true;
  };
}

/** Throws if a call names an updater that the client does not have. */
export function checkUpdate(
  updaters: Updaters,
  update: Update | undefined,
  { synced }: Pick<Operation, 'synced'> = {},
): void {
  // Its answers hold only what has changed.
  if (update && synced) throw new Error('A @synced query takes no updater.');
  if (update && !hasOwn(updaters, update.name)) {
    throw new Error(`There is no updater "${update.name}". Add it to the client's "updaters".`);
  }
}
