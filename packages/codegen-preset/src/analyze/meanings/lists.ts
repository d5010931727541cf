import {
  type GraphQLObjectType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isInputObjectType,
  isLeafType,
  isListType,
  isObjectType,
} from 'graphql';
import type { Input, Listing, Match } from '../../model/meanings.ts';
import type { DirectiveArguments } from '../directive-arguments.ts';
import type { Annotation } from '../schema/extract-directives.ts';
import {
  argumentsOf,
  fieldsIn,
  inputOf,
  isList,
  keyOf,
  linkNamed,
  Misfit,
  namedField,
  type Reached,
  type Site,
} from './site.ts';

const SIZES = ['first', 'last', 'limit'];
const POSITIONS = ['after', 'before', 'offset'];
const ALIKE = [
  ['Int', 'Float'],
  ['ID', 'String'],
  ['ID', 'Int'],
];

/** Whether the values of two types can be compared. */
const areAlike = (a: string, b: string): boolean =>
  a === b || ALIKE.some((pair) => pair.includes(a) && pair.includes(b));

/** Reads `@lists`, and the `@matches` among its field's arguments. */
export function readListing(site: Site, { parent, orderBy = [] }: DirectiveArguments['lists']): Listing {
  const { entity, connection } = rowsOf(site);
  checkParent(site, entity, parent);
  const order = orderBy.map((text) => ({ field: text.replace(/^-/, ''), descending: text.startsWith('-') }));
  for (const { field } of order) {
    const { type } = namedField(entity, field);
    if (!isLeafType(getNullableType(type)))
      throw new Misfit(`${entity}.${field} is a ${type}, which has no order.`, 'Order by single scalars or enums.');
  }
  const ties = keyOf(site, entity).filter((key) => !order.some(({ field }) => field === key));

  const matches: Match[] = [];
  const others: Input[] = [];
  function visit(input: Reached, above: readonly GraphQLType[]): void {
    const condition = site.annotations.get(input.coordinate)?.matches;
    const type = getNullableType(input.definition.type);
    const hasConditions = [...site.annotations].some(([name, { matches }]) => matches && name.startsWith(`${type}.`));
    if (condition) matches.push(readMatch(site, entity, input, condition));
    else if (!isInputObjectType(type) || above.includes(type) || (above.length > 0 && !hasConditions))
      others.push(inputOf(input));
    else for (const field of fieldsIn(input)) visit(field, [...above, type]);
  }
  const isPaging =
    (names: string[]) =>
    (input: Reached): boolean =>
      names.includes(input.definition.name) && !site.annotations.get(input.coordinate)?.matches;
  for (const input of argumentsOf(site)) if (!isPaging([...SIZES, ...POSITIONS])(input)) visit(input, []);

  return {
    entity: entity.name,
    parent,
    orderBy: [...order, ...ties.map((field) => ({ field, descending: false }))],
    matches,
    others,
    sizes: argumentsOf(site).filter(isPaging(SIZES)).map(inputOf),
    connection,
  };
}

/** The entity that a field lists: directly, or under `edges`, `nodes`, or a page object's only list. */
function rowsOf(site: Site): { entity: GraphQLObjectType; connection?: Listing['connection'] } {
  const entityIn = (type: GraphQLType | undefined): GraphQLObjectType | undefined => {
    const item = type && getNullableType(type);
    return isObjectType(item) && keyOf(site, item).length > 0 ? item : undefined;
  };
  const itemOf = (type: GraphQLType): GraphQLType | undefined => {
    const list = getNullableType(type);
    return isListType(list) ? list.ofType : undefined;
  };
  const direct = entityIn(itemOf(site.field.type));
  if (direct) return { entity: direct };

  const type = getNullableType(site.field.type);
  const fields = isObjectType(type) ? type.getFields() : {};
  const edge = fields.edges && getNamedType(fields.edges.type);
  const inEdges = isObjectType(edge) ? entityIn(edge.getFields().node?.type) : undefined;
  const lists = Object.values(fields).filter((field) => field.name !== 'edges' && entityIn(itemOf(field.type)));
  const list = lists.find(({ name }) => name === 'nodes') ?? (!inEdges && lists.length === 1 ? lists[0] : undefined);
  const entity = inEdges ?? (list && entityIn(itemOf(list.type)));
  if (!entity) {
    throw new Misfit(
      `${site.owner}.${site.field.name} gives a ${site.field.type}, which is no list or connection of one type of entity.`,
      'Its rows must be of an object type that has an "id" or an @identity.',
    );
  }
  const names = [...(inEdges ? ['edges'] : []), ...(list ? [list.name] : [])];
  return { entity, connection: { type: String(type), edgeType: inEdges && edge?.name, lists: names } };
}

function checkParent(site: Site, entity: GraphQLObjectType, parent: string | undefined): void {
  const { schema, owner } = site;
  const linksToOwner = (type: GraphQLType): boolean => {
    const linked = getNullableType(type);
    return linked === owner || (isAbstractType(linked) && schema.isSubType(linked, owner));
  };
  if (owner === schema.getQueryType()) {
    if (parent)
      throw new Misfit(`A list on ${owner} has no parent.`, 'Remove "parent". An argument with @matches can name one.');
  } else if (keyOf(site, owner).length === 0) {
    throw new Misfit(
      `${owner} has no key, so nothing can link to it.`,
      `Give ${owner} an "id" or an @identity, or remove @lists.`,
    );
  } else if (!parent) {
    const link = Object.values(entity.getFields()).find(({ type }) => linksToOwner(type));
    const fix = link
      ? `Add parent: "${link.name}".`
      : `Give ${entity} a field that links to its ${owner}, and name that.`;
    throw new Misfit(`@lists on ${owner}.${site.field.name} needs a parent.`, fix);
  } else {
    const { type } = namedField(entity, parent);
    if (linksToOwner(type) || (isLeafType(getNullableType(type)) && keyOf(site, owner).length === 1)) return;
    throw new Misfit(
      `${entity}.${parent} is a ${type}, and not a ${owner}.`,
      `Name the field that links to the ${owner}, or holds its key.`,
    );
  }
}

function readMatch(
  site: Site,
  entity: GraphQLObjectType,
  input: Reached,
  { args, node }: Annotation<'matches'>,
): Match {
  const { name, type } = input.definition;
  const { by = 'EQUAL' } = args;
  const fields = args.field ?? [name in entity.getFields() ? name : (linkNamed(site, entity, name)?.name ?? name)];
  const refuse = (message: string, fix: string): never => {
    throw new Misfit(message, fix, node);
  };
  if (fields.length === 0) refuse('@matches names no field.', `Name a field of ${entity}, or remove "field".`);
  if (fields.length > 1 && by !== 'WORDS') refuse(`${by} compares one field.`, 'Name one, or use by: WORDS.');
  const given = getNamedType(type);
  if (!isLeafType(given)) refuse(`"${name}" is an input object.`, `Put @matches on the fields of ${given}.`);
  if (isList(type) && by !== 'ANY_OF') refuse(`"${name}" is a list, and ${by} takes one value.`, 'Use by: ANY_OF.');
  if (!isList(type) && by === 'ANY_OF')
    refuse(`"${name}" is no list, and ANY_OF takes one.`, `Make it a [${given}!], or use by: EQUAL.`);
  const list = getNullableType(type);
  if (isListType(list) && isList(list.ofType)) refuse(`"${name}" is a list of lists.`, `Make it a [${given}!].`);
  const needed = { PRESENT: 'Boolean', WORDS: 'String' }[by as string];
  if (needed && given.name !== needed)
    refuse(`"${name}" is a ${type}, and ${by} takes a ${needed}.`, `Make it a ${needed}.`);

  for (const field of fields.map((each) => namedField(entity, each, node))) {
    const own = getNamedType(field.type);
    const subject = `${entity}.${field.name} is a ${field.type}`;
    if (isList(field.type))
      refuse(`${subject}, and a list cannot be compared.`, 'Remove @matches, so that only the server decides.');
    if (by === 'PRESENT') continue;
    const isLink = !isLeafType(own);
    if (isLink && (keyOf(site, own).length !== 1 || (by !== 'EQUAL' && by !== 'ANY_OF')))
      refuse(
        `${subject}, which ${by} cannot compare.`,
        'A link compares by EQUAL or ANY_OF, and by a key of one field.',
      );
    const [key = ''] = keyOf(site, own);
    const keyType = isObjectType(own) ? getNamedType(own.getFields()[key]?.type) : undefined;
    if (keyType && !areAlike(keyType.name, given.name) && given.name !== 'ID')
      refuse(
        `${entity}.${field.name} links by a key of type ${keyType}, and "${name}" is a ${type}.`,
        'Give them the same type. For whether there is a link, use by: PRESENT.',
      );
    if (!isLink && !areAlike(own.name, given.name) && by !== 'WORDS')
      refuse(`${subject}, and "${name}" is a ${type}.`, 'Give them the same type.');
    if (by === 'WORDS' && ['Int', 'Float', 'Boolean'].includes(own.name))
      refuse(`${subject}, which has no words.`, 'Name fields that hold text.');
  }
  return { ...inputOf(input), fields, by };
}
