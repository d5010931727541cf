import { getOrCreate } from '../../collections.ts';
import { type Documents, type SelectedField, type Shape, type Side, shapesOf } from '../../model/documents.ts';

/** A shared shape with more fields than this is declared once and named. Smaller ones read better in place. */
const MAX_REPEATED_FIELDS = 12;

type Shared = ReadonlyMap<Shape, string>;

const known = { masked: new WeakMap<Documents, Shared>(), unmasked: new WeakMap<Documents, Shared>() };

/**
 * The large shapes that stand in more than one place, children first, each with the key of a field that has it. Naming
 * them keeps the output linear in the input.
 */
export function sharedShapes(documents: Documents, side: Side): Shared {
  return getOrCreate(known[side], documents, () => {
    const shapes = shapesOf(documents, side);
    const seen = new Set<Shape>();
    const repeated = new Map<Shape, string>();
    for (const parent of shapes) {
      forEachField(parent, ({ key, shape }) => {
        if (shape && seen.has(shape)) repeated.set(shape, key);
        else if (shape) seen.add(shape);
      });
    }

    const shared = new Map<Shape, string>();
    const sizes = new Map<Shape, number>();
    for (const parent of shapes) {
      let size = 0;
      forEachField(parent, ({ shape }) => {
        size += 1 + ((shape && sizes.get(shape)) ?? 0);
      });
      const key = repeated.get(parent);
      if (key !== undefined && size > MAX_REPEATED_FIELDS) shared.set(parent, key);
      else sizes.set(parent, size);
    }
    return shared;
  });
}

function forEachField({ variants }: Shape, visit: (field: SelectedField) => void): void {
  for (const { types, fields } of variants) if (types.length > 0) fields.forEach(visit);
}
