import { splitKey } from '../common/keys.ts';
import { EmbeddedRecord, fieldsOf, rootFieldOf, rootKey, StoreRecord } from '../store/record.ts';
import type { RecordSource } from '../store/source.ts';
import { BEGUN, CachedList, EXTENT, type Field, fieldsOfRow } from './cached-list.ts';
import type { Row } from './judge.ts';
import type { ListRule } from './rules.ts';

const NONE: readonly ListRule[] = [];

/** Finds the cached lists of `@lists` fields, their counts and their owners. */
export class ListIndex {
  readonly rules: readonly ListRule[];
  private readonly source: RecordSource;
  /** By the start of their entities' keys. */
  private readonly byPrefix = new Map<string, readonly ListRule[]>();
  private readonly ofRoot: readonly ListRule[];
  /** The stored names of the root fields that are such lists, and the rows that those were found among. */
  private roots: { readonly names: Set<string>; readonly rows: unknown } | undefined;

  constructor(source: RecordSource, rules: readonly ListRule[]) {
    this.source = source;
    this.rules = rules;
    for (const { type } of rules)
      this.byPrefix.set(
        `${type}:`,
        rules.filter((rule) => rule.type === type),
      );
    this.ofRoot = rules.filter(({ parent }) => !parent);
  }

  /** Where an owner's field is kept. Each root field is a record of its own. */
  slotOf(owner: StoreRecord, stored: string): Field {
    return owner === this.source.root
      ? { holder: this.source.record(rootKey(stored)), slot: 'value' }
      : { holder: owner, slot: stored };
  }

  /** The rules of the lists that a record can be in. */
  rulesOf({ $prefix }: StoreRecord): readonly ListRule[] {
    return this.byPrefix.get($prefix) ?? NONE;
  }

  /** An owner's cached counts. */
  countsOf(rule: ListRule, owner: StoreRecord): Field[] {
    return rule.counts
      .map((name) => this.slotOf(owner, name))
      .filter(({ holder, slot }) => typeof holder[slot] === 'number');
  }

  /** The owner of a row's lists: null if it has none, and `undefined` if that is not known. */
  ownerOf({ parent, owner }: ListRule, row: Row): StoreRecord | null | undefined {
    if (!parent) return this.source.root;
    const value = row(parent);
    if (value instanceof StoreRecord) return value.$prefix === `${owner}:` ? value : null;
    if (value === null) return null;
    return typeof value === 'object' || value === undefined ? undefined : this.source.record(`${owner}:${value}`);
  }

  /** Those of some records that are a rule's rows, by what `ownerOf` gives. */
  byOwner(rule: ListRule, records: readonly StoreRecord[]): Map<StoreRecord | null | undefined, StoreRecord[]> {
    const groups = new Map<StoreRecord | null | undefined, StoreRecord[]>();
    for (const record of records) {
      if (record['__typename'] !== rule.type) continue;
      const owner = this.ownerOf(rule, fieldsOfRow(record));
      if (!groups.get(owner)?.push(record)) groups.set(owner, [record]);
    }
    return groups;
  }

  /** Whether a list on the root has every entity of a type. */
  hasEvery(type: string): boolean {
    return this.ofRoot.some(
      (rule) => rule.type === type && this.of(rule, this.source.root).some((list) => list.hasAll),
    );
  }

  /** The list under a stored name, fetched or not. */
  at(rule: ListRule, owner: StoreRecord, stored: string): CachedList {
    const { holder, slot } = this.slotOf(owner, stored);
    return new CachedList(this.source, rule, holder, slot, ...splitKey(stored));
  }

  /** An owner's fetched lists. */
  of(rule: ListRule, owner: StoreRecord): CachedList[] {
    this.source.load(owner);
    const names = owner === this.source.root ? [...this.rootNames()] : fieldsOf(owner);
    return names
      .filter((stored) => isNamed(rule, stored))
      .map((stored) => this.at(rule, owner, stored))
      .filter(({ isFetched }) => isFetched);
  }

  /** Gives an entity an empty list that has no more pages. */
  begin(rule: ListRule, owner: StoreRecord): CachedList {
    const stored = rule.name + BEGUN;
    const rows = rule.connection && Object.fromEntries(rule.connection.lists.map((name) => [name, []]));
    this.source.set(owner, stored, rows ? Object.assign(new EmbeddedRecord(owner.$key), rows) : []);
    this.source.set(owner, EXTENT + stored, { start: false, end: false });
    return this.at(rule, owner, stored);
  }

  /** Every cached owner of a rule's lists. Below the root, it looks at every record. */
  owners({ parent, owner: type }: ListRule): StoreRecord[] {
    const { source } = this;
    if (!parent) return [source.root];
    for (const key of source.unparsed.keys()) if (key.startsWith(`${type}:`)) source.record(key);
    return source.records.values().filter(({ __typename }) => __typename === type);
  }

  /** Takes note of a record that is being changed. Gives whether it is a list on the root. */
  note(record: StoreRecord): boolean {
    const stored = this.ofRoot.length > 0 ? rootFieldOf(record) : undefined;
    const isList = stored !== undefined && this.ofRoot.some((rule) => isNamed(rule, stored));
    if (isList) this.roots?.names.add(stored);
    return isList;
  }

  private rootNames(): Set<string> {
    const { records, unparsed } = this.source;
    if (this.roots?.rows !== unparsed) {
      const keys = [...unparsed.keys(), ...records.values().map(({ $key }) => $key)].filter((key) =>
        key.startsWith(rootKey('')),
      );
      const names = keys.map((key) => key.slice(rootKey('').length));
      this.roots = {
        rows: unparsed,
        names: new Set(names.filter((name) => this.ofRoot.some((rule) => isNamed(rule, name)))),
      };
    }
    return this.roots.names;
  }
}

function isNamed({ name, keys }: ListRule, stored: string): boolean {
  const at = stored.indexOf('(');
  const own = at < 0 ? stored : stored.slice(0, at);
  return own === name || own === name + BEGUN || (own[0] === '@' && keys.includes(own.slice(1)));
}
