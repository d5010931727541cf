import { StoreRecord } from './record.ts';

/** Records by key. They are kept by type and then by id, so that a write need not build and hash a key to find one. */
export class RecordMap {
  size = 0;
  private readonly types = new Map<string, Map<string, StoreRecord>>();

  /** The record of an entity, made on first use. */
  entity(typename: string, id: string, key?: string): StoreRecord {
    let byId = this.types.get(typename);
    if (byId === undefined) {
      byId = new Map();
      this.types.set(typename, byId);
    }
    let record = byId.get(id);
    if (record === undefined) {
      record = new StoreRecord(key ?? `${typename}:${id}`);
      byId.set(id, record);
      this.size++;
    }
    return record;
  }

  /** The record under any key, made on first use. Its stored fields may still be unparsed. */
  pointer(key: string): StoreRecord {
    const [typename, id] = split(key);
    return this.entity(typename, id, key);
  }

  get(key: string): StoreRecord | undefined {
    const [typename, id] = split(key);
    return this.types.get(typename)?.get(id);
  }

  delete(key: string): void {
    const [typename, id] = split(key);
    if (this.types.get(typename)?.delete(id)) this.size--;
  }

  values(): StoreRecord[] {
    return [...this.types.values()].flatMap((byId) => [...byId.values()]);
  }
}

/** Root fields count as one type, which has no name. */
function split(key: string): [typename: string, id: string] {
  const at = Math.max(0, key.search(/[.:]/));
  return [key.slice(0, at), key.slice(at + 1)];
}
