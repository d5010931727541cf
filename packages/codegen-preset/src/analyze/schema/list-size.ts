import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isScalarType,
} from 'graphql';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { ListSize } from '../../model/schema.ts';
import { itemsOf } from './directive-uses.ts';

type Field = GraphQLField<unknown, unknown>;
type Input = GraphQLArgument | GraphQLInputField;

/** A custom scalar, such as `PositiveInt`, may well be a number. */
const NO_NUMBERS = ['String', 'ID', 'Boolean'];

/** What a field's `@listSize` says, or else why it cannot be acted on. `given` gives the directive's arguments. */
export function readListSize(field: Field, given: (argument: string) => unknown): ListSize | Finding {
  const assumedSize = given('assumedSize');
  const requireOneSlicingArgument = given('requireOneSlicingArgument') ?? true;
  const namesIn = (argument: string): string[] => [
    ...new Set(itemsOf(given(argument)).map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))),
  ];
  const [slicingArguments, sizedFields] = [namesIn('slicingArguments'), namesIn('sizedFields')];

  if (assumedSize !== undefined && !isCount(assumedSize)) {
    return { message: 'its assumedSize is no size.', fix: 'Give a whole number, zero or more.' };
  }
  if (typeof requireOneSlicingArgument !== 'boolean') {
    return { message: 'its requireOneSlicingArgument is no Boolean.', fix: 'Give true or false.' };
  }
  if (assumedSize === undefined && slicingArguments.length === 0) {
    return { message: 'it gives no size.', fix: 'Add assumedSize or slicingArguments.' };
  }
  if (sizedFields.length === 0 && !isList(field)) {
    return { message: 'the field is no list.', fix: 'Name the lists inside it, as in sizedFields: ["edges"].' };
  }
  const fault = [
    ...slicingArguments.map((path) => slicingFault(field, path)),
    ...sizedFields.map((name) => sizedFault(field, name)),
  ].find(Boolean);
  return fault ?? { assumedSize, slicingArguments, sizedFields, requireOneSlicingArgument };
}

function slicingFault(field: Field, path: string): Finding | undefined {
  let inputs: readonly Input[] = field.args;
  let input: Input | undefined;
  for (const step of path.split('.')) {
    const names = inputs.map(({ name }) => name);
    input = inputs.find(({ name }) => name === step);
    if (!input) {
      return {
        message: `its slicing argument "${path}" does not exist.`,
        fix: didYouMean(step, names, 'Name an argument of the field, or a field of an input as in "page.first".'),
      };
    }
    const type = getNullableType(input.type);
    inputs = isInputObjectType(type) ? Object.values(type.getFields()) : [];
  }
  const type = getNullableType(input?.type);
  if (isScalarType(type) && !NO_NUMBERS.includes(type.name)) return undefined;
  return {
    message: `its slicing argument "${path}" is of type ${input?.type}, which is no number.`,
    fix: 'Name the Int that says how many items the field gives.',
  };
}

function sizedFault(field: Field, name: string): Finding | undefined {
  const type = getNamedType(field.type);
  const fields: Field[] = 'getFields' in type ? Object.values(type.getFields()) : [];
  const lists = fields.filter(isList).map((list) => list.name);
  if (lists.includes(name)) return undefined;
  return {
    message: `its sized field "${name}" is no list of ${type}.`,
    fix: didYouMean(name, lists, lists.length > 0 ? `Name one of: ${lists.join(', ')}.` : 'Remove sizedFields.'),
  };
}

function isList({ type }: Field): boolean {
  return isListType(getNullableType(type));
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}
