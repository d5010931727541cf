import type { OutboxEntry } from '../generated/index.ts';

/** By field, the user's value and the one that someone else has given it meanwhile. */
export type Conflict = NonNullable<OutboxEntry['conflict']>;

/** Values by field, as they are sent. */
export type FieldValues = Readonly<Record<string, unknown>>;

/** How a field is put to the user. */
export interface Wording {
  readonly label: string;
  /** A value in words. Without this, it is shown as it is. */
  describe?(value: unknown): string;
  /** Set for text, which the user can also edit. Text of one line cannot be empty. */
  readonly text?: { readonly maxLength: number; readonly multiline?: boolean };
}

/** The wording of each field, in the order that they are shown in. */
export type Wordings = Readonly<Record<string, Wording>>;
