import type { GraphQLSchema } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Annotations } from './extract-directives.ts';

const ROOTS = {
  cache: ['query'],
  invalidates: ['mutation', 'subscription'],
  offline: ['mutation'],
  validate: ['mutation'],
  finds: ['query'],
  creates: ['mutation'],
  updates: ['mutation'],
  deletes: ['mutation'],
} as const;

/** Each of those directives stands only on the root fields that it has a meaning for. */
export function checkRootDirectives(schema: GraphQLSchema, annotations: Annotations, report: Report): void {
  const names = {
    query: schema.getQueryType()?.name,
    mutation: schema.getMutationType()?.name,
    subscription: schema.getSubscriptionType()?.name,
  };
  for (const [coordinate, annotated] of annotations) {
    for (const [directive, kinds] of Object.entries(ROOTS)) {
      const node = annotated[directive as keyof typeof ROOTS]?.node;
      if (!node || kinds.some((kind) => coordinate.startsWith(`${names[kind]}.`))) continue;
      report.error('misplacedDirective', {
        message: `@${node.name.value} cannot stand on ${coordinate}.`,
        fix: `Move it to a field of the ${kinds.join(' or ')} type.`,
        at: [node],
      });
    }
  }
}
