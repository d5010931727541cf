import { Observable } from 'rxjs';
import type { Arguments, Data, OperationKind } from '../common/documents.ts';
import type { Delivery } from './client.ts';
import type { Producer } from './stream.ts';
import type { Built, CallOptions, Document } from './types.ts';

/** Runs an operation for each subscriber. Unsubscribing cancels it. */
export type Method<Result, V> = (...rest: Arguments<V, CallOptions>) => Observable<Result>;

/** The same, for a subscription. */
export type StreamMethod<Result, V> = Method<Result, V>;

/** Runs a generated document, or what the query builder has made. */
export interface Runner {
  run<Result, V>(document: Document<Result, V, boolean>, ...rest: Arguments<V, CallOptions>): Observable<Result>;
  run<Result>(built: Built<OperationKind, Result>, options?: CallOptions): Observable<Result>;
}

function observe(produce: Producer<Data>): Observable<Data> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    produce(
      {
        next: (value) => subscriber.next(value),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      },
      controller.signal,
    );
    return () => controller.abort();
  });
}

/** Makes every method give a cold `Observable`. */
export const asObservables: Delivery = {
  many: observe,
  once: (run) => observe(({ next, error, complete }, signal) => run(signal).then(next).then(complete, error)),
};
