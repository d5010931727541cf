import type { Data } from '../../common/documents.ts';
import { copyOf } from '../../common/keys.ts';
import { convert } from '../../common/values.ts';
import type { Facts } from '../facts.ts';
import type { RuleHost } from '../platform.ts';
import type { RuleFacts } from './facts.ts';
import { fieldAccess } from './fields.ts';
import { keyOfEntity, keyOfField, withKeys } from './keys.ts';
import type { WebCache } from './types.ts';

/** The cache for one call of a user's function. Unless it `writes`, what that writes is dropped. */
export function webCache(facts: Facts & RuleFacts, { store, cache, local }: RuleHost, writes: boolean): WebCache {
  const { recordOf, link, invalidate, ...reads } = fieldAccess(facts, store);
  const writing = <Method>(method: Method): Method => (writes ? method : ((() => {}) as Method));
  // A user's function may change what it reads, and the store shares its results with screens.
  const readQuery: WebCache['readQuery'] = ({ query, variables }) =>
    copyOf(cache.readQuery(local(query) as never, variables as never));

  return {
    ...reads,
    keyOfEntity: (entity) => keyOfEntity(facts, entity),
    keyOfField,
    readQuery,
    readFragment(fragment, entity, given) {
      const { shape, defaults } = local(fragment);
      const record = recordOf(typeof entity === 'string' ? entity : { __typename: shape.type, ...entity });
      return copyOf(
        (record && store.read(store.view(record, shape, { ...defaults, ...given }, false))) ?? null,
      ) as never;
    },

    link: writing(link),
    invalidate: writing(invalidate),
    updateQuery: writing((input, update) => {
      const data = update(readQuery(input));
      if (data) cache.writeQuery(local(input.query) as never, input.variables, data);
    }),
    writeFragment: writing((fragment, data, variables) => {
      const { shape, scalars, defaults } = local(fragment);
      store.transact(() =>
        store.write(shape, { ...defaults, ...variables }, convert(facts, scalars, data as Data, 'serialize')),
      );
    }),
    addToConnection: writing((lists, entity, placement) =>
      cache.addToConnection(lists, withKeys(facts, entity), placement),
    ),
    removeFromConnection: writing((lists, entity) => cache.removeFromConnection(lists, withKeys(facts, entity))),
    evict: writing((entity) => cache.evict(withKeys(facts, entity))),
  };
}
