import { getOrCreate } from '../collections.ts';
import type { Documented, Field, InputValue, OperationKind, TypeRef } from './schema.ts';
import type { NamedValue } from './values.ts';

/** One `@include` (`is: true`) or `@skip` (`is: false`). */
export interface Condition {
  readonly variable: string;
  readonly is: boolean;
}

/** Holds when all the conditions of any one entry hold. */
export type Guard = readonly (readonly Condition[])[];

/** From `@connection`. */
export interface Connection {
  readonly key: string;
  /** The arguments whose values tell two lists apart. */
  readonly filters: readonly string[];
}

/** Everything that is selected under one response key. */
export interface SelectedField extends Documented {
  readonly key: string;
  readonly name: string;
  readonly type: TypeRef;
  readonly args: readonly NamedValue[];
  /** Absent when the field is always there. */
  readonly when?: Guard | undefined;
  /** Under `@defer`, its object may come before it. */
  readonly deferred?: true | undefined;
  /** Nobody asked for it: it is there for the cache. */
  readonly injected: boolean;
  /** It is there for the schema's meanings. A cache writes it, but no result has it or waits for it. */
  readonly extra: boolean;
  readonly connection?: Connection | undefined;
  readonly shape?: Shape | undefined;
}

/** A named fragment that applies to an object. */
export interface Spread {
  readonly fragment: string;
  readonly when?: Guard | undefined;
  /** Under `@defer`, its object may come before it. */
  readonly deferred?: true | undefined;
}

/** What is selected on a group of object types that all get the same selection. */
export interface Variant {
  readonly types: readonly string[];
  /** Also stands for types that the server adds to the interface or union later. */
  readonly open: boolean;
  readonly fields: readonly SelectedField[];
  readonly spreads: readonly Spread[];
}

/**
 * A selection with its fields merged by response key. Equal sub-selections are one object, so shapes form an acyclic
 * graph whose size follows the input and not the product of nested abstract types. Walk it with a memo.
 */
export interface Shape {
  /** The type that the selection is made on. */
  readonly type: string;
  /** The definition that this shape is written in, or first merged in. */
  readonly owner: DefinitionId;
  readonly variants: readonly Variant[];
  /** Something in it is under `@defer`, even if that is selected outside it too. */
  readonly defers?: true | undefined;
}

/** Operations and fragments have separate namespaces. */
export type DefinitionId = `${'operation' | 'fragment'} ${string}`;

/** What a server's limits count in a selection, with its fragments. */
export interface Extent {
  readonly depth: number;
  readonly aliases: number;
}

interface DefinitionBase {
  readonly id: DefinitionId;
  readonly name: string;
  /** This definition alone, minified, with the keys that a cache needs. */
  readonly text: string;
  /** The same with each `@connection` written out as `@_connection(key, filters)`, and `@_extra` on each extra field, for a cache that reads text. */
  readonly annotatedText: string;
  /** Every fragment that it reaches, once, sorted by name. */
  readonly fragments: readonly string[];
  /** Its own selection, with named fragments left as spreads. */
  readonly masked: Shape;
  /** Its whole selection, with named fragments merged in. */
  readonly unmasked: Shape;
  readonly extent: Extent;
  /** The text of each `graphql(…)` call that stands for it. */
  readonly literals: readonly string[];
}

/** A field at the root of an operation. */
export interface RootField {
  readonly selected: SelectedField;
  readonly definition: Field;
  /** Equal for fields that select the same. */
  readonly selectionHash: string;
  /** The variables that what it selects depends on. */
  readonly selectionVariables: readonly string[];
  /** The variable that was added to leave it out of a request. */
  readonly skip?: string | undefined;
}

/** A query, mutation or subscription. */
export interface Operation extends DefinitionBase {
  readonly kind: OperationKind;
  readonly variables: readonly InputValue[];
  /** Those of `variables` that it does not use. They may be given, and are not sent. */
  readonly unsent: readonly string[];
  readonly roots: readonly RootField[];
  /** From `@synced`. */
  readonly synced: boolean;
  /** Nobody wrote it: it stands for its one root field. */
  readonly automatic?: boolean;
  /** `text` and `fragments`, as they are once the root fields have been made skippable. */
  readonly sentText: string;
  readonly sentFragments: readonly string[];
  /** The exact text sent: `sentText`, then the text of each of `sentFragments`. */
  readonly fullText: string;
  /** SHA-256 of `fullText`, in hex. */
  readonly hash: string;
}

/** A named fragment. */
export interface Fragment extends DefinitionBase {
  readonly kind: 'fragment';
  /** Nobody wrote it: it is the fragment of this name, with values for that one's arguments. */
  readonly instanceOf?: string | undefined;
  /** The defaults of its arguments. */
  readonly defaults?: readonly NamedValue[] | undefined;
}

/** An operation or a fragment. */
export type Definition = Operation | Fragment;

/** A project's operations and fragments, each sorted by name. */
export interface Documents {
  readonly operations: readonly Operation[];
  readonly fragments: ReadonlyMap<string, Fragment>;
  /** For a key field that could not be selected under its own name, the aliases that it travels under. */
  readonly keyAliases: ReadonlyMap<string, readonly string[]>;
}

/** Operations, then fragments. */
export function definitionsOf(documents: Documents): Definition[] {
  return [...documents.operations, ...documents.fragments.values()];
}

/** Which of a definition's two shapes is meant. */
export type Side = 'masked' | 'unmasked';

const walked = { masked: new WeakMap<Documents, Set<Shape>>(), unmasked: new WeakMap<Documents, Set<Shape>>() };

/** Every shape on one side of some documents, once, children before their parents. */
export function shapesOf(documents: Documents, side: Side): ReadonlySet<Shape> {
  return getOrCreate(walked[side], documents, () => {
    const shapes = new Set<Shape>();
    const visit = (shape: Shape): void => {
      if (shapes.has(shape)) return;
      for (const variant of shape.variants) {
        for (const field of variant.fields) if (field.shape) visit(field.shape);
      }
      shapes.add(shape);
    };
    for (const definition of definitionsOf(documents)) visit(definition[side]);
    return shapes;
  });
}

/** The fields of all those shapes. */
export function fieldsOf(documents: Documents, side: Side): SelectedField[] {
  const fields: SelectedField[] = [];
  for (const { variants } of shapesOf(documents, side)) for (const variant of variants) fields.push(...variant.fields);
  return fields;
}
