import type { GraphQLResolveInfo } from 'graphql';
import { batched, type FieldResolver } from '../execution/batch.ts';
import { abandon, toError } from '../execution/outcomes.ts';

/** What a gateway sends to ask for an entity. */
export type Representation = Readonly<Record<string, unknown>>;

/** A `__resolveReference`: for all of a type's representations at once, or for each. */
export type Reference = { readonly batch: FieldResolver } | { readonly each: FieldResolver };

/** Gives an entity, an `Error` or a promise for each representation of one type, or one `Error` for them all. */
export type Loader = (
  representations: readonly Representation[],
  context: unknown,
  info: GraphQLResolveInfo,
) => Loaded | PromiseLike<Loaded>;

type Loaded = readonly unknown[] | Error;

/** Calls a type's `__resolveReference`. */
export function loaderOf(type: string, reference: Reference): Loader {
  if ('each' in reference) {
    return (representations, context, info) =>
      representations.map((representation) => {
        try {
          return reference.each(representation, {}, context, info);
        } catch (thrown) {
          return toError(thrown);
        }
      });
  }

  // A whole list joins the batch as one parent, so that a representation costs no promise.
  const join = batched(async (parents, args, context, info) => {
    const lists = parents as readonly (readonly Representation[])[];
    const all = lists.flat();
    const count = all.length;
    const entities: unknown = await reference.batch(all, args, context, info);
    if (!Array.isArray(entities) || entities.length !== count) {
      abandon(entities);
      const got = Array.isArray(entities) ? `${entities.length} results` : 'no array';
      throw new Error(`The batch of ${type}.__resolveReference gave ${got} for ${count} representations.`);
    }
    let end = 0;
    return lists.map(({ length }) => {
      end += length;
      return entities.slice(end - length, end);
    });
  });
  return (representations, context, info) => join(representations, {}, context, info) as PromiseLike<Loaded>;
}
