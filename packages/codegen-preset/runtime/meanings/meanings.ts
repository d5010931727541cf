import type { Data, Effect, Variables } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { own, splitKey } from '../common/keys.ts';
import { valueAt } from '../common/values.ts';
import { sameValue } from '../store/equal.ts';
import { evict } from '../store/evict.ts';
import type { StoreFacts } from '../store/facts.ts';
import type { Doubt } from '../store/failure.ts';
import { entityKey, fieldsOf, rootKey, StoreRecord } from '../store/record.ts';
import type { Maintainer, Origin, Reading, RecordSource } from '../store/source.ts';
import { derive, find, noteAbsence } from './answer.ts';
import { Bases } from './bases.ts';
import { DOUBT } from './cached-list.ts';
import { effectsOf } from './effects.ts';
import { Evidence } from './evidence.ts';
import { GONE, MADE } from './judge.ts';
import { ListIndex } from './list-index.ts';
import type { ListRule, Rules } from './rules.ts';
import { Upkeep } from './upkeep.ts';
import { Writes } from './writes.ts';

/** On the record of a temporary key: an entity that looks like the one that is being created. */
const TWIN = '~twin';
/** The root field that changes with every list on the root, for reads that go by all of them. */
const ROOT_LISTS = '~lists';

/** What a project with `@finds`, `@lists` or declared mutations ships. */
export function meanings(rules: Rules): (source: RecordSource, facts: StoreFacts) => Meanings {
  return (source, facts) => new Meanings(source, facts, rules);
}

/** What a schema says that its fields mean, at work on one store. */
export class Meanings implements Maintainer {
  /** The effects that may have landed, though they have no answer yet. */
  unanswered: () => readonly Effect[] = () => [];
  readonly effectsOf = effectsOf;
  readonly bases: Bases;
  private readonly source: RecordSource;
  private readonly facts: StoreFacts;
  private readonly rules: Rules;
  private readonly lists: ReadonlyMap<string, ListRule>;
  private readonly index: ListIndex;
  private readonly writes: Writes;
  private readonly evidence: Evidence;
  private readonly upkeep: Upkeep;

  constructor(source: RecordSource, facts: StoreFacts, rules: Rules) {
    this.source = source;
    this.facts = facts;
    this.rules = rules;
    this.bases = new Bases(source, () => this.unanswered());
    this.lists = new Map(rules.lists.map((rule) => [`${rule.owner}.${rule.name}`, rule]));
    this.index = new ListIndex(source, rules.lists);
    this.writes = new Writes(source, () => this.unanswered().length > 0);
    this.evidence = new Evidence(this.index, this.writes);
    this.upkeep = new Upkeep(source, this.index, this.writes, this.evidence);
    this.upkeep.onFirstSight = (record) => this.noteTwin(record);
  }

  willChange(record: StoreRecord, field: string, previous: unknown): void {
    this.upkeep.willChange(record, field, previous);
    if (this.index.note(record) && previous === undefined)
      this.source.set(this.source.record(rootKey(ROOT_LISTS)), 'value', record.$id);
  }

  willWrite(owner: StoreRecord, name: string, stored: string, value: unknown, args: Variables | undefined): void {
    const rule = this.lists.get(`${owner['__typename']}.${name}`);
    const finding = owner === this.source.root && own(this.rules.finds, name);
    if (rule) this.writes.willList(this.index.at(rule, owner, stored), owner, value, args ?? splitKey(stored)[1]);
    else if (!finding) this.writes.willCount(this.index.slotOf(owner, stored), owner, name);
    else if (value === null) for (const record of noteAbsence(this.source, finding, stored)) this.evidence.miss(record);
  }

  settle(origin: Origin): void {
    this.upkeep.settle(origin);
  }

  read(owner: StoreRecord, name: string, stored: string, value: unknown, reading: Reading): unknown {
    const { source, index } = this;
    const isRoot = owner === source.root;
    const finding = isRoot && own(this.rules.finds, name);
    if (finding) return find(source, finding, stored, value, reading);
    const { holder, slot } = index.slotOf(owner, stored);
    if (isRoot) reading.depend(holder);
    if (value !== undefined) {
      if (holder[DOUBT + slot]) reading.doubt(holder[DOUBT + slot] as Doubt);
      return value;
    }
    const rule = this.lists.get(`${owner['__typename']}.${name}`);
    if (!rule) return undefined;
    if (isRoot) reading.depend(source.record(rootKey(ROOT_LISTS)));
    const count = isRoot
      ? undefined
      : rule.counts.map((field) => (owner[DOUBT + field] ? undefined : owner[field])).find(Number.isInteger);
    return derive(index.at(rule, owner, stored), index.of(rule, owner), count, reading);
  }

  /** Makes an effect optimistically, or with the `answer` that is about to be written, for good. */
  apply(effect: Effect, answer?: Data): void {
    const { source } = this;
    const { kind, type, fields, links } = effect;
    const record = this.recordOf(effect, answer);
    if (!record) return;
    if (answer && kind !== 'creates' && record['__typename'] === undefined && !record[GONE])
      for (const rule of this.index.rulesOf(record))
        if (kind === 'deletes' || (rule.parent ?? '') in { ...links, ...fields }) this.evidence.doubtOwners(rule);
    if (kind === 'deletes') {
      this.remove(record, type);
      return;
    }
    const isNew = kind === 'creates' && record['__typename'] === undefined;
    // The server has given a query the entity already, and that is the newer word.
    if (
      (kind === 'creates' && !isNew && (answer || effect.temporary.length > 0)) ||
      (record[GONE] && kind === 'updates')
    )
      return;
    if (isNew) this.create(record, effect, !answer);
    const linked = (link: unknown): unknown =>
      Array.isArray(link)
        ? link.map(linked)
        : link && source.record(`${(link as Data)['__typename']}:${(link as Data)['id']}`);
    const values = [
      ...Object.entries(fields),
      ...Object.entries(links).map(([field, link]) => [field, linked(link)] as const),
    ];
    for (const [field, value] of [['__typename', type] as const, ...values]) {
      const isAnswered = answer && effect.key.some(([name]) => name === field);
      if (!isAnswered && !sameValue(record[field], value)) source.claim(record, field, value);
    }
  }

  private recordOf({ type, key, fields, kind, at }: Effect, answer?: Data): StoreRecord | undefined {
    const values = key.map(([field, as]) =>
      answer && kind === 'creates' && field !== '__typename' ? valueAt(answer, [...at, as]) : fields[field],
    );
    const name = entityKey(type, values);
    return name === undefined ? undefined : this.source.record(name);
  }

  private create(record: StoreRecord, { type, temporary, madeAt }: Effect, isOptimistic: boolean): void {
    const { source } = this;
    const twin = record[TWIN];
    if (twin instanceof StoreRecord) this.hide(twin);
    source.set(record, '__typename', type);
    if (record[GONE]) source.set(record, GONE, undefined);
    if (isOptimistic && temporary.length > 0) source.set(record, MADE, madeAt);
    for (const [field, blank] of Object.entries(own(this.rules.blanks, type) ?? {})) source.set(record, field, blank);
    for (const rule of this.rules.lists) if (rule.owner === type) this.index.begin(rule, record);
    this.upkeep.created.add(record);
  }

  /** Forgets an entity that may or may not still exist. The lists that have it go on without it, in doubt. */
  withdraw(record: StoreRecord): void {
    const { index, source } = this;
    for (const rule of index.rulesOf(record)) {
      const owner = index.ownerOf(rule, (field) => record[field]);
      for (const list of (owner ? [owner] : index.owners(rule)).flatMap((one) => index.of(rule, one))) {
        if (!list.has(record)) continue;
        list.remove(record);
        this.writes.doubt(list, 'stale');
      }
    }
    for (const field of fieldsOf(record)) source.claim(record, field, undefined);
    this.upkeep.forget(record);
  }

  /** Takes an entity out of its lists. */
  private hide(record: StoreRecord): void {
    this.source.claim(record, GONE, true);
    this.upkeep.settle('local');
  }

  /** Hides an entity, and then forgets it. Only one that others link to takes a look at every record. */
  private remove(record: StoreRecord, type: string): void {
    const { source } = this;
    this.hide(record);
    if (this.rules.linked.includes(type)) evict(source, record, this.facts.nullableLinks);
    for (const field of fieldsOf(record)) source.claim(record, field, undefined);
    source.claim(record, GONE, true);
    this.upkeep.forget(record);
  }

  /**
   * A query may bring a new entity before the answer to its creation does. One that has the values that the creation has
   * sent then gives way to the optimistic row. That only decides what is shown until the answer, and never an id.
   */
  private noteTwin(record: StoreRecord): void {
    for (const effect of this.unanswered()) {
      const { kind, type, fields, links, temporary, unsent } = effect;
      const made = kind === 'creates' && temporary.length > 0 && type === record['__typename'] && this.recordOf(effect);
      const loosely = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);
      const isAlike = ([field, value]: [string, unknown]): boolean =>
        record[field] === undefined ||
        temporary.includes(field) ||
        unsent.includes(field) ||
        equal(loosely(record[field]), loosely(value));
      const isLinked = ([field, link]: [string, unknown]): boolean =>
        !(record[field] instanceof StoreRecord) ||
        (record[field] as StoreRecord).$id === String((link as Data | null)?.['id']);
      const isTelling = Object.keys({ ...fields, ...links }).some(
        (field) => !temporary.includes(field) && record[field] !== undefined,
      );
      if (
        made &&
        !made[TWIN] &&
        isTelling &&
        Object.entries(fields).every(isAlike) &&
        Object.entries(links).every(isLinked)
      )
        this.source.set(made, TWIN, record);
    }
  }
}
