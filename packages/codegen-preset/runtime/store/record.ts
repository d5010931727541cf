import type { View } from './view.ts';

/**
 * The stored fields of one entity or root field, by name and arguments. A field holds a scalar, another record, or a
 * list of either; `undefined` means that it was never fetched. No GraphQL name starts with `$`.
 */
export class StoreRecord {
  [field: string]: unknown;
  /** The head of the list of results that were read from this record. */
  $views: View | undefined = undefined;
  /** The two parts of its key. Many records share the first, and the second is text that they hold anyway. */
  readonly $prefix: string;
  readonly $id: string;

  constructor(prefix: string, id = '') {
    this.$prefix = prefix;
    this.$id = id;
  }

  /** The entity or root field that this is, or is embedded in. */
  get $key(): string {
    return this.$prefix + this.$id;
  }
}

/** An object without a key, which only its parent refers to. */
export class EmbeddedRecord extends StoreRecord {}

/** Stands for the query root, whose fields are records of their own. */
export class RootRecord extends StoreRecord {
  constructor(typename: unknown) {
    super('');
    this.__typename = typename;
  }
}

/** The names of a record's fetched fields. */
export function fieldsOf(record: StoreRecord): string[] {
  return Object.keys(record).filter((field) => field[0] !== '$' && record[field] !== undefined);
}

/** The key of an entity, unless one of its key values is missing. */
export function entityKey(typename: unknown, values: readonly unknown[]): string | undefined {
  if (values.some((value) => value === null || value === undefined)) return undefined;
  return `${typename}:${values.length === 1 && typeof values[0] !== 'object' ? values[0] : JSON.stringify(values)}`;
}

/** The key of the record that holds one root field, in its field `value`. Each is its own record, to change alone. */
export function rootKey(field: string): string {
  return `.${field}`;
}
