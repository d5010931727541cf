/** A field of the entity that a list is filtered or ordered by. */
export interface ListField {
  /** The names that its column may have in a table. The first that the table has counts. */
  readonly columns: readonly string[];
  /** For an enum, its values in the schema's order. */
  readonly values?: readonly string[];
}

/** From `@matches`. */
export interface ListMatch {
  /** The argument's name, and then those of the input fields down to the value. */
  readonly path: readonly string[];
  readonly fields: readonly string[];
  readonly by: 'EQUAL' | 'ANY_OF' | 'AT_LEAST' | 'AT_MOST' | 'PRESENT' | 'WORDS';
}

/** What the schema says of a `@lists` field. */
export interface ListDeclaration {
  /** As `Project.tasks`. */
  readonly name: string;
  readonly fields: Readonly<Record<string, ListField>>;
  /** The entity's field that links to the parent, and the parent's key field. */
  readonly parent?: { readonly field: string; readonly key: string };
  /** It ends with the key fields, so no two rows are equal in it. */
  readonly orderBy: readonly { readonly field: string; readonly descending: boolean }[];
  readonly matches: readonly ListMatch[];
  /** Those of `first`, `last`, `limit`, `after`, `before` and `offset` that it pages by. */
  readonly paging: readonly string[];
  /** Where the field gives an object, that object's plain lists of rows, such as `nodes`. */
  readonly connection?: readonly string[];
}
