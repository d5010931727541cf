import { useState } from 'react';
import type { Conflict, FieldValues, Wording, Wordings } from './conflict.ts';

/** Whose value a field is to have, or that the user writes a new one. */
export type Side = 'mine' | 'theirs' | 'edited';

/** One field of a conflict, and what the user has chosen for it so far. */
export interface Choice extends Wording {
  readonly field: string;
  /** The two values in words. One that is empty text is the empty string. */
  readonly mine: string;
  readonly theirs: string;
  readonly side: Side;
  readonly edited: string;
  /** Why the edited text cannot be saved. */
  readonly problem: string | undefined;
  change(change: Partial<Pick<Choice, 'side' | 'edited'>>): void;
}

/** The user's choice for each field of a conflict, and the values that these come to unless one has a problem. */
export function useChoices(conflict: Conflict, wordings: Wordings): { choices: Choice[]; chosen?: FieldValues } {
  const [made, setMade] = useState<Record<string, Partial<Pick<Choice, 'side' | 'edited'>>>>({});

  const choices = Object.entries(wordings).flatMap(([field, wording]): Choice[] => {
    const values = conflict[field];
    if (!values) return [];
    const { describe = (value) => String(value ?? ''), text } = wording;
    const [mine, theirs] = [describe(values.mine), describe(values.theirs)];
    // With both texts in the box, nothing has to be typed again.
    const start = text?.multiline ? `${mine}\n\n${theirs}`.trim() : mine;
    const { side = 'mine', edited = start } = made[field] ?? {};
    const problem = side === 'edited' ? problemWith(edited.trim(), wording) : undefined;
    const change: Choice['change'] = (next) => setMade((all) => ({ ...all, [field]: { ...all[field], ...next } }));
    return [{ ...wording, field, mine, theirs, side, edited, problem, change }];
  });

  if (choices.some(({ problem }) => problem)) return { choices };
  const values = choices.map(({ field, side, edited }) => [
    field,
    side === 'edited' ? edited.trim() || null : conflict[field]?.[side],
  ]);
  return { choices, chosen: Object.fromEntries(values) };
}

function problemWith(edited: string, { label, text }: Wording): string | undefined {
  const subject = `A ${label.toLowerCase()}`;
  if (!edited && !text?.multiline) return `${subject} cannot be empty.`;
  if (text && edited.length > text.maxLength)
    return `${subject} can have at most ${text.maxLength.toLocaleString()} characters.`;
  return undefined;
}
