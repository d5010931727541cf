import { hasOwn } from '../common/keys.ts';
import { convert, type Plan, type ValueFacts } from '../common/values.ts';
import type { Cache } from './cache.ts';
import { Failure } from './failure.ts';
import type { ObjectShape } from './shape.ts';

/** For some fields, each one's new value or a function from its old one. */
export type FieldChanges<Fields> = {
  readonly [Name in keyof Fields]?: Fields[Name] | ((value: Fields[Name]) => Fields[Name]);
};

/** By type, an entity's key and its fields that take no arguments and link to nothing. */
export type EntityTypes = Record<string, { readonly key: object; readonly fields: object }>;

/** Changes some fields of one entity, with no fragment. A function is not called for a field that the cache lacks. */
export type Modify<Entities extends EntityTypes> = <Type extends keyof Entities>(
  cache: Pick<Cache<never, never>, 'writeFragment'>,
  entity: { readonly __typename: Type } & Entities[Type]['key'],
  changes: FieldChanges<Entities[Type]['fields']>,
) => void;

/** What `modify` must know of one project. */
export interface ModifyFacts extends ValueFacts {
  /** The key fields of the types that are not keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
  /** By type, its fields that have a codec. */
  readonly scalars?: Readonly<Record<string, Plan>>;
}

/** The `modify` of a project. */
export function modifyWith<Entities extends EntityTypes>(facts: ModifyFacts): Modify<Entities> {
  return (cache, entity, changes) => {
    const type = String(entity.__typename);
    const key = hasOwn(facts.identities, type) ? facts.identities[type] : ['id'];
    const plan = facts.scalars && hasOwn(facts.scalars, type) ? facts.scalars[type] : undefined;
    const through = (direction: 'parse' | 'serialize', name: string, value: unknown): unknown =>
      convert(facts, plan, { [name]: value }, direction)[name];

    const shape: ObjectShape = {
      type,
      key,
      read: () => undefined,
      // Outside an optimistic update this sees the confirmed value, so a pending change is never made final.
      write(record, _data, w) {
        for (const [name, change] of Object.entries(changes)) {
          if (key?.includes(name)) throw new Error(`${type}.${name} is a key, and cannot be modified.`);
          const field = name in Object.prototype ? `${name}()` : name;
          const old = record[field];
          const isDerived = typeof change === 'function';
          if (change === undefined || (isDerived && (old === undefined || old instanceof Failure))) continue;
          w.set(record, field, through('serialize', name, isDerived ? change(through('parse', name, old)) : change));
        }
      },
    };
    cache.writeFragment({ shape, scalars: plan } as never, entity as never);
  };
}
