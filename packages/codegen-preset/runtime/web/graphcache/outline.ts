import type { CacheExchangeOpts, KeyingConfig } from '@urql/exchange-graphcache';
import type { Facts } from '../facts.ts';

/** What a type that the server has added since this build is called in the cache. */
export const UNKNOWN_TYPE = '__Unknown';

/** On an object that is written to the cache, the key to store it under. */
export const KEY = '__key';

/** Graphcache's settings for a schema. */
export function outlineOptions(facts: Facts): CacheExchangeOpts {
  return {
    keys: keysOf(facts),
    schema: outlineOf(facts),
  };
}

/**
 * A schema of type names alone. Graphcache's `possibleTypes` option would be smaller, but with it a write also enters
 * fragments on other types, and erases the fields that they name.
 */
function outlineOf({ roots, objectTypes, possibleTypes }: Facts): NonNullable<CacheExchangeOpts['schema']> {
  const named = (name: string | undefined): { name: string } | null => (name ? { name } : null);
  const objects = [...objectTypes, UNKNOWN_TYPE].map((name) => ({ kind: 'OBJECT', name, fields: [] }));
  const unions = Object.entries(possibleTypes).map(([name, members]) => ({
    kind: 'UNION',
    name,
    possibleTypes: members.map(named),
  }));
  return {
    __schema: {
      queryType: { name: roots.query },
      mutationType: named(roots.mutation),
      subscriptionType: named(roots.subscription),
      types: [...objects, ...unions],
    },
  };
}

/** Answers for every type, so that Graphcache embeds the ones without a key and does not warn about them. */
function keysOf({ identities, keyAliases }: Facts): KeyingConfig {
  const own = (lists: Facts['identities'], name: string): readonly string[] =>
    (Object.hasOwn(lists, name) && lists[name]) || [];
  const keyOf: KeyingConfig[string] = (data) => {
    if (typeof data[KEY] === 'string') return data[KEY];
    const values = own(identities, data.__typename).map(
      (field) => data[own(keyAliases, field).find((alias) => alias in data) ?? field],
    );
    if (values.length === 0 || values.some((value) => value === null || value === undefined)) return null;
    return values.length === 1 && typeof values[0] !== 'object' ? String(values[0]) : JSON.stringify(values);
  };
  return new Proxy({}, { get: () => keyOf });
}
