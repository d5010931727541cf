import {
  type ArgumentNode,
  type DirectiveNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLInputType,
  type GraphQLSchema,
  isInputType,
  isNonNullType,
  Kind,
  parseType,
  print,
  typeFromAST,
  type ValueNode,
  valueFromAST,
  visit,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';

/** One entry of a fragment's `@argumentDefinitions`. */
export interface Parameter {
  readonly name: string;
  readonly type: GraphQLInputType | undefined;
  readonly defaultValue: ValueNode | undefined;
}

/** For each of a fragment's parameters, its value at one spread. One that has none is left out wherever it is used. */
export type Bindings = ReadonlyMap<string, ValueNode | undefined>;

const EXAMPLE = '{ type: "Int", defaultValue: 10 }';

/** The directive of this name on a node. */
export function directiveOf(
  node: { readonly directives?: readonly DirectiveNode[] | undefined },
  name: string,
): DirectiveNode | undefined {
  return node.directives?.find((directive) => directive.name.value === name);
}

/** The parameters that a fragment declares, in Relay's spelling. */
export function parametersOf(fragment: FragmentDefinitionNode, schema: GraphQLSchema, report: Report): Parameter[] {
  return (directiveOf(fragment, 'argumentDefinitions')?.arguments ?? []).map((node) => {
    const name = node.name.value;
    const fault = (message: string, fix: string): void =>
      report.error('invalidDirectiveArgument', { message, fix, at: [node] });
    const entries = node.value.kind === Kind.OBJECT ? node.value.fields : [];
    const [written, defaultValue] = ['type', 'defaultValue'].map(
      (key) => entries.find((entry) => entry.name.value === key)?.value,
    );

    const type = written?.kind === Kind.STRING ? typeNamed(written.value, schema) : undefined;
    if (!type)
      fault(`The argument "${name}" needs a "type" that names an input type of the schema.`, `Write it as ${EXAMPLE}.`);
    for (const { name: key } of entries.filter((entry) => !['type', 'defaultValue'].includes(entry.name.value))) {
      fault(
        `The argument "${name}" has "${key.value}", which Graphloom does not read.`,
        'Give only "type" and "defaultValue", and pass other values with @arguments.',
      );
    }
    if (type && defaultValue && (hasVariable(defaultValue) || valueFromAST(defaultValue, type) === undefined)) {
      fault(`The default of "${name}" cannot be ${print(defaultValue)}.`, `Give a constant of type ${type}.`);
    }
    return { name, type, defaultValue };
  });
}

/** What a spread gives a fragment's parameters. `at` is where a missing one is reported. */
export function bind(
  fragment: string,
  parameters: readonly Parameter[],
  given: readonly ArgumentNode[],
  at: ArgumentNode['name'],
  report: Report,
): Bindings {
  const names = parameters.map(({ name }) => name);
  for (const node of given.filter(({ name }) => !names.includes(name.value))) {
    report.error('invalidDirectiveArgument', {
      message: `The fragment ${fragment} has no argument "${node.name.value}".`,
      fix: didYouMean(node.name.value, names, `Declare it there: @argumentDefinitions(${node.name.value}: ${EXAMPLE})`),
      at: [node],
    });
  }
  return new Map(
    parameters.map(({ name, type, defaultValue }) => {
      const value = given.find((node) => node.name.value === name)?.value;
      // A variable is checked against the places where it ends up.
      if (value && type && !hasVariable(value) && valueFromAST(value, type) === undefined) {
        report.error('invalidDirectiveArgument', {
          message: `The argument "${name}" of ${fragment} cannot be ${print(value)}.`,
          fix: `Give a value of type ${type}.`,
          at: [value],
        });
      } else if (!value && !defaultValue && isNonNullType(type)) {
        report.error('invalidDirectiveArgument', {
          message: `The fragment ${fragment} needs the argument "${name}".`,
          fix: `Add @arguments(${name}: …), of type ${type}.`,
          at: [at],
        });
      }
      return [name, value ?? defaultValue];
    }),
  );
}

function typeNamed(text: string, schema: GraphQLSchema): GraphQLInputType | undefined {
  try {
    const type = typeFromAST(schema, parseType(text));
    return isInputType(type) ? type : undefined;
  } catch (error) {
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function hasVariable(value: ValueNode): boolean {
  let found = false;
  visit(value, {
    Variable() {
      found = true;
    },
  });
  return found;
}
