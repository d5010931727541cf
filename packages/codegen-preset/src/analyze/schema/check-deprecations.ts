import { type GraphQLSchema, isInterfaceType, isObjectType } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';

/** A field is deprecated only if its interface's is. The specification has come to demand that, and real schemas lag. */
export function checkDeprecations(schema: GraphQLSchema, report: Report): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of Object.values(type.getFields()).filter(
      ({ deprecationReason }) => typeof deprecationReason === 'string',
    )) {
      const holder = type
        .getInterfaces()
        .find(
          (parent) =>
            parent.getFields()[field.name]?.deprecationReason === undefined && field.name in parent.getFields(),
        );
      if (!holder) continue;
      report.warn('deprecatedImplementation', {
        message: `${type}.${field.name} is deprecated, but ${holder}.${field.name} is not.`,
        fix: 'Deprecate both, or neither.',
        at: [field.astNode?.name],
      });
    }
  }
}
