import type { OperationInfo, Variables } from '../common/documents.ts';
import { isGone, type ResponseBody } from '../common/errors.ts';
import type { PageInfo } from '../common/pages.ts';
import { type Path, valueAt } from '../common/values.ts';

/** In pages. */
const MAX_CATCH_UP = 20;

/** A query that lacks some pages. */
interface Behind {
  readonly query: OperationInfo;
  readonly variables: Variables;
  read(): unknown;
}

/** What a client does for paged lists besides joining their pages. Only a project with a `@connection` ships it. */
export class Pager {
  /** By query on screen, how many watchers it has. */
  private readonly queries = new Map<OperationInfo, number>();
  /** The requests for later pages that have come once with rows lost to errors. */
  private readonly broken = new Set<string>();

  /** Notes that a query has come on screen, or with -1 has gone. */
  count(query: OperationInfo, more: 1 | -1): void {
    const count = (this.queries.get(query) ?? 0) + more;
    if (count > 0) this.queries.set(query, count);
    else this.queries.delete(query);
  }

  /** Whether another query on screen has a `@connection` with a key of this one's. */
  sharesPages({ name, connections = [] }: OperationInfo): boolean {
    const isShared = (other: OperationInfo): boolean =>
      other.name !== name && Boolean(other.connections?.some(({ key }) => connections.some((own) => own.key === key)));
    return [...this.queries.keys()].some(isShared);
  }

  /** Joining a page with lost rows would move the list's end past them, so it gets a second chance. Then the list goes on. */
  givesSecondChance(request: string, response: ResponseBody | undefined): boolean {
    return !this.broken.has(request) && hasLostRows(response) && Boolean(this.broken.add(request));
  }

  /** Fetches the later pages that another screen has loaded with fewer fields. Gives `false` if a request has failed. */
  async catchUp(
    { query, variables, read }: Behind,
    first: ResponseBody,
    fetchPage: (variables: Variables) => Promise<ResponseBody | undefined>,
  ): Promise<boolean> {
    const { after, path = [] } = query.connections?.find((list) => list.after && !list.isInList) ?? {};
    let response: ResponseBody | undefined = first;
    for (let count = 0; after && count < MAX_CATCH_UP && read() === undefined; count++) {
      const info = valueAt(response?.data, [...path, 'pageInfo']) as PageInfo | undefined;
      if (!info?.hasNextPage || !info.endCursor) break;
      response = await fetchPage({ ...variables, [after]: info.endCursor });
    }
    return Boolean(response?.data);
  }
}

/** Whether an error that may pass has made a row null. */
function hasLostRows({ data, errors }: ResponseBody = {}): boolean {
  const isLost = (path: Path): boolean => {
    const row = valueAt(data, path);
    return typeof path[path.length - 1] === 'number' && (row === null || valueAt(row, ['node']) === null);
  };
  return Boolean(
    errors?.some((error) => !isGone(error) && error.path?.some((_key, end, path) => isLost(path.slice(0, end + 1)))),
  );
}
