import type { OperationKind } from '../../common/documents.ts';
import type { Built } from '../types.ts';

type NoArguments = Record<string, never>;

/** A scalar or enum field, in the schema's types. */
export interface Leaf<Value, Args = NoArguments> {
  readonly leaf: Value;
  readonly args: Args;
}

/** A field that leads to objects, in the schema's types. */
export interface Link<Value, Args = NoArguments> {
  readonly link: Value;
  readonly args: Args;
}

type Unwrapped<Value> = Value extends readonly (infer Item)[] ? Unwrapped<Item> : NonNullable<Value>;
type FieldsOf<Type> = Exclude<keyof Type, '$members'> & string;
type WithArguments<Args> = Record<never, never> extends Args ? { readonly $args?: Args } : { readonly $args: Args };

type FieldSelection<Field> =
  Field extends Link<infer Value, infer Args>
    ? WithArguments<Args> & Selection<Unwrapped<Value>>
    : Field extends Leaf<unknown, infer Args>
      ? { readonly $args: Args } | (Record<never, never> extends Args ? true : never)
      : never;

/** Left out, a `toString` is the one that every object inherits. */
type Inherited<Name> = Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never;

/** What can be selected on a type: `field`, or `'alias: field'`, and under `$on` what is selected on each member. */
export type Selection<Type> = {
  readonly [Name in keyof Type as Exclude<Name, '$members'>]?:
    | FieldSelection<Type[Name]>
    | false
    | undefined
    | Inherited<Name>;
} & { readonly [alias: `${string}: ${string}`]: unknown } & (Type extends { $members: infer Members }
    ? { readonly $on?: { readonly [Name in keyof Members]?: Selection<Members[Name]> } }
    : unknown);

type NameIn<Key> = Key extends `${string}: ${infer Name}` ? Name : Key;
type AliasIn<Key> = Key extends `$${string}` ? never : Key extends `${infer Alias}: ${string}` ? Alias : Key;
type OnlyKeys<Given, Allowed> = { readonly [Key in Exclude<keyof Given, keyof Allowed>]: never };

/** An inferred type is not checked for extra keys, so this makes each that the schema lacks an error. It checks aliases too. */
type Checked<Type, Given> = Given extends object
  ? {
      readonly [Key in keyof Given]: Key extends '$args'
        ? unknown
        : Key extends '$on'
          ? CheckedMembers<Type, Given[Key]>
          : NameIn<Key> extends FieldsOf<Type>
            ? CheckedField<Type[NameIn<Key>], Given[Key]> &
                (Key extends FieldsOf<Type> ? unknown : FieldSelection<Type[NameIn<Key>]> | false | undefined)
            : never;
    }
  : unknown;

type CheckedField<Field, Given> = (Field extends Link<infer Value, unknown>
  ? Checked<Unwrapped<Value>, Given>
  : unknown) &
  (Given extends { $args: infer Args }
    ? { readonly $args: OnlyKeys<Args, Field extends { args: infer Allowed } ? Allowed : never> }
    : unknown);

type CheckedMembers<Type, Given> = Type extends { $members: infer Members }
  ? { readonly [Name in keyof Given]: Name extends keyof Members ? Checked<Members[Name], Given[Name]> : never }
  : never;

type Off = false | undefined;
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type ValueOf<Type, Key, Given> = Type[NameIn<Key> & keyof Type] extends infer Field
  ? Field extends Link<infer Value, unknown>
    ? Wrapped<Value, Exclude<Given, Off>>
    : Field extends Leaf<infer Value, unknown>
      ? Value
      : never
  : never;

type Wrapped<Value, Given> = Value extends null
  ? null
  : Value extends readonly (infer Item)[]
    ? Wrapped<Item, Given>[]
    : Selected<Value, Given>;

/** A field that may be switched off at run time is optional. */
type Own<Type, Given> = {
  -readonly [Key in keyof Given as [Extract<Given[Key], Off>] extends [never] ? AliasIn<Key> : never]: ValueOf<
    Type,
    Key,
    Given[Key]
  >;
} & {
  -readonly [Key in keyof Given as [Extract<Given[Key], Off>] extends [never]
    ? never
    : [Given[Key]] extends [Off]
      ? never
      : AliasIn<Key>]?: ValueOf<Type, Key, Given[Key]>;
};

type OnMember<Name, Member, Given> = Given extends { $on: infer On }
  ? Name extends keyof On
    ? Own<Member, On[Name]>
    : unknown
  : unknown;

/** The result of a selection on a type. */
export type Selected<Type, Given> = Type extends { $members: infer Members }
  ? {
      [Name in keyof Members]: Flat<{ __typename: Name } & Own<Type, Given> & OnMember<Name, Members[Name], Given>>;
    }[keyof Members]
  : Flat<Own<Type, Given>>;

/** What else an operation can be given. */
export interface BuildOptions {
  /** The operation's name, for the server's logs and metrics. */
  readonly name?: string;
}

/** Makes an operation from a selection on a root type. */
export type Builder<Kind extends OperationKind, Root> = <const Given extends Selection<Root>>(
  selection: Given & NoInfer<Checked<Root, Given>>,
  options?: BuildOptions,
) => Built<Kind, Selected<Root, Given>>;

/** Makes an `_entities` query from representations, and a selection for each of their types. */
export type EntitiesBuilder<Representation, Entity extends { $members: unknown }> = <
  const On extends { readonly [Name in keyof Entity['$members']]?: Selection<Entity['$members'][Name]> },
>(
  representations: readonly Representation[],
  selections: On & NoInfer<CheckedMembers<Entity, On>>,
  options?: BuildOptions,
) => Built<'query', { _entities: (Selected<Entity, { $on: On }> | null)[] }>;
