import { type GraphQLObjectType, getNamedType, getNullableType, isLeafType, isListType } from 'graphql';
import type { Conflict, Data } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import { ApiError } from '../core/errors.ts';

/** A value for a field as a client has it: a scalar as it is sent, and a link as its key in text. */
function wireForm(type: GraphQLObjectType, field: string, value: unknown, isSerialized: boolean): unknown {
  const declared = type.getFields()[field]?.type;
  const named = getNamedType(declared);
  const isList = isListType(getNullableType(declared));
  function one(item: unknown): unknown {
    if (item === null) return null;
    if (isList && Array.isArray(item)) return item.map(one);
    if (!isLeafType(named)) return String(item);
    try {
      return isSerialized ? item : JSON.parse(JSON.stringify(named.serialize(item)));
    } catch {
      // An argument need not have its field's type.
      return item;
    }
  }
  return one(value);
}

/**
 * Throws `CONFLICT` if a field that an edit sets is neither what the edit was based on nor what it would make of it.
 * `at` is its root field's response key, and `mine` are the values as the resolver would get them.
 */
export function checkForConflicts(type: GraphQLObjectType, at: string, base: Data, mine: Data, theirs: Data): void {
  const conflict: Record<string, Conflict[string]> = {};
  for (const field of Object.keys(mine).filter((name) => Object.hasOwn(base, name) && Object.hasOwn(theirs, name))) {
    const isLink = !isLeafType(getNamedType(type.getFields()[field]?.type));
    // The order of links is the server's to choose.
    const comparable = (value: unknown, isSerialized: boolean): unknown => {
      const wire = wireForm(type, field, value, isSerialized);
      return isLink && Array.isArray(wire) ? [...wire].sort() : wire;
    };
    const now = comparable(JSON.parse(JSON.stringify(theirs[field])), true);
    if (equal(now, comparable(base[field], true)) || equal(now, comparable(mine[field], false))) continue;
    const own = isLink ? mine[field] : wireForm(type, field, mine[field], false);
    conflict[field] = { base: base[field], mine: own, theirs: theirs[field] };
  }
  const fields = Object.keys(conflict);
  if (fields.length > 0)
    throw new ApiError('CONFLICT', `Someone else has changed the ${fields.join(' and ')} of this ${type.name}.`, {
      conflict,
      at,
    });
}
