import { hash } from 'node:crypto';
import type { Data } from '../../common/documents.ts';
import type { Repeat, SyncAnswer, SyncRequest } from '../../common/sync-protocol.ts';
import type { Answer } from '../core/errors.ts';
import type { FieldPlan } from '../execution/plan.ts';
import type { Programs } from '../execution/programs.ts';
import type { ChangeLog } from './change-log.ts';
import type { Changes } from './changes.ts';
import type { Dependencies } from './dependencies.ts';
import { Lack, type Rows } from './lack.ts';
import { answerWithPages } from './pages.ts';
import type { PartPool } from './part-pool.ts';
import { type Found, flatten, leaveOut, type Part, summaryOf } from './parts.ts';
import type { Outcome, Revisions } from './revision.ts';
import type { Run } from './run.ts';
import { Spared } from './shortcuts.ts';
import { type Splitting, split } from './split.ts';
import { knowledgeIn, knowledgeOf, knows, tokenOf } from './token.ts';
import { EVERYTHING, userTopic } from './topics.ts';

/** What all of a server's screens share. */
export interface ScreenHost {
  readonly changes: Changes;
  readonly log: ChangeLog;
  readonly dependencies: Dependencies;
  readonly programs: Programs;
  readonly pool: PartPool;
  readonly revisions: Revisions;
}

/** The topics that have changed since a screen's last run, and those of them that its own user has changed. */
export interface News {
  readonly topics: Set<string>;
  own?: Set<string>;
}

/** How a result differs from what the client has. */
interface Difference {
  readonly roots: readonly Part[];
  readonly isSame: boolean;
  readonly repeats?: readonly Repeat[] | undefined;
  /** For a client that has come with a token, the topics that have been logged since, if the log can tell. */
  readonly logged?: ReadonlySet<string> | undefined;
}

/** One client's result for a synced query: what it has been sent, and what that depends on. */
export class Screen {
  topics: ReadonlySet<string> = new Set();
  /** What the entries of this user's own mutations have as `by`. */
  author: string | undefined;
  readonly #host: ScreenHost;
  readonly #request: SyncRequest;
  /** The parts of the last result's root fields. */
  #roots: readonly Part[] | undefined;
  /** By root field, the rows that it had when it was last sent. Those of a whole result are not worth their memory. */
  #rows: Map<string, Rows> | undefined;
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
    const { changes, dependencies, programs, pool, revisions } = this.#host;
    const { entities, feed } = changes;
    const { operation, variables, context } = run.execution;
    const reached = feed.position();
    const position = typeof reached === 'string' ? reached : await reached;
    const before = this.#roots;
    const user = changes.options.user?.(context);
    const isSameUser = before !== undefined && user === this.#user;
    const access = isSameUser ? this.#access : [EVERYTHING, ...(user === undefined ? [] : [userTopic(user)])];
    const hadErrors = this.#errors !== undefined;
    const hasSameAccess = isSameUser && news && !access.some((topic) => news.topics.has(topic));
    const program = programs.start(operation, variables);
    const spared =
      hasSameAccess && !hadErrors
        ? new Spared(before, news.topics, entities, (root, changed) => revisions.of(program, root, changed, news.own))
        : undefined;

    const answer = await answerWithPages(run, this.#request.pages, spared);
    // Where an error has taken the whole result, the root fields still tell what may bring it back.
    const data: Data = answer.data ?? {};
    const others = answer.data ? access : [...access, ...this.topics];
    const splitting = { program, variables, entities, dependencies, pool, spared };
    const errors =
      answer.errors && hash('sha1', JSON.stringify(answer.errors.map(({ path, message }) => [path, message])));
    const { roots, isSame, repeats, logged } =
      spared && !errors
        ? this.#revise(data, splitting, news?.own)
        : await this.#compare(data, splitting, news?.own, errors, others);

    if (!isSameUser || hadErrors || !haveSameTopics(before, roots)) this.topics = topicsOf(roots, others);
    this.#roots = roots;
    this.#errors = errors;
    this.#user = user;
    this.#access = access;
    if (!isSameUser) this.author = changes.authorOf(context);
    const hasNewAccess = before
      ? !hasSameAccess
      : this.#request.since && access.some((topic) => logged?.has(topic) ?? true);
    const token = tokenOf(errors ? [] : roots, position);
    const sync: SyncAnswer = hasNewAccess ? { token, access: true } : repeats ? { token, repeats } : { token };
    return { answer: { ...answer, extensions: { ...answer.extensions, sync } }, isNew: !before || !isSame };
  }

  /** Cuts down the result of a run that was spared what had not changed. Other screens may have done that already. */
  #revise(data: Record<string, unknown>, splitting: Splitting, own: News['own']): Difference {
    const { program, spared } = splitting;
    const cut = (plan: FieldPlan): Outcome => {
      const found = split(data, plan, splitting);
      const knowledge = knowledgeOf(this.#roots ?? [], own);
      const isKnown = leaveOut([found], (part) => knows(knowledge, part));
      return { part: found.part, lack: isKnown ? undefined : new Lack(plan.key, data[plan.key]) };
    };
    let isSame = true;
    let repeats: readonly Repeat[] | undefined;
    const roots = program.root().fields.map((plan) => {
      const { key } = plan;
      const kept = spared?.root(key);
      if (kept) return kept;
      const { part, lack } = spared?.revision(key)?.outcomeOf(data[key], () => cut(plan)) ?? cut(plan);
      if (lack) {
        this.#rows ??= new Map();
        const message = lack.after(this.#rows.get(key));
        this.#rows.set(key, lack.rows);
        data[key] = message.value;
        if (message.repeats.length > 0) repeats = repeats ? [...repeats, ...message.repeats] : message.repeats;
        isSame = false;
      } else delete data[key];
      return part;
    });
    return { roots, isSame, repeats };
  }

  /** Cuts down any other result, unless it or the last one has errors. `others` are its topics beside those of its parts. */
  async #compare(
    data: Data,
    splitting: Splitting,
    own: News['own'],
    errors: string | undefined,
    others: readonly string[],
  ): Promise<Difference> {
    const found: Found[] = [];
    const roots = splitting.program.root().fields.map((plan) => {
      const kept = splitting.spared?.root(plan.key);
      if (kept) return kept;
      const root = split(data, plan, splitting);
      found.push(root);
      return root.part;
    });
    const knowledge = this.#roots
      ? knowledgeOf(this.#roots, own)
      : await knowledgeIn(this.#request.since, this.#host.log, topicsOf(roots, others));
    const isKnown = (part: Part): boolean => knows(knowledge, part);
    const isSame =
      errors || this.#errors ? errors === this.#errors && flatten(roots).every(isKnown) : leaveOut(found, isKnown);
    this.#rows = undefined;
    return { roots, isSame, logged: knowledge.resend };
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
    now.every(
      (root, index) =>
        root === before[index] || summaryOf(root).allTopics === summaryOf(before[index] as Part).allTopics,
    )
  );
}
