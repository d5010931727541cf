import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNullableType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { Annotations } from './extract-directives.ts';

/** A key field is a single scalar or enum that can be selected without arguments. */
export function canBeKey(field: GraphQLField<unknown, unknown> | undefined): boolean {
  return field !== undefined && isLeafType(getNullableType(field.type)) && !field.args.some(isRequiredArgument);
}

/** The key fields of a type: its `@identity`, an interface's, or else `id`. Root types have none. */
export function identityOf(type: GraphQLObjectType, schema: GraphQLSchema, annotations: Annotations): string[] {
  if ([schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].includes(type)) return [];
  for (const { name } of [type, ...type.getInterfaces()]) {
    const identity = annotations.get(name)?.identity;
    if (identity) return identity.args.fields;
  }
  return canBeKey(type.getFields().id) ? ['id'] : [];
}

/** Every field that an `@identity` names can be a key. */
export function checkIdentities(schema: GraphQLSchema, annotations: Annotations, report: Report): void {
  for (const [name, { identity }] of annotations) {
    const type = schema.getType(name);
    if (!identity || !(isObjectType(type) || isInterfaceType(type))) continue;
    const usable = Object.values(type.getFields()).flatMap((field) => (canBeKey(field) ? field.name : []));
    for (const field of identity.args.fields.filter((candidate) => !usable.includes(candidate))) {
      // Alone, it says that the type has one object.
      if (String(identity.args.fields) === '__typename') continue;
      report.error('invalidDirectiveArgument', {
        message: `@identity names "${field}", which is not a scalar field of ${name}.`,
        fix: didYouMean(field, usable, 'Name fields that are single scalars and need no argument.'),
        at: [identity.node],
      });
    }
  }
}

/** A type with `@repository` has exactly one key field, by which its rows are found. */
export function checkRepositories(schema: GraphQLSchema, annotations: Annotations, report: Report): void {
  for (const [name, { repository }] of annotations) {
    const type = schema.getType(name);
    if (!repository || !isObjectType(type)) continue;
    const [key, ...more] = identityOf(type, schema, annotations);
    if (key && key !== '__typename' && more.length === 0) continue;
    report.error('misplacedDirective', {
      message: `${name} has @repository, but no single key field.`,
      fix: 'Give it an "id", or an @identity of one field.',
      at: [repository.node],
    });
  }
}
