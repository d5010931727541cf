import { Readable } from 'node:stream';
import { and, eq, gt, sql } from 'drizzle-orm';
import type { FastifyBaseLogger } from 'fastify';
import type { Store } from '../database/store.ts';
import { ApiError, type TaskEvent } from '../generated/index.ts';
import { members } from '../members/members-table.ts';
import { sessions } from '../sessions/sessions-table.ts';
import type { EventBus, Notice, TaskNotice } from './event-bus.ts';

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

const missed = (): ApiError =>
  new ApiError('UNAVAILABLE', 'Events may have been missed. Subscribe again, and refetch.');

/** This instance's subscribers, by project. An event costs the same statements for one of them as for thousands. */
export class Rooms {
  readonly #store: Store;
  readonly #bus: EventBus;
  readonly #log: FastifyBaseLogger;
  readonly #rooms = new Map<string, Room>();

  constructor(store: Store, bus: EventBus, log: FastifyBaseLogger) {
    this.#store = store;
    this.#bus = bus;
    this.#log = log;
    bus.listen((notice) => this.#receive(notice));
  }

  /** How many subscribers there are. */
  get size(): number {
    return [...this.#rooms.values()].reduce((sum, room) => sum + room.subscribers.size, 0);
  }

  /** A project's events from now on, until `signal` aborts or the session may no longer hear them. */
  join(projectId: string, sessionId: string, signal: AbortSignal): AsyncIterable<TaskEvent> {
    if (!this.#bus.isListening()) throw missed();
    const room = this.#rooms.get(projectId) ?? { projectId, subscribers: new Set(), pending: [], state: 'idle' };
    const subscriber = { sessionId, stream: new Readable({ objectMode: true, read() {}, signal }) };
    this.#rooms.set(projectId, room);
    room.subscribers.add(subscriber);
    // Its reader gets the error from the iterator, also if it starts to read later.
    subscriber.stream.on('error', () => {});
    return subscriber.stream.once('close', () => {
      room.subscribers.delete(subscriber);
      if (room.subscribers.size === 0) this.#rooms.delete(projectId);
    });
  }

  #receive(notice: Notice): void {
    const rooms = notice.projectId ? [this.#rooms.get(notice.projectId) ?? []].flat() : this.#rooms.values();
    for (const room of rooms) {
      if (notice.kind === 'MISSED') {
        endAll(room);
        continue;
      }
      if (notice.kind !== 'ACCESS_CHANGED') room.pending.push(notice);
      if (room.state === 'idle') void this.#drain(room);
      else room.state = 'behind';
    }
  }

  /** One delivery at a time keeps the order. What arrives during one goes out together in the next. */
  async #drain(room: Room): Promise<void> {
    do {
      room.state = 'delivering';
      await this.#deliver(room).catch((error) => {
        this.#log.error({ err: error }, 'Cannot deliver events');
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
      .where(and(sql`${sessions.id} = any(${sql.param(ids)}::text[])`, gt(sessions.expiresAt, sql`now()`)));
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
  const error = missed();
  for (const { stream } of subscribers) stream.destroy(error);
}
