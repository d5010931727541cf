/** Where a schema or documents come from: a glob, a file or a URL. A leading `!` leaves files out. */
export interface Pointer {
  readonly location: string;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

/** One output folder and what goes into it. */
export interface Job {
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** Absolute. */
  readonly output: string;
  /** As the user wrote it, not yet validated. */
  readonly presetConfig: unknown;
  /** GraphQL Code Generator's option: a documents glob may match nothing. */
  readonly ignoreNoDocuments?: boolean | undefined;
}

/** How a config file's outputs are recognised as ours, whichever copy of the preset it imported. */
export const PRESET_NAME = '@graphloom/codegen-preset';
