import { Failure, NOTE } from './failure.ts';
import { EmbeddedRecord, nodeOf, StoreRecord } from './record.ts';
import type { RecordSource } from './source.ts';

/**
 * A list in which rows have failed for one selection, with the rows that other screens show in their places. That takes
 * a list that is the same in every other place. Such a row only gets a note: no data is written to it by its position.
 */
export function keepRows(store: RecordSource, previous: unknown, items: readonly unknown[]): readonly unknown[] {
  if (!Array.isArray(previous) || previous.length !== items.length) return items;
  const failureOf = (item: unknown): Failure | undefined => {
    const node = nodeOf(item);
    return node instanceof Failure && !node.cause.erases ? node : undefined;
  };
  const isSame = (item: unknown, index: number): boolean =>
    nodeOf(item) === nodeOf(previous[index]) || failureOf(item) !== undefined;
  if (!items.every(isSame)) return items;

  const listed = new Set(items.map(nodeOf));
  return items.map((item, index) => {
    const failure = failureOf(item);
    const row = nodeOf(previous[index]);
    if (!failure || !(row instanceof StoreRecord) || listed.has(row)) return item;
    if (item instanceof EmbeddedRecord) return Object.assign(item, { node: row, [`${NOTE}node`]: failure });
    if (failure.cause.selection) store.set(previous[index], NOTE, failure);
    return previous[index];
  });
}
