import type { Data } from './documents.ts';
import type { ResponseBody } from './errors.ts';
import { valueAt, withValueAt } from './values.ts';

/**
 * A response's data as a cache should take it. A null that an error caused says nothing about the field, so it is left
 * out, with the list that it is an item of. Where access is refused or the thing is gone, `erased` stands instead.
 */
export function withoutFailures({ data, errors }: ResponseBody, erased: unknown): Data {
  let result = data ?? {};
  for (const { path, extensions } of errors ?? []) {
    if (!path) continue;
    let end = path.findIndex((_key, index) => valueAt(result, path.slice(0, index + 1)) === null) + 1;
    if (!data) end = Math.min(path.length, 1);
    const isOwn = end === path.length;
    while (typeof path[end - 1] === 'number') end--;
    const isGone = isOwn && (extensions?.code === 'FORBIDDEN' || extensions?.code === 'NOT_FOUND');
    if (end > 0) result = withValueAt(result, path.slice(0, end), isGone ? erased : undefined);
  }
  return result;
}
