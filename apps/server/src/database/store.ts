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
import { createGather, type Gather } from './gather.ts';

/**
 * The tables, in the database or in one transaction. Outside of transactions all operations have the same store, so
 * what they ask of `byId` or `gather` at the same moment is one statement. So it is for the screens that a change reaches.
 */
export interface Store {
  readonly db: Database;
  readonly attachments: Repository<typeof attachments>;
  readonly comments: Repository<typeof comments>;
  readonly projects: Repository<typeof projects>;
  readonly tasks: Repository<typeof tasks>;
  readonly users: Repository<typeof users>;
  readonly gather: Gather;
}

/** The store over a database or a transaction. */
export function createStore(db: Database): Store {
  return {
    db,
    attachments: createAttachmentRepository(db, attachments),
    comments: createCommentRepository(db, comments),
    projects: createProjectRepository(db, projects),
    tasks: createTaskRepository(db, tasks),
    users: createUserRepository(db, users),
    gather: createGather(),
  };
}
