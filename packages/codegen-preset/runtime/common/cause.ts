/** An error as ES2022 has it. A project whose `lib` is ES2020 has no `cause` in its types. */
export type CausedError = Error & { readonly cause?: unknown };

/** The arguments of `Error` for a message and its cause, typed as ES2020 takes them. Older engines ignore the cause. */
export function withCause(message: string, cause: unknown): [message: string] {
  return [message, { cause }] as unknown as [string];
}
