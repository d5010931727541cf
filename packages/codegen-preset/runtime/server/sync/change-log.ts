import { randomUUID } from 'node:crypto';
import type { Json } from '../../common/documents.ts';
import type { Context } from '../core/context.ts';

/** An entity's key: the value of its key field, or an object with each of several. */
export type Key = string | number | Readonly<Record<string, string | number>>;

/** One entity has been made, changed or removed. */
export interface EntityChange {
  readonly type: string;
  readonly id: Key;
  /** Default `updated`. */
  readonly kind?: 'created' | 'updated' | 'deleted';
  /**
   * By `@lists` parent field, the key of the entity's owner, or of the old and the new one. Without it, every screen with
   * such a list has to look.
   */
  readonly parents?: Readonly<Record<string, Key | null | readonly (Key | null)[]>>;
  /** For your own listeners. */
  readonly detail?: Json;
}

/** What may make a `@synced` query's result another: an entity, what one user may read, or anything at all. */
export type LoggedChange = EntityChange | { readonly user: string } | { readonly all: true };

/** A change as a log keeps it. Instances of two versions may share a log, so another form needs another `version`. */
export interface LogEntry {
  readonly version: 1;
  readonly change: LoggedChange;
  /** What screens go by. */
  readonly topics: readonly string[];
  /** A hash of whoever made it. */
  readonly by?: string | undefined;
}

/** Where a write to the log belongs: to an operation, or to a transaction of your own. */
export interface LogScope {
  readonly context?: Context | undefined;
  readonly transaction?: unknown;
}

/** What has been logged since some position. */
export interface LogReading {
  readonly position: string;
  /** Left out if the log cannot tell: it has been trimmed past that position, does not know it, or has too many. */
  readonly entries?: readonly LogEntry[] | undefined;
}

/** The changes to a server's data. Every instance must have the same one. */
export interface ChangeLog {
  /** It writes through the mutation's own transaction. Otherwise it is given the entries after the commit. */
  readonly transactional?: boolean;
  append(entries: readonly LogEntry[], scope: LogScope): Promise<void>;
  /** Stands for the entries that have been committed by now, whatever order they were appended in. */
  position(): Promise<string>;
  /** The entries that `since` does not stand for, and with `topics` only those that have one. `since` may be any text. */
  read(since: string, topics?: readonly string[]): Promise<LogReading>;
  /** Waits until no mutation on any instance has one of these keys, and keeps them until the transaction ends. */
  lock?(keys: readonly string[], context: Context): Promise<void>;
  /** Removes what is too old. */
  trim?(): Promise<void>;
}

/** With more entries than this, running every screen's query again is the cheaper way. */
export const MAX_READ = 10_000;

/** Keeps the latest changes in this process. */
export function memoryLog(): ChangeLog {
  const epoch = `${randomUUID().slice(0, 8)}:`;
  let entries: LogEntry[] = [];
  let dropped = 0;
  const position = (): string => epoch + (dropped + entries.length);
  return {
    async append(more) {
      for (const entry of more) entries.push(entry);
      if (entries.length <= 2 * MAX_READ) return;
      dropped += entries.length - MAX_READ;
      entries = entries.slice(-MAX_READ);
    },
    position: async () => position(),
    async read(since, topics) {
      const start = since.startsWith(epoch) ? Number(since.slice(epoch.length)) - dropped : -1;
      if (!(start >= 0 && start <= entries.length)) return { position: position() };
      const wanted = topics && new Set(topics);
      const found = entries.slice(start).filter((entry) => !wanted || entry.topics.some((topic) => wanted.has(topic)));
      return { position: position(), entries: found };
    },
  };
}
