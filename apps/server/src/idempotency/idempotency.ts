import { drizzleIdempotencyStore, type ServerOptions } from '../generated/index.ts';
import { idempotencyRecords } from './idempotency-table.ts';

const records = drizzleIdempotencyStore(idempotencyRecords, ({ store }) => store.db);

/** Keeps each answer in its mutation's transaction, under the user, so that a key outlasts the session that sent it. */
export const idempotency: NonNullable<ServerOptions['idempotency']> = {
  user: ({ caller }) => caller.session?.user.id,
  store: {
    ...records,
    async claim(key, context) {
      const claim = await records.claim(key, context);
      const { caller, passwords } = context;
      // A sign-in's record would hold a live token and a fast hash of the password.
      return {
        ...claim,
        save: (record) => (caller.session && passwords.size === 0 ? claim.save(record) : undefined),
      };
    },
  },
};
