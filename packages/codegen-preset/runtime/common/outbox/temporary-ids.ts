import type { Data, Variables } from '../documents.ts';
import { isPlainObject } from '../keys.ts';
import { type Path, valueAt, withValueAt } from '../values.ts';
import type { Draft, Entry } from './entry.ts';

/** A temporary id, and the one that the server gave in its place. */
export interface Alias {
  readonly from: string | number;
  readonly to: unknown;
  readonly typename: unknown;
}

const PREFIX = 'tmp-';

/** Whether a value comes from `temporaryId`. */
export const isOurs = (value: unknown): boolean => typeof value === 'string' && /^tmp-[\da-z]{24}$/.test(value);

/** Whether no server would give such an id. Any other of an app's own may be a real one that was taken for new. */
export const looksTemporary = (id: string | number): boolean => /^(-\d+$|te?mp)/i.test(String(id));

/** Text that no other call gives. Hermes has no `crypto`, and this need not be secret. */
export function uniqueText(): string {
  const part = (value: number): string => Math.floor(value).toString(36).padStart(8, '0').slice(-8);
  return part(Date.now()) + part(Math.random() * 36 ** 8) + part(Math.random() * 36 ** 8);
}

/** An id for something that the server has yet to create. Use it like a real one: it is replaced wherever it is sent. */
export function temporaryId(): string {
  return PREFIX + uniqueText();
}

/** Every object in a value, from the outside in, with its path. */
export function objectsIn(value: unknown, path: Path = []): [Record<string, unknown>, Path][] {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.entries(value).flatMap(([key, item]) =>
    objectsIn(item, [...path, Array.isArray(value) ? Number(key) : key]),
  );
  return isPlainObject(value) ? [[value, path], ...inner] : inner;
}

/** Where variables may hold a temporary id: wherever their type is `ID`, and wherever one from `temporaryId` stands. */
export function idPaths(variables: Variables, typed: readonly Path[]): Path[] {
  const marked = (value: unknown, path: Path): Path[] => {
    if (typeof value !== 'object' || value === null) return isOurs(value) ? [path] : [];
    return Object.entries(value).flatMap(([key, item]) => marked(item, [...path, key]));
  };
  return [...typed, ...marked(variables, []).filter((path) => !typed.some((other) => String(other) === String(path)))];
}

/** Whether variables hold an id. */
export function mentions({ variables, ids }: Pick<Draft, 'variables' | 'ids'>, id: unknown): boolean {
  return ids.some((path) => valueAt(variables, path) === id);
}

function entitiesIn(value: unknown): ReturnType<typeof objectsIn> {
  return objectsIn(value).filter(([{ id }]) => typeof id === 'string' || typeof id === 'number');
}

/** The entities that a result is about: those that are in no list and in no other entity. */
export function outermostEntities(data: Data | undefined): ReturnType<typeof objectsIn> {
  const all = entitiesIn(data);
  return all.filter(
    ([, path]) =>
      path.every((key) => typeof key === 'string') && !all.some(([, other]) => String(path).startsWith(`${other},`)),
  );
}

/**
 * The ids that a mutation is to create. An id that its variables name exists already. Of the rest, one from
 * `temporaryId` counts anywhere, and any other only on the outermost object, as those inside are things it refers to.
 */
export function createdBy(draft: Draft): Entry['creates'] {
  const outermost = outermostEntities(draft.optimistic).map(([entity]) => entity);
  return entitiesIn(draft.optimistic)
    .filter(([entity]) => !mentions(draft, entity.id) && (isOurs(entity.id) || outermost.includes(entity)))
    .map(([{ id }, path]) => ({ id: id as string, path }));
}

/** What the server has made of an entry's temporary ids, and those of them that its answer does not tell. */
export function aliasesOf({ creates, optimistic }: Entry, data: Data): { learnt: Alias[]; lost: Alias['from'][] } {
  const found = creates.map(({ id: from, path }) => {
    const { id: to, __typename: typename } = Object(counterpartOf(optimistic, data, path)) as Data;
    return { from, to: to ?? undefined, typename };
  });
  const learnt = found.filter(({ from, to }) => to !== undefined && to !== from);
  const lost = found.filter(
    ({ from, to }) => to === undefined && !found.some((o) => o.from === from && o.to !== undefined),
  );
  return { learnt, lost: lost.map(({ from }) => from) };
}

/** The part of an answer that stands for a part of the optimistic data. Its place in a list says nothing. */
function counterpartOf(expected: unknown, given: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return given;
  const own = valueAt(expected, [key]);
  if (typeof key === 'string') return counterpartOf(own, valueAt(given, [key]), rest);
  if (!Array.isArray(given)) return undefined;

  // An item is known by its entity, or an edge by the first entity in it.
  const keyOf = (item: unknown): unknown => entitiesIn(item)[0]?.[0].id;
  const same = given.filter((item) => keyOf(item) === keyOf(own));
  const others = (expected as unknown[]).filter((item) => item !== own).map(keyOf);
  const left = given.filter((item) => !others.includes(keyOf(item)));
  // Otherwise it is the one that is left, if every other item is where it was expected to be.
  const candidates = same.length > 0 ? same : given.length === others.length + 1 ? left : [];
  return candidates.length === 1 ? counterpartOf(own, candidates[0], rest) : undefined;
}

/** Variables with real ids in place of temporary ones. A title that happens to read like one is not an `ID`. */
export function resolveVariables(variables: Variables, ids: readonly Path[], aliases: readonly Alias[]): Variables {
  return ids.reduce((all, path) => {
    const alias = aliases.find(({ from }) => from === valueAt(all, path));
    return alias ? withValueAt(all, path, alias.to) : all;
  }, variables);
}

/** An entry with real ids in its variables, its optimistic data and its updater's context. */
export function resolveEntry<T extends Draft & Partial<Entry>>(entry: T, all: readonly Alias[]): T {
  const objects = objectsIn(entry.optimistic).map(([object]) => object);
  const aliases = all.filter(
    ({ from, typename }) =>
      !entry.creates?.some(({ id }) => id === from) &&
      !objects.some(({ id, __typename = typename }) => id === from && __typename !== typename),
  );
  if (aliases.length === 0) return entry;

  // These have no types to go by, so a name such as `id` or `taskIds` stands in.
  function replace(value: unknown, key: string): unknown {
    if (Array.isArray(value)) return value.map((item) => replace(item, key));
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, replace(item, name)]));
    return (
      (isOurs(value) || /(^i|I|_i)[dD]s?$/.test(key) ? aliases.find(({ from }) => from === value)?.to : undefined) ??
      value
    );
  }
  const inTag = (tag: string): string =>
    aliases.reduce(
      (text, { from, to }) => (mentions(entry, from) ? text.replace(String(from), () => String(to)) : text),
      tag,
    );
  return {
    ...entry,
    variables: resolveVariables(entry.variables, entry.ids, aliases),
    expires: entry.expires.map((root) => ({ ...root, tags: root.tags.map(inTag) })),
    optimistic: replace(entry.optimistic, ''),
    update: replace(entry.update, ''),
  };
}
