import type { FetchPolicy } from '../client/results.ts';
import { type AnyClient, sessions } from '../client/sessions.ts';
import { type Clock, systemClock } from '../common/clock.ts';
import type { Arguments, Typed } from '../common/documents.ts';
import { stableStringify } from '../common/keys.ts';

/** How long a result waits for a component that has yet to mount. */
const KEEP_MS = 30_000;
/** React renders a component that has thrown once more, and must then get the same error and not another request. */
const KEEP_FAILURE_MS = 1000;

/** The options of a query that a component suspends on. */
export interface SuspenseOptions {
  readonly fetchPolicy?: Exclude<FetchPolicy, 'cache-only' | 'no-cache'> | undefined;
}

/** What the web's and the mobile client's results have alike. */
export interface Arrived {
  readonly data?: unknown;
  readonly error?: Error | undefined;
  readonly stale: boolean;
}

type Watch = (
  query: object,
  variables: object,
  options: object,
) => {
  subscribe(listener: (result: Arrived) => void): { unsubscribe(): void };
};

const byClient = new WeakMap<object, Map<object, Map<string, Resource>>>();

/**
 * A query that is followed from before its component has mounted. A component that suspends keeps no state, so this is
 * where it finds its result on the next try.
 */
export class Resource {
  result: Arrived | undefined;
  /** Resolves with the first result. */
  readonly arrival: Promise<void>;
  /** What a component waits for while there is no result. */
  awaited: Promise<void>;
  private readonly listeners = new Set<() => void>();
  private readonly clock: Clock;
  private readonly start: () => () => void;
  private stop: (() => void) | undefined;
  private cancelRelease: (() => void) | undefined;
  private hasThrown = false;

  constructor(clock: Clock, watch: () => ReturnType<Watch>, siblings: Map<string, Resource>, key: string) {
    this.clock = clock;
    let arrive = (): void => {};
    this.arrival = new Promise((resolve) => {
      arrive = resolve;
    });
    this.awaited = this.arrival;
    this.start = () => {
      const watching = watch().subscribe((result) => this.take(result) && arrive());
      siblings.set(key, this);
      return () => {
        watching.unsubscribe();
        if (siblings.get(key) === this) siblings.delete(key);
      };
    };
    this.stop = this.start();
  }

  get hasFailed(): boolean {
    return this.result !== undefined && this.result.data === undefined;
  }

  readonly read = (): Arrived | undefined => this.result;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.cancelRelease?.();
    this.stop ??= this.start();
    return () => {
      this.listeners.delete(listener);
      // Strict mode subscribes again at once.
      void Promise.resolve().then(() => this.release());
    };
  };

  /** Its error is being thrown. An error boundary that tries again after this gets a new request. */
  noteThrown(): void {
    if (!this.hasThrown) this.releaseAfter(KEEP_FAILURE_MS);
    this.hasThrown = true;
  }

  /** Ends it, unless a component is following it. */
  release(): void {
    if (this.listeners.size > 0) return;
    this.cancelRelease?.();
    this.stop?.();
    this.stop = undefined;
  }

  private take({ data, error, stale }: Arrived): boolean {
    if (!data && !error) return false;
    const last = this.result;
    if (last && last.data === data && last.error === error && last.stale === stale) return true;
    this.result = { data: data ?? undefined, error, stale };
    if (Object((error as { networkError?: object } | undefined)?.networkError ?? error).kind === 'aborted') {
      // The client has been closed, so its components wait for the next one. No timer may hold it, as a server has many.
      this.result = undefined;
      this.awaited = new Promise(() => {});
      this.cancelRelease?.();
    } else if (!last && this.listeners.size === 0) this.releaseAfter(KEEP_MS);
    for (const listener of [...this.listeners]) listener();
    return true;
  }

  private releaseAfter(milliseconds: number): void {
    this.cancelRelease?.();
    this.cancelRelease = this.clock.after(milliseconds, () => this.release());
  }
}

/** The resource of a query, which starts it unless it has been. */
export function resourceOf(
  client: AnyClient,
  query: object,
  variables: object = {},
  { fetchPolicy = 'cache-first' }: SuspenseOptions = {},
): Resource {
  const queries = byClient.get(client) ?? new Map<object, Map<string, Resource>>();
  const siblings = queries.get(query) ?? new Map<string, Resource>();
  byClient.set(client, queries.set(query, siblings));
  const key = stableStringify([variables, fetchPolicy]);
  // urql's `query` is what the mobile client calls `watch`.
  const watch = (): ReturnType<Watch> =>
    'watch' in client
      ? (client.watch as Watch)(query, variables, { fetchPolicy })
      : (client as unknown as { query: Watch }).query(query, variables, { requestPolicy: fetchPolicy });
  return siblings.get(key) ?? new Resource(sessions.get(client)?.clock ?? systemClock, watch, siblings, key);
}

/**
 * Starts a query that a route is about to show, so that it loads beside the route's code. It resolves when there is a
 * result, and a failure is left for the component to meet.
 */
export function preload<Variables>(
  client: AnyClient,
  query: Typed<unknown, Variables, unknown>,
  ...[variables, options]: Arguments<Variables, SuspenseOptions>
): Promise<void> {
  const resource = (): Resource => resourceOf(client, query, variables as object | undefined, options);
  const known = resource();
  if (known.hasFailed) known.release();
  return (known.hasFailed ? resource() : known).arrival;
}
