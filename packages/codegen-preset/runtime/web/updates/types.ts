// These have the form of Graphcache's types, so that functions which were written for those still fit.
import type { CombinedError, FormattedNode } from 'urql';
import type { Optimistic, Typed, TypedFragment, Variables } from '../../common/documents.ts';
import type { Cache } from '../../store/cache.ts';
import type { Node } from '../syntax.ts';

type Scalar = null | number | boolean | string | object;
type Nested<T> = (null | T | Nested<T>)[];

/** An entity's key, the name of the query type, or an object with a `__typename` and key fields. */
export type Target = string | object | null | undefined;

/** A field's arguments. */
export type Args = object | null | undefined;

/** A stored scalar in its wire form, or the keys that a field links to. */
export type Stored = Scalar | Nested<Scalar>;

/** A field that the cache has. */
export interface FieldInfo {
  fieldKey: string;
  fieldName: string;
  arguments: Record<string, Stored> | null;
}

/** Where in a result a function is being called. */
export interface ResolveInfo {
  parent: { __typename: string; id?: string | number | null; _id?: string | number | null } & Record<string, Stored>;
  parentTypeName: string;
  parentKey: string;
  parentFieldKey: string;
  fieldName: string;
  // biome-ignore lint/suspicious/noConfusingVoidType: Graphcache's has it, and the two must fit both ways.
  fragments: Record<string, void | FormattedNode<Extract<Node['definitions'][number], { typeCondition: unknown }>>>;
  /** In their wire form. */
  variables: Record<string, Stored>;
  error: (Error & Partial<CombinedError['graphQLErrors'][number]>) | undefined;
  partial?: boolean;
  optimistic?: boolean;
}

interface QueryInput<V, Unmasked> {
  readonly query: Node & Typed<unknown, V, Unmasked>;
  readonly variables?: NoInfer<V>;
}

type Fragment<Unmasked> = Node & TypedFragment<unknown, unknown, Unmasked>;

/** The cache of `optimistic` and `updates`. Its documents' data is unmasked, and is the caller's to change. */
export interface WebCache extends Pick<Cache, 'addToConnection' | 'removeFromConnection' | 'evict'> {
  keyOfEntity(entity: Target): string | null;
  keyOfField(fieldName: string, args?: Args): string | null;
  /** A field by its name and arguments, or by its key. */
  resolve(entity: Target, fieldName: string, args?: Args): Stored | undefined;
  inspectFields(entity: Target): FieldInfo[];
  /** Forgets a field, an entity, or everything of the type with this name. Screens that lack it fetch again. */
  invalidate(entity: Target, fieldName?: string, args?: Args): void;
  /** Points a field at an entity, a list of them, or `null`. */
  link(entity: Target, field: string, args: Args, link: Target): void;
  link(entity: Target, field: string, link: Target): void;
  readQuery<V, Unmasked>(input: QueryInput<V, Unmasked>): Unmasked | null;
  updateQuery<V, Unmasked>(
    input: QueryInput<V, Unmasked>,
    update: (data: Unmasked | null) => NoInfer<Unmasked> | null,
  ): void;
  readFragment<Unmasked>(fragment: Fragment<Unmasked>, entity: object | string, variables?: Variables): Unmasked | null;
  writeFragment<Unmasked>(fragment: Fragment<Unmasked>, data: NoInfer<Unmasked>, variables?: Variables): void;
}

/** The arguments of some root fields, and what the project's operations select of each. */
export type RootTypes = Readonly<Record<string, { readonly args: unknown; readonly result: unknown }>>;

/** The `updates` for one root type. */
export type Updaters<Fields extends RootTypes> = {
  readonly [Name in keyof Fields]?: (
    result: Record<Name, Fields[Name]['result']>,
    args: Fields[Name]['args'],
    cache: WebCache,
    info: ResolveInfo,
  ) => void;
};

/** The option `optimistic`. Each runs once for a call, and what it gives is kept with that call. */
export type Guessers<Fields extends RootTypes> = {
  readonly [Name in keyof Fields]?: (
    args: Fields[Name]['args'],
    cache: WebCache,
    info: ResolveInfo,
  ) => Optimistic<Fields[Name]['result']>;
};
