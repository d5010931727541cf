import {
  type GraphQLObjectType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
} from 'graphql';
import type { Conflict, Data } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import { hasOwn, isPlainObject } from '../../common/keys.ts';
import { ApiError } from '../core/errors.ts';
import type { Entities } from './topics.ts';

const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));

/** An argument's value as a client would have it. It need not have its field's type, and is then left as it is. */
function serialized(declared: GraphQLType | undefined, value: unknown): unknown {
  const type = getNullableType(declared);
  if (isListType(type) && Array.isArray(value)) return value.map((item) => serialized(type.ofType, item));
  if (isObjectType(type) && isPlainObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, serialized(type.getFields()[key]?.type, part)]),
    );
  try {
    return asJson(isLeafType(type) && value !== null ? type.serialize(value) : value);
  } catch {
    return value;
  }
}

/** Links as their keys in text. Their order is the server's to choose. */
const keysOf = (link: unknown): unknown =>
  Array.isArray(link) ? link.map(String).sort() : link === null ? null : String(link);

/** Whether an object without a key agrees with a view of it, in what both have. A user has seen only what they select. */
function agrees(whole: unknown, view: unknown, isStrict: boolean): boolean {
  if (Array.isArray(whole) && Array.isArray(view))
    return whole.length === view.length && whole.every((item, index) => agrees(item, view[index], isStrict));
  if (!isPlainObject(whole) || !isPlainObject(view)) return equal(whole, view);
  return Object.keys(view).every((key) => (hasOwn(whole, key) ? agrees(whole[key], view[key], isStrict) : !isStrict));
}

/**
 * Throws `CONFLICT` if a field that an edit sets is neither what the edit was based on nor what it would make of it.
 * `at` is its root field's response key, and `given` are the values as the resolver would get them.
 */
export function checkForConflicts(
  entities: Entities,
  type: GraphQLObjectType,
  { at, base, given }: { readonly at: string; readonly base: Data; readonly given: Data },
  current: Data,
): void {
  const conflict: Record<string, Conflict[string]> = {};
  for (const field of Object.keys(given).filter((name) => hasOwn(base, name) && hasOwn(current, name))) {
    const declared = type.getFields()[field]?.type;
    const named = getNamedType(declared);
    const [theirs, mine] = [asJson(current[field]), serialized(declared, given[field])];
    function isTheirs(value: unknown, isStrict: boolean): boolean {
      if (isLeafType(named)) return equal(theirs, value);
      const isEmbedded = isObjectType(named) && !entities.keyOf(named);
      return isEmbedded ? agrees(theirs, value, isStrict) : equal(keysOf(theirs), keysOf(value));
    }
    if (!isTheirs(base[field], false) && !isTheirs(mine, true)) conflict[field] = { base: base[field], mine, theirs };
  }
  const fields = Object.keys(conflict).join(' and ');
  if (fields)
    throw new ApiError('CONFLICT', `Someone else has changed the ${fields} of this ${type.name}.`, { conflict, at });
}
