import type { Row, Storage } from './storage.ts';

/** Something that a client could not do, or did unasked, outside any request. */
export interface Problem {
  /**
   * `storage`: a read or write failed. `damaged`: stored data was unusable. `evicted`: the cache was over its budget.
   * `callback`: an updater, a `merge` hook or a listener threw. `sync`: `@synced` queries cannot be kept in step.
   */
  readonly kind: 'storage' | 'damaged' | 'evicted' | 'callback' | 'sync';
  readonly message: string;
  readonly cause?: unknown;
}

/** Where a client keeps its data, and whose it is. */
export interface StorageOptions {
  /** Without one, the cache and the outbox last as long as the client. */
  readonly storage?: Storage | undefined;
  /** Whose data this is. Each user has their own part of the storage, so make a new client when the user changes. */
  readonly user?: string | undefined;
  /** By default, problems go to `console.warn`. */
  readonly onProblem?: ((problem: Problem) => void) | undefined;
}

/** The parts of a user's storage. Only the outbox holds what the server does not. */
export type Section = 'outbox' | 'cache' | 'fresh' | 'meta';

/**
 * One user's part of a storage. Changes are staged and then written in order, and those staged in one turn are written
 * as one: that is what removes an outbox entry together with its effect on the cache and on later entries.
 */
export class UserStorage {
  /** Called before each write, to stage what is cheaper to work out once. */
  beforeWrite: (() => void) | undefined;
  private readonly options: StorageOptions;
  /** Unset by `close`. */
  private target: Storage | undefined;
  private readonly prefix: string;
  private readonly folder: string;
  private readonly staged = new Map<string, string | null>();
  private queue: Promise<unknown> = Promise.resolve();
  private scheduled = false;

  /** All but the outbox is kept in `folder`, where a version with another format can neither drop it nor add to it. */
  constructor(options: StorageOptions, folder = '') {
    this.folder = folder;
    this.options = options;
    this.target = options.storage;
    this.prefix = `${encodeURIComponent(options.user ?? '')}/`;
  }

  get isDurable(): boolean {
    return this.target !== undefined;
  }

  /** Tells `onProblem`, or the console if there is none or it throws. */
  report(problem: Problem): void {
    try {
      if (this.options.onProblem) this.options.onProblem(problem);
      else console.warn(problem.message, problem.cause ?? '');
    } catch (cause) {
      console.warn(problem.message, cause);
    }
  }

  /** Calls a function of the user's. Its fault must not become that of whoever happened to trigger it. */
  safely(callback: () => void): void {
    try {
      callback();
    } catch (cause) {
      this.report({ kind: 'callback', message: 'A callback threw.', cause });
    }
  }

  /** A section as it will be once everything staged is written. */
  read(section: Section, folder = this.folder): Promise<Map<string, string>> {
    const prefix = this.pathOf(section, folder);
    return this.inTurn(async () => {
      const rows = new Map<string, string>();
      for (const [key, value] of (await this.target?.read(prefix)) ?? []) rows.set(key.slice(prefix.length), value);
      for (const [key, value] of this.staged) {
        if (!key.startsWith(prefix)) continue;
        if (value === null) rows.delete(key.slice(prefix.length));
        else rows.set(key.slice(prefix.length), value);
      }
      return rows;
    });
  }

  stage(section: Section, key: string, value: string | undefined, folder = this.folder): void {
    if (!this.target) return;
    this.staged.set(this.pathOf(section, folder) + key, value ?? null);
    this.schedule();
  }

  /** Writes soon. */
  schedule(): void {
    if (this.scheduled || !this.target) return;
    this.scheduled = true;
    this.flush().catch(() => {});
  }

  /** Writes what is staged. It rejects if the outbox's share could not be written, which then stays staged. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      this.beforeWrite?.();
      this.scheduled = false;
      const all = [...this.staged];
      const essential = all.filter(([key]) => key.startsWith(`${this.prefix}outbox/`));
      try {
        await this.write(all);
      } catch (cause) {
        if (essential.length === all.length) throw cause;
        // A cache that no longer fits must not keep an edit from being saved.
        this.report({ kind: 'storage', message: 'Cannot store the cache.', cause });
        await this.write(essential);
      }
    });
  }

  /** Writes what is staged, or with `forget` removes all of this user's rows, and stores nothing from then on. */
  async close(forget: boolean): Promise<void> {
    if (!forget) await this.flush().catch(() => {});
    await this.inTurn(async () => {
      const { storage } = this.options;
      this.target = undefined;
      this.staged.clear();
      if (forget) await storage?.write((await storage.read(this.prefix)).map(([key]) => [key, null]));
    });
  }

  private pathOf(section: Section, folder: string): string {
    return `${this.prefix}${section === 'outbox' ? '' : folder}${section}/`;
  }

  private async write(changes: readonly Row<string | null>[]): Promise<void> {
    if (changes.length > 0) await this.target?.write(changes);
    for (const [key, value] of changes) if (this.staged.get(key) === value) this.staged.delete(key);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch((cause) => this.report({ kind: 'storage', message: 'The storage has failed.', cause }));
    return result;
  }
}
