import type { Data } from '../common/documents.ts';
import { isPlainObject } from '../common/keys.ts';
import { SAME } from '../common/sync-protocol.ts';

/** A synced query's whole result, from its last one and an answer that leaves out what is still the same. */
export function completeResult(last: Data, answer: Data): Data {
  /** By their response keys from the root, the objects of the last result. */
  const objects = new Map<string, Data[]>();
  const indexes = new Map<string, Map<string, Data>>();

  function collect(value: unknown, path: string): void {
    if (Array.isArray(value)) for (const item of value) collect(item, path);
    if (!isPlainObject(value)) return;
    if (!objects.get(path)?.push(value)) objects.set(path, [value]);
    for (const [key, inner] of Object.entries(value)) collect(inner, `${path}.${key}`);
  }

  function complete(value: unknown, path: string): unknown {
    if (Array.isArray(value)) return value.map((item) => complete(item, path));
    if (!isPlainObject(value)) return value;
    const keys = Object.keys(value).filter((key) => key !== SAME);
    if (value[SAME] !== true)
      return Object.fromEntries(keys.map((key) => [key, complete(value[key], `${path}.${key}`)]));
    const keyOf = (object: Data): string => JSON.stringify(keys.map((key) => object[key]));
    const name = `${path} ${keys}`;
    if (!indexes.has(name)) indexes.set(name, new Map(objects.get(path)?.map((object) => [keyOf(object), object])));
    return indexes.get(name)?.get(keyOf(value)) ?? value;
  }

  collect(last, '');
  return { ...last, ...(complete(answer, '') as Data) };
}
