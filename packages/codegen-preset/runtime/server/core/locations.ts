import type { ASTNode, GraphQLError } from 'graphql';

/**
 * Gives an error the places of its nodes, from their tokens. graphql-js finds each place by reading the text from its
 * start, which for many errors in a long text is quadratic.
 */
export function locate(error: GraphQLError, nodes: readonly ASTNode[] | undefined = error.nodes): GraphQLError {
  const tokens = nodes?.flatMap(({ loc }) => loc?.startToken ?? []) ?? [];
  const locations = tokens.length > 0 ? tokens.map(({ line, column }) => ({ line, column })) : error.locations;
  return Object.assign(error, { nodes, locations });
}
