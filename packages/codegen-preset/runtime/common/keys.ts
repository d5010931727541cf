/** Whether a value is an object literal, as opposed to an array or an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** JSON with its keys sorted. At every depth, `undefined` is left out and `null` is kept: servers tell them apart. */
export function stableStringify(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    isPlainObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

/** The name that a field is cached under. Stored caches hold these, so the form is part of their format. */
export function fieldKey(name: string, args: object | undefined): string {
  const text = stableStringify(args ?? {});
  if (text !== '{}') return `${name}(${text})`;
  return name in Object.prototype ? `${name}()` : name;
}

/** The name and the arguments in the key of a field. */
export function splitKey(key: string): [name: string, args: Record<string, unknown>] {
  const at = key.indexOf('(');
  return at < 0 ? [key, {}] : [key.slice(0, at), JSON.parse(key.slice(at + 1, -1) || '{}')];
}

/** What a table has under a name, which may be one that every object has, such as `constructor`. */
export function own<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && hasOwn(table, name) ? table[name] : undefined;
}

/** A copy of some lists and plain objects, at every depth. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T;
}

/** `Object.hasOwn`, which a project whose `lib` is ES2020 lacks. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: this stands in for what the rule asks for.
  return Object.prototype.hasOwnProperty.call(object, key);
}
