import type { Backend, Call } from '../common/client/backend.ts';
import type { ResponseBody } from '../common/errors.ts';
import { withoutFailures } from '../common/partial-data.ts';
import { pick } from '../common/root-fields.ts';
import { convert } from '../common/values.ts';
import type { Operation } from './documents.ts';
import type { StoreFacts } from './facts.ts';
import type { Keeper } from './keeper.ts';
import type { Ticket } from './order.ts';
import { Store } from './store.ts';
import type { View } from './view.ts';
import { ERASED } from './writer.ts';

/** Runs the user's updaters for a result that has just been written, or for optimistic data. */
export type RunUpdaters = (call: Call<Operation>, response: ResponseBody, optimistic: boolean) => void;

/** The compiled store, as a client's backend. `operationOf` finds the mutation of an outbox entry. */
export function storeBackend(
  store: Store,
  keeper: Keeper,
  facts: StoreFacts,
  runUpdaters: RunUpdaters,
  operationOf: Backend<Operation>['operationOf'],
): Backend<Operation> {
  const { masking = false } = facts;
  return {
    get invitesRefetch() {
      return store.invitesRefetch;
    },
    load: (freshness) => keeper.load(freshness),

    find({ shape }, variables, roots) {
      keeper.touch(roots);
      // A view that nobody watches may be dropped at any time, so it is looked up for each read.
      let watched: View | undefined;
      const view = (): View => watched ?? store.view(store.root, shape, variables, masking);
      return {
        read: () => store.read(view()),
        watch(listener) {
          watched = view();
          const stop = store.watch(watched, listener);
          return () => {
            watched = undefined;
            stop();
          };
        },
      };
    },

    readRoots: ({ shape, scalars }, variables, keys) =>
      convert(facts, scalars, pick(store.readPartly(shape, variables), keys), 'serialize'),

    detached({ shape, scalars }, variables, data) {
      const scratch = new Store(facts.queryType, facts.connections?.pageJoiner());
      const view = scratch.view(scratch.write(shape, variables, data), shape, variables, masking);
      // If a codec is why that cannot be read, it throws here.
      return scratch.read(view) ?? convert(facts, scalars, data, 'parse');
    },

    open: (kind) => store.order.open(kind),
    transact: (change, ticket, isRefetch) => store.transact(change, ticket as Ticket | undefined, isRefetch),
    afterwards: (callback) => store.afterwards(callback),

    writeQuery({ shape }, variables, response, keepsPages) {
      store.write(shape, variables, withoutFailures(response, ERASED), keepsPages);
    },

    writeChange(call, response) {
      store.write(call.operation.shape, call.variables, withoutFailures(response, ERASED));
      runUpdaters(call, response, false);
    },

    setGuesses(guesses) {
      store.layers = guesses.map((guess) => () => {
        store.write(guess.operation.shape, guess.variables, guess.data);
        runUpdaters(guess, { data: guess.data }, true);
      });
    },

    operationOf,
  };
}
