import type { Operation, SelectedField, Shape } from '../../model/documents.ts';
import { type Assignment, type Change, finderOf } from '../../model/meanings.ts';
import { namedTypeOf } from '../../model/schema.ts';
import type { NamedValue } from '../../model/values.ts';
import { list, literal, type Part, quote } from './code.ts';
import { fieldOf, inputExpression, objectOf } from './meaning-facts.ts';
import type { Project } from './project.ts';
import { argumentsFunction, guardExpression, valueExpression } from './values.ts';

/** The response keys that some fields are surest to be under, one inside the other, and the selection at their end. */
function responsePath(root: SelectedField, names: readonly string[]): { keys: string[]; shape: Shape | undefined } {
  const keys = [root.key];
  let { shape } = root;
  for (const name of names) {
    const fields = shape?.variants.flatMap((variant) => variant.fields);
    const field = fields?.find((one) => one.name === name && !one.when && one.args.length === 0);
    keys.push(field?.key ?? name);
    shape = field?.shape;
  }
  return { keys, shape };
}

/** Where the variables have the value at a path of some arguments, unless the operation spells it out. */
function variablePath(args: readonly NamedValue[], [name, ...rest]: readonly string[]): string[] | undefined {
  const value = args.find((argument) => argument.name === name)?.value;
  if (value?.kind === 'variable') return [value.name, ...rest];
  return value?.kind === 'object' ? variablePath(value.fields, rest) : undefined;
}

/** `args` are given for a checked edit, whose values a user may replace after a conflict. */
function valueOfAssignment(
  project: Project,
  entity: string,
  { field, link, input, otherwise }: Assignment,
  args?: readonly NamedValue[],
): string {
  const variable = args && input && variablePath(args, input.path);
  const type = fieldOf(project, entity, field)?.type;
  const keyType = link && fieldOf(project, link, objectOf(project, link).identity[0] ?? '')?.type;
  const scalar = namedTypeOf(keyType || type || { kind: 'named', name: '', nullable: false });
  const now =
    { Int: 'seconds', Float: 'milliseconds' }[scalar] ?? (/^(Local|ISO8601)?Date$/i.test(scalar) ? 'day' : 'instant');
  const symbol = otherwise === 'NOW' ? now : otherwise === 'VIEWER' && (scalar === 'Int' ? 'viewerNumber' : 'viewer');
  return list(
    '{',
    [
      `field: ${quote(field)}`,
      link && `link: ${quote(link)}`,
      input && !type?.nullable && 'isRequired: true',
      input && `input: ${inputExpression(input)}`,
      variable && `variable: ${literal(variable)}`,
      typeof otherwise === 'object' && `constant: ${valueExpression(otherwise, '')}`,
      symbol && `symbol: ${quote(symbol)}`,
    ],
    '}',
  );
}

/** How a deletion's result tells that it is done, unless anything but a refusal does. */
function outcomeOf(project: Project, result: string, { entity, refusal }: Change): 'entity' | 'unknown' | undefined {
  const type = project.type(result);
  if (type.kind === 'abstract') return type.possibleTypes.includes(entity) ? 'entity' : 'unknown';
  return type.kind === 'object' && result !== entity && !refusal ? 'unknown' : undefined;
}

/** The `declared` of an operation. */
export function changeFacts(project: Project, { roots, unmasked }: Operation): Part {
  const changes = roots.flatMap(({ selected }) => {
    const change = project.model.schema.meanings.changes.get(`${unmasked.type}.${selected.name}`);
    if (!change) return [];
    const { kind, entity, assignments, refusal } = change;
    const { keys: at, shape } = responsePath(selected, change.at);
    const fields = shape?.variants.find(({ types }) => types.includes(entity))?.fields;
    const key = objectOf(project, entity).identity.map((field) => {
      const type = fieldOf(project, entity, field)?.type;
      return {
        field,
        as: fields?.find(({ name, when }) => name === field && !when)?.key ?? field,
        scalar: type ? namedTypeOf(type) : 'String',
      };
    });
    const outcome = kind === 'deletes' && outcomeOf(project, namedTypeOf(selected.type), change);
    const isChecked = change.isChecked && finderOf(project.model.schema.meanings.finds, entity) !== undefined;
    const opaque = (isChecked ? change.opaque : []).map(({ field, input }) => {
      const variable = variablePath(selected.args, input.path);
      const parts = [`field: ${quote(field)}`, `input: ${inputExpression(input)}`];
      return list('{', [...parts, variable && `variable: ${literal(variable)}`], '}');
    });
    const properties = [
      `kind: ${quote(kind)}`,
      `type: ${quote(entity)}`,
      `at: ${literal(at)}`,
      refusal && `refusal: ${literal(responsePath(selected, refusal).keys)}`,
      outcome && `outcome: ${quote(outcome)}`,
      selected.args.length > 0 && `args: ${argumentsFunction(selected.args)}`,
      selected.when && `when: (variables) => ${guardExpression(selected.when, 'variables')}`,
      `key: ${literal(key)}`,
      isChecked && 'isChecked: true',
      opaque.length > 0 && list('opaque: [', opaque, ']'),
      list(
        'values: [',
        assignments.map((assignment) =>
          valueOfAssignment(project, entity, assignment, isChecked ? selected.args : undefined),
        ),
        ']',
      ),
    ];
    return list('{', properties, '}');
  });
  return changes.length > 0 && list('declared: [', changes, ']');
}
