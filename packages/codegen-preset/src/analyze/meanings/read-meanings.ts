import {
  assertInputObjectType,
  assertObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import { type Change, type Finding, finderOf, type Input, type Listing, type Meanings } from '../../model/meanings.ts';
import type { Annotation, Annotations } from '../schema/extract-directives.ts';
import { readChange } from './changes.ts';
import { readListing } from './lists.ts';
import { argumentsOf, fieldsIn, inputOf, isList, keyOf, Misfit, plain, type Site } from './site.ts';

const CHANGES = ['creates', 'updates', 'deletes'] as const;

/** Resolves the directives that say what a field means, and reports each that does not fit the schema. */
export function readMeanings(schema: GraphQLSchema, annotations: Annotations, report: Report): Meanings {
  const lists = new Map<string, Listing>();
  const finds = new Map<string, Finding>();
  const counts = new Map<string, string>();
  const changes = new Map<string, Change>();

  for (const coordinate of [...annotations.keys()].sort()) {
    const annotated = annotations.get(coordinate) ?? {};
    const [typeName = '', fieldName = '', argument] = coordinate.split('.');
    const owner = schema.getType(typeName);
    const field = isObjectType(owner) ? owner.getFields()[fieldName] : undefined;

    function read<T>(into: Map<string, T>, { node }: Annotation, meaningOf: (site: Site) => T): void {
      try {
        if (!field || !isObjectType(owner))
          throw new Misfit(
            `@${node.name.value} cannot stand on an interface.`,
            'Move it to the types that implement it.',
          );
        if (into.has(coordinate))
          throw new Misfit(`${coordinate} can only do one thing.`, 'Keep one of its directives.');
        into.set(coordinate, meaningOf({ schema, annotations, owner, field }));
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        report.error('unfitMeaning', { message: error.message, fix: error.fix, at: [error.at ?? node] });
      }
    }

    const { lists: listing, finds: finding, counts: counting, matches } = annotated;
    if (listing) read(lists, listing, (site) => readListing(site, listing.args));
    if (finding) read(finds, finding, readFinding);
    if (counting) read(counts, counting, (site) => readCount(site, counting.args.list));
    for (const kind of CHANGES) {
      const change = annotated[kind];
      if (change) read(changes, change, (site) => readChange(site, kind, change.args, change.node, report));
    }
    if (matches && argument && !annotations.get(`${typeName}.${fieldName}`)?.lists) {
      report.error('unfitMeaning', {
        message: `@matches stands on an argument of ${typeName}.${fieldName}, which has no @lists.`,
        fix: 'Give that field @lists.',
        at: [matches.node],
      });
    }
  }
  // A list that has not been read has reached none of its conditions.
  if (!report.failed) checkConditionsAreRead(schema, annotations, lists, report);
  for (const [coordinate, { entity, isChecked }] of report.failed ? [] : changes) {
    const { args, node } = annotations.get(coordinate)?.updates ?? {};
    if (!isChecked || !args?.conflicts || !node || finderOf(finds, entity)) continue;
    report.error('unfitMeaning', {
      message: `Conflicts of ${coordinate} cannot be found, since no Query field reads a ${entity} by its key.`,
      fix: `Add a Query field with @finds that gives a ${entity}.`,
      at: [node],
    });
  }
  return { lists, finds, counts, changes };
}

/** A `@matches` on an input field that no list reaches would filter nothing, and say so to nobody. */
function checkConditionsAreRead(
  schema: GraphQLSchema,
  annotations: Annotations,
  lists: ReadonlyMap<string, Listing>,
  report: Report,
): void {
  const read = new Set<string>();
  for (const [coordinate, { matches }] of lists) {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const args = assertObjectType(schema.getType(typeName)).getFields()[fieldName]?.args;
    for (const { path } of matches) {
      let holder = getNamedType(args?.find(({ name }) => name === path[0])?.type);
      for (const name of path.slice(1)) {
        read.add(`${holder}.${name}`);
        holder = getNamedType(assertInputObjectType(holder).getFields()[name]?.type);
      }
    }
  }
  for (const [coordinate, { matches }] of annotations) {
    if (!matches || coordinate.split('.').length > 2 || read.has(coordinate)) continue;
    report.error('unfitMeaning', {
      message: `${coordinate} has @matches, but no @lists field reads it.`,
      fix: 'Make its input an argument of a @lists field, or a field of such an input, and not in a list.',
      at: [matches.node],
    });
  }
}

function readFinding(site: Site): Finding {
  const { schema, field } = site;
  const named = getNamedType(field.type);
  const inputs = argumentsOf(site).flatMap((input) =>
    isLeafType(getNamedType(input.definition.type)) ? input : fieldsIn(input),
  );
  const keys = new Map<string, Input[]>();
  for (const type of isList(field.type) ? [] : isAbstractType(named) ? schema.getPossibleTypes(named) : [named]) {
    const key = keyOf(site, type);
    const found = key.flatMap(
      (name) =>
        inputs.find(
          ({ definition }) =>
            !isList(definition.type) && [name, type.name + name].map(plain).includes(plain(definition.name)),
        ) ?? [],
    );
    const isInKey = ({ path }: Input): boolean =>
      found.some((part) => path.every((name, at) => part.path[at] === name));
    const beside = argumentsOf(site).flatMap((input) => (isInKey(input) ? fieldsIn(input) : input));
    const needsMore = beside.some(
      (input) => !isInKey(input) && isNonNullType(input.definition.type) && !input.defaultValue,
    );
    if (key.length > 0 && found.length === key.length && !needsMore) keys.set(type.name, found.map(inputOf));
  }
  if (keys.size > 0) return { keys };
  const key = isList(field.type) ? [] : keyOf(site, named);
  throw key.length > 0
    ? new Misfit(
        `The arguments of ${field.name} are not the key of a ${named}.`,
        `Its required arguments must be: ${key.join(', ')}.`,
      )
    : new Misfit(
        `${field.name} gives a ${field.type}, which is not one entity that its arguments name.`,
        'It must give a type that has an "id" or an @identity.',
      );
}

function readCount({ annotations, owner, field }: Site, list: string): string {
  if (String(getNullableType(field.type)) !== 'Int' || field.args.length > 0)
    throw new Misfit(`${owner}.${field.name} is not a plain count.`, '@counts is for an Int field without arguments.');
  const lists = Object.keys(owner.getFields()).filter((name) => annotations.get(`${owner}.${name}`)?.lists);
  if (lists.includes(list)) return list;
  const fix =
    list in owner.getFields()
      ? `Give ${owner}.${list} @lists.`
      : didYouMean(list, lists, `Name a field of ${owner} that has @lists.`);
  throw new Misfit(`"${list}" is no @lists field of ${owner}.`, fix);
}
