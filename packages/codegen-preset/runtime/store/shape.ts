import type { Data, Variables } from '../common/documents.ts';
import { fieldKey } from '../common/keys.ts';
import type { Codec } from '../common/values.ts';

/** A record, as generated functions see it: its stored fields by name and arguments. */
export interface Fields {
  [field: string]: unknown;
}

/** What was read from one object. */
export type Result = Record<string | symbol, unknown>;

/** The `w` of generated write functions. */
export interface ShapeWriter {
  readonly variables: Variables;
  /** Stores a scalar, or a list of them. */
  set(record: Fields, field: string, value: unknown): void;
  /** The same, for a caller that reads and assigns the field by name, which engines do several times faster. */
  put(record: Fields, field: string, previous: unknown, value: unknown): unknown;
  /** Stores an object, or a list of them, and links to it. */
  link(record: Fields, field: string, value: unknown, shape: Shape): void;
  /** The same, for a caller that reads and assigns the field by name. */
  putLink(record: Fields, field: string, previous: unknown, value: unknown, shape: Shape): unknown;
  /** Stores one page of a connection. It joins the list when every fragment has had its share. */
  page(record: Fields, field: string, value: unknown, shape: Shape | undefined, key: string, args: Variables): void;
  /** Comes before the write of a field with a meaning. `args` are those of a page. */
  declared(record: Fields, name: string, stored: string, value: unknown, args?: Variables): void;
  /** Stores a fragment's share of an object. */
  spread(record: Fields, data: Data, shape: Shape): void;
  /** The record of a root field. */
  root(field: string): Fields;
  /** A property such as `toString`, if the data really has it. */
  own(data: Data, key: string): unknown;
}

/** The `r` of generated read functions. */
export interface ShapeReader {
  readonly variables: Variables;
  /** A stored scalar, or a list of them, as its codec makes it. One that the codec refuses counts as missing. */
  decode(value: unknown, codec: Pick<Codec, 'parse'>, depth: number): unknown;
  /** The result for a stored link or list of links. */
  link(value: unknown, shape: Shape): unknown;
  /** The stored value of a root field. */
  root(field: string): unknown;
  /** The value of a field with a meaning. */
  declared(record: Fields, name: string, stored: string): unknown;
  /** Adds fragments to a result: as references if it is masked, and else field by field. */
  spread(data: Result, record: Fields, shapes: readonly (Shape | false)[]): Result | undefined;
}

interface ShapeBase {
  /** For a fragment with values put in for its arguments, the shape of the fragment as it was written. */
  readonly origin?: Shape;
}

/** The generated functions for a selection on one kind of object. */
export interface ObjectShape extends ShapeBase {
  /** The type's name, where only one is possible. */
  readonly type?: string;
  /** The object is the query root. */
  readonly root?: true;
  /** The response keys that identify the object. Without them it is embedded. */
  readonly key?: readonly string[] | undefined;
  readonly usesVariables?: boolean;
  readonly pick?: undefined;
  /** Stores `data`. Whatever it leaves out stays as it is. */
  write(record: Fields, data: Data, w: ShapeWriter): void;
  /** Gives a new object, in which whatever the store lacks is `undefined`. */
  read(record: Fields, r: ShapeReader): Result | undefined;
}

/** A selection on an interface or a union. */
export interface AbstractShape extends ShapeBase {
  readonly type?: undefined;
  readonly usesVariables?: boolean;
  pick(typename: unknown): ObjectShape;
}

/** A compiled selection. */
export type Shape = ObjectShape | AbstractShape;

const NOTHING: ObjectShape = { write() {}, read: (record) => ({ __typename: record['__typename'] }) };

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
