import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from '../core/context.ts';

type NoArguments = Record<never, never>;
type Awaitable<T> = T | PromiseLike<T>;
type Resolve<Parent, Args, Result> = (parent: Parent, args: Args, context: Context, info: GraphQLResolveInfo) => Result;

/** The resolver of a Query or Mutation field. */
export type RootResolver<Value, Args = NoArguments> = Resolve<object, Args, Awaitable<Value>>;

/**
 * The resolver of any other field. A plain function gets one parent and must be synchronous. To wait for anything, give
 * `batch`, which gets all the parents at once and returns a value or an `Error` for each. `unbatched` is the way out,
 * for a field that never has many parents.
 */
export type Resolver<Parent, Value, Args = NoArguments> =
  | Resolve<Parent, Args, Value>
  | { batch: Resolve<readonly Parent[], Args, Awaitable<readonly (Value | Error)[]>> }
  | { unbatched: Resolve<Parent, Args, Awaitable<Value>> };

/** The resolver of a Mutation field with `@validate`. `validate` runs first, and refuses by throwing. */
export interface ValidatedResolver<Value, Args = NoArguments> {
  validate: Resolve<object, Args, Awaitable<void>>;
  resolve: RootResolver<Value, Args>;
}

/** `signal` aborts when the subscriber has gone. */
type Subscribe<Args, Event> = (
  parent: object,
  args: Args,
  context: Context & { readonly signal: AbortSignal },
  info: GraphQLResolveInfo,
) => Awaitable<AsyncIterable<Event>>;

/** The resolver of a Subscription field: a stream of its values, or a resolver map's `subscribe` and `resolve`. */
export type SubscriptionResolver<Name extends string, Value, Args = NoArguments> =
  | Subscribe<Args, Value>
  | { subscribe: Subscribe<Args, Record<Name, Value>>; resolve?: never }
  | { subscribe: Subscribe<Args, unknown>; resolve: Resolve<never, Args, Awaitable<Value>> };

/** Says which member of an interface or union a value is. */
export type TypeResolver<Value, Name> = (value: Value, context: Context, info: GraphQLResolveInfo) => Awaitable<Name>;

type Uncarried<Model, Values> = {
  [Field in keyof Values]: Field extends keyof Model ? ([Model[Field]] extends [Values[Field]] ? never : Field) : Field;
}[keyof Values];

type RequireKeys<Type extends string, Keys extends PropertyKey> = [Keys] extends [never]
  ? unknown
  : { [Name in Type]: { [Key in Keys]: unknown } };

/** Requires a resolver for each field that a model lacks, or has with the wrong type. */
export type RequireUncarried<Type extends string, Model, Values> = RequireKeys<Type, Uncarried<Model, Values>>;

/** Requires `__resolveType`, unless every value says its own `__typename`. */
export type RequireTypeResolver<Type extends string, Model> = RequireKeys<
  Type,
  [Model] extends [{ __typename: string }] ? never : '__resolveType'
>;

/** The services, of which those that require nothing are optional. */
export type ServiceMap<All> = Partial<All> & {
  [Name in keyof All as NoArguments extends All[Name] ? never : Name]: All[Name];
};

/** Stands in for a resolver that is not written yet. Mocks answer for it, and without them the server does not start. */
export const mocked = undefined as never;
