import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
  isScalarType,
  isSpecifiedScalarType,
  type ValueNode,
  valueFromAST,
  valueFromASTUntyped,
} from 'graphql';

/** How a custom scalar is read and written. A `GraphQLScalarType` is one. */
export interface ScalarImplementation<Input = unknown, Output = unknown> {
  parseValue?(value: unknown): Input;
  parseLiteral?(node: ValueNode, variables?: Record<string, unknown> | null): Input;
  serialize?(value: Output): unknown;
}

/** An implementation for any of a project's scalars. One without is passed through as it is. */
export type ScalarImplementations<Scalars> = {
  readonly [Name in keyof Scalars]?: Scalars[Name] extends { input: infer Input; output: infer Output }
    ? ScalarImplementation<Input, Output>
    : never;
};

/** Gives a schema's custom scalars their implementations. */
export function bindScalars(schema: GraphQLSchema, scalars: Readonly<Record<string, ScalarImplementation>>): void {
  for (const [name, scalar] of Object.entries(scalars)) {
    const type = schema.getType(name);
    // The built-in scalars are shared by every schema in the process.
    if (!isScalarType(type) || isSpecifiedScalarType(type)) {
      throw new Error(`"scalars" has ${name}, which is not a custom scalar of the schema.`);
    }
    if (scalar.serialize) type.serialize = scalar.serialize.bind(scalar);
    if (scalar.parseValue) type.parseValue = scalar.parseValue.bind(scalar);
    type.parseLiteral =
      scalar.parseLiteral?.bind(scalar) ?? ((node, variables) => type.parseValue(valueFromASTUntyped(node, variables)));
  }
  if (Object.keys(scalars).length > 0) parseDefaults(schema);
}

/** Defaults were read before the scalars could parse them. An input's own come first, as an argument's may use them. */
function parseDefaults(schema: GraphQLSchema): void {
  const fields = Object.values(schema.getTypeMap()).flatMap((type) =>
    'getFields' in type ? Object.values(type.getFields()) : [],
  );
  const inputs: (GraphQLArgument | GraphQLInputField)[] = [
    ...fields.filter((field) => !('args' in field)),
    ...fields.flatMap((field) => field.args ?? []),
  ];
  for (const input of inputs) {
    const written = input.astNode?.defaultValue;
    if (written) input.defaultValue = valueFromAST(written, input.type);
  }
}
