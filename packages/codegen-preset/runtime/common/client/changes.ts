import type { Data, OperationInfo } from '../documents.ts';
import { errorOf, type ResponseBody } from '../errors.ts';
import { draftOf, idsOf } from '../outbox/draft.ts';
import type { Entry } from '../outbox/entry.ts';
import { isAccepted, type Settled } from '../outbox/outbox.ts';
import { strandedError } from '../outbox/queue.ts';
import { createdBy } from '../outbox/temporary-ids.ts';
import { expiryOf, type Root, rootsOf, succeeded } from '../root-fields.ts';
import { convert } from '../values.ts';
import type { Call, Guess } from './backend.ts';
import { type MutateOptions, type MutationResult, type Result, resultOf, type SubscribeOptions } from './results.ts';
import type { Session } from './session.ts';

/** An event that is yet to be written and passed on. */
interface Arrival {
  write(): void;
  emit(): void;
}

/** What mutations and events do to the cache: optimistic guesses, real results and expiry. */
export class Changes {
  private readonly session: Session;
  private readonly direct = new Set<Guess<OperationInfo>>();
  private queued: readonly Guess<OperationInfo>[] = [];
  private readonly arrivals: Arrival[] = [];
  /** How many mutations outside the outbox are out to create something. */
  private creating = 0;
  private lastOrder = 0;
  private hasReplayed = false;

  constructor(session: Session) {
    this.session = session;
  }

  async mutate(operation: OperationInfo, given: unknown, options: MutateOptions): Promise<MutationResult<never>> {
    const { session } = this;
    const { backend, facts } = session;
    const { update, signal, timeout } = options;
    const { variables } = session.prepare(operation, given);
    const call = { operation, variables, update };
    const optimistic = convert(facts, operation.scalars, options.optimistic as Data | undefined, 'serialize');
    const request = session.network.request(operation, variables);

    if (operation.offline) {
      const memento = backend.mementoOf?.(operation);
      const outcome = await session.outbox.add({ ...draftOf(facts, operation, request), optimistic, update, memento });
      return { ...session.detached(operation, variables, outcome?.response?.data, outcome?.error), queued: !outcome };
    }

    if (!session.isReady) await session.ready;
    this.lastOrder = Math.max(session.clock.now(), this.lastOrder + 1, ...this.queued.map(({ order }) => order + 1));
    const guess = optimistic && { ...call, order: this.lastOrder, data: optimistic };
    if (guess) {
      this.direct.add(guess);
      backend.transact(() => this.showGuesses());
    }
    const turn = session.outbox.turn({ signal, timeout });
    const held = turn && (await turn);
    // The entries that it has waited for may have given real ids.
    const resolved = session.outbox.queue.resolve(variables, () => idsOf(facts, operation, variables));
    const refusal = held ?? (resolved.isUnborn ? strandedError() : undefined);
    const ticket = backend.open('mutation');
    const creates = guess ? createdBy({ ...draftOf(facts, operation, request), optimistic }).length : 0;
    this.creating += creates;
    const { response = {}, error } = refusal
      ? { error: refusal }
      : await session.send({ ...request, variables: resolved.variables, signal, timeout });
    this.creating -= creates;
    this.transact(() => {
      if (guess && this.direct.delete(guess)) this.showGuesses();
      this.commit({ ...call, variables: resolved.variables }, response, rootsOf(operation, resolved.variables));
    }, ticket);
    return { ...session.detached(operation, variables, response.data, error), queued: false };
  }

  /** `onEnd` is called if the server ends the subscription. Gives the function that ends it from this side. */
  subscribe(
    operation: OperationInfo,
    given: unknown,
    { update }: SubscribeOptions,
    listener: (result: Result<never>) => void,
    onEnd?: () => void,
  ): () => void {
    const { session } = this;
    const controller = new AbortController();
    const { signal } = controller;
    const emit = (result: Result<never>): void => session.disk.safely(() => signal.aborted || listener(result));

    let { variables } = session.prepare(operation, given);
    const events = {
      opened: () => session.setOnline(true),
      reconnected: () => session.tell('missed'),
      next: (response: ResponseBody) => {
        if (signal.aborted) return;
        this.arrivals.push({
          write: () => this.commit({ operation, variables, update }, response, rootsOf(operation, variables)),
          emit: () => emit(session.detached(operation, variables, response.data, errorOf(response))),
        });
        if (!this.isCreating()) this.transact(() => {});
      },
    };
    void session.ready.then(async () => {
      variables = await session.whenCreated(operation, variables, signal);
      const { error } = await session.send({ ...session.network.request(operation, variables), signal, events });
      if (error?.kind === 'aborted') return;
      if (error) emit(resultOf(undefined, error));
      onEnd?.();
    });
    return () => controller.abort();
  }

  /** Shows the outbox's pending entries as guesses, and writes the result of one that has been accepted. */
  show(pending: readonly Entry[], accepted?: Settled): void {
    const { session } = this;
    this.transact(() => {
      this.queued = pending.flatMap((entry) => {
        const call = entry.optimistic && this.callOf(entry);
        return call ? { ...call, order: entry.order, data: entry.optimistic as Data } : [];
      });
      this.showGuesses();
      if (!accepted) return;
      const call = this.callOf(accepted.entry);
      this.commit(call, accepted.response, accepted.entry.expires);
      // The answer may be older than the cache, or is for an operation that this version of the app cannot write.
      this.hasReplayed ||= accepted.isReplay || !call;
    });
    session.tell('ids');
    if (!this.hasReplayed || pending.length > 0) return;
    this.hasReplayed = false;
    const everything = { tags: [], all: true };
    session.freshness.expire(everything);
    session.tell(everything);
  }

  /**
   * The event for a new entity can overtake the answer that gives its real id, and a list would then show it beside its
   * optimistic twin. So events wait for that answer, and are written with it.
   */
  private isCreating(): boolean {
    return this.creating > 0 || this.session.outbox.isCreating;
  }

  private transact(change: () => void, ticket?: unknown): void {
    const arrivals = this.isCreating() ? [] : this.arrivals.splice(0);
    this.session.backend.transact(() => {
      for (const { write } of arrivals) write();
      change();
    }, ticket);
    for (const { emit } of arrivals) emit();
  }

  private callOf(entry: Entry): Call<OperationInfo> | undefined {
    const operation = this.session.backend.operationOf(entry);
    return operation && { operation, variables: entry.variables, update: entry.update };
  }

  private showGuesses(): void {
    this.session.backend.setGuesses([...this.queued, ...this.direct].sort((a, b) => a.order - b.order));
  }

  private commit(
    call: Call<OperationInfo> | undefined,
    response: ResponseBody,
    roots: readonly Pick<Root, 'key' | 'tags' | 'all'>[],
  ): void {
    if (!isAccepted(response)) return;
    const { session } = this;
    if (call) session.backend.writeChange(call, response);
    const expiry = expiryOf(roots.filter(({ key }) => succeeded(key, response)));
    session.freshness.expire(expiry);
    session.backend.afterwards(() => session.tell(expiry));
  }
}
