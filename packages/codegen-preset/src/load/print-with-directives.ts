import { printSchemaWithDirectives } from '@graphql-tools/utils';
import { type GraphQLSchema, lexicographicSortSchema } from 'graphql';
import { withPrintableDefaults } from './print-defaults.ts';

/** The SDL of a schema that code has built. graphql-js would leave out its applied directives, `@auth` among them. */
export function sdlWithDirectives(schema: GraphQLSchema): string {
  const sorted = lexicographicSortSchema(schema);
  return withPrintableDefaults(sorted, (restore) => restore(printSchemaWithDirectives(sorted)));
}
