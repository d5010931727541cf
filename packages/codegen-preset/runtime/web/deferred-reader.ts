import type { Data, Variables } from '../common/documents.ts';
import type { Operation } from '../store/documents.ts';
import type { StoreFacts } from '../store/facts.ts';
import type { ObjectShape, Shape } from '../store/shape.ts';
import type { Intercept, Occurrence } from './collect-fields.ts';

/** Reads one selection on one type. It hears of the fragments while the fields are collected. */
export interface DeferredReader {
  readonly intercept: Intercept;
  reading(
    read: ObjectShape['read'],
    fields: readonly { key: string; asked: readonly Occurrence[] }[],
  ): ObjectShape['read'];
}

/** What the web client does for `@defer`, which the mobile target has the generator write out. */
export interface DeferredShapes {
  readerOf(parents: readonly Occurrence[], shapeOf: (fragment: Occurrence) => Shape): DeferredReader;
  /** The result for a response's data, if that lacks a deferred fragment. */
  readUnfinished(facts: StoreFacts, operation: Operation, variables: Variables, data: Data): unknown;
}
