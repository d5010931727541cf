import type { Data, Variables } from '../common/documents.ts';
import { hasHole, merge } from './reader.ts';
import { UNREAD } from './record.ts';
import type { Result, Shape } from './shape.ts';
import type { Store } from './store.ts';

/** A query's root fields, unmasked, each `undefined` unless it is whole and nothing in it has failed. */
export function readPartly(store: Store, shape: Shape, variables: Variables): Data {
  const { reader } = store;
  const view = store.view(store.root, shape, variables, false);
  reader.current = view;
  reader.variables = view.scope.variables;
  reader.partial = {
    view,
    spread(data, record, shapes) {
      const parts = shapes.map((spread) => (spread && reader.readShape(record, spread)) || {});
      return [data, ...parts].map(withoutHoles).reduce(merge as (a: Result, b: Result) => Result);
    },
  };
  const data = reader.readShape(view.record, shape) ?? {};
  reader.current = undefined;
  reader.notes = undefined;
  reader.partial = undefined;
  if (view.stale === UNREAD) view.stale = true;
  return withoutHoles(data);
}

function withoutHoles(data: Result): Result {
  for (const key in data) if (hasHole(data[key])) data[key] = undefined;
  return data;
}
