import type { Data, Variables } from '../documents.ts';
import { ClientError } from '../errors.ts';
import type { Disk } from '../storage/disk.ts';
import { parseStored } from '../storage/stored-cache.ts';
import type { Path } from '../values.ts';
import { type Draft, type Entry, type OutboxEntry, parseEntry } from './entry.ts';
import {
  type Alias,
  aliasesOf,
  createdBy,
  isOurs,
  looksTemporary,
  mentions,
  resolveEntry,
  resolveVariables,
  uniqueText,
} from './temporary-ids.ts';

const ALIASES = 'aliases';
/** Entries are rewritten at once. Aliases are for a screen or another tab that still holds a temporary id. */
const MAX_ALIASES = 200;

/** Why an entry is held that names such an id. */
export const STRANDED: NonNullable<Entry['rejection']> = {
  message: 'It names something that was never created, or whose id the server did not tell.',
  code: 'NOT_FOUND',
  answered: false,
};

/** The same, for a caller. */
export function strandedError(): ClientError {
  const { message, code } = STRANDED;
  return new ClientError('graphql', message, { errors: [{ message, extensions: { code: String(code) } }] });
}

/** The outbox's entries and their stored copies. Each has its own row, so no write can replace ones it has not read. */
export class Queue {
  entries: readonly Entry[] = [];
  private aliases: readonly Alias[] = [];
  /** Temporary ids that will never get a real one. */
  private lost: readonly Alias['from'][] = [];
  private readonly disk: Disk;
  private readonly unreadable = new Set<string>();

  constructor(disk: Disk) {
    this.disk = disk;
  }

  async load(): Promise<void> {
    const rows = await this.disk.read('outbox');
    const stored = parseStored(rows.get(ALIASES)) as Data | null | undefined;
    this.aliases = stored?.version === 1 && Array.isArray(stored.aliases) ? stored.aliases : [];
    this.lost = stored?.version === 1 && Array.isArray(stored.lost) ? stored.lost : [];
    rows.delete(ALIASES);
    const entries = [...rows].flatMap(([id, text]) => {
      const entry = parseEntry(text);
      if (!entry && !this.unreadable.has(id)) {
        this.unreadable.add(id);
        this.disk.report({
          kind: 'damaged',
          message: `The outbox entry ${id} cannot be read. It stays in the storage.`,
        });
      }
      return entry ?? [];
    });
    this.entries = entries.sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1));
  }

  add(draft: Draft, now: number): Entry {
    const id = uniqueText();
    const order = Math.max(now, ...this.entries.slice(-1).map((last) => last.order + 1));
    const stored: Draft = JSON.parse(JSON.stringify(draft));
    const entry = resolveEntry<Entry>(
      { ...stored, version: 1, id, key: id, order, creates: createdBy(stored) },
      this.settledAliases(),
    );
    this.entries = [...this.entries, entry];
    this.save(entry);
    return entry;
  }

  replace(entry: Entry): void {
    this.entries = this.entries.map((other) => (other.id === entry.id ? entry : other));
    this.save(entry);
  }

  remove(id: string): void {
    this.entries = this.entries.filter((entry) => entry.id !== id);
    this.disk.stage('outbox', id, undefined);
  }

  /** Removes an entry that the server has accepted, and gives the later ones its real ids. */
  settle(entry: Entry, data: Data): void {
    this.remove(entry.id);
    const { learnt, lost } = aliasesOf(entry, data);
    if (learnt.length + lost.length === 0) return;
    this.remember(learnt, lost);

    let applying = learnt;
    for (const later of this.entries) {
      // From here on the id stands for something else.
      applying = applying.filter(({ from }) => !later.creates.some(({ id }) => id === from));
      const rejection = lost.some((id) => mentions(later, id)) ? STRANDED : later.rejection;
      const resolved = { ...resolveEntry(later, applying), rejection };
      if (JSON.stringify(resolved) !== JSON.stringify(later)) this.replace(resolved);
    }
  }

  /** Removes entries that will not be sent. */
  discard(entries: readonly Entry[]): void {
    for (const { id } of entries) this.remove(id);
    const lost = entries.flatMap(({ creates }) => creates.map(({ id }) => id));
    if (lost.some(isOurs)) this.remember([], lost);
  }

  /** Whether variables hold a temporary id that nothing will replace. */
  isStranded(holder: Pick<Draft, 'variables' | 'ids'>): boolean {
    const isMadeAgain = (id: unknown): boolean => this.entries.some(({ creates }) => creates.some((c) => c.id === id));
    return this.lost.some((id) => mentions(holder, id) && !isMadeAgain(id));
  }

  /** The first entry that can be sent. Another tab may have added it while its ids were being replaced. */
  next(): Entry | undefined {
    const held = this.held();
    const entry = this.entries.find((candidate) => !held.has(candidate));
    return entry && resolveEntry(entry, this.settledAliases());
  }

  /** The entries that `isRoot` picks, by default the rejected ones, and all that need what those were to create. */
  held(isRoot = (entry: Entry): boolean => entry.rejection !== undefined): Set<Entry> {
    const held = new Set<Entry>();
    for (const entry of this.entries) {
      const isBlocked = [...held].some(({ creates }) => creates.some(({ id }) => mentions(entry, id)));
      if (isBlocked || isRoot(entry)) held.add(entry);
    }
    return held;
  }

  list(): OutboxEntry[] {
    const held = this.held();
    return this.entries.map((entry) => {
      const { id, name, variables, order: createdAt, rejection } = entry;
      const status = rejection ? 'rejected' : held.has(entry) ? 'blocked' : 'pending';
      return {
        id,
        name,
        variables,
        createdAt,
        status,
        error: rejection && { message: rejection.message, code: rejection.code },
      };
    });
  }

  /** Variables with the real ids that are known, and whether they still hold one that the server has never seen. */
  resolve(given: Variables, ids: () => readonly Path[]): { variables: Variables; isUnborn: boolean } {
    if (this.aliases.length + this.entries.length + this.lost.length === 0)
      return { variables: given, isUnborn: false };
    const paths = ids();
    const variables = resolveVariables(given, paths, this.settledAliases());
    const holder = { variables, ids: paths };
    // A rejected entry may stay for days, and must not keep a real entity off the screen for that long.
    const isAwaited = this.entries.some(({ creates, rejection }) =>
      creates.some(({ id }) => mentions(holder, id) && (!rejection || looksTemporary(id))),
    );
    return { variables, isUnborn: isAwaited || this.isStranded(holder) };
  }

  /** Only an id from `temporaryId` is given up for good. Any other may be a real one that was taken for new. */
  private remember(learnt: readonly Alias[], lost: readonly Alias['from'][]): void {
    const stillLost = this.lost.filter((id) => !learnt.some(({ from }) => from === id));
    this.aliases = [...learnt, ...this.aliases].slice(0, MAX_ALIASES);
    this.lost = [...lost.filter(isOurs), ...stillLost].slice(0, MAX_ALIASES);
    const stored = { version: 1, aliases: this.aliases, lost: this.lost.length > 0 ? this.lost : undefined };
    this.disk.stage('outbox', ALIASES, JSON.stringify(stored));
  }

  private settledAliases(): Alias[] {
    const unborn = new Set(this.entries.flatMap(({ creates }) => creates.map(({ id }) => id)));
    return this.aliases.filter(({ from }) => !unborn.has(from));
  }

  private save(entry: Entry): void {
    this.disk.stage('outbox', entry.id, JSON.stringify(entry));
  }
}
