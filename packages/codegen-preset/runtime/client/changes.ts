import type { Data, Effect } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import type { Freshness } from '../common/freshness.ts';
import { expiryOf, type Root, rootsOf, succeeded } from '../common/root-fields.ts';
import { valueAt } from '../common/values.ts';
import type { Meanings } from '../meanings/meanings.ts';
import type { Entry } from '../outbox/entry.ts';
import type { Display, Settled } from '../outbox/outbox.ts';
import { hasResult, refuses } from '../outbox/verdict.ts';
import type { Ticket } from '../store/order.ts';
import type { Layer, Store } from '../store/store.ts';
import type { Call } from '../store/updaters.ts';
import type { Platform } from './platform.ts';
import type { Watchers } from './watchers.ts';

/** An optimistic update, and its place among the others. */
export interface OptimisticUpdate {
  readonly order: number;
  readonly layer: Layer;
  readonly effects: readonly Effect[];
}

/** A mutation, with what it is expected to do. One whose operation this version of the app lacks may still have effects. */
export interface Expected extends Partial<Call> {
  readonly optimistic?: Data | undefined;
  readonly effects?: readonly Effect[] | undefined;
}

/** What makes sense of an entry. */
interface Interpreter extends Pick<Platform, 'restore' | 'runUpdaters'> {
  effectsIn(entry: Entry): readonly Effect[] | undefined;
}

/** An event that is yet to be written and passed on. */
interface Arrival {
  readonly call: Call;
  readonly response: ResponseBody;
  emit(): void;
}

/** What mutations and events do to the cache: optimistic updates, real results and expiry. */
export class Changes implements Display {
  private readonly store: Store;
  private readonly freshness: Freshness;
  private readonly watchers: Watchers;
  private readonly platform: Interpreter;
  private readonly meanings: Meanings | undefined;
  private queued: OptimisticUpdate[] = [];
  /** Those of mutations outside the outbox. */
  private readonly direct = new Set<OptimisticUpdate>();
  private readonly arrivals: Arrival[] = [];
  /** How many mutations are out to create something. */
  private creating = 0;
  /** The cache may be behind the server, and the screens have yet to fetch again. */
  private isInDoubt = false;
  private isDeferring = false;

  constructor(
    store: Store,
    freshness: Freshness,
    watchers: Watchers,
    platform: Interpreter,
    meanings: Meanings | undefined,
  ) {
    this.store = store;
    this.freshness = freshness;
    this.watchers = watchers;
    this.platform = platform;
    this.meanings = meanings;
    // Only the first entry can have been sent.
    if (meanings)
      meanings.unanswered = () => [...this.queued.slice(0, 1), ...this.direct].flatMap(({ effects }) => effects);
  }

  show(pending: readonly Entry[], accepted: readonly Settled[]): void {
    this.isDeferring = false;
    this.transact(() => {
      this.queued = pending.flatMap((entry) => this.updateOf(entry) ?? []);
      for (const { entry, response, isReplay } of accepted) {
        const call = this.platform.restore(entry);
        this.commit({ ...call, effects: this.platform.effectsIn(entry) }, response, entry.expires, 'mutation');
        // The answer may be older than the cache, or is for an operation that this version of the app cannot write.
        if (isReplay || !call) this.isInDoubt = true;
      }
    });
    this.watchers.tell('ids');
    if (pending.length === 0) this.endDoubt();
  }

  append(entry: Entry): void {
    const update = this.updateOf(entry);
    if (!update) return;
    this.queued.push(update);
    this.store.addLayer(update.layer);
    this.watchers.tell('ids');
  }

  /** Should the app end now, the stored cache would lack that answer for good. */
  defer(): void {
    if (!this.isDeferring) this.freshness.doubt();
    this.isDeferring = true;
    this.isInDoubt = true;
  }

  /**
   * The event for a new entity can overtake the answer that gives its real id, and a list would then show it beside its
   * optimistic twin. So events wait for that answer, and are written with it.
   */
  awaitCreation(): () => void {
    this.creating++;
    return () => void this.creating--;
  }

  /** Shows the optimistic data of a mutation outside the outbox, until `finish`. */
  begin(expected: Expected, order: number): OptimisticUpdate {
    const update = this.expect(expected, order);
    this.direct.add(update);
    this.store.addLayer(update.layer);
    return update;
  }

  /** Writes the answer to a mutation outside the outbox, in one step with the entries that now have its real ids. */
  finish(
    call: Call & Expected,
    response: ResponseBody,
    update: OptimisticUpdate | undefined,
    ticket: Ticket,
    pending?: readonly Entry[],
  ): void {
    this.transact(() => {
      if (pending) this.queued = pending.flatMap((entry) => this.updateOf(entry) ?? []);
      if (update) this.direct.delete(update);
      this.commit(call, response, rootsOf(call.operation, call.variables), 'mutation');
    }, ticket);
    if (this.queued.length === 0) this.endDoubt();
  }

  /** Writes an event, and then calls `emit`. */
  arrive(call: Call, response: ResponseBody, emit: () => void): void {
    this.arrivals.push({ call, response, emit });
    if (this.creating === 0) this.transact(() => {});
  }

  /** Empties the cache. */
  forget(): void {
    this.queued = [];
    this.direct.clear();
    this.arrivals.length = 0;
    this.store.clear();
  }

  /** Has the screens fetch again, if the cache may be behind the server. */
  private endDoubt(): void {
    if (!this.isInDoubt) return;
    this.isInDoubt = false;
    this.freshness.doubt();
    this.watchers.tell({ tags: [], all: true });
  }

  private transact(change: () => void, ticket?: Ticket): void {
    const arrivals = this.creating > 0 ? [] : this.arrivals.splice(0);
    const { store } = this;
    store.transact(() => {
      for (const { call, response } of arrivals)
        this.commit(call, response, rootsOf(call.operation, call.variables), 'event');
      change();
      store.layers = [...this.queued, ...this.direct].sort((a, b) => a.order - b.order).map(({ layer }) => layer);
    }, ticket);
    for (const { emit } of arrivals) emit();
  }

  private updateOf(entry: Entry): OptimisticUpdate | undefined {
    const { optimistic, order } = entry;
    const effects = this.platform.effectsIn(entry);
    return (optimistic ?? effects) && this.expect({ ...(optimistic && this.platform.restore(entry)), effects }, order);
  }

  /** What is written by hand goes on top of what the schema declares. */
  private expect({ optimistic: data, effects = [], ...call }: Expected, order: number): OptimisticUpdate {
    const { store } = this;
    const layer = (): void => {
      for (const effect of effects) if (effect.kind !== 'deletes') this.meanings?.apply(effect);
      if (data && call.operation) store.write(call.operation.shape, call.variables ?? {}, data);
      for (const effect of effects) if (effect.kind === 'deletes') this.meanings?.apply(effect);
      this.meanings?.settle('local');
      if (data && call.operation) this.platform.runUpdaters(call as Call, { data }, true);
    };
    return { order, layer, effects };
  }

  private commit(
    { effects = [], ...call }: Expected,
    response: ResponseBody,
    roots: readonly Pick<Root, 'key' | 'tags' | 'all'>[],
    origin: 'mutation' | 'event',
  ): void {
    if (!hasResult(response)) return;
    const { store, meanings } = this;
    // It has taken effect, but a field that failed has taken with it what the answer says of that.
    const isCut = response.errors?.some(({ path }) => path && valueAt(response.data, path) === undefined);
    if (isCut && origin === 'mutation') this.isInDoubt = true;
    const made = effects.filter((effect) => !refuses(effect, response));
    if (made.some(({ outcome }) => outcome === 'unknown')) this.isInDoubt = true;
    store.step(() => {
      for (const effect of made) if (effect.kind !== 'deletes') meanings?.apply(effect, response.data ?? {});
      if (call.operation) store.writeResponse(call.operation.shape, call.variables ?? {}, response, origin);
      for (const effect of made) if (effect.kind === 'deletes') meanings?.apply(effect, response.data ?? {});
      if (call.operation && this.platform.runUpdaters(call as Call, response, false)) store.order.outrun();
    });
    const expiry = expiryOf(roots.filter(({ key }) => succeeded(key, response)));
    this.freshness.expire(expiry);
    this.watchers.inFlight.clear();
    if (expiry.all || expiry.tags.length > 0) store.afterwards(() => this.watchers.tell(expiry));
  }
}
