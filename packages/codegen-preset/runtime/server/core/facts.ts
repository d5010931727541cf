import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Limits } from './limits.ts';

/** What makes a schema a subgraph. */
export interface Federation {
  /** What `_service` tells the gateway. */
  readonly sdl: string;
  /** For each object type and interface that `_entities` can resolve, the fields of each of its keys. */
  readonly keys: Readonly<Record<string, readonly (readonly string[])[]>>;
  /** Those of them without whose `__resolveReference` the server still starts. */
  readonly optional?: readonly string[];
}

/** Support for the `Upload` scalar. */
export interface Uploads {
  /** Reads a multipart request as far as its operation. The files follow while that runs. */
  read(request: FastifyRequest, reply: FastifyReply, limits: Limits): Promise<unknown>;
  parseValue(value: unknown): unknown;
}

/** What a field's `@listSize` says. */
export interface ListSize {
  readonly assumedSize?: number;
  /** An input's field is named by its path, as `page.first`. */
  readonly slicingArguments: readonly string[];
  readonly sizedFields: readonly string[];
  readonly requireOneSlicingArgument: boolean;
}

/** What `@cost` and `@listSize` say, by `Type`, `Type.field` or `Type.field(argument:)`. */
export interface Costs {
  readonly weights: Readonly<Record<string, number>>;
  readonly listSizes: Readonly<Record<string, ListSize>>;
}

/** A Mutation field with `@creates`, `@updates` or `@deletes`. */
export interface DeclaredChange {
  readonly kind: 'creates' | 'updates' | 'deletes';
  readonly entity: string;
  /** The fields from its result down to the entity, and down to its list of errors. */
  readonly at: readonly string[];
  readonly refusal?: readonly string[];
  /** By the entity's field, where the arguments have its value. */
  readonly inputs: Readonly<Record<string, readonly string[]>>;
  /** The fields that `with` sets. */
  readonly constants: readonly string[];
  /** The `@finds` field that reads its entity. */
  readonly finder?: string;
  /** It has `conflicts: REFUSE`. */
  readonly isChecked?: boolean;
  /** By each field that holds an object without a key, the selection that the check compares. */
  readonly embedded?: Readonly<Record<string, string>>;
}

/** What the schema says that its fields mean. */
export interface MeaningFacts {
  /** By `Type.field`. */
  readonly lists?: Readonly<Record<string, { readonly entity: string; readonly parent?: string }>>;
  /** By `Type.field`, the name of the list that it counts. */
  readonly counts?: Readonly<Record<string, string>>;
  /** By Query field and then by type, where the arguments have each key field. */
  readonly finds?: Readonly<Record<string, Readonly<Record<string, readonly (readonly string[])[]>>>>;
  /** By Mutation field. */
  readonly changes?: Readonly<Record<string, DeclaredChange>>;
  /** The types that have an `id`, but are no entities. */
  readonly keyless?: readonly string[];
}

/** What the generator tells the server about one project. */
export interface Facts {
  readonly typeDefs: string;
  /** The key fields of the types that are not keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
  /** The scalars that are mapped to a JSON primitive. */
  readonly scalarKinds: Readonly<Record<string, 'string' | 'number' | 'boolean'>>;
  /** By `Type` and by `Type.field`, the requirements of each `@auth` that reaches it. */
  readonly auth: Readonly<Record<string, readonly (readonly string[])[]>>;
  /** The fields with `@validate`, as `Type.field`. */
  readonly validated: readonly string[];
  /** The operations of the releases that are not retired, by their ids. */
  readonly released?: Readonly<Record<string, string>>;
  readonly meanings?: MeaningFacts;
  /** Present if the schema has a `@cost` or a `@listSize`. */
  readonly costs?: Costs;
  /** Present if the schema is a subgraph. */
  readonly federation?: Federation;
  /** Present if the schema has an `Upload` scalar, so that no other project needs its library. */
  readonly uploads?: Uploads;
}
