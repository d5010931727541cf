import type { Path, Plan } from './values.ts';

/** The variables of an operation, by name. */
export type Variables = Readonly<Record<string, unknown>>;

/** An object of a response. */
export type Data = Readonly<Record<string, unknown>>;

/** A value that survives being stored. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Which of the client's `updaters` to call, and what to tell it. */
export interface Update {
  readonly name: string;
  readonly context?: Json | undefined;
}

/** The three kinds of operation. */
export type OperationKind = 'query' | 'mutation' | 'subscription';

/** What the schema's directives say about a root field. */
export interface Policy {
  /** From `@cache`, in seconds. */
  readonly ttl?: number;
  readonly staleIfOffline?: true;
  /** On a query the tags that it is cached under, and else those that it expires. */
  readonly tags?: readonly string[];
  /** From `@invalidates`. */
  readonly all?: true;
  /** The schema's defaults for the arguments that tags hold. */
  readonly defaults?: Variables;
}

/** A root field of an operation, as the generator records it. */
export interface RootField extends Policy {
  readonly key: string;
  /** The name that it is cached under, if that is not its key. */
  readonly name?: string;
  readonly args?: (variables: Variables) => Variables;
  /** For a connection, the arguments that tell two lists apart. */
  readonly filters?: readonly string[];
  readonly when?: (variables: Variables) => boolean;
  /** A hash of what it selects, and then the variables that this depends on. */
  readonly selection?: readonly string[];
  /** The variable that leaves it out of a request. */
  readonly skip?: string;
}

/** A field with `@connection`, as the generator records it for an operation. */
export interface ConnectionInfo {
  readonly key: string;
  /** Its response keys, from the root. */
  readonly path: readonly string[];
  /** A list is above it, so there is one for each row. */
  readonly isInList?: true;
  /** The variables that say which page to get. */
  readonly after?: string;
  readonly before?: string;
  readonly offset?: string;
  readonly first?: string;
  readonly last?: string;
  /** For a list with an `offset`: the size of a page, or its variable. */
  readonly limit?: string | number;
}

/** A value among a field's arguments. */
export interface Input {
  readonly path: readonly string[];
  /** The schema's default. */
  readonly fallback?: unknown;
}

/** A root field with `@creates`, `@updates` or `@deletes`, as the generator records it. */
export interface ChangeInfo
  extends Pick<Effect, 'kind' | 'type' | 'at' | 'refusal' | 'outcome'>,
    Pick<RootField, 'args' | 'when'> {
  /** The key fields, each with its response key. */
  readonly key: readonly { readonly field: string; readonly as: string; readonly scalar: string }[];
  /** The server checks it for conflicts. */
  readonly isChecked?: true;
  /** The fields that it sets and is checked for, but whose new values only the answer tells. */
  readonly opaque?: readonly { readonly field: string; readonly input: Input; readonly variable?: Path }[];
  readonly values: readonly {
    readonly field: string;
    /** The type that it links to. */
    readonly link?: string;
    readonly isRequired?: true;
    readonly input?: Input;
    /** For a checked edit, where the variables have it. */
    readonly variable?: Path;
    readonly constant?: unknown;
    /** `NOW` or `VIEWER`, in the form that the field has. */
    readonly symbol?: 'instant' | 'day' | 'seconds' | 'milliseconds' | 'viewer' | 'viewerNumber';
  }[];
}

/** What one call of such a field does. It is stored with an outbox entry, so its form is part of that format. */
export interface Effect {
  readonly kind: 'creates' | 'updates' | 'deletes';
  readonly type: string;
  /** The response keys down to the entity, or for a deletion that of the root field. */
  readonly at: readonly string[];
  /** Those down to the list of errors. */
  readonly refusal?: readonly string[] | undefined;
  /** How a deletion's union or payload tells that it is done: by being the `entity`, or in a way that is `unknown`. */
  readonly outcome?: 'entity' | 'unknown' | undefined;
  readonly key: readonly (readonly [field: string, responseKey: string])[];
  /** The key fields whose values are temporary. */
  readonly temporary: readonly string[];
  /** The fields whose values the server is not told. */
  readonly unsent: readonly string[];
  readonly fields: Data;
  /** Each is null, `{ __typename, id }`, or a list of those. */
  readonly links: Data;
  /** For a checked edit, by each field that it sends: where the variables have that, or null for a literal. */
  readonly sent?: Readonly<Record<string, Path | null>> | undefined;
  /** The values of those fields that it was based on, as far as they were known. A link is its key. */
  readonly base?: Data | undefined;
  /** In milliseconds. */
  readonly madeAt: number;
}

/** By field, an edit that someone else's has crossed. Values are as they are sent, and a link is its key. */
export type Conflict = Readonly<Record<string, Readonly<Record<'base' | 'mine' | 'theirs', unknown>>>>;

/** What the generator records about every operation and fragment. */
export interface DefinitionInfo {
  readonly kind: OperationKind | 'fragment';
  readonly name: string;
  /** This definition alone, minified. Absent with `persistedDocuments: 'only'`. */
  readonly text?: string;
  /** Every fragment that it reaches, in the order that they are sent in. */
  readonly fragments: readonly { readonly text?: string }[];
  /** Where its result has scalars with a codec. */
  readonly scalars?: Plan;
  /** Of an operation's variables, or of a fragment's arguments. */
  readonly defaults?: Variables;
}

/** What the generator records about an operation. */
export interface OperationInfo extends DefinitionInfo {
  readonly kind: OperationKind;
  /** The persisted id: the SHA-256 of the full text. A document that the generator has not seen has none. */
  readonly hash?: string;
  /** The variables that it declares and does not use. Some servers refuse those. */
  readonly unsent?: readonly string[];
  /** Where its variables have ids, files and scalars with a codec. */
  readonly inputs?: Plan;
  /** Where they may have keys that are no `ID`s. Its scalars are `$key`, or `$doubt` where no name tells. */
  readonly keys?: Plan;
  /** Every root field of a query, and those of anything else that have `@invalidates`. */
  readonly roots?: readonly RootField[];
  readonly connections?: readonly ConnectionInfo[];
  /** Its root fields that the schema declares an effect for. */
  readonly declared?: readonly ChangeInfo[];
  /** It goes through the outbox. */
  readonly offline?: true;
  readonly synced?: true;
}

/** The types of a document. Neither property exists at run time; the first is `TypedDocumentNode`'s. */
export interface Typed<Result, Given, Unmasked> {
  readonly __apiType?: (given: Given) => Result;
  readonly __unmasked?: Unmasked;
}

/** The types of a fragment. `Ref` is what a parent must hand over for it to be read. */
export interface TypedFragment<Result, Ref, Unmasked> {
  readonly __apiType?: (variables: never) => Result;
  readonly __ref?: Ref;
  readonly __unmasked?: Unmasked;
}

/** The data of an operation or fragment. */
export type ResultOf<Document> = Document extends { __apiType?: (given: never) => infer Result } ? Result : never;

/** The variables of an operation. */
export type VariablesOf<Document> = Document extends { __apiType?: (given: infer Given) => unknown } ? Given : never;

/** The prop type of a component that reads this fragment: an object that the fragment was spread on. */
export type FragmentType<Document extends { readonly __ref?: unknown }> = NonNullable<Document['__ref']>;

/** Any part of a result. A scalar that is an object, such as a `Date`, is given whole. */
export type Optimistic<T> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? readonly Optimistic<Item>[]
    : T extends Data
      ? { readonly [Key in keyof T]?: Optimistic<T[Key]> | undefined }
      : T;

/** A reference to a fragment that was spread under `@include` or `@skip`. */
export type ConditionalRef<Ref> = Ref extends { ' $fragments': infer Names }
  ? { ' $fragments': Partial<Names> }
  : Partial<Ref>;

/** Gives a component the fields of its fragment, from the object that its parent spread the fragment on. */
export interface UseFragment {
  <Result, Ref>(fragment: TypedFragment<Result, Ref, unknown>, ref: NoInfer<Ref>): Result;
  <Result, Ref>(fragment: TypedFragment<Result, Ref, unknown>, ref: NoInfer<Ref> | null | undefined): Result | null;
  <Result, Ref>(fragment: TypedFragment<Result, Ref, unknown>, ref: ConditionalRef<NoInfer<Ref>>): Partial<Result>;
}

/** Plain data as the prop of a component that reads this fragment, for tests and stories. */
export function makeFragmentData<Result, Ref, Unmasked>(
  data: NoInfer<Result | Unmasked>,
  _fragment: TypedFragment<Result, Ref, Unmasked>,
): Ref {
  return data as Ref;
}

/** The exact text that an operation is sent as, and that its hash is made from. */
export function textOf({ text, fragments }: DefinitionInfo): string | undefined {
  return text && text + fragments.map((fragment) => fragment.text).join('');
}

/**
 * The variables as the server will see them: a default stands in for one that is left out, but not for `null`. It is
 * always a copy, since the caller may change theirs and use it again.
 */
export function withDefaults({ defaults, unsent = [] }: OperationInfo, variables?: Variables): Variables {
  const all = { ...defaults, ...variables };
  for (const name in defaults) if (all[name] === undefined) all[name] = defaults[name];
  for (const name of unsent) delete all[name];
  return all;
}

/** An operation's variables and what follows them, all optional if it has no required variable. */
export type Arguments<Variables, Options = never> =
  Record<string, never> extends Variables
    ? [variables?: NoInfer<Variables>, options?: Options]
    : [variables: NoInfer<Variables>, options?: Options];
