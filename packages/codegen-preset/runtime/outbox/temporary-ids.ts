import { type Path, valueAt } from '../common/values.ts';
import type { Draft, Id } from './entry.ts';

const PREFIX = 'tmp-';
/** Temporary numbers are the lowest that GraphQL's `Int` has, but for the very lowest, which some take for "none". */
const LOWEST = -2_147_000_000;
const NUMBERS = 100_000_000;
let lastNumber = Math.floor(Math.random() * NUMBERS);

/** Finds in a text what may come from `temporaryId`. */
export const ANY_OF_OURS = /tmp-[\da-z]{24}|-2\d{9}/g;

/** Whether a value comes from `temporaryId`. */
export function isOurs(value: unknown): boolean {
  if (!isId(value)) return false;
  return (
    /^tmp-[\da-z]{24}$/.test(String(value)) ||
    (/^-\d{10}$/.test(String(value)) && Number(value) >= LOWEST && Number(value) < LOWEST + NUMBERS)
  );
}

/** Whether no server would give such an id. Any other of an app's own may be a real one that was taken for new. */
export const looksTemporary = (id: unknown): boolean => /^(-\d+$|tmp|temp(orary)?(?![a-z]))/i.test(String(id));

/** Text that no other call gives. Hermes has no `crypto`, and this need not be secret. */
export function uniqueText(): string {
  const part = (value: number): string => Math.floor(value).toString(36).padStart(8, '0').slice(-8);
  return part(Date.now()) + part(Math.random() * 36 ** 8) + part(Math.random() * 36 ** 8);
}

/** An id for something that the server has yet to create. Use it like a real one: it is replaced wherever it is sent. */
export function temporaryId(): string;
/** The same, for a key that is a number. */
export function temporaryId(type: 'Int'): number;
export function temporaryId(type?: 'Int'): Id {
  return type === 'Int' ? LOWEST + (++lastNumber % NUMBERS) : PREFIX + uniqueText();
}

/** Whether a value could be an id. */
export const isId = (value: unknown): value is Id => typeof value === 'string' || typeof value === 'number';

/** Every part of a value, from the outside in, with its path. */
export function partsOf(value: unknown, path: Path = [], found: [unknown, Path][] = []): [unknown, Path][] {
  found.push([value, path]);
  if (typeof value === 'object' && value !== null)
    for (const [key, item] of Object.entries(value))
      partsOf(item, [...path, Array.isArray(value) ? Number(key) : key], found);
  return found;
}

/** The keys that variables hold, as text. */
export function idsIn({ variables, ids }: Pick<Draft, 'variables' | 'ids'>): string[] {
  return ids.map((path) => String(valueAt(variables, path)));
}
