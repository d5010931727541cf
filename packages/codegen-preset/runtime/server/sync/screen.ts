import { hash } from 'node:crypto';
import type { Data } from '../../common/documents.ts';
import type { SyncRequest } from '../../common/sync-protocol.ts';
import type { Answer } from '../core/errors.ts';
import type { Programs } from '../execution/programs.ts';
import type { ChangeLog } from './change-log.ts';
import type { Changes } from './changes.ts';
import type { Dependencies } from './dependencies.ts';
import { answerWithPages } from './pages.ts';
import type { PartPool } from './part-pool.ts';
import { DIGEST_LENGTH, flatten, leaveOut, type Part, summaryOf } from './parts.ts';
import type { Run } from './run.ts';
import { Spared } from './shortcuts.ts';
import { split } from './split.ts';
import { EVERYTHING, userTopic } from './topics.ts';

/** What all of a server's screens share. */
export interface ScreenHost {
  readonly changes: Changes;
  readonly log: ChangeLog;
  readonly dependencies: Dependencies;
  readonly programs: Programs;
  readonly pool: PartPool;
}

/** The topics that have changed since a screen's last run, and those of them that its own user has changed. */
export interface News {
  readonly topics: Set<string>;
  readonly own: Set<string>;
}

/** Clients store tokens. One of another version gets a whole answer. */
const TOKEN = /^1\.([\w-]*)\.(.{1,10000})$/;
/** Past this many parts, the rest are sent again after a gap. */
const MAX_DIGESTS = 4000;

/** One client's result for a synced query: what it has been sent, and what that depends on. */
export class Screen {
  topics: ReadonlySet<string> = new Set();
  /** What the entries of this user's own mutations have as `by`. */
  author: string | undefined;
  readonly #host: ScreenHost;
  readonly #request: SyncRequest;
  /** The parts of the last result's root fields. */
  #roots: readonly Part[] | undefined;
  /** A hash of the last answer's errors, if it had any. Such a result is always run and sent whole. */
  #errors: string | undefined;
  #user: string | undefined;
  /** The topics after which nothing is spared. */
  #access: readonly string[] = [];

  constructor(host: ScreenHost, request: SyncRequest) {
    this.#host = host;
    this.#request = request;
  }

  /** Runs the query, and gives what the client lacks. `isNew` is false if it lacks nothing. */
  async refresh(run: Run, news?: News): Promise<{ answer: Answer; isNew: boolean }> {
    const { changes, dependencies, programs, pool } = this.#host;
    const { entities, feed } = changes;
    const { operation, variables, context } = run.execution;
    const position = await feed.position();
    const before = this.#roots;
    const user = changes.options.user?.(context);
    const isSameUser = before !== undefined && user === this.#user;
    const access = isSameUser ? this.#access : [EVERYTHING, ...(user === undefined ? [] : [userTopic(user)])];
    const mayLeaveOut = this.#errors === undefined;
    const hasSameAccess = isSameUser && news && !access.some((topic) => news.topics.has(topic));
    const maySpare = hasSameAccess && mayLeaveOut;
    const spared = maySpare ? new Spared(before, news.topics, entities) : undefined;

    const answer = await answerWithPages(run, this.#request.pages, spared);
    const program = programs.start(operation, variables);
    // Where an error has taken the whole result, the root fields still tell what may bring it back.
    const data: Data = answer.data ?? {};
    const { roots, found } = split(data, { program, variables, entities, dependencies, pool, spared });
    const keepsTopics = isSameUser && mayLeaveOut && haveSameTopics(before, roots);
    const topics = keepsTopics ? this.topics : topicsOf(roots, answer.data ? access : [...access, ...this.topics]);

    const { digests, resend } = before
      ? { digests: before.map((root) => summaryOf(root).digests), resend: news?.own }
      : await this.#resume(topics);
    const isKnown = (part: Part): boolean =>
      digests.some((known) => known.has(part.digest)) && !part.topics.some((topic) => resend?.has(topic));
    const errors =
      answer.errors && hash('sha1', JSON.stringify(answer.errors.map(({ path, message }) => [path, message])));
    const isSame =
      mayLeaveOut && !errors ? leaveOut(found, isKnown) : errors === this.#errors && flatten(roots).every(isKnown);

    this.#roots = roots;
    this.#errors = errors;
    this.#user = user;
    this.#access = access;
    this.topics = topics;
    if (!isSameUser) this.author = changes.authorOf(context);
    const has = errors ? '' : roots.map((root) => summaryOf(root).text).join('');
    const token = `1.${has.slice(0, MAX_DIGESTS * DIGEST_LENGTH)}.${position}`;
    const hasNewAccess = before
      ? !hasSameAccess
      : this.#request.since && access.some((topic) => resend?.has(topic) ?? true);
    const sync = hasNewAccess ? { token, access: true } : { token };
    return { answer: { ...answer, extensions: { ...answer.extensions, sync } }, isNew: !before || !isSame };
  }

  /**
   * Gives the digests of the parts that the client's token says it has, and the topics that have been logged since. Their parts are
   * sent even if they are equal again, since another answer may have told the client of a value in between.
   */
  async #resume(
    topics: ReadonlySet<string>,
  ): Promise<{ digests: ReadonlySet<string>[]; resend?: ReadonlySet<string> }> {
    const [, digests = '', position] = TOKEN.exec(String(this.#request.since)) ?? [];
    if (!digests || !position) return { digests: [] };
    const { entries } = await this.#host.log.read(position, [...topics]);
    const logged = new Set(entries?.flatMap((entry) => entry.topics));
    if (!entries || logged.has(EVERYTHING)) return { digests: [] };
    return { digests: [new Set(digests.match(new RegExp(`.{${DIGEST_LENGTH}}`, 'g')))], resend: logged };
  }
}

function topicsOf(roots: readonly Part[], others: readonly string[]): Set<string> {
  const topics = new Set(others);
  for (const root of roots) for (const topic of summaryOf(root).topics) topics.add(topic);
  return topics;
}

function haveSameTopics(before: readonly Part[], now: readonly Part[]): boolean {
  return (
    before.length === now.length &&
    now.every((root, index) => summaryOf(root).allTopics === summaryOf(before[index] as Part).allTopics)
  );
}
