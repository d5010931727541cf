import { join } from 'node:path';
import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType, parse, typeFromAST } from 'graphql';

const root = process.env.GRAPHLOOM_CORPUS;

/** Without `GRAPHLOOM_CORPUS`, tests of real projects are skipped. */
export const noCorpus = !root;

export const corpora = ['kubetail', 'speckle', 'github-vscode-pr', 'saleor-dashboard'].map((name) => ({
  name,
  inputs: {
    schema: join(root ?? '', name, 'schema/**/*.graphql'),
    documents: join(root ?? '', name, 'operations/**/*.graphql'),
  },
}));

const SAMPLES = { Int: 100, Float: 1.5, Boolean: true };

/** A valid value of an input type. */
function sampleOf(declared) {
  const type = getNullableType(declared);
  if (isListType(type)) return [sampleOf(type.ofType)];
  if (isEnumType(type)) return type.getValues()[0].name;
  if (!isInputObjectType(type)) return SAMPLES[type.name] ?? 'sample';
  const fields = Object.values(type.getFields()).filter((field, i) =>
    type.isOneOf ? i === 0 : isNonNullType(field.type),
  );
  return Object.fromEntries(fields.map((field) => [field.name, sampleOf(field.type)]));
}

/** A value for each variable of an operation's text. */
export function sampleVariables(schema, text) {
  const [{ variableDefinitions }] = parse(text).definitions;
  return Object.fromEntries(
    variableDefinitions.map(({ variable, type }) => [variable.name.value, sampleOf(typeFromAST(schema, type))]),
  );
}
