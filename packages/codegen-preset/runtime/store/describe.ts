import type { Data, Variables } from '../common/documents.ts';
import { EmbeddedRecord, type StoreRecord } from './record.ts';
import type { ObjectShape, Shape } from './shape.ts';
import { RecordSource } from './source.ts';
import { Writer } from './writer.ts';

/** What a selection makes of one object of some data. */
export interface Described {
  readonly type: unknown;
  /** The response keys that identify it. */
  readonly key: readonly string[];
  /** The key of its record, if it is an entity. */
  readonly record: string | undefined;
}

/** Describes the objects in some data. Only its write functions know a selection, so this writes to a scratch source. */
export function describeObjects(shape: Shape, variables: Variables, data: Data): Map<unknown, Described> {
  const found = new Map<unknown, Described>();
  const writer = new Writer(new RecordSource(''), variables, false);
  const write = writer.object.bind(writer);
  writer.object = (object, outer, ...rest): StoreRecord => {
    const record = write(object, outer, ...rest);
    const { key = [] } = outer.pick ? outer.pick(object['__typename']) : (outer as ObjectShape);
    found.set(object, {
      type: record['__typename'],
      key,
      record: record instanceof EmbeddedRecord ? undefined : record.$key,
    });
    return record;
  };
  writer.object(data, shape, new EmbeddedRecord(''));
  return found;
}
