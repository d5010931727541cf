import type { Data } from '../common/documents.ts';

/** A method gives the data itself, so a response's extensions travel beside that. */
export const extensions: WeakMap<object, Data> = new WeakMap();

/** The `extensions` of the response that a result was made from. One from the cache has none. */
export function extensionsOf(result: object): Data | undefined {
  return extensions.get(result);
}
