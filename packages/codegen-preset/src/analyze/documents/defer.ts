import {
  buildSchema,
  DirectiveLocation,
  type DirectiveNode,
  type GraphQLDirective,
  GraphQLSchema,
  Kind,
  type SelectionNode,
} from 'graphql';
import { getOrCreate } from '../../collections.ts';

const PLACES: readonly string[] = [DirectiveLocation.FRAGMENT_SPREAD, DirectiveLocation.INLINE_FRAGMENT];

const SDL = 'directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT';

const extended = new WeakMap<GraphQLSchema, GraphQLSchema>();

/** The schema to validate operations against: with `@defer`, which a generated server adds to one that has none. */
export function withDefer(schema: GraphQLSchema): GraphQLSchema {
  if (schema.getDirective('defer')) return schema;
  return getOrCreate(extended, schema, () => {
    const config = schema.toConfig();
    const directives = [...config.directives, buildSchema(SDL).getDirective('defer') as GraphQLDirective];
    return new GraphQLSchema({ ...config, directives, assumeValid: true });
  });
}

/** A fragment's `@defer`, unless its `if` is a constant `false`, or the schema means something else by that name. */
export function deferOf(node: SelectionNode, schema: GraphQLSchema): DirectiveNode | undefined {
  const directive = node.kind !== Kind.FIELD && node.directives?.find(({ name }) => name.value === 'defer');
  if (!directive) return undefined;
  const own = schema.getDirective('defer');
  const isForeign =
    own &&
    !(
      own.locations.some((place) => PLACES.includes(place)) &&
      own.args.every(({ name }) => name === 'if' || name === 'label')
    );
  const condition = directive.arguments?.find(({ name }) => name.value === 'if')?.value;
  return isForeign || (condition?.kind === Kind.BOOLEAN && !condition.value) ? undefined : directive;
}
