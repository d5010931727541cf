import { useState } from 'react';

/** A form's values, and the edit that they come to. */
export interface Draft<Values> {
  /** What to show. A field follows other people's changes until the user touches it. */
  readonly values: Values;
  set<Field extends keyof Values>(field: Field, value: Values[Field]): void;
  /** The fields that the user has changed, without spaces around them. A description that is emptied is null. */
  readonly patch: Partial<Values>;
  /** What each touched field had on screen when the user first touched it. */
  readonly base: Partial<Values>;
}

/** Holds what the user types over an entity's `current` values. */
export function useDraft<Values extends Record<string, string | null>>(current: Values): Draft<Values> {
  const [{ typed, base }, setDraft] = useState<Record<'typed' | 'base', Partial<Values>>>({ typed: {}, base: {} });
  const changed = Object.entries<string | null | undefined>(typed).flatMap(([field, value]) => {
    const text = value?.trim() ?? '';
    return text === (base[field] ?? '').trim() ? [] : [[field, field === 'description' ? text || null : text]];
  });
  return {
    values: { ...current, ...typed },
    set: (field, value) =>
      setDraft((last) => ({
        typed: { ...last.typed, [field]: value },
        base: { [field]: current[field], ...last.base },
      })),
    patch: Object.fromEntries(changed),
    base,
  };
}
