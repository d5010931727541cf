import { DirectiveLocation, type GraphQLSchema } from 'graphql';

/** What a schema gets unless it has a `@defer` of its own. */
export const DEFER_SDL = `
"Lets the server send a fragment after the rest of a query's answer."
directive @defer(
  "The fragment is not deferred if this is false."
  if: Boolean! = true
  "Is sent back with the fragment's data."
  label: String
) on FRAGMENT_SPREAD | INLINE_FRAGMENT`;

const PLACES: readonly string[] = [DirectiveLocation.FRAGMENT_SPREAD, DirectiveLocation.INLINE_FRAGMENT];

/** Whether a schema has the `@defer` of incremental delivery, and not another directive of that name. */
export function hasDefer(schema: GraphQLSchema): boolean {
  const directive = schema.getDirective('defer');
  return Boolean(
    directive?.locations.some((place) => PLACES.includes(place)) &&
      directive.args.every(({ name }) => name === 'if' || name === 'label'),
  );
}
