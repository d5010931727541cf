import { Readable } from 'node:stream';
import { and, eq, gt, sql } from 'drizzle-orm';
import type { FastifyInstance } from 'fastify';
import { isAnyOf } from '../database/columns.ts';
import type { Store } from '../database/store.ts';
import { ApiError, followChanges, type LoggedChange, type TaskEvent } from '../generated/index.ts';
import { members } from '../members/members-table.ts';
import { sessions } from '../sessions/sessions-table.ts';
import { type Notice, noticeIn, type TaskNotice } from './notices.ts';

interface Subscriber {
  readonly sessionId: string;
  readonly stream: Readable;
}

interface Room {
  readonly projectId: string;
  readonly subscribers: Set<Subscriber>;
  readonly pending: TaskNotice[];
  state: 'idle' | 'delivering' | 'behind';
}

/** This instance's subscribers, by project. An event costs the same statements for one of them as for thousands. */
export class Rooms {
  readonly #app: FastifyInstance;
  readonly #store: Store;
  readonly #rooms = new Map<string, Room>();
  /** Resolves with what stops following the log, which is done only while there is a room. */
  #following: Promise<() => void> | undefined;

  constructor(app: FastifyInstance, store: Store) {
    this.#app = app;
    this.#store = store;
  }

  /** How many subscribers there are. */
  get size(): number {
    return [...this.#rooms.values()].reduce((sum, room) => sum + room.subscribers.size, 0);
  }

  /** A project's events from now on, until `signal` aborts or the session may no longer hear them. */
  async join(projectId: string, sessionId: string, signal: AbortSignal): Promise<AsyncIterable<TaskEvent>> {
    const room = this.#rooms.get(projectId) ?? { projectId, subscribers: new Set(), pending: [], state: 'idle' };
    const subscriber = { sessionId, stream: new Readable({ objectMode: true, read() {}, signal }) };
    this.#rooms.set(projectId, room);
    room.subscribers.add(subscriber);
    // Its reader gets the error from the iterator, also if it starts to read later.
    subscriber.stream.on('error', () => {});
    subscriber.stream.once('close', () => this.#leave(room, subscriber));
    this.#following ??= followChanges(this.#app, (changes) => this.#hear(changes));
    await this.#following.catch((error) => {
      subscriber.stream.destroy();
      throw error;
    });
    return subscriber.stream;
  }

  #leave({ projectId, subscribers }: Room, subscriber: Subscriber): void {
    subscribers.delete(subscriber);
    if (subscribers.size === 0) this.#rooms.delete(projectId);
    if (this.#rooms.size > 0) return;
    // Whoever was joining has been told of a failure.
    this.#following?.then((stop) => stop()).catch(() => {});
    this.#following = undefined;
  }

  #hear(changes: readonly LoggedChange[] | undefined): void {
    if (!changes) for (const room of this.#rooms.values()) endAll(room);
    else for (const notice of changes.map(noticeIn)) if (notice) this.#receive(notice);
  }

  #receive(notice: Notice): void {
    const room = this.#rooms.get(notice.projectId);
    if (!room) return;
    if ('taskId' in notice) room.pending.push(notice);
    if (notice.kind === 'MISSED') endAll(room);
    else if (room.state === 'idle') void this.#drain(room);
    else room.state = 'behind';
  }

  /** One delivery at a time keeps the order. What arrives during one goes out together in the next. */
  async #drain(room: Room): Promise<void> {
    do {
      room.state = 'delivering';
      await this.#deliver(room).catch((error) => {
        this.#app.log.error({ err: error }, 'Cannot deliver events');
        endAll(room);
      });
    } while (room.state !== 'delivering');
    room.state = 'idle';
  }

  async #deliver({ projectId, subscribers, pending }: Room): Promise<void> {
    const events = (await Promise.all(pending.splice(0).map((notice) => this.#load(notice)))).flat();
    // Access is read from the database after the rows, so it does not depend on any notice having arrived.
    const audience = [...subscribers];
    const ids = [...new Set(audience.map(({ sessionId }) => sessionId))];
    const rows = await this.#store.db
      .select({ id: sessions.id, role: members.role })
      .from(sessions)
      .leftJoin(members, and(eq(members.userId, sessions.userId), eq(members.projectId, projectId)))
      .where(and(isAnyOf(sessions.id, ids), gt(sessions.expiresAt, sql`now()`)));
    const roles = new Map(rows.map(({ id, role }) => [id, role]));

    for (const { sessionId, stream } of audience) {
      if (roles.get(sessionId)) for (const event of events) stream.push(event);
      else if (roles.has(sessionId)) stream.destroy(new ApiError('FORBIDDEN', 'You are no longer in this project.'));
      else stream.destroy(new ApiError('UNAUTHENTICATED', 'The session has ended.'));
    }
  }

  /** Nothing, if its subject has been deleted since: the notice of that follows. */
  async #load({ kind, taskId, commentId, attachmentId }: TaskNotice): Promise<TaskEvent[]> {
    const { tasks, comments, attachments } = this.#store;
    const [task, comment, attachment] = await Promise.all([
      kind === 'DELETED' ? null : tasks.byId(taskId),
      kind === 'COMMENT_ADDED' && commentId ? comments.byId(commentId) : null,
      kind === 'ATTACHMENT_ADDED' && attachmentId ? attachments.byId(attachmentId) : null,
    ]);
    if (task === undefined || comment === undefined || attachment === undefined) return [];
    return [
      { kind, taskId, task, commentId: commentId ?? null, comment, attachmentId: attachmentId ?? null, attachment },
    ];
  }
}

function endAll({ subscribers }: Room): void {
  const error = new ApiError('UNAVAILABLE', 'Events may have been missed. Subscribe again, and refetch.');
  for (const { stream } of subscribers) stream.destroy(error);
}
