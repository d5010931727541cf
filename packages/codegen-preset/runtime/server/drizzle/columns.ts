import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';

/** A row's key, as a resolver has it. */
export type Id = string | number;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const SERIALS = new Map([
  ['smallserial', 'smallint'],
  ['serial', 'integer'],
  ['bigserial', 'bigint'],
]);
const BITS = new Map([
  ['smallint', 16],
  ['integer', 32],
  ['bigint', 64],
]);

function typeOf(column: PgColumn): string {
  const type = column.getSQLType();
  return SERIALS.get(type) ?? type;
}

/** Casts text to a column's type. */
export function asTypeOf(column: PgColumn, text: SQL): SQL {
  // Drizzle gives an enum's name without its schema, and without the quotes that a capital needs.
  const own = (column as { enum?: { enumName: string; schema?: string } }).enum;
  const names = own && [own.schema ?? [], own.enumName].flat().map((name) => sql.identifier(name));
  return sql`cast(${text} as ${names ? sql.join(names, sql`.`) : sql.raw(typeOf(column))})`;
}

/** An id as Postgres would print it. One that the column could not hold gives nothing, so that it fails no batch. */
export function canonicalId(column: PgColumn, id: Id | null): string | undefined {
  if (id === null) return undefined;
  const type = typeOf(column);
  const text = String(id);
  if (type === 'uuid') return UUID.test(text) ? text.toLowerCase() : undefined;
  const bits = BITS.get(type);
  if (!bits) return text.includes('\0') ? undefined : text;
  const fits = /^-?\d{1,19}$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
  return fits ? String(BigInt(text)) : undefined;
}
