import type { Data } from '../common/documents.ts';
import { isPlainObject, own } from '../common/keys.ts';
import { type Path, valueAt } from '../common/values.ts';
import type { Draft, Id } from './entry.ts';
import { isId, isOurs, partsOf } from './temporary-ids.ts';

/** An object with a key, in optimistic data or in an answer. */
export interface Keyed {
  readonly object: Data;
  readonly path: Path;
  /** The response keys of the key fields that it has. */
  readonly fields: readonly string[];
}

/** A temporary id, and the one that the server gave in its place. */
export interface Alias {
  readonly from: Id;
  readonly to: unknown;
  readonly typename: unknown;
  /** The response key that it was under, if that is not `id`. */
  readonly field?: string | undefined;
}

/** What an answer says of a mutation's temporary ids. */
export interface Learnt {
  readonly aliases: readonly Alias[];
  /** Those that it does not tell. */
  readonly lost: readonly Id[];
}

/** A path without its places in lists, which is how a draft's `keys` go. */
export const placeOf = (path: Path): string => path.filter((key) => typeof key === 'string').join('.');

/** The entities in a value that stands at `base` of a mutation's result, from the outside in. */
export function entitiesIn(value: unknown, keys: Draft['keys'], base: Path = []): Keyed[] {
  return partsOf(value, base).flatMap(([object, path]) => {
    if (!isPlainObject(object)) return [];
    const fields = [...(own(keys, placeOf(path)) ?? []), 'id'].filter((field) => isId(object[field]));
    return fields.length > 0 ? { object, path, fields } : [];
  });
}

/** The entities that a result is about: those that are in no list and in no other entity. */
export function outermost(entities: readonly Keyed[]): Keyed[] {
  const single = entities.filter(({ path }) => path.every((key) => typeof key === 'string'));
  return single.filter(({ path }) => !single.some((other) => String(path).startsWith(`${other.path},`)));
}

/** What the server has made of a mutation's temporary ids. */
export function learn(
  { creates, introduces, optimistic, keys, variables }: Draft,
  data: Data,
  exists: (id: string) => boolean,
): Learnt {
  const loosely = (value: unknown): string => String(value).trim().toLowerCase();
  const sent = (): string[] => partsOf(variables).flatMap(([value]) => (isId(value) ? loosely(value) : []));

  /** A list may be a window, in which the item that is left is someone else's. So it must not speak against that. */
  function mayBe(expected: unknown, given: unknown, base: Path): boolean {
    const [own, other] = [expected, given].map((item) => entitiesIn(item, keys, base)[0]);
    if (!own || !other) return true;
    const told = Object.entries(own.object).filter(
      ([field, value]) =>
        !own.fields.includes(field) &&
        field !== '__typename' &&
        field in other.object &&
        isId(value) &&
        sent().includes(loosely(value)),
    );
    const isInNew = introduces !== undefined || creates.some(({ path }) => String(base).startsWith(`${path},`));
    if (told.length === 0) return isInNew || !other.fields.every((field) => exists(String(other.object[field])));
    return told.every(([field, value]) => loosely(other.object[field]) === loosely(value));
  }

  /** The part of the answer that stands for a part of the optimistic data. Its place in a list says nothing. */
  function counterpartOf(path: Path, depth: number, given: unknown): unknown {
    const key = path[depth];
    if (key === undefined) return given;
    if (typeof key === 'string') return counterpartOf(path, depth + 1, valueAt(given, [key]));
    if (!Array.isArray(given)) return undefined;

    // An item is known by its entity, or an edge by the first entity in it. Optimistic data may name only one of its keys.
    const base = path.slice(0, depth);
    const expected = valueAt(optimistic, base) as unknown[];
    const keyOf = (item: unknown): string => {
      const [{ object = {}, fields = [], path: at = [] } = {}] = entitiesIn(item, keys, base);
      const named = own(keys, placeOf(at))?.filter((field) => fields.includes(field)) ?? [];
      return JSON.stringify((named.length > 0 ? named : fields).map((field) => String((object as Data)[field])));
    };
    const same = given.filter((item) => keyOf(item) === keyOf(expected[key]));
    // Another mutation's temporary id that has not been replaced by now is of something that was never made.
    const isUnmade = (item: unknown): boolean =>
      entitiesIn(item, keys, base)
        .slice(0, 1)
        .some(({ object, fields }) =>
          fields.some((field) => isOurs(object[field]) && !creates.some(({ id }) => id === object[field])),
        );
    const others = expected.filter((item, index) => index !== key && !isUnmade(item)).map(keyOf);
    const left = given.filter((item) => !others.includes(keyOf(item)));
    // Otherwise it is the one that is left, if every other item is where it was expected to be.
    const isLeft = given.length === others.length + 1 && mayBe(expected[key], left[0], base);
    const candidates = same.length > 0 ? same : isLeft ? left : [];
    return candidates.length === 1 ? counterpartOf(path, depth + 1, candidates[0]) : undefined;
  }

  const found = creates.map(({ id: from, path, field }) => {
    const { [field ?? 'id']: to, __typename: typename } = Object(counterpartOf(path, 0, data)) as Data;
    // A number that the app has guessed may be another row's, so a wrong guess is not for the client to put right.
    const isGuess = typeof from === 'number' && from >= 0 && to !== from;
    return { from, to: isGuess ? undefined : (to ?? undefined), typename, field };
  });
  const told = found.filter(({ to }) => to !== undefined);
  return {
    aliases: told.filter(({ from, to }) => to !== from),
    lost: found.map(({ from }) => from).filter((id) => !told.some(({ from }) => from === id)),
  };
}
