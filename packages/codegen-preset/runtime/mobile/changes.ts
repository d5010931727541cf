import type { Data, Variables } from '../common/documents.ts';
import { errorOf, type ResponseBody } from '../common/errors.ts';
import { draftOf } from '../common/outbox/draft.ts';
import type { Entry, Update } from '../common/outbox/entry.ts';
import { isAccepted, type Settled } from '../common/outbox/outbox.ts';
import { withoutFailures } from '../common/partial-data.ts';
import { expiryOf, type Root, rootsOf, succeeded } from '../common/root-fields.ts';
import { checkUpdate } from '../common/updaters.ts';
import { convert } from '../common/values.ts';
import type { Cache } from './cache.ts';
import type { Operation } from './documents.ts';
import { resultOf } from './queries.ts';
import type { Session } from './session.ts';
import type { Layer } from './store/store.ts';
import { ERASED } from './store/writer.ts';
import type { MutateOptions, MutationResult, Result, SubscribeOptions } from './types.ts';

/** One mutation or subscription, with its variables in their wire form. */
interface Call {
  readonly operation: Operation;
  readonly variables: Variables;
  readonly update: Update | undefined;
}

/** What mutations and events do to the cache: optimistic layers, real results, updaters and expiry. */
export class Changes {
  private readonly session: Session;
  private readonly cache: Cache;
  private readonly direct = new Set<Layer>();
  private queued: readonly Layer[] = [];
  private lastOrder = 0;
  private hasReplayed = false;

  constructor(session: Session, cache: Cache) {
    this.session = session;
    this.cache = cache;
  }

  async mutate(operation: Operation, given: unknown, options: MutateOptions): Promise<MutationResult<never>> {
    const { session } = this;
    const { store, facts } = session;
    const { update, signal, timeout } = options;
    checkUpdate(update, session.options.updaters);
    const { variables } = session.prepare(operation, given);
    const call = { operation, variables, update };
    const optimistic = convert(facts, operation.scalars, options.optimistic as Data | undefined, 'serialize');
    const request = session.network.request(operation, variables);

    if (operation.offline) {
      const outcome = await session.outbox.add({ ...draftOf(facts, operation, request), optimistic, update });
      return {
        ...resultOf(session.detached(operation, variables, outcome?.response?.data), outcome?.error),
        queued: !outcome,
      };
    }

    if (!session.isReady) await session.ready;
    this.lastOrder = Math.max(session.clock.now(), this.lastOrder + 1, ...this.queued.map(({ order }) => order + 1));
    const layer = optimistic && { order: this.lastOrder, apply: () => this.apply(call, optimistic, true) };
    if (layer) {
      this.direct.add(layer);
      store.transact(() => this.relayer());
    }
    const ticket = store.order.open('mutation');
    const { response = {}, error } = await session.send({ ...request, signal, timeout });
    store.transact(() => {
      if (layer && this.direct.delete(layer)) this.relayer();
      this.commit(call, response, rootsOf(operation, variables));
    }, ticket);
    return { ...resultOf(session.detached(operation, variables, response.data), error), queued: false };
  }

  subscribe(
    operation: Operation,
    given: unknown,
    { update }: SubscribeOptions,
    listener: (result: Result<never>) => void,
  ): () => void {
    const { session } = this;
    checkUpdate(update, session.options.updaters);
    const controller = new AbortController();
    const { signal } = controller;
    const emit = (result: Result<never>): void => session.disk.safely(() => signal.aborted || listener(result));

    const { variables } = session.prepare(operation, given);
    const call = { operation, variables, update };
    const events = {
      opened: () => session.setOnline(true),
      reconnected: () => session.tell('missed'),
      next: (response: ResponseBody) => {
        if (signal.aborted) return;
        session.store.transact(() => this.commit(call, response, rootsOf(operation, variables)));
        emit(resultOf(session.detached(operation, variables, response.data), errorOf(response)));
      },
    };
    void session.ready
      .then(() => session.send({ ...session.network.request(operation, variables), signal, events }))
      .then(({ error }) => error && error.kind !== 'aborted' && emit(resultOf(undefined, error)));
    return () => controller.abort();
  }

  /** Shows the outbox's pending entries as layers, and writes the result of one that has been accepted. */
  show(pending: readonly Entry[], accepted?: Settled): void {
    const { session } = this;
    session.store.transact(() => {
      this.queued = pending.flatMap((entry) => {
        const { order, optimistic } = entry;
        const call = this.callOf(entry);
        return call && optimistic ? { order, apply: () => this.apply(call, optimistic, true) } : [];
      });
      this.relayer();
      if (!accepted) return;
      const call = this.callOf(accepted.entry);
      this.commit(call, accepted.response, accepted.entry.expires);
      // The answer is older than the cache, or is for an operation that this version of the app cannot write.
      this.hasReplayed ||= accepted.isReplay || !call;
      if (!call) session.freshness.expire({ tags: [], all: true });
    });
    session.tell('ids');
    if (this.hasReplayed && pending.length === 0) {
      this.hasReplayed = false;
      session.tell('missed');
    }
  }

  private callOf({ hash, variables, update }: Entry): Call | undefined {
    const operation = this.session.facts.offline.find((known) => known.hash === hash);
    return operation && { operation, variables, update };
  }

  private relayer(): void {
    this.session.store.layers = [...this.queued, ...this.direct].sort((a, b) => a.order - b.order);
  }

  private commit(
    call: Call | undefined,
    response: ResponseBody,
    roots: readonly Pick<Root, 'key' | 'tags' | 'all'>[],
  ): void {
    if (!isAccepted(response)) return;
    const { session } = this;
    if (call) this.apply(call, response.data ?? {}, false, withoutFailures(response, ERASED));
    const expiry = expiryOf(roots.filter(({ key }) => succeeded(key, response)));
    session.freshness.expire(expiry);
    session.store.afterwards(() => session.tell(expiry));
  }

  private apply({ operation, variables, update }: Call, wire: Data, optimistic: boolean, stored = wire): void {
    const { store, facts, options, disk } = this.session;
    store.write(operation.shape, variables, stored);
    if (update) {
      const data = convert(facts, operation.scalars, wire, 'parse');
      const info = {
        data,
        optimistic,
        context: update.context,
        variables: convert(facts, operation.inputs, variables, 'parse'),
      };
      disk.safely(() => options.updaters?.[update.name]?.(this.cache, info));
    }
  }
}
