import { splitKey } from '../common/keys.ts';
import { EmbeddedRecord, fieldsOf, rootFieldOf, rootKey, type StoreRecord } from '../store/record.ts';
import type { RecordSource } from '../store/source.ts';
import { CachedList, EXTENT } from './cached-list.ts';
import type { ListRule } from './rules.ts';

/** Ends the name of an unfiltered list that the client has begun itself. Queries are answered from it, and never write it. */
const OWN = '*';

/** Finds the cached lists of `@lists` fields. */
export class ListIndex {
  private readonly source: RecordSource;
  private readonly ofRoot: readonly ListRule[];
  /** The stored names of the root fields that are such lists, and the rows that those were found among. */
  private roots: { readonly names: Set<string>; readonly rows: unknown } | undefined;

  constructor(source: RecordSource, rules: readonly ListRule[]) {
    this.source = source;
    this.ofRoot = rules.filter(({ parent }) => !parent);
  }

  /** Where an owner's field is kept. Each root field is a record of its own. */
  slotOf(owner: StoreRecord, stored: string): [holder: StoreRecord, slot: string] {
    return owner === this.source.root ? [this.source.record(rootKey(stored)), 'value'] : [owner, stored];
  }

  /** The list under a stored name, fetched or not. */
  at(rule: ListRule, owner: StoreRecord, stored: string): CachedList {
    return new CachedList(this.source, rule, ...this.slotOf(owner, stored), ...splitKey(stored));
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
    const stored = rule.name + OWN;
    const rows = rule.connection && Object.fromEntries(rule.connection.lists.map((name) => [name, []]));
    this.source.set(owner, stored, rows ? Object.assign(new EmbeddedRecord(owner.$key), rows) : []);
    this.source.set(owner, EXTENT + stored, { start: false, end: false });
    return this.at(rule, owner, stored);
  }

  /** Every cached entity of a type. It looks at every record. */
  entities(type: string): StoreRecord[] {
    const { source } = this;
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
  return own === name || own === name + OWN || (own[0] === '@' && keys.includes(own.slice(1)));
}
