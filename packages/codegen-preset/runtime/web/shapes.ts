import type { Variables } from '../common/documents.ts';
import { own } from '../common/keys.ts';
import { pick } from '../common/root-fields.ts';
import { convert, type Plan } from '../common/values.ts';
import { type AbstractShape, keyed, type ObjectShape } from '../store/shape.ts';
import { collectFields, isIncluded, type Occurrence } from './collect-fields.ts';
import type { Facts } from './facts.ts';
import {
  argumentsOf,
  fragmentsOf,
  hasVariables,
  mainDefinition,
  type Node,
  type Selection,
  selectionsOf,
} from './syntax.ts';

/** Everything that is selected under one response key. */
export interface Field {
  readonly key: string;
  readonly name: string;
  readonly node: Selection;
  readonly occurrences: readonly Occurrence[];
  readonly inner: Selected | undefined;
  /** The key of its `@connection`. */
  readonly connection: string | undefined;
  /** The schema gives it a meaning. */
  readonly isDeclared: boolean;
  /** The occurrences that the app has asked for. The others are there for the cache, and are not read. */
  readonly asked: readonly Occurrence[];
  storedAs(variables: Variables): string;
}

/** A selection on one type. */
export interface Variant extends ObjectShape {
  readonly fields: readonly Field[];
}

/** A selection on whichever type turns up. */
export interface Selected extends AbstractShape {
  pick(typename: unknown): Variant;
}

/** The name that a type goes by if the server has added it since this build. */
const UNKNOWN_TYPE = '__Unknown';
const TYPENAME = '__typename';

/**
 * Compiles a document to the store's write and read functions, which the mobile target has the generator write out. A
 * urql document is a syntax tree anyway, and may be one that the generator has never seen. Each selection is compiled
 * when it first meets a type. With `isLocal`, the data is an updater's and not the server's: it is read with its types'
 * names, so that it can be written back, and a connection in it is the whole list, not a page.
 */
export function compile(facts: Facts, document: Node, scalars: Plan | undefined, isLocal: boolean): Variant | Selected {
  const fragments = fragmentsOf(document);
  const variableUse = new Map<Selection | undefined, boolean>();

  function usesVariables(node: Selection | undefined): boolean {
    const isIn = (inner: Selection): boolean =>
      [inner, ...(inner.directives ?? [])].some(hasVariables) ||
      usesVariables(inner.kind === 'FragmentSpread' ? fragments.get(inner.name.value) : inner);
    if (!variableUse.has(node)) variableUse.set(node, false).set(node, selectionsOf(node).some(isIn));
    return variableUse.get(node) as boolean;
  }

  function select(parents: readonly Occurrence[], plan: Plan | undefined, usualType?: string): Selected {
    const variants = new Map<unknown, Variant>();
    const varies = parents.some(({ node, conditions }) => conditions.length > 0 || usesVariables(node));
    return {
      usesVariables: varies,
      pick(type = usualType) {
        if (!variants.has(type))
          variants.set(type, { ...variantOf(parents, plan, type as string), usesVariables: varies });
        return variants.get(type) as Variant;
      },
    };
  }

  function fieldOf(type: string, key: string, occurrences: readonly Occurrence[], plan: Plan | undefined): Field {
    const { node } = occurrences[0] as Occurrence;
    const name = node.name.value;
    const directives = occurrences.flatMap((occurrence) => occurrence.node.directives ?? []);
    const marker = directives.find((directive) => directive.name.value === '_connection');
    const { key: connection, filters } = argumentsOf(marker ?? {}, {}) as { key?: string; filters?: string[] };
    const storedAs = keyed(connection ? `@${connection}` : name, (variables) => {
      const args = argumentsOf(node, variables);
      return filters ? pick(args, filters) : args;
    });
    const inner = node.selectionSet && select(occurrences, own(plan, key) as Plan, facts.fieldTypes[`${type}.${name}`]);
    const asked = occurrences.filter(
      (one) => !one.node.directives?.some((directive) => directive.name.value === '_extra'),
    );
    const isDeclared = facts.declaredFields?.includes(`${type}.${name}`) ?? false;
    return { key, name, node, occurrences, asked, inner, connection, isDeclared, storedAs };
  }

  function variantOf(parents: readonly Occurrence[], plan: Plan | undefined, type: string): Variant {
    const applies = (on: string): boolean => on === type || Boolean(own(facts.possibleTypes, on)?.includes(type));
    const deferred = facts.deferredShapes?.readerOf(parents, (fragment) => select([fragment], plan));
    const collected = collectFields(parents, fragments, applies, deferred?.intercept);
    const fields = [...collected].map(([key, occurrences]) => fieldOf(type, key, occurrences, plan));
    const isRoot = type === facts.queryType;
    const shownType = facts.objectTypes.includes(type) ? type : UNKNOWN_TYPE;

    const variant: Variant = {
      type,
      fields,
      ...(isRoot && { root: true }),
      // An updater may give a key that its fragment does not select.
      key: own(facts.identities, type)?.map((name) => keyField(fields, name) ?? (collected.has(name) ? '' : name)),

      write(record, data, w) {
        for (const { key, name, node, inner, connection, isDeclared, storedAs } of fields) {
          const value = w.own(data, key);
          if (value === undefined || name === TYPENAME) continue;
          const [holder, slot] = isRoot ? [w.root(storedAs(w.variables)), 'value'] : [record, storedAs(w.variables)];
          if (isDeclared) w.declared(record, name, storedAs(w.variables), value, argumentsOf(node, w.variables));
          const shape = connection && inner && !Array.isArray(value) ? withoutKey(inner) : inner;
          if (connection && !isLocal) w.page(holder, slot, value, shape, connection, argumentsOf(node, w.variables));
          else if (shape) w.link(holder, slot, value, shape);
          else w.set(holder, slot, value);
        }
      },

      read(record, r) {
        if (record['__typename'] === undefined) return undefined;
        const data: Record<string, unknown> = isLocal && !isRoot ? { __typename: shownType } : {};
        for (const { key, name, asked, inner, isDeclared, storedAs } of fields) {
          if (!asked.some((occurrence) => isIncluded(occurrence, r.variables))) continue;
          const stored = storedAs(r.variables);
          const plain = (): unknown => (name === TYPENAME ? shownType : isRoot ? r.root(stored) : record[stored]);
          const value = isDeclared ? r.declared(record, name, stored) : plain();
          if (inner) data[key] = r.link(value, inner);
          else data[key] = own(plan, key) ? r.decode(value, codecFor(facts, plan, key), 0) : value;
        }
        return data;
      },
    };
    return deferred ? { ...variant, read: deferred.reading(variant.read, fields) } : variant;
  }

  const node = mainDefinition(document);
  const selected = select([{ node, conditions: [] }], scalars);
  const type = node.operation ? facts.roots[node.operation] : node.typeCondition?.name.value;
  return type && own(facts.possibleTypes, type) ? selected : selected.pick(type);
}

/** The response key that one of a type's key fields is surest to be under. */
function keyField(fields: readonly Field[], name: string): string | undefined {
  const named = fields.filter((field) => field.name === name && !field.node.arguments?.length);
  return (named.find(({ occurrences }) => occurrences.some(({ conditions }) => !conditions.length)) ?? named[0])?.key;
}

/** Even a connection that has an id is its list's own. */
function withoutKey(selected: Selected): AbstractShape {
  return { pick: (typename) => ({ ...selected.pick(typename), key: undefined }) };
}

/** The codec of the scalar that a plan has under a key, for any depth of lists around it. */
function codecFor(facts: Facts, plan: Plan | undefined, key: string): { parse(wire: unknown): unknown } {
  return { parse: (wire) => convert(facts, plan, { [key]: wire }, 'parse')[key] };
}
