import {
  type GraphQLField,
  type GraphQLInputType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
} from 'graphql';
import type { ListSize } from '../model/schema.ts';

const PAGE_SIZE = '10';
const SIZE_ARGUMENTS = ['first', 'limit', 'take', 'last'];

/** Literals for scalars, by what their names suggest. The first that matches counts. */
const SCALARS: readonly (readonly [name: RegExp, literal: string])[] = [
  [/^ID$/, '"1"'],
  [/^Boolean$/, 'true'],
  [/Int(eger)?\d*$|Long$|Float$|Decimal$/, '1'],
  [/time|instant/i, '"2030-01-01T00:00:00Z"'],
  [/date/i, '"2030-01-01"'],
  [/uuid/i, '"00000000-0000-4000-8000-000000000001"'],
  [/ur[il]$/i, '"https://example.com"'],
  [/mail/i, '"someone@example.com"'],
];

/** The arguments that a field needs, and the size of its page, as GraphQL text: `(id: "1")`, or nothing. */
export function sampleArguments(field: GraphQLField<unknown, unknown>, listSize: ListSize | undefined): string {
  // Many servers refuse a page of no stated size, though the schema lets it be left out.
  const size = (listSize?.slicingArguments ?? SIZE_ARGUMENTS).flatMap((path) => sizePath(field.args, path));
  const chosen = size.find(({ isSettled }) => isSettled) ?? size[0];
  const given = sampleFields(field.args, isRequiredArgument, chosen?.hasDefault ? [] : (chosen?.path ?? []));
  return given ? `(${given})` : '';
}

interface Input {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly defaultValue: unknown;
}

interface SizePath {
  readonly path: readonly string[];
  readonly hasDefault: boolean;
  /** It has a value whatever is chosen, so choosing another would give two sizes. */
  readonly isSettled: boolean;
}

function sizePath(args: readonly Input[], dotted: string): SizePath[] {
  const path = dotted.split('.');
  let found: Input | undefined;
  let inputs = args;
  for (const step of path) {
    found = inputs.find(({ name }) => name === step);
    const type = found && getNullableType(found.type);
    inputs = isInputObjectType(type) ? Object.values(type.getFields()) : [];
  }
  if (!found || !/^Int!?$/.test(String(found.type))) return [];
  const hasDefault = path.length === 1 && found.defaultValue !== undefined;
  return [{ path, hasDefault, isSettled: hasDefault || String(found.type) === 'Int!' }];
}

function sampleFields<T extends Input>(
  inputs: readonly T[],
  isNeeded: (input: T) => boolean,
  [size, ...rest]: readonly string[],
): string {
  return inputs
    .filter((input) => input.name === size || isNeeded(input))
    .map(({ name, type }) => {
      if (name !== size) return `${name}: ${sampleValue(type, [])}`;
      return `${name}: ${rest.length > 0 ? sampleValue(type, rest) : PAGE_SIZE}`;
    })
    .join(', ');
}

function sampleValue(declared: GraphQLInputType, size: readonly string[], within: readonly string[] = []): string {
  const type = getNullableType(declared);
  if (isListType(type)) return holdsObjects(type) ? '[]' : `[${sampleValue(type.ofType, [])}]`;
  if (isEnumType(type)) {
    const values = type.getValues();
    return (values.find(({ deprecationReason }) => deprecationReason == null) ?? values[0])?.name ?? 'null';
  }
  if (!isInputObjectType(type)) return SCALARS.find(([name]) => name.test(type.name))?.[1] ?? '"example"';

  const fields = Object.values(type.getFields());
  if (!type.isOneOf || size.length > 0) return `{${sampleFields(fields, isRequiredInputField, size)}}`;
  // A `@oneOf` may hold itself, so the choice must be one that ends.
  const path = [...within, type.name];
  const choice =
    fields.find((field) => !isInputObjectType(field.type)) ?? fields.find((field) => !path.includes(`${field.type}`));
  return choice ? `{${choice.name}: ${sampleValue(choice.type, [], path)}}` : '{}';
}

/** An empty list is always valid, and ends an input that holds a list of itself. */
function holdsObjects(declared: GraphQLInputType): boolean {
  const type = getNullableType(declared);
  return isListType(type) ? holdsObjects(type.ofType) : isInputObjectType(type);
}
