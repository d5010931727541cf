// What `@finds`, `@lists`, `@matches`, `@counts`, `@creates`, `@updates` and `@deletes` say, with every name resolved.
import type { Value } from './values.ts';

/** A value among a field's arguments. */
export interface Input {
  /** The argument's name, and then those of the input fields down to it. */
  readonly path: readonly string[];
  /** What the schema makes of it when it is left out. */
  readonly defaultValue?: Value | undefined;
}

/** How a condition compares. */
export type Comparison = 'EQUAL' | 'ANY_OF' | 'AT_LEAST' | 'AT_MOST' | 'PRESENT' | 'WORDS';

/** From `@matches`. */
export interface Match extends Input {
  /** The entity's fields. Only `WORDS` has more than one. A link compares by the key of what it links to. */
  readonly fields: readonly string[];
  readonly by: Comparison;
}

/** From `@lists`. */
export interface Listing {
  readonly entity: string;
  /** The entity's field that links to the list's owner, or that holds its key. */
  readonly parent?: string | undefined;
  /** It ends with the key fields, ascending. Null sorts after every value. */
  readonly orderBy: readonly { readonly field: string; readonly descending: boolean }[];
  readonly matches: readonly Match[];
  /** The arguments that are neither conditions nor for paging. With one of them, only the server knows the list. */
  readonly others: readonly Input[];
  /** `first`, `last` and `limit`, as far as it has them. */
  readonly sizes: readonly Input[];
  /** Where it gives an object: its type, and which of its fields hold the rows. */
  readonly connection?:
    | { readonly type: string; readonly edgeType?: string | undefined; readonly lists: readonly string[] }
    | undefined;
}

/** From `@finds`. */
export interface Finding {
  /** By type, the arguments that hold its key fields, in their order. */
  readonly keys: ReadonlyMap<string, readonly Input[]>;
}

/** How a mutation sets one field of its entity. An input that is given wins over `otherwise`. */
export interface Assignment {
  readonly field: string;
  /** For a link, the type that it links to. The value is then that type's key, or a list of them. */
  readonly link?: string | undefined;
  readonly input?: Input | undefined;
  /** From `with`. */
  readonly otherwise?: Value | 'NOW' | 'VIEWER' | undefined;
}

/** Fields by name, each with those inside it. */
export type Outline = ReadonlyMap<string, Outline | undefined>;

/** A field that an update sets without saying what it will then give. */
export interface OpaqueValue {
  readonly field: string;
  readonly input: Input;
  /** For an object without a key, the fields that make up its value. Clients select them, and the server compares them. */
  readonly outline: Outline | undefined;
}

/** From `@creates`, `@updates` or `@deletes`. */
export interface Change {
  readonly kind: 'creates' | 'updates' | 'deletes';
  readonly entity: string;
  /** The fields from the result down to the entity. A deletion has none. */
  readonly at: readonly string[];
  readonly refusal?: readonly string[] | undefined;
  /** Those of the key fields are among them, unless the server makes the key. */
  readonly assignments: readonly Assignment[];
  /** The fields of an update whose new value only the server can work out: an object without a key, or one with arguments. */
  readonly opaque: readonly OpaqueValue[];
  /** An update that is refused if someone else has since changed one of its fields. */
  readonly isChecked: boolean;
}

/** The meanings of a schema's fields, each by `Type.field`. */
export interface Meanings {
  readonly lists: ReadonlyMap<string, Listing>;
  readonly finds: ReadonlyMap<string, Finding>;
  /** The name of the list that each counts. */
  readonly counts: ReadonlyMap<string, string>;
  readonly changes: ReadonlyMap<string, Change>;
}

/** The `@finds` field that reads an entity best: one that gives just that type, if there is one. */
export function finderOf(finds: Meanings['finds'], entity: string): [coordinate: string, Finding] | undefined {
  const all = [...finds].filter(([, { keys }]) => keys.has(entity));
  return all.find(([, { keys }]) => keys.size === 1) ?? all[0];
}

/** The fields of an entity that decide where it stands in a list. */
export function placingFields({ parent, orderBy, matches }: Listing): string[] {
  return [
    ...new Set([
      ...(parent ? [parent] : []),
      ...orderBy.map(({ field }) => field),
      ...matches.flatMap(({ fields }) => fields),
    ]),
  ];
}

/** Whether a declared mutation can give a list's row another parent. */
export function isMovable({ changes }: Meanings, { entity, parent }: Listing): boolean {
  return [...changes.values()].some(
    (change) =>
      change.kind === 'updates' && change.entity === entity && change.assignments.some(({ field }) => field === parent),
  );
}
