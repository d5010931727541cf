import type { CacheExchangeOpts, KeyingConfig } from '@urql/exchange-graphcache';
import type { Facts } from './facts.ts';

/** Graphcache's settings for a schema: keys, root names and possible types. The schema itself is not shipped. */
export function graphcacheOptions(facts: Facts): CacheExchangeOpts {
  const { query, mutation, subscription } = facts.roots;
  return {
    keys: keysOf(facts),
    possibleTypes: facts.possibleTypes as Record<string, string[]>,
    schema: {
      __schema: {
        queryType: { name: query },
        mutationType: mutation ? { name: mutation } : null,
        subscriptionType: subscription ? { name: subscription } : null,
      },
    },
  };
}

/** Answers for every type, so that Graphcache embeds the ones without a key and does not warn about them. */
function keysOf({ identities, keyAliases }: Facts): KeyingConfig {
  const own = (lists: Facts['identities'], name: string): readonly string[] =>
    (Object.hasOwn(lists, name) && lists[name]) || [];
  const keyOf: KeyingConfig[string] = (data) => {
    const values = own(identities, data.__typename).map(
      (field) => data[own(keyAliases, field).find((alias) => alias in data) ?? field],
    );
    if (values.length === 0 || values.some((value) => value === null || value === undefined)) return null;
    return values.length === 1 && typeof values[0] !== 'object' ? String(values[0]) : JSON.stringify(values);
  };
  return new Proxy({}, { get: () => keyOf });
}
