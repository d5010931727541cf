import { land } from '../client/land.ts';
import { lookUpResolved } from '../client/lookup.ts';
import type { Session } from '../client/session.ts';
import type { Asked, Following, Sync } from '../client/sync.ts';
import type { Clock } from '../common/clock.ts';
import type { ClientError, ResponseBody } from '../common/errors.ts';
import { type SyncRequest, syncIn } from '../common/sync-protocol.ts';
import type { Outcome } from '../common/transport/link.ts';
import { nameOf, pagesOf, storedToken, storeToken } from './cached.ts';
import { forget, isOwn, shownBy } from './departures.ts';
import { Stream, type StreamHost } from './stream.ts';

/** Collecting looks at the whole cache, so it waits for more to leave. */
const COLLECT_MS = 5000;

/** What a project with `@synced` queries ships. */
export const sync = (session: Session, clock: Clock): Sync => new SyncedQueries(session, clock);

/** A client's synced queries. */
class SyncedQueries implements Sync, StreamHost {
  readonly session: Session;
  readonly clock: Clock;
  readonly streams = new Map<string, Stream>();
  /** Whether the server syncs. A token says so, and a stream that ends without one says that it does not. */
  private server: 'unknown' | 'syncs' | 'does not' = 'unknown';
  private readonly reported = new Set<string>();
  private ownChanges = 0;
  private cancelCollection: (() => void) | undefined;

  constructor(session: Session, clock: Clock) {
    this.session = session;
    this.clock = clock;
  }

  fetch(...[asked, paging, send]: Parameters<Sync['fetch']>): Promise<Outcome> | undefined {
    if (paging) return send({ land: (response, write) => this.landPage(asked, response, write) });
    if (!asked.query.synced) return undefined;
    const ask = (): Promise<Outcome> => {
      const request = this.requestFor(asked);
      return send({ sync: () => request, land: (response, write) => this.land(asked, response, write) });
    };
    // An answer that leaves out what the cache had is of no use if that has gone meanwhile. The next will be whole.
    return ask().then((first) => (first.response?.data && !first.error && asked.read() === undefined ? ask() : first));
  }

  follow(asked: Asked, onRefused: () => void): Following {
    const name = nameOf(asked);
    const stream = this.streams.get(name) ?? new Stream(this, asked);
    this.streams.set(name, stream);
    stream.watchers.add(onRefused);
    // A hook may come and go, or go and come back, within one turn.
    const soon = (step: () => void): void => void Promise.resolve().then(step);
    const open = (): void => {
      if (stream.watchers.has(onRefused) && this.server !== 'does not') stream.open();
    };
    return {
      begin: () => soon(() => stream.status === 'idle' && open()),
      needsFetch() {
        if (stream.status === 'refused') open();
        return stream.token === undefined && stream.status !== 'live';
      },
      stop: () => {
        stream.watchers.delete(onRefused);
        soon(() => {
          if (stream.watchers.size > 0 || this.streams.get(name) !== stream) return;
          this.streams.delete(name);
          stream.close();
        });
      },
    };
  }

  isLive(asked: Asked): boolean {
    return (
      Boolean(asked.query.synced) &&
      this.session.connection.isOnline &&
      this.streams.get(nameOf(asked))?.status === 'live'
    );
  }

  close(): void {
    this.cancelCollection?.();
    for (const stream of this.streams.values()) {
      stream.watchers.clear();
      stream.close();
    }
  }

  write(asked: Asked, response: ResponseBody): void {
    const { session } = this;
    const lookup = lookUpResolved(session, asked.query, {
      variables: asked.variables,
      hasTemporaryId: false,
      isEarly: false,
    });
    this.store(asked, response, () =>
      land(session, lookup, response, { flight: session.freshness.takeOff(), keepsPages: true }),
    );
  }

  otherChanges(): number {
    return this.session.store.changes - this.ownChanges;
  }

  ended(error: ClientError | undefined): boolean {
    const isExpired = error?.code === 'UNAUTHENTICATED';
    if (!error || (this.server === 'unknown' && !isExpired)) this.server = 'does not';
    const message =
      this.server === 'does not'
        ? 'The server keeps no change log, so @synced queries are only fetched again on reconnecting.'
        : `A @synced query is not kept in step for now. ${error?.message}`;
    if (!isExpired && !this.reported.has(message)) this.session.storage.report({ kind: 'sync', message, cause: error });
    this.reported.add(message);
    return this.server === 'does not';
  }

  private requestFor(asked: Asked): SyncRequest {
    const stream = this.streams.get(nameOf(asked));
    // With other pages than the stream's, the answer would leave the cache with a list that the server does not know of.
    const pages =
      stream?.status === 'opening' || stream?.status === 'live' ? stream.pages : pagesOf(this.session, asked);
    return { version: 1, since: storedToken(this.session, asked), pages };
  }

  private land(asked: Asked, response: ResponseBody, write: () => void): void {
    const { token } = syncIn(response);
    this.store(asked, response, write);
    if (token) storeToken(this.session, asked, token);
  }

  private landPage(page: Asked, response: ResponseBody, write: () => void): void {
    const steps = [...this.streams.values()].map((stream) => stream.expectPage(page, response));
    write();
    for (const step of steps) step();
  }

  /** Writes an answer, and forgets what has left with it. */
  private store(asked: Asked, response: ResponseBody, write: () => void): void {
    const { session } = this;
    if (syncIn(response).token) this.server = 'syncs';
    // What earlier mutations have done is not this answer's doing.
    if (response.data) session.outbox.makeWay();
    const { changes } = session.store;
    const before = shownBy(session, asked);
    write();
    // A refusal that has erased a root field leaves no result, and nothing of the old one.
    const after =
      before && session.store.changes !== changes && (shownBy(session, asked) ?? (response.errors && new Map()));
    const left = after ? [...before].filter(([key]) => !after.has(key)) : [];
    if (after && left.length > 0) {
      const others = [...this.streams.values()].map((stream) => shownBy(session, stream.asked));
      const isShown = (key: string): boolean => after.has(key) || others.some((shown) => shown?.has(key));
      // After a change of access, even what was only referred to may be a secret.
      const { access } = syncIn(response);
      const own = left.flatMap(([key, place]) =>
        (isOwn(session, key, place) || (access && place.owners.some((owner) => after.has(owner)))) && !isShown(key)
          ? key
          : [],
      );
      if (own.length > 0) forget(session, own, isShown);
      this.cancelCollection ??= this.clock.after(COLLECT_MS, () => {
        this.cancelCollection = undefined;
        session.persistence.collect(true);
      });
    }
    this.ownChanges += session.store.changes - changes;
  }
}
