import { hash } from 'node:crypto';
import type { Data } from '../../common/documents.ts';
import type { SyncRequest } from '../../common/sync-protocol.ts';
import type { Answer } from '../core/errors.ts';
import type { Programs } from '../execution/programs.ts';
import type { ChangeLog } from './change-log.ts';
import type { Changes } from './changes.ts';
import type { Dependencies } from './dependencies.ts';
import { answerWithPages } from './pages.ts';
import { DIGEST_LENGTH, flatten, leaveOut, type Part, split } from './parts.ts';
import type { Run } from './run.ts';
import { sparing, untouched } from './shortcuts.ts';
import { EVERYTHING, userTopic } from './topics.ts';

/** What all of a server's screens share. */
export interface ScreenHost {
  readonly changes: Changes;
  readonly log: ChangeLog;
  readonly dependencies: Dependencies;
  readonly programs: Programs;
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
  #parts: readonly Part[] | undefined;
  /** The digests of the parts that the client has. */
  #known: ReadonlySet<string> = new Set();
  /** A hash of the last answer's errors, if it had any. Such a result is always run and sent whole. */
  #errors: string | undefined;
  #userTopic: string | undefined;

  constructor(host: ScreenHost, request: SyncRequest) {
    this.#host = host;
    this.#request = request;
  }

  /** Runs the query, and gives what the client lacks. `isNew` is false if it lacks nothing. */
  async refresh(run: Run, news?: News): Promise<{ answer: Answer; isNew: boolean }> {
    const { changes, dependencies, programs } = this.#host;
    const { entities, feed } = changes;
    const { operation, variables, context } = run.execution;
    const position = await feed.position();
    const user = changes.options.user?.(context);
    const access = [EVERYTHING, ...(user === undefined ? [] : [userTopic(user)])];
    const isSameUser = access[1] === this.#userTopic;
    const mayLeaveOut = this.#errors === undefined;
    const maySpare =
      this.#parts && news && mayLeaveOut && isSameUser && !access.some((topic) => news.topics.has(topic));
    const spared = maySpare ? untouched(this.#parts ?? [], news.topics) : new Map<string, Part>();

    const answer = await answerWithPages(
      run,
      this.#request.pages,
      spared.size > 0 ? sparing(spared, entities) : undefined,
    );
    const program = programs.start(operation, variables);
    // Where an error has taken the whole result, the root fields still tell what may bring it back.
    const data: Data = answer.data ?? {};
    const found = split(data, { program, variables, entities, dependencies, spared });
    const parts = flatten(found.map(({ part }) => part));
    const topics = new Set(access);
    for (const part of parts) for (const topic of part.topics) topics.add(topic);
    if (!answer.data) for (const topic of this.topics) topics.add(topic);

    const isFirst = this.#parts === undefined;
    const resend = isFirst ? await this.#resume(topics) : news?.own;
    const isKnown = (part: Part): boolean =>
      this.#known.has(part.digest) && !part.topics.some((topic) => resend?.has(topic));
    const errors =
      answer.errors && hash('sha1', JSON.stringify(answer.errors.map(({ path, message }) => [path, message])));
    const isSame = mayLeaveOut && !errors ? leaveOut(found, isKnown) : errors === this.#errors && parts.every(isKnown);

    this.#parts = found.map(({ part }) => part);
    this.#known = new Set(parts.map(({ digest }) => digest));
    this.#errors = errors;
    this.#userTopic = access[1];
    this.topics = topics;
    this.author = changes.authorOf(context);
    const token = `1.${errors ? '' : [...this.#known].slice(0, MAX_DIGESTS).join('')}.${position}`;
    return { answer: { ...answer, extensions: { ...answer.extensions, sync: { token } } }, isNew: isFirst || !isSame };
  }

  /**
   * Takes what the client's token says that it has, and gives the topics that have been logged since. Their parts are
   * sent even if they are equal again, since another answer may have told the client of a value in between.
   */
  async #resume(topics: ReadonlySet<string>): Promise<ReadonlySet<string> | undefined> {
    const [, digests = '', position] = TOKEN.exec(String(this.#request.since)) ?? [];
    if (!digests || !position) return undefined;
    const { entries } = await this.#host.log.read(position, [...topics]);
    const logged = new Set(entries?.flatMap((entry) => entry.topics));
    if (!entries || logged.has(EVERYTHING)) return undefined;
    this.#known = new Set(digests.match(new RegExp(`.{${DIGEST_LENGTH}}`, 'g')));
    return logged;
  }
}
