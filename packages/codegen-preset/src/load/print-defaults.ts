import { type GraphQLSchema, isScalarType, isSpecifiedScalarType } from 'graphql';

/**
 * graphql-js throws at printing a custom scalar's default that is an object or a list, as in `where: JSON = {}`. While
 * `print` runs it prints a marker instead, and `restore` puts the values in place of the markers in a text.
 */
export function withPrintableDefaults(
  schema: GraphQLSchema,
  print: (restore: (text: string) => string) => string,
): string {
  const literals: string[] = [];
  const scalars = Object.values(schema.getTypeMap())
    .filter(isScalarType)
    .filter((type) => !isSpecifiedScalarType(type))
    .map((type) => ({ type, serialize: type.serialize }));
  for (const { type, serialize } of scalars) {
    type.serialize = (value) => {
      const json = serialize(value);
      return typeof json === 'object' && json !== null
        ? `graphloom:default:${literals.push(literalOf(json)) - 1}`
        : json;
    };
  }
  try {
    return print((text) => text.replace(/"graphloom:default:(\d+)"/g, (marker, index) => literals[index] ?? marker));
  } finally {
    // Under `graphql-codegen`, other plugins get the same schema.
    for (const { type, serialize } of scalars) type.serialize = serialize;
  }
}

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, item]) => `${name}: ${literalOf(item)}`);
  return `{${fields.join(', ')}}`;
}
