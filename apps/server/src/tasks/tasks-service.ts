import { inArray } from 'drizzle-orm';
import mercurius from 'mercurius';
import { findByIds, requireByIds } from '../database/find-by-ids.ts';
import type { TasksService } from '../generated/index.ts';
import { projects } from '../projects/projects-table.ts';
import { users } from '../users/users-table.ts';
import { parseTitle } from './task-title.ts';
import { type TaskRow, tasks } from './tasks-table.ts';

/** The resolvers of `tasks.graphql`. */
export const tasksService: TasksService = {
  Mutation: {
    async addTask(_root, { input }, { db }) {
      const title = parseTitle(input.title);
      const [project] = await findByIds(db, projects, [input.projectId]);
      if (!project) throw new mercurius.ErrorWithProps('There is no such project.', { code: 'NOT_FOUND' });

      const [task] = await db.insert(tasks).values({ projectId: project.id, title }).returning();
      if (!task) throw new Error('The database did not return the new task.');
      return task;
    },
  },
  Project: {
    tasks: {
      async batch(parents, _args, { db }) {
        const ids = parents.map((project) => project.id);
        const rows = await db.select().from(tasks).where(inArray(tasks.projectId, ids)).orderBy(tasks.sequence);
        const lists = new Map<string, TaskRow[]>(ids.map((id) => [id, []]));
        for (const row of rows) lists.get(row.projectId)?.push(row);
        return ids.map((id) => lists.get(id) ?? []);
      },
    },
  },
  Task: {
    assignee: {
      batch(parents, _args, { db }) {
        const ids = parents.map((task) => task.assigneeId);
        return findByIds(db, users, ids);
      },
    },
    project: {
      batch(parents, _args, { db }) {
        const ids = parents.map((task) => task.projectId);
        return requireByIds(db, projects, ids);
      },
    },
    createdAt: (task) => task.createdAt.toISOString(),
  },
};
