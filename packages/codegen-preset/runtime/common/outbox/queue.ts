import type { Data, Variables } from '../documents.ts';
import type { Disk } from '../storage/disk.ts';
import { parseStored } from '../storage/stored-cache.ts';
import type { Path } from '../values.ts';
import { type Draft, type Entry, type OutboxEntry, parseEntry } from './entry.ts';
import {
  type Alias,
  aliasesOf,
  createdBy,
  mentions,
  resolveEntry,
  resolveVariables,
  uniqueText,
} from './temporary-ids.ts';

const ALIASES = 'aliases';
/** Entries are rewritten at once. Aliases are for a screen or another tab that still holds a temporary id. */
const MAX_ALIASES = 200;

/** The outbox's entries and their stored copies. Each has its own row, so no write can replace ones it has not read. */
export class Queue {
  entries: readonly Entry[] = [];
  private aliases: readonly Alias[] = [];
  private readonly disk: Disk;
  private readonly unreadable = new Set<string>();

  constructor(disk: Disk) {
    this.disk = disk;
  }

  async load(): Promise<void> {
    const rows = await this.disk.read('outbox');
    const stored = parseStored(rows.get(ALIASES)) as { version?: unknown; aliases?: unknown } | null | undefined;
    this.aliases = stored?.version === 1 && Array.isArray(stored.aliases) ? stored.aliases : [];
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
    const learnt = aliasesOf(entry, data);
    if (learnt.length === 0) return;
    this.aliases = [...learnt, ...this.aliases].slice(0, MAX_ALIASES);
    this.disk.stage('outbox', ALIASES, JSON.stringify({ version: 1, aliases: this.aliases }));

    let applying = learnt;
    for (const later of this.entries) {
      // From here on the id stands for something else.
      applying = applying.filter(({ from }) => !later.creates.some(({ id }) => id === from));
      const resolved = resolveEntry(later, applying);
      if (JSON.stringify(resolved) !== JSON.stringify(later)) this.replace(resolved);
    }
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
    if (this.aliases.length + this.entries.length === 0) return { variables: given, isUnborn: false };
    const paths = ids();
    const variables = resolveVariables(given, paths, this.settledAliases());
    return {
      variables,
      isUnborn: this.entries.some(({ creates }) => creates.some(({ id }) => mentions({ variables, ids: paths }, id))),
    };
  }

  private settledAliases(): Alias[] {
    const unborn = new Set(this.entries.flatMap(({ creates }) => creates.map(({ id }) => id)));
    return this.aliases.filter(({ from }) => !unborn.has(from));
  }

  private save(entry: Entry): void {
    this.disk.stage('outbox', entry.id, JSON.stringify(entry));
  }
}
