import { awaitedKey } from '../common/deferred-keys.ts';
import type { Reader } from './reader.ts';
import type { Fields, Result, Shape, ShapeReader } from './shape.ts';

/** A named fragment that is spread under `@defer`. */
export type DeferredSpread = readonly [name: string, shape: Shape];

/**
 * Finishes the read of an object with `@defer`, as `ShapeReader.spread` does. Those of `keys` and of `deferred` that the
 * store lacks are left out, and the result then has the doubt `deferred`, so that nobody takes it for whole.
 */
export function readDeferred(
  r: ShapeReader,
  record: Fields,
  data: Result,
  keys: readonly string[],
  shapes: readonly (Shape | false)[],
  deferred: readonly (DeferredSpread | false)[],
): Result | undefined {
  const reader = r as Reader;
  const all = [...shapes];
  // Whoever asks which root fields are whole needs all of each.
  const mayLack = !reader.isPartial;
  let lacks = false;
  for (const key of mayLack ? keys : []) {
    if (!(key in data) || data[key] !== undefined) continue;
    delete data[key];
    lacks = true;
  }
  for (const spread of deferred) {
    if (!spread) continue;
    const [name, shape] = spread;
    if (!mayLack || r.link(record, shape) !== undefined) all.push(shape);
    else {
      data[awaitedKey(name)] = true;
      lacks = true;
    }
  }
  if (lacks) reader.doubt('deferred');
  return all.length > 0 ? r.spread(data, record, all) : data;
}
