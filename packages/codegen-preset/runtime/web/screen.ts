import type { OperationResult } from 'urql';
import { land } from '../client/land.ts';
import { lookUp } from '../client/lookup.ts';
import { type QueryOptions, type Result, resultOf } from '../client/results.ts';
import type { Session } from '../client/session.ts';
import { watchQuery } from '../client/watch.ts';
import type { Data } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { errorOf, isUnreachable, type ResponseBody } from '../common/errors.ts';
import { isPaging } from '../common/pages.ts';
import { outcomeOf } from '../common/transport/link.ts';
import type { WebOperation } from './compiler.ts';
import type { Facts } from './facts.ts';
import { toUrqlResult } from './results.ts';

/** What a query has last given. urql asks again by starting it afresh, and this lasts from one start to the next. */
export interface Screen {
  data?: unknown;
  extensions?: Data | undefined;
}

interface ScreenQuery extends WebOperation, Pick<QueryOptions, 'update'> {
  readonly source: NonNullable<WebOperation['source']>;
  /** The page has markup from a server's answer to it, which a later exchange holds. */
  readonly isRendered: boolean | undefined;
}

/** Follows a query for urql, until the function that it gives is called. */
export function startQuery(
  session: Session,
  compiled: ScreenQuery,
  showMasked: Facts['showMasked'],
  screen: Screen,
  next: (result: OperationResult) => void,
): () => void {
  const { source, update } = compiled;
  const { requestPolicy } = source.context;
  // What was stored on an earlier visit is older than that answer, and must not stand in for it.
  const takesRendered = compiled.isRendered && session.isReady && requestPolicy !== 'cache-only';
  const fetchPolicy = takesRendered ? 'network-only' : requestPolicy;
  let last: (Result<unknown> & { readonly isMoreComing: boolean }) | undefined;
  /** A later exchange, such as `ssrExchange`, may answer at once. The first render must have that. */
  let immediate: ResponseBody | undefined;
  const query: WebOperation = {
    ...compiled,
    onResponse(response) {
      screen.extensions = response.extensions;
      immediate = response;
    },
  };

  function emit(given: Result<unknown>, isFetching: boolean): void {
    const { error } = given;
    // A refresh that cannot reach the server leaves the rows where they are.
    const keepsData =
      given.data === undefined && screen.data !== undefined && error !== undefined && isUnreachable(error);
    if (!keepsData) screen.data = given.data;
    const plain = (): unknown => (equal(last?.data, screen.data) ? last?.data : screen.data);
    const data = showMasked ? showMasked(compiled.document, last?.data, screen.data) : plain();
    const stale = keepsData || given.stale;
    const isMoreComing = stale && isFetching;
    const previous = last;
    last = { data, error, stale, isMoreComing };
    if (previous && Object.entries(last).every(([name, value]) => Reflect.get(previous, name) === value)) return;

    const result = toUrqlResult(source, data, error, screen.extensions, { stale: isMoreComing });
    next(result);
    if (!stale || isFetching) return;
    // To urql, stale means that more is coming, and a promise would wait for that. Now that any has been let go, the
    // result can say what it is.
    result.stale = true;
    next({ ...result });
  }

  const stop = watchQuery(session, query, source.variables, { fetchPolicy, update, givesAnswer: true }, emit);
  if (!session.isReady && (fetchPolicy === 'cache-first' || fetchPolicy === 'cache-and-network')) {
    // The watcher waits for the storage, but a page that is being hydrated cannot. So the later exchanges are asked for
    // what they have at hand, and the question is withdrawn before it can reach the network.
    if (screen.data) emit(resultOf(screen.data), false);
    else {
      const controller = new AbortController();
      const request = session.network.request(query, session.prepare(query, source.variables).variables);
      void outcomeOf(session.network.send({ ...request, signal: controller.signal }));
      controller.abort();
    }
  }
  if (immediate?.data) emit(keep(session, query, source.variables, immediate), false);
  return stop;
}

/** Stores a response now, and gives its result. urql's hooks leave as soon as they have one, which ends the request. */
function keep(session: Session, query: WebOperation, given: unknown, response: ResponseBody): Result<unknown> {
  const lookup = lookUp(session, query, given);
  const { variables } = lookup;
  // The exchange that has answered may ask for newer data at once, and that must not join the request that it has answered.
  session.watchers.inFlight.clear();
  // The watcher writes the response too, and a later page must not be joined twice.
  if (!isPaging(query, variables)) {
    land(session, lookup, response, { flight: session.freshness.takeOff() });
    const data = response.errors?.length ? undefined : lookup.read();
    if (data) return resultOf(data);
  }
  return session.detached(query, variables, response, errorOf(response));
}
