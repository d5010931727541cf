import { hash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { Variables } from '../../common/documents.ts';
import type { Context } from '../core/context.ts';
import type { Answer } from '../core/errors.ts';
import type { Facts } from '../core/facts.ts';
import type { Execution } from '../core/operation.ts';
import { credentialsOf } from '../mutations/idempotency.ts';
import { type ChangeLog, type LogEntry, type LoggedChange, type LogScope, memoryLog } from './change-log.ts';
import { Feed, type FeedListener } from './feed.ts';
import { checkOptions, type SyncOptions } from './options.ts';
import { Entities } from './topics.ts';

/** What one mutation has to do with the log. */
export interface Journal {
  readonly execution: Execution;
  readonly base: Variables | undefined;
  readonly entries: LogEntry[];
  /** From its first declared field on: the check for conflicts, and what gives up the locks that this has taken. */
  checked?: Promise<void>;
  release?: () => void;
}

const CHANGES = Symbol('changes');
const TRIM_MS = 600_000;

/** A server's change log, with what goes into it and what comes out. */
export class Changes {
  /** Without one, `sync` is off. */
  readonly log: ChangeLog | undefined;
  readonly feed: Feed;
  readonly entities: Entities;
  readonly options: SyncOptions;
  readonly #app: FastifyInstance;
  readonly #journals = new WeakMap<Context, Journal>();

  constructor(app: FastifyInstance, facts: Facts, options: SyncOptions | false) {
    const { log = memoryLog(), pollMs = 1000, wakeUps } = options || {};
    checkOptions(options || {});
    this.log = options ? log : undefined;
    this.feed = new Feed(log, pollMs, app.log);
    this.entities = new Entities(facts);
    this.options = options || {};
    this.#app = app;

    const trim = (): unknown =>
      log.trim?.().catch((error) => app.log.warn({ err: error }, 'Cannot trim the change log'));
    const trimming = setInterval(trim, TRIM_MS).unref();
    app.decorate<Changes>(CHANGES, this);
    app.addHook('onReady', async () => void (await wakeUps?.subscribe(() => this.feed.wake())));
    app.addHook('onClose', async () => {
      clearInterval(trimming);
      this.feed.close();
    });
  }

  /** The journal of the mutation that is running with a context. */
  journalOf(context: Context): Journal | undefined {
    return this.#journals.get(context);
  }

  /** What an entry's `by` is for a context. */
  authorOf(context: Context): string | undefined {
    // A direct call has only the context that its caller has given.
    const who = 'reply' in context ? (this.options.user ?? credentialsOf)(context) : undefined;
    return hash('sha256', String(who ?? ''), 'base64url').slice(0, 16);
  }

  /** Logs changes with the running mutation, or else now. Throws at once if one does not fit the schema. */
  add(changes: readonly LoggedChange[], scope: LogScope): Promise<void> {
    const { log, entities } = this;
    const { context } = scope;
    const by = context && this.authorOf(context);
    const entries = changes.map((change): LogEntry => {
      const topics = entities.topicsOf(this.#app.graphql.schema, change, this.options.user !== undefined);
      return { version: 1, change: JSON.parse(JSON.stringify(change)), topics, by };
    });
    const journal = context && this.#journals.get(context);
    if (!journal && log) return log.append(entries, scope).then(() => this.#wake());
    for (const entry of entries) journal?.entries.push(entry);
    return Promise.resolve();
  }

  /** Runs a mutation with a journal. `run` calls what it is given inside the transaction, if there is one. */
  async record(
    execution: Execution,
    base: Variables | undefined,
    hasTransaction: boolean,
    execute: () => Promise<Answer>,
    run: (execute: () => Promise<Answer>) => Promise<Answer>,
  ): Promise<Answer> {
    const { log } = this;
    const { context } = execution;
    const journal: Journal = { execution, base, entries: [] };
    const { entries } = journal;
    try {
      return await run(async () => {
        this.#journals.set(context, journal);
        const answer = await execute().finally(() => this.#journals.delete(context));
        if (hasTransaction && answer.errors) entries.length = 0;
        if (log?.transactional && entries.length > 0) await log.append(entries, { context });
        return answer;
      });
    } finally {
      journal.release?.();
      // A commit that has failed may have been made all the same.
      if (log && entries.length > 0) {
        const fail = (error: unknown): void => this.#app.log.error({ err: error }, 'Cannot write the change log');
        if (!log.transactional) await log.append(entries, { context }).catch(fail);
        this.#wake();
      }
    }
  }

  #wake(): void {
    this.feed.wake();
    const publish = async (): Promise<unknown> => this.options.wakeUps?.publish();
    publish().catch((error) => this.#app.log.warn({ err: error }, 'Cannot wake the other instances'));
  }
}

function changesOf(app: FastifyInstance | undefined): Changes {
  const changes = app && (Reflect.get(app, CHANGES) as Changes | undefined);
  if (!changes) throw new Error("Pass a resolver's context, or the Fastify app once it has registered graphqlPlugin.");
  return changes;
}

/**
 * Tells `@synced` queries of a write that no declared mutation makes. With a mutation's context it is logged if that
 * commits, and need not be awaited. With the app it is logged now, or in `transaction` if you give the log's kind of one.
 */
export function logChange(
  where: Context | FastifyInstance,
  change: LoggedChange | readonly LoggedChange[],
  transaction?: unknown,
): Promise<void> {
  const context = CHANGES in where ? undefined : (where as Context);
  return changesOf(context ? context.app : (where as FastifyInstance)).add([change].flat(), { context, transaction });
}

/**
 * Calls `listener` with what any instance commits from now on, or with nothing if changes may have been missed. Resolves
 * with the function that stops that.
 */
export async function followChanges(
  app: FastifyInstance,
  listener: (changes: readonly LoggedChange[] | undefined) => void,
): Promise<() => void> {
  const { feed, log } = changesOf(app);
  if (!log) throw new Error('There is no change log to follow, since the option "sync" is false.');
  const hear: FeedListener = (entries) => listener(entries?.map(({ change }) => change));
  await feed.listen(hear);
  return () => feed.leave(hear);
}
