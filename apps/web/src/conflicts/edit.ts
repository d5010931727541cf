import type { CombinedError } from 'urql';
import type { Conflict, FieldValues } from './conflict.ts';

/** An edit that goes past the outbox: the fields that the user has changed, and what they saw of them before. */
export interface Edit {
  readonly patch: FieldValues;
  readonly base: FieldValues;
}

/** The conflict that such an edit was refused for, if that is why. */
export function conflictIn(error: CombinedError | undefined): Conflict | undefined {
  return error?.graphQLErrors[0]?.extensions.conflict as Conflict | undefined;
}

/** What is left to send of an edit, once the user has seen the other values and chosen. */
export function resolveEdit({ patch, base }: Edit, conflict: Conflict, chosen: FieldValues): Edit {
  const theirs = Object.fromEntries(Object.entries(conflict).map(([field, values]) => [field, values.theirs]));
  const changed = Object.entries({ ...patch, ...chosen }).filter(([field, value]) => value !== theirs[field]);
  return { patch: Object.fromEntries(changed), base: { ...base, ...theirs } };
}
