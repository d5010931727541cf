import { type ConstDirectiveNode, type GraphQLSchema, Kind, valueFromASTUntyped } from 'graphql';
import type { Finding, Report } from '../../diagnostics/diagnostic.ts';
import type { Costs, ListSize } from '../../model/schema.ts';
import { argumentOf, type DirectiveUse } from './directive-uses.ts';
import { inheritCosts } from './inherit-costs.ts';
import { readListSize } from './list-size.ts';
import type { Vocabulary } from './vocabulary.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const WEIGHABLE: readonly Kind[] = [
  Kind.OBJECT_TYPE_DEFINITION,
  Kind.OBJECT_TYPE_EXTENSION,
  Kind.SCALAR_TYPE_DEFINITION,
  Kind.SCALAR_TYPE_EXTENSION,
  Kind.ENUM_TYPE_DEFINITION,
  Kind.ENUM_TYPE_EXTENSION,
  Kind.FIELD_DEFINITION,
  Kind.INPUT_VALUE_DEFINITION,
];

/** What `@cost` and `@listSize` say, if anything. Other tools read them too, so a use that is no use here only warns. */
export function readCosts(
  schema: GraphQLSchema,
  uses: readonly DirectiveUse[],
  vocabulary: Vocabulary,
  report: Report,
): Costs | undefined {
  const weights = new Map<string, number>();
  const listSizes = new Map<string, ListSize>();
  const repeated = { message: 'it is there twice, and the first counts.', fix: 'Keep one of them.' };

  function addWeight({ node, holder, definition, coordinate }: DirectiveUse): Finding | undefined {
    if (!WEIGHABLE.includes(holder.kind) || definition.kind === Kind.DIRECTIVE_DEFINITION) {
      return {
        message: 'it cannot stand there.',
        fix: "Move it to an object, a scalar, an enum, a field, a field's argument or an input field.",
      };
    }
    const weight = weightOf(node, vocabulary);
    if (weight === undefined) return { message: 'its weight is no number.', fix: 'Give one, as in weight: 2.' };
    if (weights.has(coordinate)) return repeated;
    weights.set(coordinate, weight);
    return undefined;
  }

  function addListSize({ node, holder, coordinate }: DirectiveUse): Finding | undefined {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const type = holder.kind === Kind.FIELD_DEFINITION ? schema.getType(typeName) : undefined;
    const field = type && 'getFields' in type ? type.getFields()[fieldName] : undefined;
    if (!field || !('args' in field)) {
      return { message: 'it cannot stand there.', fix: 'Move it to a field of an object or an interface.' };
    }
    const size = readListSize(field, (name) => givenOrDefault(node, name, vocabulary));
    if ('fix' in size) return size;
    if (listSizes.has(coordinate)) return repeated;
    listSizes.set(coordinate, size);
    return undefined;
  }

  for (const use of uses) {
    const name = vocabulary.meaningOf(use.node)?.name;
    const fault = name === 'cost' ? addWeight(use) : name === 'listSize' ? addListSize(use) : undefined;
    if (!fault) continue;
    report.warn('unusableCost', {
      message: `@${use.node.name.value} on ${use.coordinate} is not acted on: ${fault.message}`,
      fix: fault.fix,
      at: [use.node],
    });
  }
  return weights.size + listSizes.size > 0 ? inheritCosts(schema, { weights, listSizes }) : undefined;
}

/** A `@cost`'s weight, if it is a number. The specification writes it as a String, and Federation as an Int. */
export function weightOf(node: ConstDirectiveNode, vocabulary: Vocabulary): number | undefined {
  const given = givenOrDefault(node, 'weight', vocabulary);
  const weight = typeof given === 'string' && NUMBER.test(given.trim()) ? Number(given) : given;
  return typeof weight === 'number' && Number.isFinite(weight) ? weight : undefined;
}

function givenOrDefault(node: ConstDirectiveNode, name: string, { declarations }: Vocabulary): unknown {
  const declared = declarations.get(node.name.value)?.arguments?.find((argument) => argument.name.value === name);
  return argumentOf(node, name) ?? (declared?.defaultValue && valueFromASTUntyped(declared.defaultValue)) ?? undefined;
}
