import {
  type ASTNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { Input } from '../../model/meanings.ts';
import type { Value } from '../../model/values.ts';
import type { Annotations } from '../schema/extract-directives.ts';
import { identityOf } from '../schema/identity.ts';
import { toValue } from '../values.ts';

/** A field as graphql-js defines it. */
export type SchemaField = GraphQLField<unknown, unknown>;

/** A field that has one of the directives. */
export interface Site {
  readonly schema: GraphQLSchema;
  readonly annotations: Annotations;
  readonly owner: GraphQLObjectType;
  readonly field: SchemaField;
}

/** Thrown where a directive does not fit the schema. Without `at`, the place is the directive that is being read. */
export class Misfit extends Error {
  readonly fix: string;
  readonly at: ASTNode | undefined;

  constructor(message: string, fix: string, at?: ASTNode) {
    super(message);
    this.fix = fix;
    this.at = at;
  }
}

/** Whether a type is a list, null or not. */
export const isList = (type: GraphQLType): boolean => isListType(getNullableType(type));

/** The key fields of a type, which has none unless it is an entity. */
export function keyOf({ schema, annotations }: Site, type: GraphQLType): string[] {
  const named = getNamedType(type);
  return isObjectType(named) ? identityOf(named, schema, annotations) : [];
}

/** A field that a directive names, and that can be selected without arguments. */
export function namedField(type: GraphQLObjectType, name: string, at?: ASTNode): SchemaField {
  const field = type.getFields()[name];
  const names = Object.keys(type.getFields());
  if (!field)
    throw new Misfit(`${type} has no field "${name}".`, didYouMean(name, names, `It has: ${names.join(', ')}.`), at);
  if (field.args.some(isRequiredArgument))
    throw new Misfit(`${type}.${name} needs an argument.`, 'Name a field that can be selected without one.', at);
  return field;
}

/** An argument or an input field, as it is reached from a field. */
export interface Reached extends Input {
  readonly definition: GraphQLArgument | GraphQLInputField;
  /** Its key in the annotations. */
  readonly coordinate: string;
}

/** A field's arguments. */
export function argumentsOf({ owner, field }: Site): Reached[] {
  return field.args.map((definition) => reach(definition, `${owner}.${field.name}`, [], undefined));
}

/** The fields of an input object. */
export function fieldsIn({ definition, path, defaultValue }: Reached): Reached[] {
  const type = getNullableType(definition.type);
  if (!('getFields' in type)) return [];
  return Object.values(type.getFields()).map((field) => reach(field, type.name, path, defaultValue));
}

function reach(
  definition: Reached['definition'],
  holder: string,
  above: readonly string[],
  outer: Value | undefined,
): Reached {
  const { name, astNode } = definition;
  const own = astNode?.defaultValue && toValue(astNode.defaultValue);
  const inherited = outer?.kind === 'object' ? outer.fields.find((field) => field.name === name)?.value : undefined;
  return { definition, coordinate: `${holder}.${name}`, path: [...above, name], defaultValue: own ?? inherited };
}

/** What the model keeps of it. */
export const inputOf = ({ path, defaultValue }: Reached): Input => ({ path, defaultValue });

/** A name without its case and underscores, so that `assignee_id` and `assigneeID` are `assigneeId`. */
export const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** The link of an entity that a name such as `assigneeId` or `labelIds` gives the key for. */
export function linkNamed(site: Site, entity: GraphQLObjectType, name: string): SchemaField | undefined {
  return Object.values(entity.getFields()).find((field) => {
    const [key, ...more] = keyOf(site, field.type);
    if (!key || more.length > 0) return false;
    const stems = isList(field.type) ? [field.name.replace(/s$/, ''), field.name.replace(/ies$/, 'y')] : [field.name];
    return (
      field.name === name || stems.some((stem) => plain(name) === plain(stem + key + (isList(field.type) ? 's' : '')))
    );
  });
}
