import type { Data, Variables } from '../../common/documents.ts';
import { isPlainObject, own } from '../../common/keys.ts';
import { EmbeddedRecord, StoreRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Facts } from '../facts.ts';
import type { Field } from '../shapes.ts';
import type { RuleFacts } from './facts.ts';
import { keyOfEntity } from './keys.ts';

/** Calls a function that stands for a field's value. */
export type Evaluate = (resolver: (...args: never[]) => unknown, field: Field, parent: Data) => unknown;

/**
 * What `optimistic` has given for a field, as the server would answer it. It may go by field names in place of aliases,
 * have functions for values, and leave out the key of the entity that a field links to already.
 */
export function asResponse(
  facts: Facts & RuleFacts,
  store: Store,
  variables: Variables,
  evaluate: Evaluate,
): (value: unknown, field: Field) => unknown {
  function complete(value: unknown, field: Field, linked?: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => complete(item, field));
    if (!field.inner || !isPlainObject(value)) return value;
    const known = linked instanceof StoreRecord ? linked : undefined;
    if (known) store.load(known);
    const { type, fields } = field.inner.pick(value['__typename'] ?? known?.['__typename']);
    const data: Record<string, unknown> = { ...value, __typename: type };
    const identity = own(facts.identities, type ?? '') ?? [];
    const isGiven = (name: string): boolean =>
      value[name] !== undefined || fields.some((other) => other.name === name && value[other.key] !== undefined);
    if (known && known['__typename'] === type && !identity.some(isGiven))
      for (const name of identity) data[name] = known[name];

    const given = { ...data };
    const entity = keyOfEntity(facts, given);
    const record = entity?.includes(':') ? store.record(entity) : known instanceof EmbeddedRecord ? known : undefined;
    for (const inner of fields) {
      const { key, name, storedAs } = inner;
      const item = key in given ? own(given, key) : own(given, name);
      if (item === undefined) continue;
      const resolved = typeof item === 'function' ? evaluate(item as never, inner, data) : item;
      data[key] = complete(resolved, inner, record?.[storedAs(variables)]);
      if (fields.some((other) => other.key === name)) continue;
      // An updater may read a scalar under either name. But an object that is to be created must have only one place.
      if (inner.inner) delete data[name];
      else data[name] = resolved;
    }
    return data;
  }
  return complete;
}
