import { onAbort } from '../abort.ts';
import { type Clock, systemClock } from '../clock.ts';
import { type Data, type OperationInfo, type Variables, withDefaults } from '../documents.ts';
import { ClientError, isUnreachable } from '../errors.ts';
import type { Freshness } from '../freshness.ts';
import { idsOf } from '../outbox/draft.ts';
import type { Tabs } from '../outbox/outbox.ts';
import { Sender } from '../outbox/sender.ts';
import type { Expiry } from '../root-fields.ts';
import type { Disk } from '../storage/disk.ts';
import { storedFreshness } from '../storage/stored-cache.ts';
import { type Outcome, outcomeOf, type Request, responseOf, type Send } from '../transport/link.ts';
import type { Network } from '../transport/network.ts';
import { convert, type ValueFacts } from '../values.ts';
import type { Backend } from './backend.ts';
import { Changes } from './changes.ts';
import { type Result, resultOf } from './results.ts';

/** Why watchers look again: tags have expired, events may have been missed, the server is back, or ids have changed. */
export type Reason = Expiry | 'missed' | 'online' | 'ids';

/** What a session is made of. */
export interface Parts {
  readonly facts: ValueFacts;
  readonly backend: Backend;
  readonly network: Network;
  readonly disk: Disk;
  readonly clock?: Clock | undefined;
  readonly tabs?: Tabs | undefined;
}

/** One user's client: the parts that its queries, mutations and subscriptions share. */
export class Session {
  readonly facts: ValueFacts;
  readonly backend: Backend;
  readonly network: Network;
  readonly disk: Disk;
  readonly clock: Clock;
  readonly freshness: Freshness;
  readonly changes = new Changes(this);
  readonly outbox: Sender;
  readonly ready: Promise<void>;
  isReady: boolean;
  /** What is on screen. */
  readonly watchers = new Set<(reason: Reason) => void>();
  /** Queries under way that a new one may join. */
  readonly inFlight = new Map<string, unknown>();
  private readonly closing = new AbortController();

  constructor({ facts, backend, network, disk, clock = systemClock, tabs }: Parts) {
    this.facts = facts;
    this.backend = backend;
    this.network = network;
    this.disk = disk;
    this.clock = clock;
    this.freshness = storedFreshness(disk, clock);
    const send = ((request: Request) => this.send(request).then(responseOf)) as Send;
    this.outbox = new Sender({
      disk,
      clock,
      send,
      tabs,
      show: (pending, accepted) => this.changes.show(pending, accepted),
    });
    this.isReady = !disk.isDurable;
    this.ready = this.outbox.start(backend.load(this.freshness)).then(() => {
      this.isReady = true;
    });
  }

  /** An operation's variables as they are sent and cached. `isUnborn` says that they hold a temporary id. */
  prepare(operation: OperationInfo, given: unknown): { variables: Variables; isUnborn: boolean } {
    const variables = withDefaults(operation, convert(this.facts, operation.inputs, given as Variables, 'serialize'));
    return this.outbox.queue.resolve(variables, () => idsOf(this.facts, operation, variables));
  }

  /** Wire variables once every temporary id in them has its real one. It never resolves if `signal` aborts first. */
  whenCreated(operation: OperationInfo, given: Variables, signal: AbortSignal): Promise<Variables> {
    return new Promise((resolve) => {
      const look = (): void => {
        const { variables, isUnborn } = this.outbox.queue.resolve(given, () => idsOf(this.facts, operation, given));
        if (isUnborn) return;
        this.watchers.delete(look);
        resolve(variables);
      };
      this.watchers.add(look);
      onAbort(signal, () => this.watchers.delete(look));
      look();
    });
  }

  /** Sends a request until it or the client is cancelled, and notes whether the server can be reached. */
  async send(request: Request): Promise<Outcome> {
    const controller = new AbortController();
    const stops = [request.signal, this.closing.signal].map((signal) => onAbort(signal, () => controller.abort()));
    const outcome = await outcomeOf(this.network.send({ ...request, signal: controller.signal }));
    for (const stop of stops) stop();
    if (outcome.error?.kind !== 'aborted') this.setOnline(!outcome.error || !isUnreachable(outcome.error));
    return outcome;
  }

  setOnline(online: boolean): void {
    const isBack = online && !this.outbox.state.online;
    this.outbox.setOnline(online);
    if (!isBack) return;
    this.network.wake();
    this.tell('online');
  }

  tell(reason: Reason): void {
    // A request that set out before a change may bring what was true before it.
    if (reason !== 'online' && reason !== 'ids') this.inFlight.clear();
    for (const watcher of [...this.watchers]) watcher(reason);
  }

  /** The result for a response's data, without the cache. */
  detached(
    operation: OperationInfo,
    variables: Variables,
    data: Data | null | undefined,
    error: ClientError | undefined,
  ): Result<never> {
    try {
      return resultOf(data ? this.backend.detached(operation, variables, data) : undefined, error);
    } catch (cause) {
      return resultOf(undefined, new ClientError('parse', `Cannot read ${operation.name}: ${cause}`, { cause }));
    }
  }

  /** The network may be back: ends every wait, and fetches again what is on screen and has failed. */
  reconnect(): void {
    this.outbox.resume();
    this.network.wake();
    this.tell('online');
  }

  close(forget: boolean): Promise<void> {
    this.watchers.clear();
    this.outbox.close();
    this.closing.abort();
    return this.disk.close(forget);
  }
}
