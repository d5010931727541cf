import type { Variables } from '../common/documents.ts';
import { type DeferredSpread, readDeferred } from '../store/deferred.ts';
import { hasDoubt } from '../store/failure.ts';
import type { Shape } from '../store/shape.ts';
import { Store } from '../store/store.ts';
import { isIncluded, type Occurrence } from './collect-fields.ts';
import type { DeferredReader, DeferredShapes } from './deferred-reader.ts';
import { argumentsOf, type Directive, type Selection } from './syntax.ts';

/** A condition that never holds. The fields under it are written, and are not read with their object. */
const NEVER: Directive = { name: { value: 'include' } };

/** A condition that always holds, and marks what is inside one `@defer`. */
type Mark = Directive & { readonly isMark?: true };

const marksOf = ({ conditions }: Occurrence): Mark[] => conditions.filter((one: Mark) => one.isMark);

function isDeferred({ directives }: Selection): boolean {
  // A variable has no value here, so only a constant turns it off.
  return directives?.some((one) => one.name.value === 'defer' && argumentsOf(one, {})['if'] !== false) ?? false;
}

/** `origins` has, for a fragment with values put in for its arguments, the name that it was written under. */
export function deferredShapes(origins: Readonly<Record<string, string>> = {}): DeferredShapes {
  const written = new Map(Object.entries(origins));

  function readerOf(parents: readonly Occurrence[], shapeOf: (fragment: Occurrence) => Shape): DeferredReader {
    const shared = parents.map(marksOf).reduce((a, b) => a.filter((mark) => b.includes(mark)));
    const isMarked = (one: Occurrence): boolean => marksOf(one).some((mark) => !shared.includes(mark));
    const spreads = new Map<Selection, { readonly spread: DeferredSpread; readonly ways: Occurrence[] }>();

    /** Whether the object can have come without something that is selected in these ways. */
    const mayLag = (ways: readonly Occurrence[], variables: Variables): boolean =>
      parents.some(
        (parent) =>
          isIncluded(parent, variables) &&
          !ways.some(
            (way) => isIncluded(way, variables) && marksOf(way).every((one) => parent.conditions.includes(one)),
          ),
      );

    return {
      intercept(node, fragment, outer) {
        if (outer.includes(NEVER)) return outer;
        const mark: Mark = { name: { value: 'skip' }, isMark: true };
        const way = { node, conditions: isDeferred(node) ? [...outer, mark] : outer };
        if (node === fragment || !isMarked(way)) return way.conditions;
        // A named fragment is there whole or not at all, so it is read by itself.
        const name = fragment.name.value;
        const known = spreads.get(fragment) ?? {
          spread: [written.get(name) ?? name, shapeOf({ node: fragment, conditions: [] })],
          ways: [],
        };
        known.ways.push(way);
        spreads.set(fragment, known);
        return [...outer, NEVER];
      },

      reading(read, fields) {
        const marked = fields.filter(({ asked }) => asked.some(isMarked));
        if (marked.length === 0 && spreads.size === 0) return read;
        return (record, r) => {
          const data = read(record, r);
          if (!data) return undefined;
          const { variables } = r;
          const keys = marked.filter(({ key, asked }) => data[key] === undefined && mayLag(asked, variables));
          const included = [...spreads.values()].filter(({ ways }) => ways.some((way) => isIncluded(way, variables)));
          return readDeferred(
            r,
            record,
            data,
            keys.map(({ key }) => key),
            included.map(({ spread, ways }) => !mayLag(ways, variables) && spread[1]),
            included.map(({ spread, ways }) => mayLag(ways, variables) && spread),
          );
        };
      },
    };
  }

  return {
    readerOf,
    readUnfinished(facts, { shape }, variables, data) {
      const scratch = new Store(facts.queryType, facts.connections?.pageJoiner());
      const result = scratch.read(scratch.view(scratch.write(shape, variables, data), shape, variables, false));
      return hasDoubt(result, 'deferred') ? result : undefined;
    },
  };
}
