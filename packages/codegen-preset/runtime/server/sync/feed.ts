import type { FastifyBaseLogger } from 'fastify';
import type { ChangeLog, LogEntry } from './change-log.ts';

/** Tells every instance that the log has grown. One that is lost only delays, until the next poll. */
export interface WakeUps {
  publish(): unknown;
  subscribe(wake: () => void): unknown;
}

/** Gets new entries, or nothing if some may have been missed. */
export type FeedListener = (entries: readonly LogEntry[] | undefined) => void;

/** One instance's reading of the log. It reads only while someone listens, and then once for all of them. */
export class Feed {
  readonly #log: ChangeLog;
  readonly #pollMs: number;
  readonly #logger: FastifyBaseLogger;
  readonly #listeners = new Set<FeedListener>();
  /** How far the listeners have been told. */
  #position: string | undefined;
  #starting: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #state: 'idle' | 'reading' | 'behind' = 'idle';
  #isFailing = false;

  constructor(log: ChangeLog, pollMs: number, logger: FastifyBaseLogger) {
    this.#log = log;
    this.#pollMs = pollMs;
    this.#logger = logger;
  }

  /** A position that is not ahead of whatever is read from now on. */
  position(): string | Promise<string> {
    return this.#position ?? this.#log.position();
  }

  /** Resolves once the listener is sure to hear of every later change. */
  async listen(listener: FeedListener): Promise<void> {
    this.#listeners.add(listener);
    if (this.#position !== undefined) return;
    this.#starting ??= this.#start().finally(() => {
      this.#starting = undefined;
    });
    await this.#starting.catch((error) => {
      this.leave(listener);
      throw error;
    });
  }

  leave(listener: FeedListener): void {
    this.#listeners.delete(listener);
    if (this.#listeners.size > 0) return;
    clearInterval(this.#timer);
    this.#position = undefined;
  }

  close(): void {
    for (const listener of this.#listeners) this.leave(listener);
  }

  /** Reads now, or again as soon as the read under way has ended. */
  wake(): void {
    if (this.#state === 'idle') void this.#drain();
    else this.#state = 'behind';
  }

  async #start(): Promise<void> {
    const position = await this.#log.position();
    if (this.#listeners.size === 0) return;
    this.#position = position;
    this.#timer = setInterval(() => this.wake(), this.#pollMs).unref();
  }

  async #drain(): Promise<void> {
    do {
      this.#state = 'reading';
      await this.#read().catch((error) => {
        if (!this.#isFailing && this.#listeners.size > 0)
          this.#logger.error({ err: error }, 'Cannot read the change log');
        this.#isFailing = true;
      });
    } while (this.#state !== 'reading');
    this.#state = 'idle';
  }

  async #read(): Promise<void> {
    await this.#starting;
    const since = this.#position;
    if (since === undefined) return;
    const { position, entries } = await this.#log.read(since);
    this.#isFailing = false;
    if (this.#position !== since) return;
    this.#position = position;
    if (entries?.length === 0) return;
    const known = entries?.every(({ version }) => version === 1) ? entries : undefined;
    for (const listener of [...this.#listeners]) {
      try {
        listener(known);
      } catch (error) {
        this.#logger.error({ err: error }, 'A listener to the change log has failed');
      }
    }
  }
}
