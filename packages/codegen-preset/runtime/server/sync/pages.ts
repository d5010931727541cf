import type { Data, Variables } from '../../common/documents.ts';
import type { ErrorCode } from '../../common/error-codes.ts';
import { isPlainObject } from '../../common/keys.ts';
import { type PageInfo, pageVariables, rowsOf } from '../../common/pages.ts';
import type { LoadedPages } from '../../common/sync-protocol.ts';
import { valueAt, withValueAt } from '../../common/values.ts';
import { type Answer, ApiError, type FormattedError } from '../core/errors.ts';
import type { Shortcuts } from '../execution/run-options.ts';
import type { Run } from './run.ts';

/** For all the lists of one query. Their cost counts against the limit too. */
const MAX_PAGES = 100;

/** Runs a query, and again for each later page that the client has, and gives it all as one answer. */
export function answerWithPages(run: Run, lists: unknown, shortcuts: Shortcuts | undefined): Promise<Answer> {
  const first = run.answer(shortcuts);
  return lists === undefined ? first : first.then((answer) => withPages(answer, run, lists, shortcuts));
}

async function withPages(start: Answer, run: Run, lists: unknown, shortcuts: Shortcuts | undefined): Promise<Answer> {
  let answer = start;
  let count = 1;
  for (const list of checked(lists)) {
    const { path, rows, before, last } = list;
    const { given } = run.execution;
    const isBackwards = Boolean(before && (!list.after || (last && typeof given[last] === 'number')));
    const size = rowsOf(valueAt(answer.data, path)).length;
    const wanted = list.hasMore ? rows - size / 2 : rows;
    const narrow: Shortcuts = { standIn: (...at) => shortcuts?.standIn(...at), skips: (key) => key !== path[0] };
    for (let added = size; added > 0 && count < MAX_PAGES; count++) {
      const loaded = valueAt(answer.data, path);
      const variables = rowsOf(loaded).length < wanted && nextVariables(list, given, loaded, isBackwards, added < size);
      if (!variables) break;
      const page = await run.with(variables).answer(narrow);
      const more = valueAt(page.data, path);
      // A list that has been cut short would lose the client its pages, which another try may bring.
      if (!more && page.errors?.[0])
        throw new ApiError(page.errors[0].extensions.code as ErrorCode, page.errors[0].message);
      added = rowsOf(more).length;
      const [first, second] = isBackwards ? [page, answer] : [answer, page];
      const errors = joinErrors(answer, first, second, path);
      const joined = isBackwards ? join(more, loaded) : join(loaded, more);
      if (more)
        answer = { ...answer, data: withValueAt(answer.data, path, joined), ...(errors.length > 0 && { errors }) };
    }
  }
  return answer;
}

function checked(lists: unknown): readonly LoadedPages[] {
  const isList = (list: unknown): boolean =>
    isPlainObject(list) &&
    typeof list['rows'] === 'number' &&
    Array.isArray(list['path']) &&
    list['path'].length > 0 &&
    list['path'].every((key) => typeof key === 'string' && !(key in Object.prototype));
  if (Array.isArray(lists) && lists.every(isList)) return lists as LoadedPages[];
  throw new ApiError('BAD_REQUEST', '"sync.pages" must be a list, in which each item has a "path" and "rows".');
}

function nextVariables(
  list: LoadedPages,
  given: Variables,
  loaded: unknown,
  isBackwards: boolean,
  wasShort: boolean,
): Variables | undefined {
  const { after, before, offset } = list;
  const info = (loaded as Data)['pageInfo'] as PageInfo | undefined;
  if (!after && !before)
    return offset && !wasShort ? { ...given, [offset]: Number(given[offset] ?? 0) + rowsOf(loaded).length } : undefined;
  const goesOn = isBackwards ? info?.hasPreviousPage && info.startCursor : info?.hasNextPage && info.endCursor;
  return info && goesOn ? pageVariables(list, given, info, !isBackwards) : undefined;
}

/** Two pages, one after the other, as one. */
function join(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return first.concat(second);
  if (!isPlainObject(first) || !isPlainObject(second)) return first;
  const joined = { ...first };
  for (const [key, rows] of Object.entries(second)) if (Array.isArray(rows)) joined[key] = join(first[key], rows);
  const [start, end] = [first['pageInfo'], second['pageInfo']];
  if (isPlainObject(start) && isPlainObject(end)) {
    const { hasNextPage } = end;
    joined['pageInfo'] = {
      ...start,
      hasNextPage,
      startCursor: start['startCursor'] ?? end['startCursor'],
      endCursor: end['endCursor'] ?? start['endCursor'],
    };
  }
  return joined;
}

/** The errors in the rows of both pages, at their places in the joined list, and those that `whole` has elsewhere. */
function joinErrors(whole: Answer, first: Answer, second: Answer, at: readonly string[]): FormattedError[] {
  const rowIn = ({ path = [] }: FormattedError): number =>
    at.every((key, index) => path[index] === key) ? path.findIndex((key) => typeof key === 'number') : -1;
  const shift = rowsOf(valueAt(first.data, at)).length;
  const moved = (error: FormattedError): FormattedError => ({
    ...error,
    path: error.path?.map((key, index) => (index === rowIn(error) ? Number(key) + shift : key)) ?? [],
  });
  return [
    ...(whole.errors?.filter((error) => rowIn(error) < 0) ?? []),
    ...(first.errors?.filter((error) => rowIn(error) >= 0) ?? []),
    ...(second.errors?.filter((error) => rowIn(error) >= 0).map(moved) ?? []),
  ];
}
