import { and, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import { decodeCursor } from '../cursor.ts';
import type { Operand } from './operand.ts';

/** One step of an order. Null sorts after every value, as it does in Postgres by default. */
export interface SortKey extends Operand {
  readonly descending: boolean;
}

/** Stands for null in a cursor. No text in Postgres can hold it. */
export const NULL_IN_CURSOR = '\0';

/** The same order from its other end. */
export function reversed(order: readonly SortKey[]): SortKey[] {
  return order.map((key) => ({ ...key, descending: !key.descending }));
}

/** An expression with a key's direction, for `order by`. */
export function directed(expression: SQL, { descending }: SortKey): SQL {
  return descending ? sql`${expression} desc` : expression;
}

/**
 * The rows after a cursor, as conditions that share no row. Each is one range of an index on the order. Joined by `or`,
 * they would have Postgres read every row that ties with the cursor's, or every row before it.
 */
export function rangesAfter(order: readonly SortKey[], cursor: string): SQL[] {
  const texts = decodeCursor(cursor, order.length);
  const ties: SQL[] = [];
  const ranges = order.flatMap(({ column, rank, rankOf, descending }, index) => {
    const text = texts[index] ?? NULL_IN_CURSOR;
    const own = rank(column);
    const later: SQL[] = [];
    if (text === NULL_IN_CURSOR) {
      if (descending) later.push(isNotNull(own));
    } else {
      later.push(sql`${own} ${sql.raw(descending ? '<' : '>')} ${rankOf(text)}`);
      if (!descending && !column.notNull) later.push(isNull(own));
    }
    const found = later.flatMap((condition) => and(...ties, condition) ?? []);
    ties.push(text === NULL_IN_CURSOR ? isNull(own) : sql`${own} = ${rankOf(text)}`);
    return found;
  });
  return ranges.length > 0 ? ranges : [sql`false`];
}
