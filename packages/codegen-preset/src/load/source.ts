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
