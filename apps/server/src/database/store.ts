import { attachments } from '../attachments/attachments-table.ts';
import { comments } from '../comments/comments-table.ts';
import {
  createAttachmentRepository,
  createCommentRepository,
  createProjectRepository,
  createTaskRepository,
  createUserRepository,
  type Repository,
} from '../generated/index.ts';
import { projects } from '../projects/projects-table.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { users } from '../users/users-table.ts';
import type { Database } from './database.ts';

/**
 * The tables, in the database or in one transaction. Outside of transactions all operations have the same store, so
 * what they ask of `byId` or `share` at the same moment is one statement. So it is for the subscribers to an event.
 */
export interface Store {
  readonly db: Database;
  readonly attachments: Repository<typeof attachments>;
  readonly comments: Repository<typeof comments>;
  readonly projects: Repository<typeof projects>;
  readonly tasks: Repository<typeof tasks>;
  readonly users: Repository<typeof users>;
  /** Runs one `read` for all who ask with an equal key in this tick. It starts after they have, so it is never stale. */
  share<Result>(key: readonly unknown[], read: () => Promise<Result>): Promise<Result>;
}

/** The store over a database or a transaction. */
export function createStore(db: Database): Store {
  const waiting = new Map<string, Promise<unknown>>();
  return {
    db,
    attachments: createAttachmentRepository(db, attachments),
    comments: createCommentRepository(db, comments),
    projects: createProjectRepository(db, projects),
    tasks: createTaskRepository(db, tasks),
    users: createUserRepository(db, users),
    share<Result>(key: readonly unknown[], read: () => Promise<Result>): Promise<Result> {
      const name = JSON.stringify(key);
      if (!waiting.has(name)) {
        const tick = new Promise((resolve) => process.nextTick(resolve));
        waiting.set(
          name,
          tick.then(() => {
            waiting.delete(name);
            return read();
          }),
        );
      }
      return waiting.get(name) as Promise<Result>;
    },
  };
}
