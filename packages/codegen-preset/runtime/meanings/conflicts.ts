// An edit is based on what the user saw, which may be the optimistic value of their last edit. So the edits of one field
// are a chain, and when one of them ends, the next takes what the server then has as its base.
import type { Data, Effect } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { withValueAt } from '../common/values.ts';
import type { Entry } from '../outbox/entry.ts';
import type { Entries, Resolution } from '../outbox/outbox.ts';
import { uniqueText } from '../outbox/temporary-ids.ts';
import { isOpaque, outcomesOf, recordKey, valueIn } from './edits.ts';

/** One entry's edit of one field. */
interface Edit {
  readonly entry: Entry;
  readonly effect: Effect;
}

/** Entries while some of them are being changed. */
class Chain {
  readonly changed = new Map<string, Entry>();

  /** The other entries' checked edits of the same field, in the order of `among`. */
  editsBeside(own: Edit, field: string, among: readonly Entry[]): Edit[] {
    const key = recordKey(own.effect);
    return among.flatMap((stored) => {
      const entry = this.changed.get(stored.id) ?? stored;
      const effect = entry.effects?.find((one) => one.base && field in one.base && recordKey(one) === key);
      return effect && entry.id !== own.entry.id ? { entry, effect } : [];
    });
  }

  /** Gives an edit another base. If that ends the last of its entry's conflicts, the entry is sent again. */
  rebase({ entry, effect }: Edit, field: string, value: unknown): void {
    const effects = entry.effects?.map((one) => (one === effect ? withValueAt(one, ['base', field], value) : one));
    const { rejection } = entry;
    const { [field]: ended, ...conflict } = rejection?.conflict ?? {};
    const isFree = ended && Object.keys(conflict).length === 0;
    const state = isFree
      ? { rejection: undefined, key: uniqueText() }
      : ended && rejection && { rejection: { ...rejection, conflict } };
    this.changed.set(entry.id, { ...entry, effects, ...state });
  }
}

/** An edit that sets one of its fields to another value. */
function withValue({ entry, effect }: Edit, field: string, value: unknown): Edit {
  const path = effect.sent?.[field];
  const type = ([effect.links[field]].flat()[0] as Data | null | undefined)?.['__typename'];
  const link = (id: unknown): unknown =>
    Array.isArray(id) ? id.map(link) : id === null ? null : { __typename: type, id };
  let own = effect;
  // A link that was to be null does not say what type it leads to, so the new one shows only with the answer.
  if (field in effect.fields) own = withValueAt(own, ['fields', field], value);
  else if (type) own = withValueAt(own, ['links', field], link(value));
  const variables = path ? withValueAt(entry.variables, path, value) : entry.variables;
  const effects = entry.effects?.map((one) => (one === effect ? own : one));
  return { entry: { ...entry, variables, effects, optimistic: undefined }, effect: own };
}

/** An entry has been accepted with this data, or without any has not taken effect. Gives the entries that this changes. */
export function rebase(entry: Entry, data: Data | undefined, queue: Entries): Entry[] {
  const chain = new Chain();
  for (const effect of entry.effects ?? []) {
    for (const { field, base, mine, now } of outcomesOf(effect, data)) {
      // The usual case looks only at conflicts: it is a first attempt, and the server has what it sent.
      const isAsExpected = data && equal(now, mine) && entry.key === entry.id;
      const edits = chain.editsBeside({ entry, effect }, field, isAsExpected ? queue.conflicted() : queue.all());
      const later = edits.filter(
        (other) => other.entry.order > entry.order && !other.entry.rejection?.conflict?.[field],
      );
      const [next] = later;
      // An opaque edit has shown no value, so all that came after it have the same base as it had.
      if (isOpaque(effect, field)) for (const other of data ? later : []) chain.rebase(other, field, now);
      else if (next && [mine, base].some((value) => equal(next.effect.base?.[field], value)))
        chain.rebase(next, field, now);
      for (const other of data ? edits : []) {
        const { id, order, rejection } = other.entry;
        // A conflict shows what is there now.
        if (rejection?.conflict?.[field])
          chain.changed.set(id, withValueAt(other.entry, ['rejection', 'conflict', field, 'theirs'], now));
        // An earlier edit that waits because of another field must not bring back this one's older value.
        else if (rejection?.conflict && order < entry.order && other.effect.sent?.[field])
          chain.rebase(withValue(other, field, isOpaque(effect, field) ? undefined : now), field, now);
      }
    }
  }
  return [...chain.changed.values()];
}

/** Gives the entries that a choice changes. The entry itself is not among them if nothing is left of it to send. */
export function resolve(entry: Entry, choice: Resolution, all: readonly Entry[]): Entry[] {
  const { conflict = {}, at } = entry.rejection ?? {};
  const effect = entry.effects?.find((one) => one.sent && one.at[0] === at);
  if (!effect) throw new Error('This conflict is about no edit that the entry has declared. Retry it, or cancel it.');
  const fields = Object.keys(effect.sent ?? {});
  const theirs = Object.fromEntries(Object.entries(conflict).map(([field, values]) => [field, values.theirs]));
  if (choice === 'theirs' && entry.effects?.length === 1 && fields.every((field) => field in conflict)) return [];
  if (choice !== 'mine' && choice !== 'theirs' && Object(choice) !== choice)
    throw new Error(`A conflict is resolved with "mine", "theirs" or values by field, and not with ${choice}.`);
  const values: Data = choice === 'mine' ? {} : choice === 'theirs' ? theirs : JSON.parse(JSON.stringify(choice));

  const based: Effect = { ...effect, base: { ...effect.base, ...theirs } };
  const effects = entry.effects?.map((one) => (one === effect ? based : one));
  let own: Edit = { entry: { ...entry, effects }, effect: based };
  for (const [field, value] of Object.entries(values)) {
    if (!fields.includes(field) || !effect.sent?.[field])
      throw new Error(`${entry.name} has no variable for "${field}". It sets: ${fields.join(', ')}.`);
    // An object as the server gives it need not fit the input, so the edit leaves that field alone.
    own = withValue(own, field, choice === 'theirs' && isOpaque(effect, field) ? undefined : value);
  }

  // Later edits were made on top of the user's value, so choosing that is their answer too.
  const chain = new Chain();
  for (const [field, { base }] of Object.entries(conflict).filter(([name]) => !(name in values))) {
    let below = effect;
    for (const later of chain
      .editsBeside({ entry, effect }, field, all)
      .filter((one) => one.entry.order > entry.order)) {
      if (equal(later.effect.base?.[field], base))
        chain.rebase(later, field, isOpaque(effect, field) ? theirs[field] : valueIn(below, field));
      below = later.effect;
    }
  }
  const optimistic = choice === 'mine' ? entry.optimistic : undefined;
  return [{ ...own.entry, optimistic, rejection: undefined, key: uniqueText() }, ...chain.changed.values()];
}
