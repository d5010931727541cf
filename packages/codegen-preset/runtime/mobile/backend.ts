import type { Backend, Call } from '../common/client/backend.ts';
import type { Data } from '../common/documents.ts';
import { withoutFailures } from '../common/partial-data.ts';
import { pick } from '../common/root-fields.ts';
import { convert } from '../common/values.ts';
import type { Operation } from './documents.ts';
import type { Facts } from './facts.ts';
import type { Keeper } from './keeper.ts';
import type { Ticket } from './store/order.ts';
import { Store } from './store/store.ts';
import type { View } from './store/view.ts';
import { ERASED } from './store/writer.ts';

/** The compiled store, as a client's backend. */
export function storeBackend(
  store: Store,
  keeper: Keeper,
  facts: Facts,
  runUpdater: (call: Call<Operation>, data: Data, optimistic: boolean) => void,
): Backend<Operation> {
  return {
    get invitesRefetch() {
      return store.invitesRefetch;
    },
    load: (freshness) => keeper.load(freshness),

    find({ shape }, variables, roots) {
      keeper.touch(roots);
      // A view that nobody watches may be dropped at any time, so it is looked up for each read.
      let watched: View | undefined;
      const view = (): View => watched ?? store.view(store.root, shape, variables, facts.masking);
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
      const view = scratch.view(scratch.write(shape, variables, data), shape, variables, facts.masking);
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
      runUpdater(call, response.data ?? {}, false);
    },

    setGuesses(guesses) {
      store.layers = guesses.map((guess) => () => {
        store.write(guess.operation.shape, guess.variables, guess.data);
        runUpdater(guess, guess.data, true);
      });
    },

    operationOf: ({ hash }) => facts.offline.find((known) => known.hash === hash),
  };
}
