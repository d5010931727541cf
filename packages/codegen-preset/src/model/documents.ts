import type { Documented, InputValue, OperationKind, TypeRef } from './schema.ts';

/** A value written in an operation. Enum values are plain strings, as they are in variables. */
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
  /** Nobody asked for it: it is there for the cache. */
  readonly injected: boolean;
  readonly connection?: Connection | undefined;
  readonly shape?: Shape | undefined;
}

/** A named fragment that applies to an object. */
export interface Spread {
  readonly fragment: string;
  readonly when?: Guard | undefined;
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
}

/** Operations and fragments have separate namespaces. */
export type DefinitionId = `${'operation' | 'fragment'} ${string}`;

interface DefinitionBase {
  readonly id: DefinitionId;
  readonly name: string;
  /** This definition alone, minified, as the server gets it. */
  readonly text: string;
  /** Every fragment that it reaches, once, sorted by name. */
  readonly fragments: readonly string[];
  /** Its own selection, with named fragments left as spreads. */
  readonly masked: Shape;
  /** Its whole selection, with named fragments merged in. */
  readonly unmasked: Shape;
  /** The text of each `graphql(…)` call that stands for it. */
  readonly literals: readonly string[];
}

/** A variable, with the default that applies when the caller leaves it out. */
export interface Variable extends InputValue {
  readonly defaultValue?: Value | undefined;
}

/** A query, mutation or subscription. */
export interface Operation extends DefinitionBase {
  readonly kind: OperationKind;
  readonly variables: readonly Variable[];
  /** The exact text sent: `text`, then the text of each of `fragments`. */
  readonly fullText: string;
  /** SHA-256 of `fullText`, in hex. */
  readonly hash: string;
}

/** A named fragment. */
export interface Fragment extends DefinitionBase {
  readonly kind: 'fragment';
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

/** Every shape that the roots reach, once, children before their parents. */
export function shapesUnder(roots: Iterable<Shape>): Set<Shape> {
  const shapes = new Set<Shape>();
  const visit = (shape: Shape): void => {
    if (shapes.has(shape)) return;
    for (const variant of shape.variants) {
      for (const field of variant.fields) if (field.shape) visit(field.shape);
    }
    shapes.add(shape);
  };
  for (const root of roots) visit(root);
  return shapes;
}
