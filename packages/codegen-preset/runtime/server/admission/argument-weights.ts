import {
  type FieldNode,
  type GraphQLField,
  type GraphQLInputType,
  getNamedType,
  isInputObjectType,
  valueFromASTUntyped,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';

/** The weights of `@cost`, by coordinate. */
export type Weights = ReadonlyMap<string, number>;

/** A large variable may be used by many fields. */
const known = new WeakMap<object, number>();

/** Makes the function that adds up the weights of the arguments and input fields that one selection gives. */
export function argumentWeightOf(
  coordinate: string,
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  weights: Weights,
): ((variables: Variables) => number) | undefined {
  if (weights.size === 0 || !node.arguments?.length) return undefined;

  function ofInput(place: string, type: GraphQLInputType, value: unknown): number {
    return value === undefined || value === null ? 0 : (weights.get(place) ?? 0) + ofContents(type, value);
  }

  function ofContents(type: GraphQLInputType, value: unknown): number {
    const input = getNamedType(type);
    if (!isInputObjectType(input) || typeof value !== 'object' || value === null) return 0;
    let sum = known.get(value);
    if (sum === undefined) {
      const parts = Array.isArray(value)
        ? value.map((item) => ofContents(input, item))
        : Object.entries(value).map(([name, item]) => {
            const inner = input.getFields()[name];
            return inner ? ofInput(`${input.name}.${name}`, inner.type, item) : 0;
          });
      sum = parts.reduce((a, b) => a + b, 0);
      known.set(value, sum);
    }
    return sum;
  }

  return (variables) =>
    field.args.reduce((sum, { name, type }) => {
      const written = node.arguments?.find((argument) => argument.name.value === name)?.value;
      return sum + ofInput(`${coordinate}(${name}:)`, type, written && valueFromASTUntyped(written, variables));
    }, 0);
}
