import { onAbort } from '../common/abort.ts';
import { type Clock, systemClock } from '../common/clock.ts';
import { type Data, type Variables, withDefaults } from '../common/documents.ts';
import { isUnreachable, type ResponseBody } from '../common/errors.ts';
import type { Freshness } from '../common/freshness.ts';
import { idsOf } from '../common/outbox/draft.ts';
import type { OutboxHost } from '../common/outbox/outbox.ts';
import { Sender } from '../common/outbox/sender.ts';
import type { Expiry } from '../common/root-fields.ts';
import { Disk } from '../common/storage/disk.ts';
import { storedFreshness } from '../common/storage/stored-cache.ts';
import { type Outcome, outcomeOf, type Request, responseOf } from '../common/transport/link.ts';
import { createNetwork, type Network } from '../common/transport/network.ts';
import { convert } from '../common/values.ts';
import type { Operation } from './documents.ts';
import type { Facts } from './facts.ts';
import { Keeper } from './keeper.ts';
import { Store } from './store/store.ts';
import type { ClientOptions } from './types.ts';

/** Why watchers are told to look again: tags have expired, events may have been missed, or the server is back. */
export type Reason = Expiry | 'missed' | 'online' | 'ids';

/** The parts of one client, which its queries, mutations and subscriptions share. */
export class Session {
  readonly facts: Facts;
  readonly options: ClientOptions;
  readonly clock: Clock;
  readonly store: Store;
  readonly disk: Disk;
  readonly freshness: Freshness;
  readonly keeper: Keeper;
  readonly network: Network;
  readonly outbox: Sender;
  readonly ready: Promise<void>;
  isReady: boolean;
  /** What is on screen. */
  readonly watchers = new Set<(reason: Reason) => void>();
  /** Queries under way that a new one may join. */
  readonly inFlight = new Map<string, unknown>();
  readonly closing = new AbortController();

  constructor(facts: Facts, options: ClientOptions, show: OutboxHost['show']) {
    this.facts = facts;
    this.options = options;
    this.clock = options.clock ?? systemClock;
    this.disk = new Disk(options);
    this.store = new Store(facts.queryType, options.merge);
    this.freshness = storedFreshness(this.disk, this.clock);
    this.keeper = new Keeper(this.store, this.disk, this.clock, options.maxCacheSize);
    this.network = createNetwork(facts, options);
    const send = (request: Request<never, never>): Promise<ResponseBody> => this.send(request).then(responseOf);
    this.outbox = new Sender({ disk: this.disk, clock: this.clock, send: send as Network['send'], show });
    this.isReady = !this.disk.isDurable;
    this.ready = this.outbox.start(this.keeper.load(this.freshness)).then(() => {
      this.isReady = true;
    });
  }

  /** An operation's variables as they are sent and cached. `isUnborn` says that they hold a temporary id. */
  prepare(operation: Operation, given: unknown): { variables: Variables; isUnborn: boolean } {
    const variables = withDefaults(operation, convert(this.facts, operation.inputs, given as Variables, 'serialize'));
    return this.outbox.queue.resolve(variables, () => idsOf(this.facts, operation, variables));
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
    if (isBack) this.network.wake();
    if (isBack) this.tell('online');
  }

  tell(reason: Reason): void {
    // A request that set out before now may bring what was true before now.
    if (reason !== 'online') this.inFlight.clear();
    for (const watcher of [...this.watchers]) watcher(reason);
  }

  /** Data as an app gets it, without the cache: for what must not be stored, or cannot be read back. */
  detached({ shape }: Operation, variables: Variables, data: Data | null | undefined): unknown {
    if (!data) return undefined;
    const store = new Store(this.facts.queryType);
    return store.read(store.view(store.write(shape, variables, data), shape, variables, this.facts.masking));
  }
}
