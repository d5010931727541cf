/** Where a schema or documents come from: a glob, a file or a URL. A leading `!` leaves files out. */
export interface Pointer {
  readonly location: string;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

/** Where the sources of one output are. */
export interface Inputs {
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** Absolute. What has been generated there is never an input. */
  readonly output?: string;
  /** GraphQL Code Generator's option: a documents glob may match nothing. */
  readonly ignoreNoDocuments?: boolean | undefined;
}

/** A piece of GraphQL text. Lines and columns in `body` are those of the file that it came from. */
export interface SourceText {
  /** An absolute path, or a URL. */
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
