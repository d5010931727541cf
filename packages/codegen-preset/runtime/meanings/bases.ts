import type { Data, Effect, OperationInfo } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import type { Draft, Entry } from '../outbox/entry.ts';
import type { ConflictRules, Entries } from '../outbox/outbox.ts';
import { uniqueText } from '../outbox/temporary-ids.ts';
import { holdsFailure } from '../store/failure.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from '../store/record.ts';
import type { RecordSource } from '../store/source.ts';
import { rebase, resolve } from './conflicts.ts';
import { isOpaque, keysIn, outcomesOf, recordKey } from './edits.ts';

/** A checked edit outside the outbox, from its call to its answer. */
export interface DirectEdit {
  /** The earlier ones of its entities, which must be answered first. */
  readonly ahead: readonly Promise<void>[];
  /** Its effects, with the bases that they have by now. */
  effects(): Draft['effects'];
  /** Gives the entries of the outbox that its outcome changes. */
  end(data: Data | undefined, queue: Entries): Entry[];
}

/** The values of a field that the user's own edits have replaced, one after the other, and the last. */
interface Run {
  readonly replaced: readonly unknown[];
  readonly now: unknown;
}

const MAX_RUNS = 100;
const MAX_REPLACED = 10;

/** What one client's edits are based on. */
export class Bases implements ConflictRules {
  readonly resolve = resolve;
  private readonly source: RecordSource;
  private readonly unanswered: () => readonly Effect[];
  private readonly direct = new Map<string, { entry: Entry; readonly answered: Promise<void> }>();
  /** By entity and field. An editor that saves as the user types may go on giving the base that it began with. */
  private readonly runs = new Map<string, Run>();

  /** `unanswered` gives the effects that may have landed, so that the cache can have their values from the server already. */
  constructor(source: RecordSource, unanswered: () => readonly Effect[]) {
    this.source = source;
    this.unanswered = unanswered;
  }

  /** Gives each checked edit its base: `seen`, and else what the cache shows now. Throws if `seen` has a slip. */
  withBases({ name, declared = [] }: OperationInfo, effects: readonly Effect[], seen: Data = {}): Effect[] {
    const known = declared.flatMap(({ values, opaque = [] }) => [...values, ...opaque].map(({ field }) => field));
    const stranger = Object.keys(seen).find((field) => !known.includes(field));
    return effects.map((effect) => {
      const fields = Object.keys(effect.sent ?? {});
      const lacking = fields.find((field) => !(field in seen));
      if (stranger && lacking)
        throw new Error(
          `The base of ${name} has "${stranger}", but not "${lacking}". It goes by the fields of ${effect.type}.`,
        );
      const base = fields
        .map((field) => [field, this.baseOf(effect, field, seen[field])])
        .filter(([, value]) => value !== undefined);
      return base.length > 0 ? { ...effect, base: Object.fromEntries(base) } : effect;
    });
  }

  rebase(entry: Entry, data: Data | undefined, queue: Entries): Entry[] {
    for (const effect of data ? (entry.effects ?? []) : []) if (effect.base) this.remember(effect, data);
    const direct = [...this.direct.values()].map((edit) => edit.entry);
    const all = (): Entry[] => [...queue.all(), ...direct].sort((a, b) => a.order - b.order);
    return rebase(entry, data, { all, conflicted: () => queue.conflicted() }).filter((changed) => {
      const edit = this.direct.get(changed.id);
      if (edit) edit.entry = changed;
      return !edit;
    });
  }

  /** Puts a mutation outside the outbox into the chains of its fields. `order` is that of the outbox's last entry. */
  begin(draft: Draft, order: number): DirectEdit | undefined {
    const keys = draft.effects?.filter(({ sent }) => sent).map(recordKey) ?? [];
    if (keys.length === 0) return undefined;
    const others = [...this.direct.values()];
    const ahead = others.filter(({ entry }) => entry.effects?.some((effect) => keys.includes(recordKey(effect))));
    const id = uniqueText();
    let done = (): void => {};
    const answered = new Promise<void>((resolve) => {
      done = resolve;
    });
    const place = Math.max(order, ...others.map(({ entry }) => entry.order)) + 2 ** -10;
    const edit = { entry: { ...draft, version: 1, id, key: id, order: place } as Entry, answered };
    this.direct.set(id, edit);
    return {
      ahead: ahead.map((other) => other.answered),
      effects: () => edit.entry.effects,
      end: (data, queue) => {
        this.direct.delete(id);
        done();
        return this.rebase(edit.entry, data, queue);
      },
    };
  }

  private baseOf(effect: Effect, field: string, seen: unknown): unknown {
    const record = this.source.record(recordKey(effect) ?? '');
    const inForm = (value: unknown): unknown => (field in effect.links ? keysIn(value) : plain(value));
    const cached = holdsFailure(record[field]) ? undefined : inForm(record[field]);
    // An earlier edit of the user's own comes between whatever they saw and this one.
    const sets = (other: Effect): boolean => recordKey(other) === record.$key && !isOpaque(other, field);
    if (seen === undefined || this.source.undo.get(record)?.has(field) || this.unanswered().some(sets)) return cached;
    const given = inForm(JSON.parse(JSON.stringify(seen)));
    const run = this.runs.get(`${record.$key} ${field}`);
    return run && !equal(given, cached) && run.replaced.some((value) => equal(value, given)) ? run.now : given;
  }

  private remember(effect: Effect, data: Data | undefined): void {
    for (const { field, base, mine, now } of outcomesOf(effect, data)) {
      const name = `${recordKey(effect)} ${field}`;
      const run = this.runs.get(name);
      const [first, ...rest] = [...(run && equal(run.now, base) ? run.replaced : []), base, mine];
      this.runs.delete(name);
      this.runs.set(name, { replaced: [first, ...rest.slice(-MAX_REPLACED)], now });
    }
    for (const oldest of this.runs.keys()) if (this.runs.size > MAX_RUNS) this.runs.delete(oldest);
  }
}

/** A stored value as data. Of an object without a key, that is its scalars and the objects of that kind below it. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!(value instanceof EmbeddedRecord)) return value instanceof StoreRecord ? undefined : value;
  const parts = fieldsOf(value).filter(
    (field) => /^\w+$/.test(field) && field !== '__typename' && !holdsFailure(value[field]),
  );
  return Object.fromEntries(parts.map((field) => [field, plain(value[field])]));
}
