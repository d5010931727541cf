import {
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { sortBy } from '../../collections.ts';
import type { Costs, ListSize } from '../../model/schema.ts';

type Field = GraphQLField<unknown, unknown>;

/** The most that a field or a type weighs when nothing is said of it. An argument then weighs nothing. */
const USUAL_WEIGHT = 1;

/**
 * Fills in what the schema leaves unsaid, so that a field costs no less by way of an interface: first from interfaces
 * down to objects, and then from objects up to interfaces and unions.
 */
export function inheritCosts(schema: GraphQLSchema, written: Costs): Costs {
  const weights = new Map(written.weights);
  const listSizes = new Map(written.listSizes);
  const types = Object.values(schema.getTypeMap());

  /** Candidates that say nothing weigh `usual`, and a lesser weight must not stand for them. */
  function weigh(coordinate: string, candidates: readonly (number | undefined)[], usual = -Infinity): void {
    const said = candidates.filter((weight) => weight !== undefined);
    if (weights.has(coordinate) || said.length === 0) return;
    const greatest = Math.max(...said);
    if (said.length === candidates.length || greatest >= usual) weights.set(coordinate, greatest);
  }

  function fromInterfaces(type: GraphQLObjectType, field: Field): void {
    const coordinate = `${type}.${field.name}`;
    const sources = type.getInterfaces().map((source) => `${source}.${field.name}`);
    for (const suffix of ['', ...field.args.map(({ name }) => `(${name}:)`)]) {
      weigh(
        coordinate + suffix,
        sources.map((source) => written.weights.get(source + suffix)),
      );
    }
    const sizes = sources.flatMap((source) => written.listSizes.get(source) ?? []);
    if (sizes.length > 0 && !listSizes.has(coordinate)) listSizes.set(coordinate, merge(sizes));
  }

  function fromImplementations(type: GraphQLInterfaceType, field: Field): void {
    const coordinate = `${type}.${field.name}`;
    const sources = schema.getPossibleTypes(type).map((source) => ({
      at: `${source}.${field.name}`,
      own: source.getFields()[field.name] ?? field,
    }));
    if (sources.some(({ at }) => weights.has(at))) {
      // A field's weight takes the place of its type's, so it has to cover the implementations that go by their type.
      weigh(
        coordinate,
        sources.map(({ at, own }) => weights.get(at) ?? weights.get(getNamedType(own.type).name)),
        USUAL_WEIGHT,
      );
    }
    for (const { name } of field.args) {
      weigh(
        `${coordinate}(${name}:)`,
        sources.map(({ at }) => weights.get(`${at}(${name}:)`)),
        0,
      );
    }

    const sizes = sources.flatMap(({ at, own }) => narrow(listSizes.get(at), own, field) ?? []);
    if (sizes.length === 0 || listSizes.has(coordinate)) return;
    const size = merge(sizes);
    // An implementation that asks for no slicing argument must stay reachable without one.
    listSizes.set(coordinate, sizes.length < sources.length ? { ...size, requireOneSlicingArgument: false } : size);
  }

  for (const type of types.filter(isObjectType)) {
    if (type.getInterfaces().length > 0)
      for (const field of Object.values(type.getFields())) fromInterfaces(type, field);
  }
  for (const type of types.filter(isAbstractType)) {
    weigh(
      type.name,
      schema.getPossibleTypes(type).map(({ name }) => weights.get(name)),
      USUAL_WEIGHT,
    );
  }
  for (const type of types.filter(isInterfaceType)) {
    for (const field of Object.values(type.getFields())) fromImplementations(type, field);
  }
  return { weights: new Map(sortBy(weights, ([at]) => at)), listSizes: new Map(sortBy(listSizes, ([at]) => at)) };
}

/** An implementation's size as its interface has it. A slicing argument that the interface lacks keeps its default. */
function narrow(size: ListSize | undefined, own: Field, shared: Field): ListSize | undefined {
  if (!size) return undefined;
  const isShared = (path: string): boolean => shared.args.some(({ name }) => name === path.split('.')[0]);
  const slicingArguments = size.slicingArguments.filter(isShared);
  const hidden = size.slicingArguments.filter((path) => !isShared(path));
  const assumedSize = greatestOf([size.assumedSize, ...hidden.map((path) => defaultAt(own, path))]);
  if (assumedSize === undefined && slicingArguments.length === 0) return undefined;
  const requireOneSlicingArgument = size.requireOneSlicingArgument && hidden.length === 0;
  return { ...size, assumedSize, slicingArguments, requireOneSlicingArgument };
}

function defaultAt({ args }: Field, path: string): unknown {
  const [first, ...steps] = path.split('.');
  return steps.reduce(
    (value, step) => (value as Record<string, unknown> | null | undefined)?.[step],
    args.find(({ name }) => name === first)?.defaultValue,
  );
}

/** One size that is at least each of several. */
function merge(sizes: readonly ListSize[]): ListSize {
  const slicingArguments = [...new Set(sizes.flatMap((size) => size.slicingArguments))];
  return {
    assumedSize: greatestOf(sizes.map(({ assumedSize }) => assumedSize)),
    slicingArguments,
    sizedFields: [...new Set(sizes.flatMap(({ sizedFields }) => sizedFields))],
    // Where they slice by different arguments, a client has to give more than one.
    requireOneSlicingArgument: sizes.every(
      (size) => size.requireOneSlicingArgument && size.slicingArguments.length === slicingArguments.length,
    ),
  };
}

function greatestOf(values: readonly unknown[]): number | undefined {
  const numbers = values.filter((value) => typeof value === 'number');
  return numbers.length > 0 ? Math.max(...numbers) : undefined;
}
