import { isPlainObject } from '../../common/keys.ts';

const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

/** The bytes that a value takes as JSON, without making that text. It stops counting once they pass `most`. */
export function jsonBytes(value: unknown, most: number): number {
  if (typeof value === 'string' && PLAIN_TEXT.test(value)) return value.length + 2;
  const isList = Array.isArray(value);
  if (!isList && (!isPlainObject(value) || typeof value['toJSON'] === 'function')) {
    return Buffer.byteLength(JSON.stringify(value) ?? 'null');
  }
  let bytes = 0;
  if (!isList) for (const key in value) bytes += jsonBytes(key, most) + 1;
  for (const item of isList ? value : Object.values(value)) {
    if (bytes > most) break;
    bytes += jsonBytes(item, most - bytes) + 1;
  }
  return Math.max(bytes + 1, 2);
}
