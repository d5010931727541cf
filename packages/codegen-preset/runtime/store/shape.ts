import type { Data, Variables } from '../common/documents.ts';
import { fieldKey } from '../common/keys.ts';
import type { Reader } from './reader.ts';
import type { StoreRecord } from './record.ts';
import type { Writer } from './writer.ts';

/** The generated functions for a selection on one kind of object. */
export interface ObjectShape {
  /** The type's name, where only one is possible. */
  readonly type?: string;
  /** The object is the query root. */
  readonly root?: true;
  /** The response keys that identify the object. Without them it is embedded. */
  readonly key?: readonly string[] | undefined;
  readonly usesVariables?: boolean;
  readonly pick?: undefined;
  /** Stores `data`. Whatever it leaves out stays as it is. */
  write(record: StoreRecord, data: Data, w: Writer): void;
  /** Gives a new object, in which whatever the store lacks is `undefined`. */
  read(record: StoreRecord, r: Reader): Record<string | symbol, unknown> | undefined;
}

/** A selection on an interface or a union. */
export interface AbstractShape {
  readonly type?: undefined;
  readonly usesVariables?: boolean;
  pick(typename: unknown): ObjectShape;
}

/** A compiled selection. */
export type Shape = ObjectShape | AbstractShape;

const NOTHING: ObjectShape = { write() {}, read: (record) => ({ __typename: record.__typename }) };

/** A shape that goes by `__typename`. The case `'*'` takes the rest, and with them types that the server adds later. */
export function byType(...cases: readonly (readonly [readonly string[] | '*', ObjectShape])[]): AbstractShape {
  const shapes = new Map<unknown, ObjectShape>();
  for (const [types, shape] of cases) for (const type of types) shapes.set(type, shape);
  return {
    usesVariables: cases.some(([, shape]) => shape.usesVariables),
    pick: (typename) => shapes.get(typename) ?? shapes.get('*') ?? NOTHING,
  };
}

/**
 * Gives the stored name of a field with arguments. Every row of a list asks with the same variables, so it remembers,
 * and must never be given an object that a caller can change.
 */
export function keyed(name: string, args: (variables: Variables) => object): (variables: Variables) => string {
  let last: Variables | undefined;
  let key = '';
  return (variables) => {
    if (variables !== last) {
      key = fieldKey(name, args(variables));
      last = variables;
    }
    return key;
  };
}
