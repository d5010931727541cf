import { fieldsOf, type StoreRecord } from './record.ts';
import type { RecordSource } from './source.ts';

/** The names of a connection's lists of rows. */
export function listsOf(connection: StoreRecord): string[] {
  const names = connection['edges'] || connection['nodes'] ? ['edges', 'nodes'] : fieldsOf(connection);
  return names.filter((name) => Array.isArray(connection[name]));
}

/** How many rows of a connection with a `totalCount` are loaded. */
export function sizeOf(connection: StoreRecord): number {
  if (typeof connection['totalCount'] !== 'number') return 0;
  return Math.max(0, ...listsOf(connection).map((name) => (connection[name] as unknown[]).length));
}

/** Has a connection's `totalCount` follow a change in `sizeOf`, when the step under way ends. */
export function countRows({ counts }: RecordSource, connection: StoreRecord, more: number): void {
  if (more) counts.set(connection, (counts.get(connection) ?? 0) + more);
}
