// Answers from the cache what was never fetched: an entity by its key, and a filtered list from others.

import { equal } from '../common/equal.ts';
import { splitKey } from '../common/keys.ts';
import { type Doubt, Failure } from '../store/failure.ts';
import { EmbeddedRecord, entityKey, StoreRecord } from '../store/record.ts';
import type { Reading, RecordSource } from '../store/source.ts';
import { type CachedList, fieldsOfRow } from './cached-list.ts';
import { comparePositions, GONE, type Position, positionOf } from './judge.ts';
import { applies, type FindRule, inputIn } from './rules.ts';

/** On a record: a `@finds` field has given null for its key while it was cached. */
const ABSENT = '~absent';

function candidatesOf(source: RecordSource, rule: FindRule, stored: string): StoreRecord[] {
  const [, args] = splitKey(stored);
  return Object.entries(rule.keys).flatMap(([type, inputs]) => {
    const key = entityKey(
      type,
      inputs.map((input) => inputIn(args, input)),
    );
    return key === undefined ? [] : source.record(key);
  });
}

/** A `@finds` field is about to be null. That stands against the entities cached now, which it gives, and no later one. */
export function noteAbsence(source: RecordSource, rule: FindRule, stored: string): StoreRecord[] {
  const newer = source.order.overtaken();
  const absent = candidatesOf(source, rule, stored).filter(
    (record) => record['__typename'] !== undefined && !newer.includes(record),
  );
  for (const record of absent) source.set(record, ABSENT, true);
  return absent;
}

/** The value of a `@finds` field, given what is stored for it. */
export function find(source: RecordSource, rule: FindRule, stored: string, value: unknown, reading: Reading): unknown {
  if (value instanceof Failure) return value;
  const candidates = value instanceof StoreRecord ? [value] : candidatesOf(source, rule, stored);
  for (const record of candidates) reading.depend(record);
  const [found, ...more] = candidates.filter((record) => record['__typename'] !== undefined || record[GONE]);
  if (found?.[GONE]) return rule.isNullable ? null : undefined;
  // Two types with the same id are not for the cache to choose between.
  return found && more.length === 0 && !(value === null && found[ABSENT]) ? found : value;
}

/** Whether every row of `wanted` is one that `list` would have. */
function covers(list: CachedList, wanted: CachedList): boolean {
  return list.rule.matches.every((match) => {
    const given = inputIn(list.args, match);
    return !applies(given) || equal(given, inputIn(wanted.args, match));
  });
}

/**
 * The value of a list that was never fetched. Unless one of its owner's lists has all of it, it is only what is known.
 * `count` is that of all the owner's rows, if that is cached and beyond doubt.
 */
export function derive(wanted: CachedList, lists: readonly CachedList[], count: unknown, reading: Reading): unknown {
  const { rule, size } = wanted;
  for (const { holder, connection } of lists)
    for (const record of [holder, connection, connection?.['pageInfo']])
      if (record instanceof StoreRecord) reading.depend(record);
  if (wanted.isOpaque || (lists.length === 0 && typeof count !== 'number')) return undefined;
  const whole = lists.find((list) => list.isWhole && covers(list, wanted));
  let doubt: Doubt | undefined = whole
    ? undefined
    : lists.length > 0
      ? 'partial'
      : count === 0
        ? undefined
        : 'unloaded';

  const rows = new Map<StoreRecord, Position | undefined>();
  for (const row of (whole ? [whole] : lists).flatMap((list) => list.rows())) {
    reading.depend(row);
    const isMet = wanted.meets(fieldsOfRow(row));
    if (isMet) rows.set(row, positionOf(rule, fieldsOfRow(row)));
    else if (isMet === undefined) doubt = 'partial';
  }
  const placed = [...rows].filter(
    (entry): entry is [StoreRecord, Position] => whole !== undefined || entry[1] !== undefined,
  );
  // A whole list is in the server's own order.
  if (!whole) placed.sort(([, a], [, b]) => comparePositions(rule, a, b));
  const nodes = placed.slice(0, size).map(([row]) => row);
  // Its cursor would be another list's.
  if (rule.connection && nodes.length < placed.length) doubt = 'partial';
  if (doubt) reading.doubt(doubt);
  if (!rule.connection) return nodes;

  const known = (whole ? [whole] : lists).flatMap(
    ({ connection }) => (connection?.['edges'] ?? []) as (StoreRecord | null)[],
  );
  const edges = new Map(known.map((edge) => [edge?.['node'], edge]));
  const embedded = (fields: object): StoreRecord => Object.assign(new EmbeddedRecord(''), fields);
  const { type, lists: names, infoType } = rule.connection;
  return embedded({
    __typename: type,
    totalCount: doubt && !wanted.isFiltered ? (count ?? placed.length) : placed.length,
    pageInfo: embedded({
      __typename: infoType,
      hasNextPage: false,
      hasPreviousPage: false,
      startCursor: null,
      endCursor: null,
    }),
    ...Object.fromEntries(
      names.map((name) => [
        name,
        name === 'edges' ? nodes.map((node) => edges.get(node) ?? wanted.edgeOf(node)) : nodes,
      ]),
    ),
  });
}
