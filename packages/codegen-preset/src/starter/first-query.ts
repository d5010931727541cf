import {
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isListType,
  isRequiredArgument,
  isScalarType,
  isSpecifiedScalarType,
  isUnionType,
  parse,
  print,
  validate,
} from 'graphql';
import type { AnalyzedSchema } from '../analyze/passes.ts';
import { sampleArguments } from './sample-arguments.ts';

type Field = GraphQLField<unknown, unknown>;
type Analyzed = Pick<AnalyzedSchema, 'schema' | 'model'>;

const MAX_LEAVES = 5;
const MAX_MEMBERS = 4;
/** How far below a root field to look for a list. A connection's nodes are two below it. */
const MAX_DEPTH = 3;
/** How many fields of each object to try, which bounds the search in a schema of any size. */
const MAX_BRANCHES = 8;
const TITLE = /^(name|title|label|displayName|text|summary)$/;
const PAGE_ITEMS = /^(edges|nodes|items|results|data)$/;

/** A field with what is selected under it, and how well that serves as a first screen. */
interface Choice {
  readonly text: string;
  readonly hasList: boolean;
  readonly hasTitle: boolean;
  readonly hasData: boolean;
  /** What may stop a real server from answering: arguments that are made up, `@auth`, and each level of nesting. */
  readonly doubts: number;
}

/**
 * A small query that is valid for a schema, and takes no variables. It prefers a list of things with names that needs no
 * arguments and no signing in, and makes up the arguments that it cannot avoid.
 */
export function firstQuery(analyzed: Analyzed, name: string): string {
  const root = analyzed.schema.getQueryType() as GraphQLObjectType;
  const choices = usableFields(analyzed, root).map((field) => choose(analyzed, root, field, [root.name]));
  const documents = ranked(choices).map(({ text }) => parse(`query ${name} { ${text} }`));
  const valid = documents.find((document) => validate(analyzed.schema, document).length === 0);
  return `${print(valid ?? parse(`query ${name} { __typename }`))}\n`;
}

function ranked(choices: readonly Choice[]): Choice[] {
  const worth = ({ hasData, hasList, hasTitle, doubts }: Choice): number =>
    (hasData ? 100 : 0) + (hasList ? 6 : 0) + (hasTitle ? 3 : 0) - doubts;
  return [...choices].sort((a, b) => worth(b) - worth(a));
}

function usableFields({ model }: Analyzed, type: GraphQLCompositeType): Field[] {
  if (isUnionType(type)) return [];
  // A subgraph's own two fields are for its gateway.
  const fields = Object.values(type.getFields()).filter(({ name }) => name !== '_entities' && name !== '_service');
  const current = fields.filter(
    (field) => field.deprecationReason == null && !describedField(model, type, field)?.internal,
  );
  return current.length > 0 ? current : fields;
}

function describedField(
  model: Analyzed['model'],
  type: GraphQLCompositeType,
  field: Field,
): { readonly internal: boolean; readonly auth: readonly unknown[] } | undefined {
  const described = model.types.get(type.name);
  if (described?.kind !== 'object' && described?.kind !== 'abstract') return undefined;
  return described.fields.find(({ name }) => name === field.name);
}

function doubtsOf({ model }: Analyzed, parent: GraphQLCompositeType, field: Field): number {
  return (field.args.some(isRequiredArgument) ? 10 : 0) + (describedField(model, parent, field)?.auth.length ? 4 : 0);
}

function choose(analyzed: Analyzed, parent: GraphQLCompositeType, field: Field, path: readonly string[]): Choice {
  const call = field.name + sampleArguments(field, analyzed.model.costs?.listSizes.get(`${parent}.${field.name}`));
  const doubts = doubtsOf(analyzed, parent, field);
  const type = getNamedType(field.type);
  if (!isCompositeType(type)) return { text: call, hasList: false, hasTitle: false, hasData: true, doubts };

  const isList = isListType(getNullableType(field.type));
  const leaves = leavesOf(analyzed, type);
  const members = isAbstractType(type) && !leaves.some(isTitle) ? memberSelections(analyzed, type, leaves) : [];
  const hasTitle = leaves.some(isTitle) || members.length > 0;
  const hasData = leaves.length > 0 || members.length > 0;
  const isEdge = !isUnionType(type) && 'node' in type.getFields();
  const isEnough = (isList || path.includes(type.name)) && hasData && !isEdge;
  const below = isEnough || path.length > MAX_DEPTH ? undefined : bestBranch(analyzed, type, [...path, type.name]);
  const branch = below?.hasData && (below.hasList || isEdge || !hasData) ? below : undefined;

  const own = isEdge && branch ? [] : leaves.map((leaf) => choose(analyzed, type, leaf, path).text);
  const parts = [...own, ...members, ...(branch ? [branch.text] : [])];
  if (isAbstractType(type) || parts.length === 0) parts.unshift('__typename');
  return {
    text: `${call} { ${parts.join(' ')} }`,
    hasList: isList || (branch?.hasList ?? false),
    hasTitle: branch ? branch.hasTitle : hasTitle,
    hasData: hasData || branch !== undefined,
    doubts: doubts + (branch ? branch.doubts + (isEdge || isPage(type) ? 0 : 2) : 0),
  };
}

function bestBranch(analyzed: Analyzed, type: GraphQLCompositeType, path: readonly string[]): Choice | undefined {
  const isPlain = (field: Field): boolean => !field.args.some(isRequiredArgument);
  const objects = usableFields(analyzed, type).filter((field) => isCompositeType(getNamedType(field.type)));
  const items = objects.filter(({ name }) => PAGE_ITEMS.test(name) || name === 'node');
  const fields = items.length > 0 ? items : objects.some(isPlain) ? objects.filter(isPlain) : objects;
  return ranked(fields.slice(0, MAX_BRANCHES).map((field) => choose(analyzed, type, field, path)))[0];
}

function isPage(type: GraphQLCompositeType): boolean {
  return !isUnionType(type) && Object.keys(type.getFields()).some((name) => PAGE_ITEMS.test(name));
}

function isTitle({ name }: Field): boolean {
  return TITLE.test(name);
}

/** A few scalars and enums of a type: its id and its name, and then those that are surest to be answered and readable. */
function leavesOf(analyzed: Analyzed, type: GraphQLCompositeType): Field[] {
  const rank = (field: Field): number => {
    const named = getNamedType(field.type);
    const isCustom = isScalarType(named) && !isSpecifiedScalarType(named);
    return field.name === 'id' ? 0 : isTitle(field) ? 1 : isCustom || named.name === 'ID' ? 3 : 2;
  };
  const leaves = usableFields(analyzed, type).filter((field) => !isCompositeType(getNamedType(field.type)));
  const fewest = Math.min(...leaves.map((field) => doubtsOf(analyzed, type, field)));
  return leaves
    .filter((field) => doubtsOf(analyzed, type, field) === fewest)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_LEAVES);
}

/** Inline fragments for the first members of an interface or union. Two may share a name only if they share its type. */
function memberSelections(analyzed: Analyzed, type: GraphQLCompositeType, shared: readonly Field[]): string[] {
  const types = new Map<string, string>();
  const members = isAbstractType(type) ? analyzed.schema.getPossibleTypes(type) : [];
  return members.slice(0, MAX_MEMBERS).flatMap((member) => {
    const leaves = leavesOf(analyzed, member).filter((leaf) => {
      if (!types.has(leaf.name)) types.set(leaf.name, String(leaf.type));
      return types.get(leaf.name) === String(leaf.type) && !shared.some(({ name }) => name === leaf.name);
    });
    const texts = leaves.map((leaf) => choose(analyzed, member, leaf, []).text);
    return texts.length > 0 ? `... on ${member} { ${texts.join(' ')} }` : [];
  });
}
