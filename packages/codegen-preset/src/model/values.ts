/** A value written in a schema or an operation. Enum values are plain strings, as they are in variables. */
export type Value =
  | { readonly kind: 'constant'; readonly value: string | number | boolean | null }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'object'; readonly fields: readonly NamedValue[] };

/** An argument, or a field of an object value. */
export interface NamedValue {
  readonly name: string;
  readonly value: Value;
}

/** The variables that a value holds. */
export function variablesIn(value: Value): string[] {
  if (value.kind === 'list') return value.items.flatMap(variablesIn);
  if (value.kind === 'object') return value.fields.flatMap((field) => variablesIn(field.value));
  return value.kind === 'variable' ? [value.name] : [];
}
