import type { Data } from '../documents.ts';
import { isRetryable, type ResponseBody } from '../errors.ts';
import type { Outcome } from '../transport/link.ts';
import { valueAt } from '../values.ts';
import type { Entry } from './entry.ts';
import { isAccepted } from './outbox.ts';
import { objectsIn, outermostEntities } from './temporary-ids.ts';

/** What an attempt means for its entry. A `fault` is the API's own, and too many in a row reject the entry. */
export type Verdict = 'accepted' | 'rejected' | 'fault' | 'later' | 'paused';

/** Only the API's own answer can reject an entry. Whatever stands between, or says "later", only delays it. */
export function verdictOn(entry: Entry, { response, error }: Outcome): Verdict {
  if (response && hasLanded(entry, response)) return 'accepted';
  if (error?.code === 'UNAUTHENTICATED') return 'paused';
  if (error && error.errors.length === 0) return 'later';
  if (error?.code === 'INTERNAL') return 'fault';
  return error && isRetryable(error) ? 'later' : 'rejected';
}

/** Whether an entry has taken effect. */
export function hasLanded(entry: Entry, response: ResponseBody): boolean {
  return isAccepted(response) && !isRefusedInData(entry, response);
}

/** The reason that a refusal gives in its data, as in `userErrors { message }`. */
export function reasonIn(data: Data | null | undefined): string {
  const [{ message = 'The server gave no result.' } = {}] =
    objectsIn(data).find(([object]) => typeof object.message === 'string') ?? [];
  return String(message);
}

/**
 * Payloads and result unions say no without any error: where the optimistic data has an entity, they have null or
 * another member. With an error, a null only says that the result could not be read.
 */
function isRefusedInData({ optimistic, creates }: Entry, { data, errors }: ResponseBody): boolean {
  const expected = outermostEntities(optimistic);
  const isRefused = ([entity, path]: (typeof expected)[number]): boolean => {
    const end = path.findIndex((_key, index) => valueAt(data, path.slice(0, index + 1)) === null);
    // A deletion may well answer with nothing at all.
    if (end >= 0) return end > 0 || creates.length > 0;
    return path.some((_key, index) => {
      const [wanted, given] = [optimistic, data].map((all) => Object(valueAt(all, path.slice(0, index + 1))) as Data);
      const isOther = wanted?.__typename && given?.__typename && wanted.__typename !== given.__typename;
      // An app may have expected the wrong member of an interface, which is an entity all the same.
      return isOther && !(wanted === entity && 'id' in (given as Data) && !('message' in (given as Data)));
    });
  };
  return !errors?.length && expected.length > 0 && expected.every(isRefused);
}
