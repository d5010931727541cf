import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type GraphQLInputType,
  type GraphQLObjectType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  Kind,
  print,
  valueFromAST,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { Assignment, Change, OpaqueValue, Outline } from '../../model/meanings.ts';
import type { DirectiveArguments } from '../directive-arguments.ts';
import { toValue } from '../values.ts';
import { checkUnmatched, type Offered } from './check-unmatched.ts';
import {
  argumentsOf,
  fieldsIn,
  inputOf,
  isList,
  keyOf,
  linkNamed,
  Misfit,
  namedField,
  plain,
  type SchemaField,
  type Site,
} from './site.ts';

type Arguments = DirectiveArguments['updates'] & DirectiveArguments['deletes'];

/** Objects without keys may hold each other without end. */
const EMBEDDED_DEPTH = 3;

/** Reads `@creates`, `@updates` or `@deletes`. */
export function readChange(
  site: Site,
  kind: Change['kind'],
  args: Arguments,
  node: ConstDirectiveNode,
  report: Report,
): Change {
  const at = args.at?.split('.') ?? [];
  const entity = args.type === undefined ? entityAt(site, kind, at) : entityNamed(site, args.type);
  const refusal = args.refusal?.split('.');
  if (refusal && !isList(follow(site, refusal)))
    throw new Misfit(`"${args.refusal}" is no list.`, 'Name the payload\'s list of errors, or remove "refusal".');

  const key = keyOf(site, entity);
  const offered = offeredValues(site, entity);
  const given = givenValues(site, entity, kind, offered);
  const lacking = key.find((field) => field !== '__typename' && !given.has(field));
  if (kind !== 'creates' && lacking) {
    const names = [lacking, entity.name + lacking].flatMap((name) => [plain(name), `${plain(name)}s`]);
    const keys = offered.find(({ name, definition }) => isList(definition.type) && names.includes(plain(name)));
    if (keys) throw bulkMisfit(site, kind, keys.definition.name);
    throw new Misfit(
      `No argument of ${site.field.name} gives the "${lacking}" of its ${entity}.`,
      `Name an argument or an input field "${lacking}", or give an input field @mapField(to: "${lacking}").`,
    );
  }
  const values = node.arguments?.find(({ name }) => name.value === 'with')?.value;
  for (const { name, value } of values?.kind === Kind.OBJECT ? values.fields : []) {
    const field = namedField(entity, name.value, name);
    given.set(field.name, {
      ...assignmentTo(field),
      ...given.get(field.name),
      otherwise: constantFor(site, field, value),
    });
  }
  const assignments = [...given.values()].filter(({ field }) => kind !== 'deletes' || key.includes(field));
  const opaque = kind === 'updates' ? opaqueValues(site, entity) : [];
  if (kind !== 'deletes') checkUnmatched(site, kind, entity, offered, [...assignments, ...opaque], report);
  const isChecked = kind === 'updates' && args.conflicts !== 'LAST_WINS';
  return { kind, entity: entity.name, at, refusal, assignments, opaque, isChecked };
}

/** The object types that a type can be. */
function objectsOf({ schema }: Site, type: GraphQLType): readonly GraphQLObjectType[] {
  const named = getNamedType(type);
  return isAbstractType(named) ? schema.getPossibleTypes(named) : isObjectType(named) ? [named] : [];
}

/** The type at a path in a mutation's result. In a union, it is that of the member that has the field. */
function follow(site: Site, path: readonly string[]): GraphQLType {
  return path.reduce((type: GraphQLType, name) => {
    const objects = isList(type) ? [] : objectsOf(site, type);
    const holder = objects.find((object) => name in object.getFields()) ?? objects[0];
    if (!holder) throw new Misfit(`A ${type} has no field "${name}".`, 'Give a path through single objects.');
    return namedField(holder, name).type;
  }, site.field.type);
}

function entityAt(site: Site, kind: Change['kind'], at: readonly string[]): GraphQLObjectType {
  const type = follow(site, at);
  const objects = isList(type) ? [] : objectsOf(site, type);
  const [entity, ...more] = objects.filter((object) => keyOf(site, object).length > 0);
  if (entity && more.length === 0) return entity;
  const keys =
    kind === 'deletes' &&
    offeredValues(site).find(({ name, definition }) => isList(definition.type) && /ids$/i.test(name));
  if (keys) throw bulkMisfit(site, kind, keys.definition.name);
  const inner = objects
    .flatMap((object) => Object.values(object.getFields()))
    .find((field) => !isList(field.type) && keyOf(site, field.type).length > 0);
  const fix =
    kind === 'deletes'
      ? 'Name the entity, as in type: "Task".'
      : inner
        ? `Add at: "${[...at, inner.name].join('.')}".`
        : `@${kind} is for a mutation that gives one entity, of a type that has an "id" or an @identity.`;
  throw new Misfit(`${site.field.name} gives a ${type}, which is not one type of entity.`, fix);
}

function bulkMisfit({ field }: Site, kind: Change['kind'], keys: string): Misfit {
  const instead = kind === 'deletes' ? 'evict each entity in an updater' : 'select the changed entities in its result';
  return new Misfit(
    `${field.name} takes a list in "${keys}", and @${kind} is for one entity, named by one key.`,
    `Remove @${kind} and ${instead}, or call a mutation that takes one key, once for each.`,
  );
}

function entityNamed(site: Site, name: string): GraphQLObjectType {
  const type = site.schema.getType(name);
  if (isObjectType(type) && keyOf(site, type).length > 0) return type;
  const names = Object.values(site.schema.getTypeMap()).flatMap((other) =>
    keyOf(site, other).length > 0 ? other.name : [],
  );
  throw new Misfit(
    `"${name}" is no entity.`,
    didYouMean(name, names, 'Name an object type that has an "id" or an @identity.'),
  );
}

function assignmentTo({ name, type }: SchemaField): Assignment {
  const named = getNamedType(type);
  return { field: name, link: isLeafType(named) ? undefined : named.name };
}

/** The scalars and enums among the arguments and in their input objects, those nearest the top first. */
function offeredValues(site: Site, entity?: GraphQLObjectType): Offered[] {
  return allValues(site, entity).filter(({ definition }) => isLeafType(getNamedType(definition.type)));
}

/** What an update sets without saying what the field will then give. */
function opaqueValues(site: Site, entity: GraphQLObjectType): Change['opaque'] {
  const found = new Map<string, OpaqueValue>();
  for (const input of allValues(site, entity)) {
    const field = entity.getFields()[input.name];
    if (!field || field.args.some(isRequiredArgument) || found.has(field.name)) continue;
    const type = getNamedType(field.type);
    const isEmbedded = isObjectType(type) && keyOf(site, type).length === 0;
    if (isEmbedded || (isLeafType(type) && field.args.length > 0))
      found.set(field.name, {
        field: field.name,
        input: inputOf(input),
        outline: outlineOf(site, type, EMBEDDED_DEPTH),
      });
  }
  return [...found.values()];
}

/** Every scalar in an object without a key, and in those below it. */
function outlineOf(site: Site, type: GraphQLType, depth: number): Outline | undefined {
  if (!isObjectType(type)) return undefined;
  const parts = Object.values(type.getFields()).flatMap(({ name, type: own, args }) => {
    const inner = getNamedType(own);
    const isPart = isLeafType(inner) || (depth > 1 && isObjectType(inner) && keyOf(site, inner).length === 0);
    return isPart && !args.some(isRequiredArgument) ? [[name, outlineOf(site, inner, depth - 1)] as const] : [];
  });
  return new Map(parts);
}

function allValues(site: Site, entity?: GraphQLObjectType): Offered[] {
  const offered: Offered[] = [];
  const inputs = argumentsOf(site);
  const opened = new Set<GraphQLType>();
  for (const input of inputs) {
    const name = site.annotations.get(input.coordinate)?.mapField?.args.to ?? input.definition.name;
    const named = getNamedType(input.definition.type);
    if (isInputObjectType(named)) {
      // One that is named after a field describes that field's object, and not the entity.
      if (!entity?.getFields()[name] && !opened.has(named)) inputs.push(...fieldsIn(input));
      opened.add(named);
    }
    offered.push({ ...input, name });
  }
  return offered;
}

/** By field, what the arguments give an entity. The first that fits wins. */
function givenValues(
  site: Site,
  entity: GraphQLObjectType,
  kind: Change['kind'],
  offered: readonly Offered[],
): Map<string, Assignment> {
  const fields = entity.getFields();
  const given = new Map<string, Assignment>();
  for (const input of offered) {
    const {
      name,
      definition: { type },
    } = input;
    const link = linkNamed(site, entity, name);
    const key =
      kind !== 'creates' && !link && keyOf(site, entity).find((field) => plain(name) === plain(entity.name + field));
    const value = fields[key || name];
    for (const field of [value && isLeafType(getNamedType(value.type)) && value, link]) {
      if (field && isList(field.type) === isList(type) && field.args.length === 0 && !given.has(field.name))
        given.set(field.name, { ...assignmentTo(field), input: inputOf(input) });
    }
  }
  return given;
}

function constantFor(site: Site, field: SchemaField, value: ConstValueNode): Assignment['otherwise'] {
  const named = getNamedType(field.type);
  const isLink = !isLeafType(named);
  const word = value.kind === Kind.ENUM && !isEnumType(named) ? value.value : undefined;
  const isSingle = !isList(field.type) && named.name !== 'Boolean';
  const hasKey = keyOf(site, named).length === 1;
  if (word === 'NOW' && isSingle && !isLink) return word;
  if (word === 'VIEWER' && isSingle && (!isLink || hasKey)) return word;
  const items = value.kind === Kind.LIST ? value.values : [value];
  const fits = isLink
    ? hasKey &&
      items.every(({ kind }) => kind !== Kind.OBJECT && kind !== Kind.LIST) &&
      (value.kind === Kind.NULL ? !isNonNullType(field.type) : (value.kind === Kind.LIST) === isList(field.type))
    : valueFromAST(value, field.type as GraphQLInputType) !== undefined;
  if (fits && !word) return toValue(value);
  throw new Misfit(
    `"${field.name}" is a ${field.type}, which cannot be ${print(value)}.`,
    isLink
      ? 'Give VIEWER, or the key of what it links to.'
      : `Give a literal of type ${getNullableType(field.type)}${isSingle && !isEnumType(named) ? ', NOW or VIEWER' : ''}.`,
    value,
  );
}
