import { own } from '../common/keys.ts';
import { countRows, sizeOf } from './count.ts';
import type { StoreFacts } from './facts.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from './record.ts';
import { forEachRecord, recordsMentioning } from './scan.ts';
import type { RecordSource } from './source.ts';

/**
 * Empties an entity, and takes out of every list the items that cannot be without it: the entity, its edges, and keyless
 * objects that must link to it. Any other link to it becomes null if it can, and else reads as missing, as a root field
 * does. Nothing records who links to whom, so this looks at every record.
 */
export function evict(store: RecordSource, entity: StoreRecord, nullableLinks: StoreFacts['nullableLinks']): void {
  const isNullable = (record: StoreRecord, field: string): boolean =>
    Boolean(own(nullableLinks, String(record['__typename']))?.includes(field.split('(')[0] as string));

  function needs(value: unknown, isEdge = false): boolean {
    if (value === entity) return true;
    const isKeyless = value instanceof EmbeddedRecord;
    if (!isKeyless && !(isEdge && value instanceof StoreRecord)) return false;
    if (value['node'] !== undefined) return needs(value['node']);
    return isKeyless && fieldsOf(value).some((field) => !isNullable(value, field) && needs(value[field]));
  }

  function without(value: unknown, isEdges: boolean): unknown {
    if (!Array.isArray(value)) return value;
    const items = value.filter((item) => !needs(item, isEdges)).map((item) => without(item, false));
    return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
  }

  // An edge with a key is a record of its own, and the list that it is in does not mention its node.
  const edges = recordsMentioning(store, entity.$key).filter(({ node }) => node === entity);
  for (const { $key } of edges) recordsMentioning(store, $key);
  const links: [StoreRecord, string][] = [];
  for (const top of store.records.values()) {
    forEachRecord(top, (record) => {
      const before = sizeOf(record);
      for (const field of fieldsOf(record)) {
        const kept = without(record[field], field === 'edges');
        if (kept !== record[field]) store.claim(record, field, kept);
        else if (kept === entity && isNullable(record, field)) links.push([record, field]);
      }
      countRows(store, record, sizeOf(record) - before);
    });
  }
  for (const [record, field] of links) store.claim(record, field, null);
  // What the schema's meanings have noted, such as that it has been deleted, still holds.
  for (const field of fieldsOf(entity)) if (field[0] !== '~') store.claim(entity, field, undefined);
}
