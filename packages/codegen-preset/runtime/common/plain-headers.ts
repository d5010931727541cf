/** Headers as a plain object. Before TypeScript 6, their type is iterable only with `dom.iterable` in the project's `lib`. */
export function plainHeaders(headers: Headers): Record<string, string> {
  return Object.fromEntries(headers as unknown as Iterable<[string, string]>);
}
