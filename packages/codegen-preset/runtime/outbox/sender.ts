import { abortError, ClientError, errorOf } from '../common/errors.ts';
import type { Outcome, Request } from '../common/transport/link.ts';
import { Courier, failed } from './courier.ts';
import type { Draft, Entry, OutboxEntry, Rejection } from './entry.ts';
import { Followers, heldBy } from './followers.ts';
import { errorFor, holds } from './holds.ts';
import type { Outbox, OutboxHost, OutboxState, Resolution, Settled } from './outbox.ts';
import { Queue } from './queue.ts';
import { Retries } from './retries.ts';
import { Status } from './status.ts';
import { uniqueText } from './temporary-ids.ts';
import { hasLanded, type Verdict } from './verdict.ts';

/** Stores each mutation before it is sent, sends them one at a time in order, and removes each once it is answered. */
export class Sender implements Outbox {
  readonly queue: Queue;
  /** Who hears of each answer, once it is in the cache. */
  readonly audience = new Set<(settled: Settled) => void>();
  private readonly host: OutboxHost;
  private readonly status: Status;
  private readonly followers = new Followers();
  private readonly retries: Retries;
  private readonly courier: Courier;
  /** Callers of `add` who are still waiting. Nothing means that the entry will have to wait longer than they should. */
  private readonly callers = new Map<string, (outcome?: Outcome) => void>();
  private started: Promise<void> | undefined;
  private isLoaded = false;
  private phase: 'idle' | 'running' | 'closed' = 'idle';

  constructor(host: OutboxHost) {
    this.host = host;
    this.queue = new Queue(host.storage, host.exists);
    this.status = new Status(host.storage);
    this.retries = new Retries(host.clock, () => this.run());
    this.courier = new Courier(host, this.queue, this.retries, {
      isClosed: () => this.isClosed(),
      show: () => this.show(),
      stall: (verdict, error) => this.stall(verdict, error),
      onUnauthenticated: () => this.followers.release(),
    });
  }

  get state(): OutboxState {
    return this.status.state;
  }

  list(): readonly OutboxEntry[] {
    return this.state.entries;
  }

  watch(listener: Parameters<Outbox['watch']>[0]): () => void {
    return this.status.watch(listener);
  }

  /** Reads the stored entries once `ready` has resolved, and sends them. Until then nothing new gets in ahead of them. */
  start(ready: Promise<unknown>): Promise<void> {
    this.isLoaded = !this.host.storage.isDurable;
    this.started = ready
      .then(() => this.load())
      .then(
        () => this.run(),
        () => this.stall(),
      );
    return this.started;
  }

  /** Resolves with the server's answer, or with the entry's id once it is stored and has to wait. */
  async add(draft: Draft, rejection?: Rejection): Promise<Outcome | string> {
    const { storage, clock, display, tabs } = this.host;
    let added: Entry | undefined;
    try {
      if (!this.isLoaded) await this.started;
      if (!this.isLoaded) await this.load();
      if (this.isClosed()) return failed(abortError());
      const entry = this.queue.add(draft, clock.now(), rejection);
      added = entry;
      const outcome = new Promise<Outcome | undefined>((resolve) => this.callers.set(entry.id, resolve));
      let isHeld = true;
      this.courier.untried.add(entry.id);
      this.status.append(entry, () => {
        isHeld = false;
        display.append(entry);
      });
      await storage.flush();
      tabs?.announce();
      if (isHeld || this.retries.isWaiting || this.state.paused)
        this.answer(entry.id, rejection && failed(errorFor(rejection)));
      else this.run();
      return (await outcome) ?? entry.id;
    } catch (cause) {
      if (added) this.drop([added]);
      return failed(new ClientError('storage', 'The change could not be stored.', { cause }));
    }
  }

  /**
   * What a request outside the outbox has to wait for, if anything. It resolves with an error if the entries cannot be
   * sent. A sign-in has to get past a queue that is waiting for it, so that holds nothing up.
   */
  turn(options: Pick<Request, 'signal' | 'timeout'>): Promise<ClientError | undefined> | undefined {
    const ahead = this.status.pending.map(({ id }) => id);
    if (ahead.length === 0 || this.state.paused || this.courier.sending?.needsSignIn || this.isClosed())
      return undefined;
    const { insisted } = this.retries;
    if (insisted) return Promise.resolve(heldBy(insisted));
    const turn = this.followers.wait(ahead, this.host.clock, options);
    this.wake();
    return turn;
  }

  async cancel(id: string): Promise<boolean> {
    if (id === this.courier.sending?.id) return false;
    return this.exclusively(async () => {
      const doomed = this.queue.all().filter(holds(id));
      if (id === this.courier.sending?.id || doomed.length === 0) return false;
      this.drop(doomed);
      this.run();
      return true;
    });
  }

  async retry(id?: string): Promise<void> {
    if (id !== undefined) {
      await this.exclusively(async () => {
        const entry = this.queue.get(id);
        if (!entry?.rejection) return;
        this.queue.replace({
          ...entry,
          rejection: undefined,
          key: entry.rejection.answered ? uniqueText() : entry.key,
        });
        this.show();
      });
    }
    this.retries.stop();
    this.resume();
  }

  async resolve(id: string, choice: Resolution): Promise<boolean> {
    const isResolved = await this.exclusively(async () => {
      const entry = this.queue.get(id);
      const changed = entry?.rejection?.conflict && this.host.conflictRules?.resolve(entry, choice, this.queue.all());
      if (!changed) return false;
      for (const other of changed) this.queue.replace(other);
      if (changed.some((other) => other.id === id)) this.show();
      else this.drop([entry]);
      return true;
    });
    this.wake();
    return isResolved;
  }

  /** The network or the sign-in may be back. Unlike `retry`, this keeps a wait that the server has asked for. */
  resume(): void {
    this.status.change({ paused: false });
    this.wake();
  }

  /** Ends a wait that the server has not asked for. */
  wake(): void {
    if (!this.retries.insisted) this.retries.stop();
    this.run();
  }

  setOnline(online: boolean): void {
    this.status.change({ online });
  }

  /** Call before anything else from the server goes into the cache. Earlier answers must be there first. */
  makeWay(): void {
    if (this.courier.unanswered) this.courier.untried.delete(this.courier.unanswered);
    if (this.courier.settled.length > 0) this.show();
  }

  /** Whether any entry is yet to be sent. */
  get isBusy(): boolean {
    return this.status.pending.length > 0;
  }

  /** Call after a query's answer, which may show that what a rejected entry seemed to create exists. */
  reconsider(): void {
    if (this.queue.confirm()) this.update();
  }

  /** Catches up with what another tab has done. */
  async hear(settled: readonly Settled[]): Promise<void> {
    await this.started;
    await this.queue.load().catch(() => {});
    this.courier.settled.push(...settled);
    this.update();
  }

  /** Shows the queue as it is now, and goes on with it. */
  update(): void {
    this.show();
    this.run();
  }

  close(forget: boolean): void {
    if (this.courier.settled.length > 0) this.show();
    this.phase = 'closed';
    this.retries.stop();
    this.followers.release(abortError());
    for (const id of [...this.callers.keys()]) this.answer(id, forget ? failed(abortError()) : undefined);
    if (forget) this.status.change({ entries: [] });
  }

  isClosed(): boolean {
    return this.phase === 'closed';
  }

  private async load(): Promise<void> {
    if (this.host.storage.isDurable) await this.queue.load();
    this.isLoaded = true;
    this.show();
  }

  private run(): void {
    if (this.phase !== 'idle' || this.state.paused || this.retries.isWaiting) return;
    const [next] = this.status.pending;
    if (this.isLoaded && (!next || this.queue.answersFor(next).length > 0)) return;
    this.phase = 'running';
    this.exclusively(() => this.courier.sendRound(this.status.pending))
      .catch(() => this.stall())
      .then(() => {
        if (!this.isClosed()) this.phase = 'idle';
        this.run();
      });
  }

  /** Works on the entries as they are stored, and ends when its changes are. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const { tabs, storage } = this.host;
    const locked = async (): Promise<T> => {
      if (tabs || !this.isLoaded) await this.started?.then(() => this.load());
      const result = await work();
      await storage.flush();
      tabs?.announce();
      return result;
    };
    return tabs ? tabs.lock(locked) : locked();
  }

  /** Stops until the sign-in is renewed, or for a while, and lets the callers go. */
  private stall(verdict: Verdict = 'later', error?: ClientError): void {
    if (this.isClosed()) return;
    this.show();
    if (verdict === 'paused') this.status.change({ paused: true });
    else this.retries.wait(error);
    // A fault soon ends one way or the other, so it is worth waiting for.
    if (verdict !== 'fault') this.followers.release(verdict === 'paused' ? undefined : error);
    for (const id of [...this.callers.keys()]) this.answer(id);
  }

  private drop(entries: readonly Entry[]): void {
    for (const entry of entries) if (!entry.rejection) this.courier.rebase(entry, undefined);
    this.queue.discard(entries);
    for (const { id } of entries) {
      this.courier.untried.delete(id);
      this.answer(id, failed(abortError()));
    }
    this.show();
  }

  private answer(id: string, outcome?: Outcome): void {
    this.callers.get(id)?.(outcome);
    this.callers.delete(id);
  }

  /** Passes the queue and its new answers on: to the cache, then to listeners, and then to whoever waits. */
  private show(): void {
    if (this.isClosed()) return;
    const { status } = this;
    const settled = this.courier.settled.splice(0);
    const accepted = settled.filter(({ entry, response }) => hasLanded(entry, response));
    status.review(this.queue.all(), () => this.host.display.show(status.pending, accepted));
    this.followers.advance(status.pending);
    for (const { entry, response, error = errorOf(response) } of settled) this.answer(entry.id, { response, error });
    for (const one of settled) for (const hear of this.audience) hear(one);
    if (this.callers.size > 0)
      for (const { id, status, error } of this.state.entries)
        if (status !== 'pending') this.answer(id, error && failed(errorFor({ ...error, answered: false })));
  }
}
