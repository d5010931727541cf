import type { Data, Variables } from '../common/documents.ts';
import type { Freshness } from '../common/freshness.ts';
import { pick, type Root } from '../common/root-fields.ts';
import { convert, type ValueFacts } from '../common/values.ts';
import type { Operation } from '../store/documents.ts';
import { readPartly } from '../store/partly.ts';
import type { Store } from '../store/store.ts';

/**
 * The root fields that the cache can answer and a request can skip, as the server would send them. Only a project with a
 * query that has a `@cache` field among others ships it.
 */
export function freshFields(
  { store, freshness, facts }: { readonly store: Store; readonly freshness: Freshness; readonly facts: ValueFacts },
  {
    query,
    variables,
    roots,
  }: { readonly query: Operation; readonly variables: Variables; readonly roots: readonly Root[] },
): Data {
  const keys = roots.flatMap((root) => (root.skip && freshness.isFresh(root) ? root.key : []));
  if (keys.length === 0) return {};
  return convert(facts, query.scalars, pick(readPartly(store, query.shape, variables), keys), 'serialize');
}
