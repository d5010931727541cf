import type { Data, Variables } from '../common/documents.ts';
import { isPlainObject } from '../common/keys.ts';
import { type Path, valueAt, withValueAt } from '../common/values.ts';
import { parseStored } from '../storage/stored-cache.ts';
import { type Alias, entitiesIn, type Learnt } from './creations.ts';
import type { Draft, Id } from './entry.ts';
import { idsIn, isId, isOurs, looksTemporary } from './temporary-ids.ts';

/** Entries are rewritten at once. What is stored is for a screen or another tab that still holds a temporary id. */
const MAX_STORED = 200;

/** Finds the alias of an id. */
export type AliasOf = (id: string) => Alias | undefined;

/** What has become of temporary ids. */
export class Aliases {
  private readonly known = new Map<string, Alias>();
  private latest: readonly Alias[] = [];
  /** Those that will never get a real one. Any id that does not look temporary may be a real one, and is not given up. */
  private lost: readonly Id[] = [];

  get isEmpty(): boolean {
    return this.known.size + this.lost.length === 0;
  }

  get(id: string): Alias | undefined {
    return this.known.get(id);
  }

  isLost(id: string): boolean {
    return looksTemporary(id) && this.lost.some((other) => String(other) === id);
  }

  /** Takes what `remember` has given, here or in another tab. */
  restore(text: string | undefined): void {
    const { version, aliases, lost } = Object(parseStored(text)) as Data;
    this.latest = version === 1 && Array.isArray(aliases) ? aliases : [];
    this.lost = version === 1 && Array.isArray(lost) ? lost : [];
    for (const alias of [...this.latest].reverse()) this.known.set(String(alias?.from), alias);
  }

  /** Gives the text to store. */
  remember({ aliases, lost }: Learnt): string {
    const gone = lost.filter(looksTemporary);
    const isOther = (id: Id): boolean => !gone.includes(id) && !aliases.some(({ from }) => from === id);
    for (const id of gone) this.known.delete(String(id));
    for (const alias of aliases) this.known.set(String(alias.from), alias);
    this.latest = [...aliases, ...this.latest.filter(({ from }) => isOther(from))].slice(0, MAX_STORED);
    this.lost = [...gone, ...this.lost.filter(isOther)].slice(0, MAX_STORED);
    return JSON.stringify({ version: 1, aliases: this.latest, lost: this.lost.length > 0 ? this.lost : undefined });
  }
}

/** A real id in the form of the temporary one, where an `ID` and an `Int` name the same thing. */
const inPlaceOf = (value: unknown, { from, to }: Alias): unknown =>
  typeof value === typeof from ? to : typeof value === 'number' ? Number(to) : String(to);

/** Variables with real ids in place of temporary ones. A title that happens to read like one is not a key. */
export function resolveVariables(variables: Variables, ids: readonly Path[], aliasOf: AliasOf): Variables {
  return ids.reduce((all, path) => {
    const value = valueAt(variables, path);
    const alias = aliasOf(String(value));
    return alias ? withValueAt(all, path, inPlaceOf(value, alias)) : all;
  }, variables);
}

/** An entry with real ids in its variables, its optimistic data and its updater's context. */
export function resolveEntry<T extends Draft>(entry: T, find: AliasOf): T {
  const entities = entitiesIn(entry.optimistic, entry.keys);
  const keyFields = [
    ...entities.flatMap(({ fields }) => fields),
    ...(entry.effects ?? []).flatMap(({ key }) => key.map(([field]) => field)),
  ];
  const aliasOf: AliasOf = (id) => {
    const alias = find(id);
    const isOtherType = ({ object, fields }: (typeof entities)[number]): boolean =>
      !isOurs(alias?.from) &&
      fields.length === 1 &&
      String(object[fields[0] as string]) === id &&
      (object['__typename'] ?? alias?.typename) !== alias?.typename;
    return alias && !entry.creates.some((own) => String(own.id) === id) && !entities.some(isOtherType)
      ? alias
      : undefined;
  };

  // These have no types to go by, so a key field's name, or one such as `id` or `taskIds`, stands in.
  function replace(value: unknown, key: string): unknown {
    if (Array.isArray(value)) return value.map((item) => replace(item, key));
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, replace(item, name)]));
    const alias = isId(value) && aliasOf(String(value));
    const isKey =
      alias && (isOurs(value) || alias.field === key || keyFields.includes(key) || /(^i|I|_i)[dD]s?$/.test(key));
    return isKey ? inPlaceOf(value, alias) : value;
  }
  const named = idsIn(entry).flatMap((id) => aliasOf(id) ?? []);
  const inTag = (tag: string): string =>
    named.reduce((text, { from, to }) => text.replace(String(from), () => String(to)), tag);
  return {
    ...entry,
    variables: resolveVariables(entry.variables, entry.ids, aliasOf),
    expires: entry.expires.map((root) => ({ ...root, tags: root.tags.map(inTag) })),
    optimistic: replace(entry.optimistic, ''),
    effects: entry.effects?.map((effect) => ({
      ...effect,
      fields: replace(effect.fields, ''),
      links: replace(effect.links, ''),
      base: replace(effect.base, ''),
    })),
    update: replace(entry.update, ''),
  };
}
