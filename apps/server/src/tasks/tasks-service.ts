import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { nextCreatedAt } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { rowsFor } from '../database/relations.ts';
import { isSequenceCursor } from '../database/sequence-cursors.ts';
import { announce } from '../events/notices.ts';
import { ApiError, createProjectTasksList, mapCreateTaskInput, type TasksService } from '../generated/index.ts';
import { memberIn, membership, requireRole, requireTask } from '../members/access.ts';
import { members } from '../members/members-table.ts';
import { check, found, line, text } from '../validation.ts';
import { tasks } from './tasks-table.ts';

const fields = z.object({
  title: line('A title', 200).optional(),
  description: text('A description').nullish(),
  completed: z.boolean('A task is completed or not, and never null.').optional(),
});

const searchRule = text('A search', 200);
const projectTasks = createProjectTasksList(tasks);

/** The resolvers of `tasks.graphql`. */
export const tasksService: TasksService = {
  Query: {
    async task(_root, { id }, context) {
      const task = await context.store.tasks.byId(id);
      return task && (await memberIn(context, task.projectId)) ? task : null;
    },
  },
  Mutation: {
    createTask: {
      validate: (_root, { input }) => void check(fields, input),
      async resolve(_root, { input }, context) {
        const { projectId } = await requireRole(context, input.projectId, 'EDITOR');
        await checkAssignee(context.store.db, projectId, input.assigneeId);
        const createdAt = nextCreatedAt(tasks.createdAt, eq(tasks.projectId, projectId));
        const values = { ...mapCreateTaskInput(input), title: input.title.trim(), createdAt, updatedAt: createdAt };
        const [inserted] = await context.store.db.insert(tasks).values(values).returning();
        const task = found(inserted, 'task');
        announce(context, { kind: 'CREATED', projectId, taskId: task.id });
        return task;
      },
    },
    updateTask: {
      validate: (_root, { patch }) => void check(fields, patch),
      async resolve(_root, { id, patch }, context) {
        const { id: taskId, projectId } = await requireTask(context, id, 'EDITOR');
        await checkAssignee(context.store.db, projectId, patch.assigneeId);
        const task = await context.store.tasks.update(id, {
          ...patch,
          title: patch.title?.trim(),
          completed: patch.completed ?? undefined,
          updatedAt: new Date(),
        });
        announce(context, { kind: 'UPDATED', projectId, taskId });
        return found(task, 'task');
      },
    },
    async deleteTask(_root, { id }, context) {
      const { id: taskId, projectId } = await requireTask(context, id, 'EDITOR');
      found(await context.store.tasks.delete(id), 'task');
      announce(context, { kind: 'DELETED', projectId, taskId });
      return taskId;
    },
  },
  Project: {
    tasks: {
      batch(parents, args, { store }) {
        if (args.filter?.search) check(searchRule, args.filter.search);
        const parentIds = parents.map(({ id }) => id);
        return store.gather(['tasks', args], parentIds, (ids) =>
          isSequenceCursor(args.after)
            ? store.tasks.pages(ids, {
                ...args,
                parent: tasks.projectId,
                orderBy: [tasks.sequence],
                descending: true,
                where: projectTasks.where(args),
              })
            : projectTasks.pages(
                store.db,
                ids.map((id) => ({ id })),
                args,
              ),
        );
      },
    },
  },
  Task: {
    assignee: {
      batch: (parents, _args, { store }) =>
        Promise.all(parents.map(({ assigneeId: id }) => (id ? store.users.byId(id) : undefined))).then((rows) =>
          rows.map((row) => row ?? null),
        ),
    },
    project: {
      batch: (parents, _args, { store }) =>
        rowsFor(
          store.projects,
          parents.map(({ projectId }) => projectId),
        ),
    },
  },
};

/** The lock makes a removal of that member wait, so that it sees this task and unassigns it. */
async function checkAssignee(db: Database, projectId: string, userId: string | null | undefined): Promise<void> {
  if (typeof userId !== 'string') return;
  const [member] = await db
    .select({ id: members.id })
    .from(members)
    .where(membership(projectId, userId))
    .for('key share');
  if (!member)
    throw new ApiError('BAD_REQUEST', 'An assignee must be a member of the project.', { field: 'assigneeId' });
}
