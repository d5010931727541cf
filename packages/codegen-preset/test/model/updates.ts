import { mutationsOf } from './schema.ts';

/** The response key of a mutation field. */
export const rootOf = (shape, field) => (shape.aliases ? 'result' : field);

/** The row or line in a mutation field's result, unless it has been refused. */
export function itemIn(shape, result) {
  if (shape.result === 'payload') return result?.item ?? undefined;
  return result?.__typename === 'Refusal' ? undefined : result;
}

/** A row's key fields by their own names, from an object that has them under their response keys. */
export const keyOf = (shape, row) => Object.fromEntries(shape.keyFields.map((field) => [field, row[shape.as(field)]]));

/**
 * What the app does to the cache after each mutation: as `updaters` that a call names, and with the habit `byField`
 * also as the web's `optimistic` and `updates`.
 */
export function updatesOf({ shape, generated, habits, edits }) {
  const entity = (row) => ({ __typename: 'Row', ...keyOf(shape, row) });
  const changes = {
    addRow(cache, row, { board }) {
      const parent = shape.nested ? { __typename: 'Board', id: board } : undefined;
      cache.addToConnection({ key: 'rows', parent }, entity(row), { at: 'start' });
      cache.addToConnection({ key: 'everyRow' }, entity(row), { at: 'start' });
      // A `null` that the app writes has no error, so it does not copy a field that may have failed.
      if (habits.writesDetail && !habits.byField && !shape.failing)
        cache.writeQuery(generated.DetailDocument, keyOf(shape, row), { row });
    },
    removeRow(cache, row) {
      if (habits.unlinksFirst) for (const key of ['rows', 'everyRow']) cache.removeFromConnection({ key }, entity(row));
      cache.evict(entity(row));
    },
    removeLine: (cache, line) => cache.evict({ __typename: 'Line', id: line[shape.as('id')] }),
  };

  const update = (field, cache, result, variables) => {
    const item = itemIn(shape, result);
    if (item) changes[field.replace('Now', '')]?.(cache, item, variables);
  };
  const forEachField = (make) => Object.fromEntries(Object.keys(mutationsOf(shape)).map((name) => [name, make(name)]));
  return {
    updaters: forEachField(
      (field) => (cache, info) => update(field, cache, info.data[rootOf(shape, field)], info.variables),
    ),
    byField: habits.byField
      ? {
          optimistic: forEachField((field) => (args) => edits.get(args.text).optimistic[rootOf(shape, field)]),
          updates: {
            Mutation: forEachField((field) => (data, args, cache) => update(field, cache, data[field], args)),
          },
        }
      : undefined,
  };
}
