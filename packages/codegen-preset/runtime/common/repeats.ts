import type { Data } from './documents.ts';
import { ClientError, type ResponseBody } from './errors.ts';
import { syncIn } from './sync-protocol.ts';
import { valueAt, withValueAt } from './values.ts';

/**
 * Makes the function that puts back the rows that an answer repeats from an earlier one. It must be given each answer of one
 * stream, in order, and gives an error for one that names rows which have never come.
 */
export function repeatRestorer(): (response: ResponseBody) => ResponseBody | ClientError {
  let last: Data = {};
  return (response) => {
    let { data } = response;
    for (const { path, at, from, count } of syncIn(response).repeats ?? []) {
      const [rows, earlier] = [valueAt(data, path), valueAt(last, path)];
      if (!Array.isArray(rows) || !Array.isArray(earlier) || earlier.length < from + count)
        return new ClientError('parse', 'An answer repeats rows that its stream has not brought.');
      data = withValueAt(data, path, rows.slice(0, at).concat(earlier.slice(from, from + count), rows.slice(at)));
    }
    last = { ...last, ...data };
    return data === response.data ? response : { ...response, data };
  };
}
