import { backoff } from '../clock.ts';
import type { Data } from '../documents.ts';
import { abortError, ClientError, errorOf, isRetryable } from '../errors.ts';
import { type Outcome, outcomeOf } from '../transport/link.ts';
import type { Draft, Entry, OutboxEntry } from './entry.ts';
import { isAccepted, type Outbox, type OutboxHost, type OutboxState, type Settled } from './outbox.ts';
import { Queue } from './queue.ts';
import { uniqueText } from './temporary-ids.ts';

/** One entry that the server keeps failing on must not hold up the rest for ever. */
const MAX_SERVER_FAULTS = 5;

/** Stores each mutation before it is sent, sends them one at a time in order, and removes each once it is answered. */
export class Sender implements Outbox {
  readonly queue: Queue;
  state: OutboxState = { entries: [], online: true, paused: false };
  private readonly host: OutboxHost;
  private readonly listeners = new Set<Parameters<Outbox['watch']>[0]>();
  /** Callers of `add` who are still waiting. Nothing means that the entry will have to wait longer than they should. */
  private readonly callers = new Map<string, (outcome?: Outcome) => void>();
  private readonly untried = new Set<string>();
  private readonly closing = new AbortController();
  private started: Promise<void> | undefined;
  private isLoaded = false;
  private isRunning = false;
  private sending: Entry | undefined;
  private failures = 0;
  private faults = 0;
  private stopWaiting: (() => void) | undefined;

  constructor(host: OutboxHost) {
    this.host = host;
    this.queue = new Queue(host.disk);
  }

  /** Reads the stored entries once `ready` has resolved, and sends them. Until then nothing new gets in ahead of them. */
  start(ready: Promise<unknown>): Promise<void> {
    this.isLoaded = !this.host.disk.isDurable;
    this.started = ready
      .then(() => this.load())
      .then(
        () => this.run(),
        () => this.stall(),
      );
    return this.started;
  }

  /** Resolves with the server's answer, or with nothing once the entry is stored and has to wait. */
  async add(draft: Draft): Promise<Outcome | undefined> {
    let entry: Entry | undefined;
    try {
      if (!this.isLoaded) await this.started;
      if (!this.isLoaded) await this.load();
      if (this.closing.signal.aborted) return { response: undefined, error: abortError() };
      entry = this.queue.add(draft, this.host.clock.now());
      const { id } = entry;
      const outcome = new Promise<Outcome | undefined>((resolve) => this.callers.set(id, resolve));
      this.untried.add(id);
      this.changed();
      await this.host.disk.flush();
      this.host.tabs?.announce();
      if (this.stopWaiting || this.state.paused) this.answer(id);
      else this.run();
      return await outcome;
    } catch (cause) {
      if (entry) this.drop([entry]);
      return { response: undefined, error: new ClientError('storage', 'The change could not be stored.', { cause }) };
    }
  }

  /** Whether the entry on its way is to create something. */
  get isCreating(): boolean {
    return Boolean(this.sending?.creates.length);
  }

  list(): readonly OutboxEntry[] {
    return this.state.entries;
  }

  watch(listener: Parameters<Outbox['watch']>[0]): () => void {
    this.listeners.add(listener);
    listener(this.state.entries, this.state);
    return () => this.listeners.delete(listener);
  }

  async cancel(id: string): Promise<boolean> {
    if (id === this.sending?.id) return false;
    return this.exclusively(async () => {
      const doomed = [...this.queue.held((entry) => entry.id === id)];
      if (id === this.sending?.id || doomed.length === 0) return false;
      this.drop(doomed);
      return true;
    });
  }

  async retry(id?: string): Promise<void> {
    if (id !== undefined) {
      await this.exclusively(async () => {
        const entry = this.queue.entries.find((candidate) => candidate.id === id);
        if (!entry?.rejection) return;
        this.queue.replace({
          ...entry,
          rejection: undefined,
          key: entry.rejection.answered ? uniqueText() : entry.key,
        });
        this.changed();
      });
    }
    this.publish({ paused: false });
    this.wake();
  }

  /** Notes whether a request has reached the server. If it is back, waiting entries go out now. */
  setOnline(online: boolean): void {
    if (online === this.state.online) return;
    this.publish({ online });
    if (online) this.wake();
  }

  /** Catches up with what another tab has done. */
  async hear(settled: Settled | undefined): Promise<void> {
    await this.started;
    await this.queue.load().catch(() => {});
    if (settled) this.finish(settled);
    else this.changed();
    this.run();
  }

  close(): void {
    this.closing.abort();
    this.stopWaiting?.();
    for (const id of [...this.callers.keys()]) this.answer(id);
  }

  private async load(): Promise<void> {
    if (this.host.disk.isDurable) await this.queue.load();
    this.isLoaded = true;
    this.changed();
  }

  private wake(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.run();
  }

  private run(): void {
    const isHalted = (): boolean => this.closing.signal.aborted || this.state.paused || this.stopWaiting !== undefined;
    if (this.isRunning || isHalted()) return;
    for (const entry of this.queue.held()) this.answer(entry.id);
    if (this.isLoaded && !this.queue.next()) return;
    this.isRunning = true;
    this.exclusively(() => this.sendNext())
      .catch(() => this.stall())
      .then(() => {
        this.isRunning = false;
        this.run();
      });
  }

  /** Works on the entries as they are stored, and ends when its changes are. */
  private exclusively<T>(work: () => Promise<T>): Promise<T> {
    const { tabs, disk } = this.host;
    const locked = async (): Promise<T> => {
      if (tabs || !this.isLoaded) await this.started?.then(() => this.load());
      const result = await work();
      await disk.flush();
      tabs?.announce();
      return result;
    };
    return tabs ? tabs.lock(locked) : locked();
  }

  private async sendNext(): Promise<void> {
    const { disk, send, tabs } = this.host;
    const first = this.queue.next();
    await disk.flush();
    const entry = this.queue.next();
    // Only what was there before that write is known to be stored.
    if (!entry || entry.id !== first?.id) return;
    const { id, name, hash, text, variables, key } = entry;
    const { signal } = this.closing;
    const isReplay = !this.untried.delete(id);
    this.sending = entry;
    const headers = { 'idempotency-key': key };
    const { response, error } = await outcomeOf(
      send<Data, Data>({ kind: 'mutation', name, hash, text, variables, signal, headers }),
    );
    this.sending = undefined;
    if (signal.aborted) return;

    if (response?.data && isAccepted(response)) this.queue.settle(entry, response.data);
    else if (error?.code === 'UNAUTHENTICATED') return this.stall(true);
    else if (error && isRetryable(error) && (error.code !== 'INTERNAL' || ++this.faults < MAX_SERVER_FAULTS))
      return this.stall();
    else {
      const { message = 'The server gave no result.', code } = error ?? {};
      this.queue.replace({
        ...entry,
        rejection: { message, code, answered: response !== undefined && code !== 'INTERNAL' },
      });
    }
    this.failures = 0;
    this.faults = 0;
    const settled = { entry, isReplay, response: response ?? { errors: [{ message: String(error?.message) }] } };
    this.finish(settled, error);
    await disk.flush();
    tabs?.announce(settled);
  }

  private finish(settled: Settled, error = errorOf(settled.response)): void {
    const { entry, response } = settled;
    this.changed(isAccepted(response) ? settled : undefined);
    this.answer(entry.id, { response, error });
  }

  /** Stops until the sign-in is renewed, or for a while, and lets the callers go. */
  private stall(paused = false): void {
    if (this.closing.signal.aborted) return;
    this.changed();
    if (paused) this.publish({ paused });
    else this.stopWaiting = this.host.clock.after(backoff(this.host.clock, this.failures++), () => this.wake());
    for (const id of [...this.callers.keys()]) this.answer(id);
  }

  private drop(entries: readonly Entry[]): void {
    for (const { id } of entries) {
      this.queue.remove(id);
      this.untried.delete(id);
      this.answer(id, { response: undefined, error: abortError() });
    }
    this.changed();
  }

  private answer(id: string, outcome?: Outcome): void {
    this.callers.get(id)?.(outcome);
    this.callers.delete(id);
  }

  private changed(accepted?: Settled): void {
    if (this.closing.signal.aborted) return;
    const held = this.queue.held();
    this.host.show(
      this.queue.entries.filter((entry) => !held.has(entry)),
      accepted,
    );
    const entries = this.queue.list();
    if (JSON.stringify(entries) !== JSON.stringify(this.state.entries)) this.publish({ entries });
  }

  private publish(change: Partial<OutboxState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) this.host.disk.safely(() => listener(this.state.entries, this.state));
  }
}
