import { type CacheExchangeOpts, cacheExchange } from '@urql/exchange-graphcache';
import {
  type Client,
  CombinedError,
  makeOperation,
  type Operation,
  type OperationResult,
  type RequestPolicy,
  type TypedDocumentNode,
} from 'urql';
import { filter, makeSubject, merge, pipe, type Source, share, subscribe } from 'wonka';
import type { Data, OperationKind, Variables } from '../../common/documents.ts';
import type { Path } from '../../common/values.ts';

/** A document with its variables. */
export interface Selected {
  readonly kind: OperationKind;
  readonly query: TypedDocumentNode;
  readonly variables: Variables;
}

/** A query whose result Graphcache remembers, and reports changes to, under one key. */
export interface Reading {
  read(): Data | undefined;
  close(): void;
}

/**
 * Graphcache as a synchronous store. It is the ordinary exchange, with this class on both of its sides in place of a
 * client and a network. That is what lets the outbox decide when an optimistic layer comes off: left to itself,
 * Graphcache keeps every layer until the last pending mutation has been answered.
 */
export class Driver {
  private readonly operations = makeSubject<Operation>();
  private readonly results = makeSubject<OperationResult>();
  private readonly listeners = new Map<number, () => void>();
  private readonly layers: Operation[] = [];
  /** Graphcache never forgets a key that it has seen, so keys are used again. */
  private readonly spareKeys: number[] = [];
  private lastKey = 0;
  private lastResult: OperationResult | undefined;

  constructor(options: CacheExchangeOpts) {
    const client = { reexecuteOperation: ({ key }: Operation) => this.listeners.get(key)?.() } as Client;
    const forward = (forwarded: Source<Operation>): Source<OperationResult> =>
      share(
        merge([
          pipe(
            forwarded,
            filter(() => false),
          ) as Source<never>,
          this.results.source,
        ]),
      );
    pipe(
      cacheExchange(options)({ client, forward, dispatchDebug() {} })(this.operations.source),
      subscribe((result) => {
        this.lastResult = result;
      }),
    );
  }

  /** `onChange` is called, in the middle of a write, if that may have reached what was last read. */
  open(selected: Selected, onChange?: () => void): Reading {
    const operation = this.operationFor(selected, 'cache-only');
    if (onChange) this.listeners.set(operation.key, onChange);
    return {
      read: () => {
        this.operations.next(operation);
        return this.lastResult?.data ?? undefined;
      },
      close: () => this.release(operation),
    };
  }

  read(selected: Selected): Data | undefined {
    const reading = this.open(selected);
    try {
      return reading.read();
    } finally {
      reading.close();
    }
  }

  /** Writes confirmed data. The fields at `erased`, which are null in it, are forgotten. */
  write(selected: Selected, data: Data, erased: readonly Path[] = []): void {
    const operation = this.operationFor(selected, 'network-only');
    const error =
      erased.length > 0
        ? new CombinedError({ graphQLErrors: erased.map((path) => ({ message: '', path })) })
        : undefined;
    try {
      this.operations.next(operation);
      this.results.next({ operation, data, ...(error && { error }), stale: false, hasNext: false });
    } finally {
      this.release(operation);
    }
  }

  /** Runs a mutation's optimistic resolvers and updaters, as a layer. */
  addLayer(selected: Selected): void {
    const operation = this.operationFor(selected, 'cache-first');
    this.layers.push(operation);
    this.operations.next(operation);
  }

  /** Takes every layer off, by answering all of their mutations with nothing. */
  removeLayers(): void {
    const layers = this.layers.splice(0);
    for (const operation of layers) this.results.next({ operation, stale: false, hasNext: false });
    for (const operation of layers) this.release(operation);
  }

  private operationFor({ kind, query, variables }: Selected, requestPolicy: RequestPolicy): Operation {
    return makeOperation(
      kind,
      { key: this.spareKeys.pop() ?? ++this.lastKey, query, variables },
      { url: '', requestPolicy },
    );
  }

  private release(operation: Operation): void {
    this.listeners.delete(operation.key);
    this.operations.next(makeOperation('teardown', operation, operation.context));
    this.spareKeys.push(operation.key);
  }
}
