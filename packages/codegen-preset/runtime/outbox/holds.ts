import { ClientError } from '../common/errors.ts';
import type { Entry, Rejection } from './entry.ts';
import { idsIn } from './temporary-ids.ts';

/** Why an entry is held that names a temporary id which nothing will replace. */
export const STRANDED: Rejection = {
  message: 'It names something that was never created, or whose id the server did not tell.',
  code: 'NOT_FOUND',
  answered: false,
};

/** The same, for a caller. */
export function errorFor({ message, code }: Rejection): ClientError {
  return new ClientError('graphql', message, { errors: [{ message, extensions: { code: String(code) } }] });
}

/** Says of each entry in turn whether it is held. */
export type Holds = (entry: Entry) => boolean;

/**
 * Holds the rejected entries, and all that need what those were to create. With `root`, it holds that entry in their
 * place, and only those that surely need it.
 */
export function holds(root?: string): Holds {
  /** By id: nothing if it is temporary, and else the mutation that may have been to create it, which may come again. */
  const missing = new Map<string, { readonly name: unknown } | undefined>();
  return (entry) => {
    const needs = (id: string): boolean => missing.has(id) && (missing.get(id) ?? { name: null }).name !== entry.name;
    const isHeld =
      (root ? entry.id === root : Boolean(entry.rejection)) || (missing.size > 0 && idsIn(entry).some(needs));
    if (isHeld && !root) for (const id of entry.introduces ?? []) missing.set(String(id), entry);
    for (const { id } of entry.creates) {
      if (isHeld) missing.set(String(id), undefined);
      else missing.delete(String(id));
    }
    return isHeld;
  };
}
