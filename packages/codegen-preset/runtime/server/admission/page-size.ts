import {
  type FieldNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  getNullableType,
  isInputObjectType,
  isScalarType,
  valueFromASTUntyped,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { ApiError, InvalidOperation } from '../core/errors.ts';
import type { ListSize } from '../core/facts.ts';

type Input = GraphQLArgument | GraphQLInputField;
type Field = GraphQLField<unknown, unknown>;

/** An argument, and the input fields that lead from it to a page size. */
type Path = readonly Input[];

const PAGE_SIZES = ['first', 'last', 'limit'];
/** As deep as `input: { page: { first } }`. */
const MAX_PATH = 3;

const usualPaths = new WeakMap<Field, readonly Path[]>();

/** Makes the function that gives the number of rows that one selection asks for, if its field can be asked for any. */
export function pageSizeOf(
  coordinate: string,
  field: Field,
  node: FieldNode,
  declared: ListSize | undefined,
): ((variables: Variables) => number | undefined) | undefined {
  const paths = declared ? declared.slicingArguments.map((name) => pathNamed(field, name)) : usualPathsOf(field);
  if (paths.length === 0) return declared && (() => declared.assumedSize);

  return (variables) => {
    const values = paths.map((path) => valuesAt(path, node, variables));
    if (declared?.requireOneSlicingArgument) {
      const given = values.filter(({ given }) => given !== undefined && given !== null).length;
      const count = given || values.filter(({ given, size }) => given !== null && size !== undefined).length;
      if (count !== 1) {
        const message = `${coordinate} needs exactly one of: ${declared.slicingArguments.join(', ')}.`;
        throw new InvalidOperation([new ApiError('BAD_REQUEST', message)]);
      }
    }
    const sizes = values.flatMap(({ size }) => size ?? []);
    return sizes.length > 0 ? Math.max(...sizes) : declared?.assumedSize;
  };
}

/** What the request has at a path, and the size that this or a default stands for. */
function valuesAt(path: Path, node: FieldNode, variables: Variables): { given: unknown; size: number | undefined } {
  const written = node.arguments?.find(({ name }) => name.value === path[0]?.name)?.value;
  let given: unknown = written && valueFromASTUntyped(written, variables);
  let value = given ?? path[0]?.defaultValue;
  for (const { name, defaultValue } of path.slice(1)) {
    given = (given as Variables | undefined)?.[name];
    value = value ? ((value as Variables)[name] ?? defaultValue) : undefined;
  }
  if (value === undefined || value === null) return { given, size: undefined };
  return { given, size: Array.isArray(value) ? value.length : Math.abs(Number(value)) || 1 };
}

function pathNamed(field: Field, name: string): Path {
  let inputs: readonly Input[] = field.args;
  return name.split('.').flatMap((part) => {
    const input = inputs.find((candidate) => candidate.name === part);
    inputs = input ? fieldsOf(input) : [];
    return input ?? [];
  });
}

function usualPathsOf(field: Field): readonly Path[] {
  const under = (inputs: readonly Input[], path: Path): Path[] =>
    inputs.flatMap((input) => {
      if (isPageSize(input)) return [[...path, input]];
      // In a condition, `limit` is a column.
      return path.length + 1 < MAX_PATH && input.name !== 'where' ? under(fieldsOf(input), [...path, input]) : [];
    });
  const paths = usualPaths.get(field) ?? under(field.args, []);
  usualPaths.set(field, paths);
  return paths;
}

function isPageSize({ name, type }: Input): boolean {
  const scalar = getNullableType(type);
  return PAGE_SIZES.includes(name) && isScalarType(scalar) && !['String', 'ID', 'Boolean'].includes(scalar.name);
}

function fieldsOf({ type }: Input): readonly Input[] {
  const object = getNullableType(type);
  return isInputObjectType(object) ? Object.values(object.getFields()) : [];
}
