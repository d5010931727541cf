/** What GraphQL that stands in the config itself is called. */
export const INLINE = 'schema';

/** Where a schema or documents come from: a glob, a file, a package or a URL. A leading `!` leaves files out. */
export interface Pointer {
  readonly location: string;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** The GraphQL itself, if the config holds it. */
  readonly text?: string | undefined;
  /** Set if only `graphql-codegen` can load it. It then stands for all of the output's schema, or all its documents. */
  readonly delegation?: Delegation | undefined;
}

/** How `graphql-codegen` finds an output again. */
export interface Delegation {
  /** The config. */
  readonly file: string;
  /** The folder that the command runs in. */
  readonly startedIn: string;
  readonly project: string | undefined;
  /** Its key in `generates`. */
  readonly output: string;
}

/** Where the sources of one output are. */
export interface Inputs {
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** What the paths start from, if the config has moved that from the working folder. */
  readonly cwd?: string;
  /** Absolute. What has been generated there is never an input. */
  readonly output?: string;
  /** The absolute paths of the files that other plugins write. They repeat the operations, so they are no documents. */
  readonly otherOutputs?: readonly string[] | undefined;
  /** GraphQL Code Generator's option: a documents glob may match nothing. */
  readonly ignoreNoDocuments?: boolean | undefined;
  /** The modules to load before a script that exports the schema. */
  readonly preload?: readonly string[] | undefined;
  /** The environment of that script, as the config has left it. */
  readonly env?: NodeJS.ProcessEnv | undefined;
}

/** A piece of GraphQL text. Lines and columns in `body` are those of the file that it came from. */
export interface SourceText {
  /** An absolute path, a URL or `INLINE`. */
  readonly file: string;
  readonly body: string;
  /** For the argument of a `graphql(…)` call, the string exactly as TypeScript sees it. */
  readonly literal?: string | undefined;
}

/** Everything that one output is generated from. */
export interface Sources {
  readonly schema: readonly SourceText[];
  readonly documents: readonly SourceText[];
}
