import { type Clock, type ClockOptions, clockOf } from '../common/clock.ts';
import { type Data, type Effect, type OperationInfo, type Variables, withDefaults } from '../common/documents.ts';
import { ClientError, type ResponseBody } from '../common/errors.ts';
import type { Freshness } from '../common/freshness.ts';
import type { MergePages } from '../common/pages.ts';
import type { Network } from '../common/transport/network.ts';
import { convert } from '../common/values.ts';
import type { Meanings } from '../meanings/meanings.ts';
import type { Entry } from '../outbox/entry.ts';
import type { Tabs } from '../outbox/outbox.ts';
import type { Queue, Resolved } from '../outbox/queue.ts';
import { Sender } from '../outbox/sender.ts';
import { storedFreshness } from '../storage/stored-cache.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import { type Cache, createCache } from '../store/cache.ts';
import type { Operation } from '../store/documents.ts';
import type { StoreFacts } from '../store/facts.ts';
import { Persistence } from '../store/persistence.ts';
import { Store } from '../store/store.ts';
import { Changes } from './changes.ts';
import { Connection } from './connection.ts';
import { idsOf } from './draft.ts';
import type { freshFields } from './fresh-fields.ts';
import type { Pager } from './pager.ts';
import type { PartLander, PartTrip } from './part-trip.ts';
import type { Platform } from './platform.ts';
import { type Result, resultOf, withExtensions } from './results.ts';
import type { Sync } from './sync.ts';
import { Watchers } from './watchers.ts';

/** The options of a client that its session reads. */
export interface SessionOptions extends ClockOptions {
  readonly user?: string | undefined;
  readonly merge?: Readonly<Record<string, MergePages>> | undefined;
  readonly maxCacheSize?: number | undefined;
}

/** What the generator tells a session about one project. */
export interface SessionFacts extends StoreFacts {
  readonly meanings?: (store: Store, facts: StoreFacts) => Meanings;
  readonly landParts?: (session: Session, trip: PartTrip) => PartLander;
  readonly freshFields?: typeof freshFields;
  readonly Pager?: typeof Pager;
  readonly sync?: (session: Session, clock: Clock) => Sync;
}

/** What a session is made of. */
export interface Parts {
  readonly facts: SessionFacts;
  readonly network: Network;
  readonly storage: UserStorage;
  /** The name of the stored cache's format. */
  readonly format: string;
  readonly tabs?: Tabs | undefined;
  platformOn(store: Store, cache: Cache): Platform;
}

/**
 * One user's client: the parts that its queries, mutations and subscriptions share. A mutation goes one way through them:
 * `outbox`, `connection`, `changes`, `store`, `watchers`.
 */
export class Session {
  readonly facts: SessionFacts;
  readonly clock: Clock;
  readonly network: Network;
  readonly storage: UserStorage;
  readonly store: Store;
  readonly cache: Cache;
  readonly persistence: Persistence;
  readonly freshness: Freshness;
  readonly platform: Platform;
  readonly meanings: Meanings | undefined;
  readonly sync: Sync | undefined;
  readonly pager: Pager | undefined;
  readonly watchers = new Watchers();
  readonly changes: Changes;
  readonly connection: Connection;
  readonly outbox: Sender;
  readonly queue: Queue;
  /** Resolves when the storage has been read. */
  readonly ready: Promise<void>;
  /** What a mutation is declared to do, if anything. */
  readonly effectsOf: (
    operation: OperationInfo,
    variables: Variables,
    optimistic: Data | undefined,
    madeAt?: number,
  ) => Effect[] | undefined;
  isReady: boolean;

  constructor({ facts, network, storage, format, tabs, platformOn }: Parts, options: SessionOptions) {
    const clock = clockOf(options);
    const store = new Store(facts.queryType, facts.connections?.pageJoiner(options.merge));
    this.facts = facts;
    this.clock = clock;
    this.pager = facts.Pager && new facts.Pager();
    this.network = network;
    this.storage = storage;
    this.store = store;
    this.persistence = new Persistence(store, storage, clock, format, options.maxCacheSize);
    this.cache = createCache(store, facts, this.prepare.bind(this), () => this.persistence.collect(true));
    this.freshness = storedFreshness(storage, clock);
    this.platform = platformOn(store, this.cache);
    const meanings = facts.meanings?.(store, facts);
    this.meanings = meanings;
    store.maintainer = meanings;
    let lastMoment = 0;
    this.effectsOf = (operation, variables, optimistic, madeAt) => {
      // Two calls never have the same time, so their rows keep their order.
      if (madeAt === undefined) lastMoment = Math.max(clock.now(), lastMoment + 1);
      const effects = meanings?.effectsOf(operation, variables, optimistic, {
        now: madeAt ?? lastMoment,
        viewer: options.user,
      });
      return effects?.length ? effects : undefined;
    };
    const effectsIn = (entry: Entry): readonly Effect[] | undefined => {
      const successor = entry.effects ? undefined : this.platform.successorOf?.(entry);
      return successor ? this.effectsOf(successor, entry.variables, entry.optimistic, entry.order) : entry.effects;
    };
    this.changes = new Changes(store, this.freshness, this.watchers, { ...this.platform, effectsIn }, meanings);
    this.connection = new Connection(network, clock, {
      changed: (online) => this.outbox.setOnline(online),
      back: () => {
        this.outbox.wake();
        this.watchers.tell('online');
      },
    });
    this.outbox = new Sender({
      storage,
      clock,
      tabs,
      display: this.changes,
      conflictRules: meanings?.bases,
      exists: (id) => store.hasId(id, true),
      send: (request) => this.connection.send(request),
    });
    this.queue = this.outbox.queue;
    this.sync = facts.sync?.(this, clock);

    const load = (): Promise<void> => this.persistence.load(this.freshness);
    this.isReady = !storage.isDurable;
    this.ready = this.outbox.start(this.platform.migrate?.().then(load) ?? load()).then(() => {
      this.isReady = true;
    });
  }

  /** An operation's variables as they are sent and cached. */
  prepare(operation: OperationInfo, given: unknown): Resolved {
    const variables = withDefaults(operation, convert(this.facts, operation.inputs, given as Variables, 'serialize'));
    return this.resolve(operation, variables);
  }

  /** Variables in their wire form, with the real ids that are known by now. */
  resolve(operation: OperationInfo, variables: Variables): Resolved {
    return this.queue.resolve(variables, () => idsOf(this.facts, operation, variables));
  }

  /** The result for a response, without the cache. */
  detached(
    operation: Operation,
    variables: Variables,
    response: ResponseBody | undefined,
    error: ClientError | undefined,
  ): Result<never> {
    try {
      const data = response?.data ? this.platform.detached(operation, variables, response.data) : undefined;
      return withExtensions(resultOf(data, error), response);
    } catch (cause) {
      return resultOf(undefined, new ClientError('parse', `Cannot read ${operation.name}: ${cause}`, { cause }));
    }
  }

  /** The network may be back: ends every wait, and fetches again what is on screen and has failed. */
  reconnect(): void {
    this.outbox.resume();
    this.connection.reconnect();
    this.watchers.tell('reconnect');
  }

  async close(forget: boolean): Promise<void> {
    this.outbox.close(forget);
    if (forget) this.watchers.tell('forgotten');
    else this.watchers.all.clear();
    this.sync?.close();
    this.connection.close();
    if (forget) {
      this.changes.forget();
      // What is being read arrives later.
      if (!this.isReady) void this.ready.then(() => this.changes.forget());
    }
    return this.storage.close(forget);
  }
}
