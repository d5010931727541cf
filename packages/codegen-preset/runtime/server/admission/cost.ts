import {
  type FieldNode,
  type GraphQLFieldMap,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Costs, ListSize } from '../core/facts.ts';
import type { Operation } from '../core/operation.ts';
import { argumentWeightOf, type Weights } from './argument-weights.ts';
import { pageSizeOf } from './page-size.ts';

interface Price {
  readonly total: number;
  /** By field, what one more row adds in the lists that have no size of their own. A connection's `first` sizes them. */
  readonly perRow: ReadonlyMap<string, number>;
}

/** A figure that the price depends on, and that may depend on the variables. */
interface Reading {
  readonly read: (variables: Variables) => number | undefined;
  readonly value: number | undefined;
}

interface Rates {
  readonly weights: Weights;
  readonly listSizes: ReadonlyMap<string, ListSize>;
}

type Parent = GraphQLNamedType | null | undefined;

const NO_ROWS: Price['perRow'] = new Map();
const FREE: Price = { total: 0, perRow: NO_ROWS };

/** Makes the function that gives a valid operation's cost. Clients repeat their page sizes, so the last is kept. */
export function createPricing(costs: Costs | undefined): (operation: Operation, variables: Variables) => number {
  const rates = {
    weights: new Map(Object.entries(costs?.weights ?? {})),
    listSizes: new Map(Object.entries(costs?.listSizes ?? {})),
  };
  const last = new WeakMap<Operation, ReturnType<typeof price>>();
  return (operation, variables) => {
    let known = last.get(operation);
    if (!known?.readings.every(({ read, value }) => read(variables) === value)) {
      known = price(operation, variables, rates);
      last.set(operation, known);
    }
    return known.cost;
  };
}

/** Takes time linear in the text: a fragment is priced once. */
function price(
  { schema, node: operation, fragments }: Operation,
  variables: Variables,
  { weights, listSizes }: Rates,
): { cost: number; readings: Reading[] } {
  const readings: Reading[] = [];
  const ofFragments = new Map<string, Price>();

  function take(read: Reading['read'] | undefined): number | undefined {
    const value = read?.(variables);
    if (read) readings.push({ read, value });
    return value;
  }

  function ofField(node: FieldNode, parent: Parent): Price {
    const field = fieldsOf(parent)[node.name.value];
    if (!field) return { total: 1, perRow: NO_ROWS };
    const coordinate = `${parent?.name}.${field.name}`;
    const type = getNamedType(field.type);
    const inner = node.selectionSet ? ofSet(node.selectionSet, type) : FREE;

    // A field's weight is for each call, and a type's for each value.
    const own = weights.get(coordinate);
    const ofValue = own === undefined ? weights.get(type.name) : 0;
    const ofArguments = take(argumentWeightOf(coordinate, field, node, weights)) ?? 0;
    const call = Math.max(0, (own ?? (ofValue === undefined ? 1 : 0)) + ofArguments);
    const row = Math.max(0, ofValue ?? 0) + inner.total;

    const declared = listSizes.get(coordinate);
    const size = take(pageSizeOf(coordinate, field, node, declared));
    const sized = declared?.sizedFields.length ? declared.sizedFields : undefined;
    let perRow = 0;
    if (!sized && isListType(getNullableType(field.type))) perRow = row;
    else if (declared || isPage(type, parent === schema.getMutationType())) {
      for (const name of sized ?? inner.perRow.keys()) perRow += inner.perRow.get(name) ?? 0;
    }
    if (size === undefined) return { total: call + row, perRow: new Map([[field.name, perRow]]) };
    return { total: call + row + (size > 1 && perRow > 0 ? (size - 1) * perRow : 0), perRow: NO_ROWS };
  }

  function ofFragment(name: string): Price {
    const fragment = fragments[name];
    if (fragment && !ofFragments.has(name)) {
      ofFragments.set(name, ofSet(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value)));
    }
    return ofFragments.get(name) ?? FREE;
  }

  function ofSet(set: SelectionSetNode, parent: Parent): Price {
    let total = 0;
    const perRow = new Map<string, number>();
    for (const node of set.selections) {
      let part: Price;
      if (node.kind === Kind.FIELD) part = ofField(node, parent);
      else if (node.kind === Kind.FRAGMENT_SPREAD) part = ofFragment(node.name.value);
      else part = ofSet(node.selectionSet, node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent);
      total += part.total;
      for (const [name, cost] of part.perRow) if (cost > 0) perRow.set(name, (perRow.get(name) ?? 0) + cost);
    }
    return { total, perRow };
  }

  return { cost: ofSet(operation.selectionSet, schema.getRootType(operation.operation)).total, readings };
}

/** Whether a type only wraps its lists. An entity's lists are its own, and so are those of a mutation's payload. */
function isPage(type: GraphQLNamedType, isPayload: boolean): boolean {
  const fields = fieldsOf(type);
  return Boolean(fields['edges'] ?? fields['nodes'] ?? fields['pageInfo']) || !(isPayload || fields['id']);
}

function fieldsOf(type: Parent): GraphQLFieldMap<unknown, unknown> {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields() : Object.create(null);
}
