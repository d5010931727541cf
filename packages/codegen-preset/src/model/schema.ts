import type { Meanings } from './meanings.ts';
import type { Value } from './values.ts';

/** A use of a type, with its list and null wrappers. */
export type TypeRef =
  | { readonly kind: 'named'; readonly name: string; readonly nullable: boolean }
  | { readonly kind: 'list'; readonly item: TypeRef; readonly nullable: boolean };

/** What a target turns into a doc comment. */
export interface Documented {
  readonly description?: string | undefined;
  readonly deprecation?: string | undefined;
}

/** An argument, an input field or a variable. */
export interface InputValue extends Documented {
  readonly name: string;
  readonly type: TypeRef;
  readonly defaultValue?: Value | undefined;
  /** From `@mapField`. */
  readonly mapsTo?: string | undefined;
}

/** From `@cache`. A tag may hold `{argument}` or `{argument.field}`. */
export interface CachePolicy {
  readonly ttl: number;
  readonly tags: readonly string[];
  readonly staleIfOffline: boolean;
}

/** From `@invalidates`. */
export interface Invalidation {
  readonly tags: readonly string[];
  readonly all: boolean;
}

/** A field of an object type or an interface. */
export interface Field extends Documented {
  readonly name: string;
  readonly type: TypeRef;
  readonly args: readonly InputValue[];
  readonly service: string;
  readonly cache?: CachePolicy | undefined;
  readonly invalidates?: Invalidation | undefined;
  readonly offline: boolean;
  readonly validated: boolean;
  readonly internal: boolean;
  /** No model carries it, even if it has no arguments. */
  readonly resolved?: boolean;
  /** One list of requirements for each `@auth` that reaches this field: its own, its type's and its interfaces'. */
  readonly auth: readonly (readonly string[])[];
}

/** A field that a server's model has, and the schema that it serves does not. */
export interface ServerField extends Documented {
  readonly name: string;
  readonly type: TypeRef;
}

interface TypeBase extends Documented {
  readonly name: string;
  /** The name that the schema asks generated code to use instead. */
  readonly rename?: string | undefined;
}

/** An object type. */
export interface ObjectType extends TypeBase {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  /** The fields that key it in a cache. Empty when it is embedded in its parent. */
  readonly identity: readonly string[];
  readonly service: string;
  readonly internal: boolean;
  readonly repository: boolean;
  /** The type whose model stands for this one on a server. */
  readonly modelOf?: string | undefined;
  /** The requirements of each `@auth` on the type or its interfaces. */
  readonly auth: readonly (readonly string[])[];
}

/** An interface or a union. */
export interface AbstractType extends TypeBase {
  readonly kind: 'abstract';
  readonly fields: readonly Field[];
  readonly possibleTypes: readonly string[];
  readonly service: string;
  readonly internal: boolean;
  /** The requirements of each `@auth` on an interface or its own interfaces. */
  readonly auth: readonly (readonly string[])[];
}

/** An input object type. */
export interface InputType extends TypeBase {
  readonly kind: 'input';
  readonly fields: readonly InputValue[];
  readonly oneOf: boolean;
  /** From `@mapsTo`. */
  readonly mapsTo?: string | undefined;
}

/** An enum type. */
export interface EnumType extends TypeBase {
  readonly kind: 'enum';
  readonly values: readonly (Documented & { readonly name: string })[];
}

/** A scalar, built in or custom. */
export interface ScalarType extends TypeBase {
  readonly kind: 'scalar';
  readonly builtIn: boolean;
}

/** Any named type. */
export type NamedType = ObjectType | AbstractType | InputType | EnumType | ScalarType;

/** The three kinds of operation. */
export type OperationKind = 'query' | 'mutation' | 'subscription';

/** The fields that a `@key` or `@requires` names. */
export type FieldSet = readonly {
  readonly name: string;
  readonly type: TypeRef;
  readonly fields?: FieldSet | undefined;
}[];

/** An object type or an interface that a gateway may ask this subgraph for. */
export interface Entity {
  readonly keys: readonly FieldSet[];
  /** What a gateway sends beside a key, for the fields with `@requires`. */
  readonly required: FieldSet;
  /** Whether a server must resolve it to start. If not, asking for one fails until it does. */
  readonly needsResolver: boolean;
}

/** What makes a schema an Apollo Federation subgraph. */
export interface Subgraph {
  /** The SDL that a gateway composes. */
  readonly sdl: string;
  readonly entities: ReadonlyMap<string, Entity>;
  /** Those of `_entities` and `_service` that the schema declares itself, and that a service may so resolve. */
  readonly declaredFields: readonly string[];
}

/** From `@listSize`. */
export interface ListSize {
  readonly assumedSize?: number | undefined;
  /** An input's field is named by its path, as `page.first`. */
  readonly slicingArguments: readonly string[];
  readonly sizedFields: readonly string[];
  readonly requireOneSlicingArgument: boolean;
}

/**
 * What `@cost` and `@listSize` say, by `Type`, `Type.field` or `Type.field(argument:)`, with what objects, interfaces
 * and unions take from each other.
 */
export interface Costs {
  readonly weights: ReadonlyMap<string, number>;
  readonly listSizes: ReadonlyMap<string, ListSize>;
}

/** The schema, with what Graphloom's directives say about it. */
export interface Schema {
  /** Sorted by name. Holds the introspection types too, whose names start with `__`. */
  readonly types: ReadonlyMap<string, NamedType>;
  readonly roots: { readonly query: string } & { readonly [Kind in OperationKind]?: string | undefined };
  /** The SDL that the server shows: everything but Graphloom's directives. */
  readonly sdl: string;
  /** The SDL that is published and released: with Graphloom's directives, and their declarations. */
  readonly annotatedSdl: string;
  /** By the name of an object type, which need not be among `types`. */
  readonly serverOnly: ReadonlyMap<string, readonly ServerField[]>;
  readonly subgraph?: Subgraph | undefined;
  readonly costs?: Costs | undefined;
  readonly meanings: Meanings;
}

/** The name under a reference's wrappers. */
export function namedTypeOf(type: TypeRef): string {
  return type.kind === 'named' ? type.name : namedTypeOf(type.item);
}

/** What a field of a new entity holds if nothing says more: 0 for a count, an empty list, or null. */
export function blankOf({ meanings }: Schema, type: string, field: Field): 0 | [] | null | undefined {
  if (meanings.counts.has(`${type}.${field.name}`)) return 0;
  return field.type.kind === 'list' ? [] : field.type.nullable ? null : undefined;
}
