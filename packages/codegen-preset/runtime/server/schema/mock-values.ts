import { createHash } from 'node:crypto';
import { type GraphQLLeafType, type GraphQLScalarType, isEnumType } from 'graphql';
import { hasOwn, own } from '../../common/keys.ts';
import type { Facts } from '../core/facts.ts';

/** Makes the value of a scalar, in the form that a resolver would return, from a number that stands for its place. */
export type ScalarMock = (seed: number) => unknown;

const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove', 'harbor', 'indigo', 'juniper', 'kestrel'];
const DAY_MS = 86_400_000;

const word = (seed: number): string => WORDS[seed % WORDS.length] as string;
const text: ScalarMock = (seed) => `${word(seed)} ${word(seed >>> 8)}`;
const integer: ScalarMock = (seed) => 1 + (seed % 100);
const decimal: ScalarMock = (seed) => (1 + (seed % 10_000)) / 100;
const boolean: ScalarMock = (seed) => seed % 2 === 0;
const instant = (seed: number): string => new Date(Date.UTC(2030, 0) + ((seed * 1000) % (365 * DAY_MS))).toISOString();
const hex = (seed: number): string => createHash('sha256').update(String(seed)).digest('hex');

const BUILT_IN: Record<string, ScalarMock> = {
  ID: (seed) => seed.toString(36),
  String: text,
  Int: integer,
  Float: decimal,
  Boolean: boolean,
};

/** What custom scalars tend to look like on the wire, by name. */
const GUESSES: readonly (readonly [RegExp, ScalarMock])[] = [
  [/time|instant/i, instant],
  [/date/i, (seed) => instant(seed).slice(0, 10)],
  [/ur[il]/i, (seed) => `https://example.com/${word(seed)}`],
  [/mail/i, (seed) => `${word(seed)}@example.com`],
  [/uuid/i, (seed) => hex(seed).replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5')],
  [/json(?!string)|object|map/i, (seed) => ({ [word(seed)]: integer(seed) })],
  [/int|long/i, integer],
  [/decimal|float|money/i, decimal],
];

/** Turns any text into a number that is the same on every run. */
export function seedOf(place: string): number {
  return createHash('sha256').update(place).digest().readUInt32BE(0);
}

/** How to make the values of a scalar or an enum. */
export function leafMock(type: GraphQLLeafType, kinds: Facts['scalarKinds']): ScalarMock {
  if (isEnumType(type)) {
    const values = type.getValues();
    return (seed) => values[seed % values.length]?.value;
  }
  if (hasOwn(BUILT_IN, type.name)) return BUILT_IN[type.name] as ScalarMock;

  const likely = GUESSES.filter(([name]) => name.test(type.name)).map(([, mock]) => mock);
  const guesses = [...likely, text, integer, boolean, ...GUESSES.map(([, mock]) => mock)];
  const kind = own(kinds, type.name);
  const guess = guesses.find((mock) => fits(type, mock(1), kind));
  return (seed) => {
    if (guess) return type.parseValue(guess(seed));
    throw new Error(`Cannot make up a ${type.name}. Give one: mocks: { scalars: { ${type.name}: (seed) => … } }`);
  };
}

/** Whether the scalar's own implementation accepts a value, and makes of it what the type mapping promises. */
function fits(type: GraphQLScalarType, wire: unknown, kind: string | undefined): boolean {
  try {
    const value = type.parseValue(wire);
    const sent = type.serialize(value);
    return (kind === undefined || typeof value === kind) && sent !== null && sent !== undefined && !Number.isNaN(sent);
  } catch {
    return false;
  }
}
