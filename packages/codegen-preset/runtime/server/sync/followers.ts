import type { GraphQLSchema } from 'graphql';
import { isTransient } from '../../common/error-codes.ts';
import type { SyncRequest } from '../../common/sync-protocol.ts';
import type { Answer } from '../core/errors.ts';
import type { AnswerStream } from '../core/pipeline.ts';
import { Programs } from '../execution/programs.ts';
import type { LogEntry } from './change-log.ts';
import type { Changes } from './changes.ts';
import { Dependencies } from './dependencies.ts';
import type { FeedListener } from './feed.ts';
import { PartPool } from './part-pool.ts';
import { Revisions } from './revision.ts';
import type { Run } from './run.ts';
import { type News, Screen, type ScreenHost } from './screen.ts';
import { EVERYTHING } from './topics.ts';

/** What following a query needs of the pipeline. */
export interface FollowSteps {
  readonly signal: AbortSignal;
  /** Admits the query again, with a new context. Even the first run needs one that is no older than the listening. */
  again(): Promise<Run>;
  refuse(error: unknown): Answer;
}

/** A screen whose client is listening. */
interface Follower {
  readonly screen: Screen;
  /** Nothing until a change reaches it. */
  news: News | undefined;
  wake(): void;
}

/** By topic, who has changed it. */
type Batch = ReadonlyMap<string, ReadonlySet<string | undefined>>;

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;

/** A server's followers, unless `sync` is off. */
export function followersOf(changes: Changes, schema: GraphQLSchema): Followers | undefined {
  const { log, entities, options } = changes;
  const dependencies = new Dependencies(entities, schema, options.narrow);
  return (
    log &&
    new Followers({
      changes,
      log,
      dependencies,
      programs: new Programs(),
      pool: new PartPool(),
      revisions: new Revisions(),
    })
  );
}

/** The synced queries that this instance's clients follow. A change costs only the screens that it reaches. */
export class Followers {
  readonly #host: ScreenHost;
  readonly #byTopic = new Map<string, Set<Follower>>();
  /** What has been read during each run that is under way, since only its result will tell which of that matters. */
  readonly #running = new Set<Batch[]>();
  #count = 0;

  constructor(host: ScreenHost) {
    this.#host = host;
  }

  /** Answers once, with what the client's token does not stand for. */
  async answer(request: SyncRequest, run: Run): Promise<Answer> {
    return (await new Screen(this.#host, request).refresh(run)).answer;
  }

  /** The same, and then again whenever the result changes. What happens while the client reads goes into one answer. */
  async *follow(request: SyncRequest, { signal, again, refuse }: FollowSteps): AnswerStream {
    const { feed } = this.#host.changes;
    const follower: Follower = { screen: new Screen(this.#host, request), news: undefined, wake() {} };
    const onAbort = (): void => follower.wake();
    let retry: NodeJS.Timeout | undefined;
    let retryMs = FIRST_RETRY_MS;
    signal.addEventListener('abort', onAbort);
    this.#count++;
    try {
      await feed.listen(this.#hear);
      while (!signal.aborted) {
        clearTimeout(retry);
        const { answer, isNew } = await this.#refresh(follower, again);
        const codes = answer.errors?.map(({ extensions }) => extensions.code) ?? [];
        // Clients take this for the end of the stream, and renew their sign-in.
        if (codes[0] === 'UNAUTHENTICATED') {
          yield { errors: answer.errors?.slice(0, 1) ?? [] };
          return;
        }
        if (codes.some(isTransient)) retry = setTimeout(() => tell(follower, EVERYTHING), retryMs).unref();
        retryMs = codes.some(isTransient) ? Math.min(2 * retryMs, LAST_RETRY_MS) : FIRST_RETRY_MS;
        if (isNew) yield answer;
        if (!follower.news && !signal.aborted) await new Promise<void>((resolve) => (follower.wake = resolve));
      }
    } catch (error) {
      if (!signal.aborted) yield refuse(error);
    } finally {
      clearTimeout(retry);
      signal.removeEventListener('abort', onAbort);
      this.#index(follower, follower.screen.topics, new Set());
      if (--this.#count === 0) feed.leave(this.#hear);
    }
  }

  async #refresh(follower: Follower, admit: () => Promise<Run>): ReturnType<Screen['refresh']> {
    const { screen } = follower;
    const batches: Batch[] = [];
    const before = screen.topics;
    this.#running.add(batches);
    try {
      const { news } = follower;
      follower.news = undefined;
      return await screen.refresh(await admit(), news);
    } finally {
      this.#running.delete(batches);
      if (screen.topics !== before) this.#index(follower, before, screen.topics);
      for (const batch of batches)
        for (const [topic, authors] of batch)
          if (screen.topics.has(topic) && !before.has(topic)) tell(follower, topic, authors);
    }
  }

  #index(follower: Follower, before: ReadonlySet<string>, now: ReadonlySet<string>): void {
    for (const topic of before) {
      const followers = now.has(topic) ? undefined : this.#byTopic.get(topic);
      if (followers?.delete(follower) && followers.size === 0) this.#byTopic.delete(topic);
    }
    for (const topic of now)
      if (!before.has(topic)) this.#byTopic.set(topic, (this.#byTopic.get(topic) ?? new Set<Follower>()).add(follower));
  }

  readonly #hear: FeedListener = (entries) => {
    const batch = batchOf(entries ?? [{ topics: [EVERYTHING] }]);
    for (const batches of this.#running) batches.push(batch);
    for (const [topic, authors] of batch)
      for (const follower of this.#byTopic.get(topic) ?? []) tell(follower, topic, authors);
  };
}

function batchOf(entries: readonly Pick<LogEntry, 'topics' | 'by'>[]): Batch {
  const batch = new Map<string, Set<string | undefined>>();
  for (const { topics, by } of entries)
    for (const topic of topics) batch.set(topic, (batch.get(topic) ?? new Set<typeof by>()).add(by));
  return batch;
}

/**
 * What a user has changed themselves is sent even if someone has changed it back, since their mutation's answer has told
 * their cache otherwise. Anyone else's change that leaves the result as it was is none of their business.
 */
function tell(follower: Follower, topic: string, authors?: ReadonlySet<string | undefined>): void {
  follower.news ??= { topics: new Set() };
  const { screen, news, wake } = follower;
  news.topics.add(topic);
  if (authors?.has(screen.author)) news.own = (news.own ?? new Set<string>()).add(topic);
  wake();
}
