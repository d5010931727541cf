import type { Data } from '../documents.ts';
import { abortError, ClientError, errorOf } from '../errors.ts';
import { type Outcome, outcomeOf, type Request } from '../transport/link.ts';
import type { Draft, Entry, OutboxEntry } from './entry.ts';
import { Followers, heldBy } from './followers.ts';
import type { Outbox, OutboxHost, OutboxState, Settled } from './outbox.ts';
import { Queue, STRANDED, strandedError } from './queue.ts';
import { Retries } from './retries.ts';
import { uniqueText } from './temporary-ids.ts';
import { hasLanded, reasonIn, type Verdict, verdictOn } from './verdict.ts';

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
  private readonly followers = new Followers();
  private readonly retries: Retries;
  private sending: Entry | undefined;
  /** The entry on its way has met an expired sign-in, and a link may be holding it until that is renewed. */
  private needsSignIn = false;

  constructor(host: OutboxHost) {
    this.host = host;
    this.queue = new Queue(host.disk);
    this.retries = new Retries(host.clock, () => this.run());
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
      if (this.retries.isWaiting || this.state.paused) this.answer(id);
      else this.run();
      return await outcome;
    } catch (cause) {
      if (entry) this.drop([entry]);
      return { response: undefined, error: new ClientError('storage', 'The change could not be stored.', { cause }) };
    }
  }

  /**
   * What a mutation outside the outbox has to wait for, if anything. It resolves with an error if the mutation must not
   * be sent. A sign-in has to get past a queue that is waiting for it, so that holds nothing up.
   */
  turn(options: Pick<Request, 'signal' | 'timeout'>): Promise<ClientError | undefined> | undefined {
    const ahead = this.state.entries.filter(({ status }) => status === 'pending').map(({ id }) => id);
    if (ahead.length === 0 || this.state.paused || this.needsSignIn || this.closing.signal.aborted) return undefined;
    const { insisted } = this.retries;
    if (insisted) return Promise.resolve(heldBy(insisted));
    const turn = this.followers.wait(ahead, this.host.clock, options);
    this.wake();
    return turn;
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
    this.retries.stop();
    this.resume();
  }

  /** The network or the sign-in may be back. Unlike `retry`, this keeps a wait that the server has asked for. */
  resume(): void {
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
    this.retries.stop();
    this.followers.release(abortError());
    for (const id of [...this.callers.keys()]) this.answer(id);
  }

  private async load(): Promise<void> {
    if (this.host.disk.isDurable) await this.queue.load();
    this.isLoaded = true;
    this.changed();
  }

  private wake(): void {
    if (!this.retries.insisted) this.retries.stop();
    this.run();
  }

  private run(): void {
    if (this.isRunning || this.closing.signal.aborted || this.state.paused || this.retries.isWaiting) return;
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
    const { disk, tabs } = this.host;
    const first = this.queue.next();
    await disk.flush();
    const entry = this.queue.next();
    // Only what was there before that write is known to be stored.
    if (!entry || entry.id !== first?.id) return;
    if (this.queue.isStranded(entry)) {
      this.queue.replace({ ...entry, rejection: STRANDED });
      this.answer(entry.id, { response: undefined, error: strandedError() });
      return this.changed();
    }
    const isReplay = !this.untried.delete(entry.id);
    const outcome = await this.attempt(entry);
    if (this.closing.signal.aborted) return;

    const { response, error } = outcome;
    const verdict = verdictOn(entry, outcome);
    if (verdict === 'paused' || verdict === 'later') return this.stall(verdict, error);
    if (verdict === 'fault' && !this.retries.isOneFaultTooMany()) return this.stall(verdict, error);
    if (verdict === 'accepted') this.queue.settle(entry, response?.data ?? {});
    else {
      const { message = reasonIn(response?.data), code } = error ?? {};
      const answered = response !== undefined && verdict !== 'fault';
      this.queue.replace({ ...entry, rejection: { message, code, answered } });
    }
    this.retries.reset();
    const settled = { entry, isReplay, response: response ?? { errors: [{ message: String(error?.message) }] } };
    this.finish(settled, error);
    await disk.flush();
    tabs?.announce(settled);
  }

  private async attempt(entry: Entry): Promise<Outcome> {
    const { name, hash, text, variables, key } = entry;
    const onUnauthenticated = (): void => {
      this.needsSignIn = true;
      this.followers.release();
    };
    const request = { name, hash, text, variables, onUnauthenticated, headers: { 'idempotency-key': key } };
    this.sending = entry;
    const outcome = await outcomeOf(
      this.host.send<Data, Data>({ ...request, kind: 'mutation', signal: this.closing.signal }),
    );
    this.sending = undefined;
    this.needsSignIn = false;
    return outcome;
  }

  private finish(settled: Settled, error = errorOf(settled.response)): void {
    const { entry, response } = settled;
    this.changed(hasLanded(entry, response) ? settled : undefined);
    this.answer(entry.id, { response, error });
  }

  /** Stops until the sign-in is renewed, or for a while, and lets the callers go. */
  private stall(verdict: Verdict = 'later', error?: ClientError): void {
    if (this.closing.signal.aborted) return;
    this.changed();
    if (verdict === 'paused') this.publish({ paused: true });
    else this.retries.wait(error);
    // A fault soon ends one way or the other, so it is worth waiting for.
    if (verdict !== 'fault') this.followers.release(verdict === 'paused' ? undefined : error);
    for (const id of [...this.callers.keys()]) this.answer(id);
  }

  private drop(entries: readonly Entry[]): void {
    this.queue.discard(entries);
    for (const { id } of entries) {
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
    const pending = this.queue.entries.filter((entry) => !held.has(entry));
    this.host.show(pending, accepted);
    this.followers.advance(pending);
    const entries = this.queue.list();
    if (JSON.stringify(entries) !== JSON.stringify(this.state.entries)) this.publish({ entries });
  }

  private publish(change: Partial<OutboxState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) this.host.disk.safely(() => listener(this.state.entries, this.state));
  }
}
