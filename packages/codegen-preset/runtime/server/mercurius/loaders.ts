import type { GraphQLResolveInfo } from 'graphql';
import { isPlainObject, stableStringify } from '../../common/keys.ts';
import { batched, type FieldResolver } from '../execution/batch.ts';

interface Query {
  readonly obj: unknown;
  readonly params: unknown;
  readonly info?: GraphQLResolveInfo;
}

type Load = (queries: Query[], context: unknown) => unknown;
type Loader = Load | { readonly loader: Load; readonly opts?: { cache?: boolean; maxBatchSize?: number } };

/** What `app.graphql.defineLoaders` takes. */
export type Loaders = Readonly<Record<string, Readonly<Record<string, Loader>>>>;

/** A loader takes all of a field's arguments in one call. */
const ANY_ARGUMENTS = {};

/**
 * Makes resolvers of Mercurius's loaders. Mercurius keeps their results on the reply, which a socket's operations and
 * a subscription's events share. These keep them for one execution.
 */
export function resolversOf(loaders: Loaders): Record<string, Record<string, FieldResolver>> {
  const mapped = <From, To>(object: Readonly<Record<string, From>>, map: (value: From) => To): Record<string, To> =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
  return mapped(loaders, (fields) => mapped(fields, resolverOf));
}

function resolverOf(given: Loader): FieldResolver {
  const { loader, opts = {} } = typeof given === 'function' ? { loader: given } : given;
  const results = new WeakMap<object, Map<unknown, unknown>>();

  const load = batched(async (parents, _args, context, { variableValues }) => {
    if (opts.cache === false) results.delete(variableValues);
    const queries = parents as Query[];
    const size = opts.maxBatchSize || queries.length;
    const parts = Array.from({ length: Math.ceil(queries.length / size) }, async (_, index) =>
      loader(queries.slice(index * size, (index + 1) * size), context),
    );
    return (await Promise.all(parts)).flat();
  });

  return (obj, params, context, info) => {
    const known = results.get(info.variableValues) ?? new Map();
    results.set(info.variableValues, known);
    const query = opts.cache === false ? { obj, params, info } : { obj, params };
    const key = keyOf(obj, params) ?? query;
    if (!known.has(key)) known.set(key, load(query, ANY_ARGUMENTS, context, info));
    return known.get(key);
  };
}

/** Equal queries are asked once. JSON does not show what makes two instances of a class differ. */
function keyOf(obj: unknown, params: unknown): string | undefined {
  try {
    return isPlainObject(obj) ? stableStringify([obj, params]) : undefined;
  } catch {
    return undefined;
  }
}
