import { rootKey, StoreRecord } from './record.ts';

/** The records whose keys start alike: the entities of one type, or the root fields. */
interface Table {
  readonly prefix: string;
  readonly byId: Map<string, StoreRecord>;
}

/** Records by key. They are kept by type and then by id, so that a write need not build and hash a key to find one. */
export class RecordMap {
  size = 0;
  private readonly tables = new Map<string, Table>();

  /** The record of an entity, made on first use. */
  entity(typename: string, id: string): StoreRecord {
    let table = this.tables.get(typename);
    if (table === undefined) {
      table = { prefix: typename ? `${typename}:` : rootKey(''), byId: new Map() };
      this.tables.set(typename, table);
    }
    let record = table.byId.get(id);
    if (record === undefined) {
      record = new StoreRecord(table.prefix, id);
      table.byId.set(id, record);
      this.size++;
    }
    return record;
  }

  /** The record under any key, made on first use. Its stored fields may still be unparsed. */
  pointer(key: string): StoreRecord {
    return this.entity(...split(key));
  }

  get(key: string): StoreRecord | undefined {
    const [typename, id] = split(key);
    return this.tables.get(typename)?.byId.get(id);
  }

  delete(key: string): void {
    const [typename, id] = split(key);
    if (this.tables.get(typename)?.byId.delete(id)) this.size--;
  }

  /** Each record that has this id, whatever its type. */
  withId(id: string): StoreRecord[] {
    return [...this.tables.values()].flatMap(({ byId }) => byId.get(id) ?? []);
  }

  values(): StoreRecord[] {
    return [...this.tables.values()].flatMap(({ byId }) => [...byId.values()]);
  }
}

/** Root fields count as one type, which has no name. */
function split(key: string): [typename: string, id: string] {
  const at = Math.max(0, key.search(/[.:]/));
  return [key.slice(0, at), key.slice(at + 1)];
}
