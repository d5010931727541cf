import type { Data, Variables } from '../../common/documents.ts';
import { own, stableStringify } from '../../common/keys.ts';
import type { Entity } from '../../store/entities.ts';
import { entityKey } from '../../store/record.ts';
import type { Facts } from '../facts.ts';
import type { RuleFacts } from './facts.ts';
import type { Args, FieldInfo, Target } from './types.ts';

/** An object with its key fields under their own names, where a response has them under an alias. */
export function withKeys({ keyAliases }: RuleFacts, entity: Data): Entity {
  const found = Object.entries(keyAliases).flatMap(([field, aliases]) =>
    aliases.filter((alias) => alias in entity).map((alias) => [field, entity[alias]]),
  );
  return { ...entity, ...Object.fromEntries(found) };
}

/** The key of an entity or of a root type. */
export function keyOfEntity(facts: Facts & RuleFacts, target: Target): string | null {
  if (!target) return null;
  if (typeof target === 'string') return target;
  const entity = withKeys(facts, target as Data);
  const { __typename: type = '' } = entity;
  if (Object.values(facts.roots).includes(type)) return type;
  const values = own(facts.identities, type)?.map((field) => entity[field]);
  return (values && entityKey(type, values)) ?? null;
}

/** The key of a field. */
export function keyOfField(name: string, args?: Args): string {
  return args ? `${name}(${stableStringify(args)})` : name;
}

/** A field as `inspectFields` has it. `storedName` is the way back. */
export function fieldInfo(fieldName: string, given: Variables, connection?: string): FieldInfo {
  const nulls = Object.keys(given).filter((name) => given[name] === null);
  const all = Object.entries({ ...given, _connection: connection, _null: String(nulls.sort()) || null });
  const present = all.filter(([, value]) => value !== null && value !== undefined);
  const args = present.length > 0 ? (Object.fromEntries(present) as FieldInfo['arguments']) : null;
  return { fieldName, arguments: args, fieldKey: keyOfField(fieldName, args) };
}
