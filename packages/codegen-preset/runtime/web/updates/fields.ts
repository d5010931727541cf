import { splitKey } from '../../common/keys.ts';
import { Failure } from '../../store/failure.ts';
import { EmbeddedRecord, fieldsOf, rootKey, StoreRecord } from '../../store/record.ts';
import { forEachRecord, recordsMentioning } from '../../store/scan.ts';
import type { Store } from '../../store/store.ts';
import type { Facts } from '../facts.ts';
import { storedName } from '../field-keys.ts';
import type { RuleFacts } from './facts.ts';
import { fieldInfo, keyOfEntity, keyOfField } from './keys.ts';
import type { Args, FieldInfo, Stored, Target, WebCache } from './types.ts';

/** The methods that go by keys, and the way from a key to its record. */
export interface FieldAccess extends Pick<WebCache, 'resolve' | 'inspectFields' | 'invalidate' | 'link'> {
  recordOf(target: Target): StoreRecord | undefined;
}

/** Access to a store by keys, for one call of a user's function. An object without a key has its path for one. */
export function fieldAccess(facts: Facts & RuleFacts, store: Store): FieldAccess {
  /** The paths that have been given out. Each keeps its meaning, whatever then happens to the list that it is in. */
  const byPath = new Map([[facts.queryType, store.root]]);
  const paths = new Map([[store.root, facts.queryType]]);

  function recordOf(target: Target): StoreRecord | undefined {
    const key = keyOfEntity(facts, target) ?? '';
    // A path that was put together by hand is found by resolving what is on the way. An id may hold dots too.
    for (let at = key.indexOf('.'); at > 0 && !byPath.has(key); at = key.indexOf('.', at + 1)) {
      const parent = key.slice(0, at);
      if (!byPath.has(parent) && !store.records.get(parent) && !store.unparsed.has(parent)) continue;
      for (const { fieldKey } of inspectFields(parent)) if (key.startsWith(fieldKey, at + 1)) resolve(parent, fieldKey);
    }
    return byPath.get(key) ?? (/^\w+:/.test(key) ? store.record(key) : undefined);
  }

  /** Where a field is kept. Each root field is a record of its own. */
  const slotOf = (record: StoreRecord, stored: string): [StoreRecord, string] =>
    record === store.root ? [store.record(rootKey(stored)), 'value'] : [record, stored];

  function storedFields(record: StoreRecord): string[] {
    if (record !== store.root) return fieldsOf(record);
    const keys = new Set([...store.unparsed.keys(), ...store.records.values().map(({ $key }) => $key)]);
    const roots = [...keys].filter((key) => key.startsWith(rootKey('')) && store.record(key)['value'] !== undefined);
    return roots.map((key) => key.slice(rootKey('').length));
  }

  function keysIn(value: unknown, path: string): unknown {
    if (Array.isArray(value)) return value.map((item, index) => keysIn(item, `${path}.${index}`));
    if (!(value instanceof StoreRecord)) return value instanceof Failure ? null : value;
    if (value instanceof EmbeddedRecord && !paths.has(value)) {
      const unused = byPath.has(path) ? `${path}#${byPath.size}` : path;
      byPath.set(unused, value);
      paths.set(value, unused);
    }
    return paths.get(value) ?? value.$key;
  }

  function resolve(target: Target, name: string, args?: Args): Stored | undefined {
    const record = recordOf(target);
    if (!record) return undefined;
    const [holder, field] = slotOf(record, storedName(keyOfField(name, args)));
    return keysIn(holder[field], `${keyOfEntity(facts, target)}.${keyOfField(name, args)}`) as Stored;
  }

  function inspectFields(target: Target): FieldInfo[] {
    const record = recordOf(target);
    // The other names are the store's own notes.
    return (record ? storedFields(record) : [])
      .filter((stored) => /^(@|\w+(\(|$))/.test(stored))
      .map((stored) => {
        const [name, args] = splitKey(stored);
        if (name[0] !== '@') return fieldInfo(name, args);
        return fieldInfo(facts.connectionFields[record?.['__typename'] + name] ?? name, args, name.slice(1));
      });
  }

  const set = (record: StoreRecord, stored: string, value: unknown): void =>
    store.transact(() => store.claim(...slotOf(record, stored), value));
  const clear = (record: StoreRecord): void => {
    for (const stored of storedFields(record)) set(record, stored, undefined);
  };
  const recordsIn = (link: Target): unknown => (Array.isArray(link) ? link.map(recordsIn) : (recordOf(link) ?? null));

  return {
    recordOf,
    resolve,
    inspectFields,

    link(target: Target, name: string, ...rest: Target[]) {
      const record = recordOf(target);
      const stored = storedName(keyOfField(name, rest.length > 1 ? (rest[0] as Args) : null));
      if (record) set(record, stored, recordsIn(rest[rest.length - 1]));
    },

    invalidate(target, name, args) {
      const record = recordOf(target);
      if (record && name) set(record, storedName(keyOfField(name, args)), undefined);
      else if (record) clear(record);
      else if (typeof target !== 'string') throw new Error(`An entity needs its key: ${JSON.stringify(target)}`);
      else if (!name) {
        for (const top of recordsMentioning(store, target))
          forEachRecord(top, (each) => each['__typename'] === target && clear(each));
      }
    },
  };
}
