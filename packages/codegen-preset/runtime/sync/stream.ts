import type { Session } from '../client/session.ts';
import type { Asked } from '../client/sync.ts';
import { backoff, type Clock } from '../common/clock.ts';
import { equal } from '../common/equal.ts';
import { ClientError, type ResponseBody } from '../common/errors.ts';
import { rowsOf } from '../common/pages.ts';
import { repeatRestorer } from '../common/repeats.ts';
import { type LoadedPages, syncIn } from '../common/sync-protocol.ts';
import { valueAt } from '../common/values.ts';
import { listPagedBy, pagesOf, storedToken, storeToken } from './cached.ts';

/** What a stream needs of its client. */
export interface StreamHost {
  readonly session: Session;
  readonly clock: Clock;
  write(asked: Asked, response: ResponseBody): void;
  /** How often the cache has been changed by anything but a synced answer. */
  otherChanges(): number;
  /** The server has ended a stream. Says whether that is because it does not sync at all. */
  ended(error: ClientError | undefined): boolean;
}

/** How often it looks whether the mutations that have crossed an answer are over. */
const CROSSING_MS = 250;

/** One synced query's line to the server, for all its watchers. */
export class Stream {
  readonly asked: Asked;
  /** Each watcher's `onRefused`. */
  readonly watchers = new Set<() => void>();
  /** `live` once the server has answered, and `refused` while it waits to try again. */
  status: 'idle' | 'opening' | 'live' | 'refused' = 'idle';
  token: string | undefined;
  /** What the server is asked to follow. */
  pages: LoadedPages[] = [];
  private readonly host: StreamHost;
  private connection: AbortController | undefined;
  private refusals = 0;
  /** The newest token, while a mutation's answer that may be older than it is still to be written. */
  private crossed: { token: string; readonly otherChanges: number } | undefined;
  private cancelTimer = (): void => {};

  constructor(host: StreamHost, asked: Asked) {
    this.host = host;
    this.asked = asked;
  }

  /** Starts from the stored token, or after a refusal tries again. */
  open(): void {
    if (this.status === 'opening' || this.status === 'live') return;
    this.token = storedToken(this.host.session, this.asked);
    this.pages = pagesOf(this.host.session, this.asked);
    this.connect();
  }

  /**
   * Call before a later page is written, and what it gives afterwards. The server then follows that page too. A change may
   * have moved the list's end meanwhile, so that the page has joined nowhere. The stream then brings it.
   */
  expectPage(page: Asked, { data }: ResponseBody): () => void {
    const { session } = this.host;
    const { path } = listPagedBy(page, this.asked) ?? {};
    const before = pagesOf(session, this.asked);
    return () => {
      const pages = pagesOf(session, this.asked).map((list) => {
        const isDropped = list.path === path && before.some((old) => equal(old, list));
        const more = isDropped ? rowsOf(valueAt(data, path)).length : 0;
        const wanted = more > 0 ? { ...list, rows: list.rows + more, hasMore: false } : list;
        return this.pages.find((old) => old.path === list.path && old.rows >= wanted.rows) ?? wanted;
      });
      if (!this.connection || pages.length === 0 || equal(pages, this.pages)) return;
      this.pages = pages;
      this.connect();
    };
  }

  close(): void {
    this.cancelTimer();
    this.connection?.abort();
    this.connection = undefined;
    this.crossed = undefined;
    this.status = 'idle';
  }

  private connect(): void {
    const { session } = this.host;
    const { query, variables } = this.asked;
    this.close();
    const connection = new AbortController();
    const { signal } = connection;
    this.connection = connection;
    this.status = 'opening';
    const restore = repeatRestorer();
    const next = (response: ResponseBody): void => {
      const whole = restore(response);
      if (whole instanceof ClientError) this.end(whole);
      else this.receive(whole);
    };
    const sent = session.connection.send({
      ...session.network.request(query, variables),
      // That is how links and exchanges know a request that stays open.
      kind: 'subscription',
      signal,
      sync: () => ({ version: 1, follow: true, since: this.token, pages: this.pages }),
      events: {
        opened: () => session.connection.setOnline(true),
        next: (response) => signal.aborted || next(response),
      },
    });
    void sent.then(({ response, error }) => {
      if (signal.aborted || error?.kind === 'aborted') return;
      if (response?.data && !error) this.receive(response);
      if (!signal.aborted) this.end(error);
    });
  }

  private receive(response: ResponseBody): void {
    const { host, asked } = this;
    const { token } = syncIn(response);
    this.status = 'live';
    host.write(asked, response);
    if (token === undefined) this.end(undefined);
    else if (this.crossed) this.crossed.token = token;
    else if (host.session.connection.mutations > 0) {
      this.crossed = { token, otherChanges: host.otherChanges() };
      this.awaitMutations();
    } else this.keep(token);
  }

  private keep(token: string): void {
    this.token = token;
    this.refusals = 0;
    storeToken(this.host.session, this.asked, token);
  }

  /** If their answers change anything, the server is asked again from the older token, and has the last word. */
  private awaitMutations(): void {
    const { host } = this;
    const { session, clock } = host;
    this.cancelTimer = clock.after(CROSSING_MS, () => {
      const { crossed } = this;
      if (session.connection.mutations > 0) this.awaitMutations();
      else if (crossed?.otherChanges !== host.otherChanges()) this.connect();
      else {
        this.crossed = undefined;
        this.keep(crossed.token);
      }
    });
  }

  private end(error: ClientError | undefined): void {
    const { clock } = this.host;
    this.close();
    if (this.host.ended(error)) return;
    this.status = 'refused';
    this.cancelTimer = clock.after(backoff(clock, this.refusals), () => this.open());
    if (this.refusals++ === 0) for (const onRefused of [...this.watchers]) onRefused();
  }
}
