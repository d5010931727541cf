import type { Guess } from '../api/guess.ts';
import { startComments } from '../comments/comment-updates.ts';
import {
  type CreateTaskInput,
  type TaskFilter,
  type TaskPatch,
  TaskPlaceFragmentDoc,
  temporaryId,
  type WebCache,
} from '../generated/index.ts';
import { matches } from './task-filter.ts';

const userOf = (id: string | null): { __typename: 'User'; id: string } | null =>
  id === null ? null : { __typename: 'User', id };

/** A new task, with every field that its row and its page show. */
export function guessTask(input: CreateTaskInput): Guess<'createTask'> {
  const { projectId, title, description = null, assigneeId = null, dueDate = null } = input;
  return {
    __typename: 'Task',
    id: temporaryId(),
    title: title.trim(),
    description,
    completed: false,
    assignee: userOf(assigneeId),
    dueDate,
    createdAt: new Date().toISOString(),
    commentCount: 0,
    attachments: [],
    project: { __typename: 'Project', id: projectId },
  };
}

/** Only what a patch changes, so that other people's edits to the rest still show while it waits. */
export function guessEdit(id: string, patch: TaskPatch): Guess<'updateTask'> {
  const { title, description, completed, assigneeId, dueDate } = patch;
  return {
    __typename: 'Task',
    id,
    title: title ?? undefined,
    description,
    completed: completed ?? undefined,
    assignee: assigneeId === undefined ? undefined : userOf(assigneeId),
    dueDate,
  };
}

/** Puts a cached task into its project's lists whose filter it meets, and takes it out of the others. */
export function placeTask(cache: WebCache, id: string, at: 'start' | 'end'): void {
  const entity = { __typename: 'Task', id };
  const task = cache.readFragment(TaskPlaceFragmentDoc, entity);
  if (!task) return;
  const lists = { key: 'tasks', parent: { __typename: 'Project', id: task.project.id } };
  const belongs = ({ filter }: { filter?: TaskFilter }): boolean => matches(filter ?? {}, task);
  cache.addToConnection({ ...lists, where: belongs }, entity, { at });
  cache.removeFromConnection({ ...lists, where: (args) => !belongs(args) }, entity);
}

/** Lists a new task, and completes its page's query, which no server can answer while its id is temporary. */
export function listNewTask(cache: WebCache, id: string): void {
  placeTask(cache, id, 'start');
  cache.link('Query', 'task', { id }, { __typename: 'Task', id });
  startComments(cache, id);
}

/** Takes a task out of every list, and tells its own page that it is gone. */
export function forgetTask(cache: WebCache, id: string): void {
  cache.link('Query', 'task', { id }, null);
  cache.evict({ __typename: 'Task', id });
}
