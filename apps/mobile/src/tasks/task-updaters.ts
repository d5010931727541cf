import {
  type Cache,
  type CreateTaskDocument,
  type DeleteTaskDocument,
  type TaskFilter,
  TaskPlaceFragmentDoc,
  TaskProjectFragmentDoc,
  TaskScreenDocument,
  type Updater,
  type UpdateTaskDocument,
} from '../generated/index.ts';
import { matches } from './task-filter.ts';

const NO_COMMENTS = { edges: [], pageInfo: { endCursor: null, hasNextPage: false } };

/** Puts a cached task into its project's lists whose filter it meets, and takes it out of the others. */
export function placeTask(cache: Cache, id: string): void {
  const entity = { __typename: 'Task', id };
  const task = cache.readFragment(TaskPlaceFragmentDoc, entity);
  if (!task) return;
  const lists = { key: 'tasks', parent: { __typename: 'Project', id: task.project.id } };
  const belongs = ({ filter }: { filter?: TaskFilter }): boolean => matches(filter ?? {}, task);
  cache.addToConnection({ ...lists, where: belongs }, entity, { at: 'start' });
  cache.removeFromConnection({ ...lists, where: (args) => !belongs(args) }, entity);
}

/** Takes a task out of every list, and tells its own screen that it is gone. */
export function forgetTask(cache: Cache, id: string): void {
  cache.writeQuery(TaskScreenDocument, { id }, { task: null });
  cache.evict({ __typename: 'Task', id });
}

/** Lists a new task, and writes its screen's query, which nobody else can answer while its id is temporary. */
export const taskCreated: Updater<typeof CreateTaskDocument> = (cache, { data: { createTask: task } }) => {
  placeTask(cache, task.id);
  const project = cache.readFragment(TaskProjectFragmentDoc, task.project);
  if (project)
    cache.writeQuery(TaskScreenDocument, { id: task.id }, { task: { ...task, project, comments: NO_COMMENTS } });
};

/** Moves an edited task between the filtered lists. */
export const taskUpdated: Updater<typeof UpdateTaskDocument> = (cache, { variables }) => placeTask(cache, variables.id);

/** Removes a deleted task. */
export const taskDeleted: Updater<typeof DeleteTaskDocument> = (cache, { variables }) =>
  forgetTask(cache, variables.id);
