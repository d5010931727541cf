import type { Data, Variables } from '../common/documents.ts';
import type { Path } from '../common/values.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import { Aliases, type AliasOf, resolveEntry, resolveVariables } from './aliases.ts';
import { type Learnt, learn } from './creations.ts';
import { type Creation, type Draft, type Entry, type Id, parseEntry, type Rejection } from './entry.ts';
import { STRANDED } from './holds.ts';
import { IdIndex } from './id-index.ts';
import { idsIn, isId, isOurs, looksTemporary, partsOf, uniqueText } from './temporary-ids.ts';

const ALIASES = 'aliases';

/** Variables with the real ids that are known. */
export interface Resolved {
  readonly variables: Variables;
  /** They still hold an id that the server has never seen. */
  readonly hasTemporaryId: boolean;
  /** They hold an id that an entry may be about to create. */
  readonly isEarly: boolean;
}

/** An entry as it is now, and the values that it was indexed by. */
export interface Slot {
  entry: Entry;
  readonly values: readonly Id[];
}

/** A temporary id of a mutation outside the outbox, which is on its way. */
interface Awaited extends Creation {
  readonly answered: Promise<unknown>;
}

const createdIds = ({ creates }: Draft): Id[] => creates.map(({ id }) => id);

/**
 * The outbox's entries and their stored copies. Each has its own row, so no write can replace ones it has not read.
 * Nothing that is done to one entry looks at the others, unless they have an id in common.
 */
export class Queue {
  slots = new Map<string, Slot>();
  private creators = new IdIndex<Slot>();
  private introducers = new IdIndex<Slot>();
  private mentioners = new IdIndex<Slot>();
  /** The entries that have a conflict. */
  private conflicts = new Set<Slot>();
  private readonly awaited = new Map<string, Awaited>();
  /** The answers to such mutations, by the ids that they may be about to create. */
  private readonly introducing = new Map<string, Promise<unknown>>();
  private readonly aliases = new Aliases();
  private readonly storage: UserStorage;
  private readonly exists: (id: string) => boolean;
  private readonly unreadable = new Set<string>();
  /** The `order` of the last entry that there has been. */
  lastOrder = 0;

  /** `exists` says whether the server has been seen to have an entity with some key. */
  constructor(storage: UserStorage, exists: (id: string) => boolean) {
    this.storage = storage;
    this.exists = exists;
  }

  get size(): number {
    return this.slots.size;
  }

  /** In order. */
  all(): Entry[] {
    return [...this.slots.values()].map(({ entry }) => entry);
  }

  /** The entries that have a conflict, without a look at the others. */
  conflicted(): Entry[] {
    return [...this.conflicts].map(({ entry }) => entry);
  }

  /** An entry, ready to send. Another tab may have added it while its ids were being replaced. */
  get(id: string): Entry | undefined {
    const entry = this.slots.get(id)?.entry;
    return entry && this.withRealIds(entry);
  }

  withRealIds<T extends Draft>(draft: T): T {
    return idsIn(draft).some(this.aliasOf) ? resolveEntry(draft, this.aliasOf) : draft;
  }

  async load(): Promise<void> {
    const rows = await this.storage.read('outbox');
    this.aliases.restore(rows.get(ALIASES));
    rows.delete(ALIASES);
    const entries = [...rows].flatMap(([id, text]) => {
      const entry = parseEntry(text);
      if (!entry && !this.unreadable.has(id)) {
        this.unreadable.add(id);
        this.storage.report({
          kind: 'damaged',
          message: `The outbox entry ${id} cannot be read. It stays in the storage.`,
        });
      }
      return entry ?? [];
    });
    this.slots = new Map();
    this.conflicts = new Set();
    [this.creators, this.introducers, this.mentioners] = [new IdIndex(), new IdIndex(), new IdIndex()];
    for (const entry of entries.sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1))) this.insert(entry);
  }

  add(draft: Draft, now: number, rejection: Rejection | undefined): Entry {
    const id = uniqueText();
    const stored: Draft = JSON.parse(JSON.stringify(draft));
    const order = Math.max(now, this.lastOrder + 1);
    const entry = resolveEntry<Entry>({ ...stored, version: 1, id, key: id, order, rejection }, this.aliasOf);
    this.insert(entry);
    this.replace(entry);
    return entry;
  }

  replace(entry: Entry): void {
    const slot = this.slots.get(entry.id);
    if (!slot) return;
    slot.entry = entry;
    this.conflicts[entry.rejection?.conflict ? 'add' : 'delete'](slot);
    this.storage.stage('outbox', entry.id, JSON.stringify(entry));
  }

  /** Removes an entry that the server has accepted, and gives the later ones its real ids. */
  settle(entry: Entry, data: Data): void {
    this.remove(entry.id);
    this.confirm(idsIn(entry));
    this.spread(learn(entry, data, this.exists), entry.order);
  }

  /** Stops taking entries for the creations of what exists: these ids, or else any that the server has shown. Gives whether it did. */
  confirm(ids?: readonly string[]): boolean {
    const known = ids ?? this.introducers.ids().filter(this.exists);
    const slots = known.flatMap((id) => [...(this.introducers.get(id) ?? [])]);
    for (const slot of slots)
      this.reindex(slot, { introduces: slot.entry.introduces?.filter((id) => !known.includes(String(id))) });
    return slots.length > 0;
  }

  /** Removes entries that will not be sent. */
  discard(entries: readonly Entry[]): void {
    for (const { id } of entries) this.remove(id);
    this.remember({ aliases: [], lost: entries.flatMap(createdIds) });
  }

  /**
   * Has entries wait for the temporary ids of a mutation outside the outbox. Call what it gives with the answer's data.
   * Until then the ids are stored as lost, which is what they are if the app ends first.
   */
  expect(draft: Draft): (data: Data) => void {
    let done = (): void => {};
    const answered = new Promise<void>((resolve) => {
      done = resolve;
    });
    for (const creation of draft.creates) this.awaited.set(String(creation.id), { ...creation, answered });
    const introduced = draft.introduces?.map(String) ?? [];
    for (const id of introduced) this.introducing.set(id, answered);
    this.remember({ aliases: [], lost: createdIds(draft) });
    return (data) => {
      for (const id of introduced) if (this.introducing.get(id) === answered) this.introducing.delete(id);
      for (const id of createdIds(draft))
        if (this.awaited.get(String(id))?.answered === answered) this.awaited.delete(String(id));
      this.spread(learn(draft, data, this.exists), 0);
      done();
    };
  }

  /** The answers to mutations outside the outbox that are to create what these variables name. */
  answersFor(holder: Pick<Draft, 'variables' | 'ids'>): Promise<unknown>[] {
    return idsIn(holder).flatMap((id) => this.awaited.get(id)?.answered ?? this.introducing.get(id) ?? []);
  }

  /** The answers to the mutations outside the outbox that may be about to create something under an id of the app's. */
  introductions(): Promise<unknown>[] {
    return [...this.introducing.values()];
  }

  /** The creations that this id is the temporary one of. */
  creationsOf(id: unknown): Creation[] {
    const all = [...(this.creators.get(id) ?? [])].flatMap(({ entry }) => entry.creates);
    return [...all, ...this.awaited.values()].filter((creation) => String(creation.id) === String(id));
  }

  /** Whether something is yet to be created under this id. */
  isCreating(id: unknown): boolean {
    return this.creators.get(id) !== undefined || this.awaited.has(String(id));
  }

  /** Whether an entry makes what an earlier attempt has failed to, which the server may meanwhile have said is not there. */
  isSecondAttempt({ introduces = [], id, key }: Entry): boolean {
    return introduces.some((made) => id !== key || (this.introducers.get(made)?.size ?? 0) > 1);
  }

  /** Whether some entry has this value. */
  isNamed(id: Id): boolean {
    return this.mentioners.get(id) !== undefined;
  }

  /** Whether this is or was the temporary id of something. */
  knows(id: string): boolean {
    return this.isCreating(id) || this.aliases.get(id) !== undefined || this.aliases.isLost(id);
  }

  /** Whether an entry's turn has come while it still holds a temporary id. Whatever creates one is ahead of it. */
  isStranded(entry: Entry): boolean {
    return idsIn(entry).some((id) => this.aliases.isLost(id) || (looksTemporary(id) && this.aliases.get(id)));
  }

  resolve(given: Variables, idsOf: () => readonly Path[]): Resolved {
    if (this.size + this.introducing.size === 0 && this.aliases.isEmpty)
      return { variables: given, hasTemporaryId: false, isEarly: false };
    const paths = idsOf();
    const variables = resolveVariables(given, paths, this.aliasOf);
    const ids = idsIn({ variables, ids: paths });
    const isIntroduced = (id: string): boolean =>
      [...(this.introducers.get(id) ?? [])].some(({ entry }) => !entry.rejection);
    // A rejected entry may stay for days, and must not keep a real entity off the screen for that long.
    const isTemporary = (id: string): boolean =>
      looksTemporary(id)
        ? this.isCreating(id) || this.aliases.isLost(id)
        : [...(this.creators.get(id) ?? [])].some(({ entry }) => !entry.rejection);
    return {
      variables,
      hasTemporaryId: ids.some(isTemporary),
      isEarly: ids.some((id) => isIntroduced(id) || this.introducing.has(id)),
    };
  }

  /** An id that is being created again stands for the new thing. */
  private readonly aliasOf: AliasOf = (id) => (this.isCreating(id) ? undefined : this.aliases.get(id));

  /** Indexes an entry. One that has been there keeps its place. */
  insert(entry: Entry): void {
    const values = partsOf([entry.variables, entry.optimistic, entry.update]).map(([value]) => value);
    const slot = { entry, values: values.filter(isId) };
    this.slots.set(entry.id, slot);
    this.index('add', slot);
    this.lastOrder = Math.max(this.lastOrder, entry.order);
  }

  private remove(id: string): void {
    const slot = this.slots.get(id);
    if (slot) this.index('delete', slot);
    this.slots.delete(id);
    this.storage.stage('outbox', id, undefined);
  }

  index(method: 'add' | 'delete', slot: Slot): void {
    this.creators[method](createdIds(slot.entry), slot);
    this.introducers[method](slot.entry.introduces ?? [], slot);
    this.mentioners[method](slot.values, slot);
    if (slot.entry.rejection?.conflict) this.conflicts[method](slot);
  }

  private reindex(slot: Slot, change: Partial<Entry>): void {
    this.creators.delete(createdIds(slot.entry), slot);
    this.introducers.delete(slot.entry.introduces ?? [], slot);
    this.replace({ ...slot.entry, ...change });
    this.index('add', slot);
  }

  /** Tells the entries after `order` what has become of some temporary ids. */
  private spread(learnt: Learnt, order: number): void {
    this.remember(learnt);
    // The app has made the same thing again, so a rejected attempt at it holds nothing up any more.
    for (const { from } of learnt.aliases.filter((alias) => isOurs(alias.from))) {
      for (const slot of [...(this.creators.get(from) ?? [])])
        if (slot.entry.rejection) this.reindex(slot, { creates: slot.entry.creates.filter(({ id }) => id !== from) });
    }
    for (const id of [...learnt.aliases.map(({ from }) => from), ...learnt.lost].map(String)) {
      const alias = learnt.aliases.find(({ from }) => String(from) === id);
      for (const { entry } of this.mentioners.get(id) ?? []) {
        if (entry.order < order && !(alias && isOurs(alias.from))) continue;
        // From here on the id stands for something else.
        if (createdIds(entry).map(String).includes(id)) break;
        const isNamed = idsIn(entry).includes(id);
        const changed = alias
          ? resolveEntry(entry, (other) => (other === id ? alias : undefined))
          : { ...entry, ...(isNamed && { rejection: STRANDED }) };
        if (JSON.stringify(changed) !== JSON.stringify(entry)) this.replace(changed);
      }
    }
  }

  private remember(learnt: Learnt): void {
    if (learnt.aliases.length > 0 || learnt.lost.some(looksTemporary))
      this.storage.stage('outbox', ALIASES, this.aliases.remember(learnt));
  }
}
