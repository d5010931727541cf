import { inspect } from 'node:util';

const ENTRY_OVERHEAD = 64;

/** One event goes to many subscribers. */
const known = new WeakMap<object, number>();

/** About how many bytes an event takes while it waits in a queue. */
export function eventBytes(event: unknown): number {
  if (typeof event !== 'object' || event === null) return String(event).length + ENTRY_OVERHEAD;
  let bytes = known.get(event);
  if (bytes === undefined) {
    try {
      bytes = JSON.stringify(event).length;
    } catch {
      bytes = inspect(event, { depth: 4, maxArrayLength: null, maxStringLength: null }).length;
    }
    known.set(event, bytes);
  }
  return bytes + ENTRY_OVERHEAD;
}
