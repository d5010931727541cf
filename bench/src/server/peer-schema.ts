import DataLoader from 'dataloader';
import { findProject, findUsers, type ProjectRow, type TaskRow, type UserRow } from './database.ts';

export { typeDefs } from '../generated/graphloom/server/type-defs.ts';

/** The context of a server that batches with DataLoader. */
export interface LoaderContext {
  readonly users: DataLoader<string, UserRow | null>;
}

/** A loader for each request. Like Graphloom's batches, it does not look for repeated keys. */
export const loaderContext = (): LoaderContext => ({ users: new DataLoader(findUsers, { cache: false }) });

/** The peers' root resolvers. */
export const Query = {
  project: (_parent: unknown, { id }: { id: string }): Promise<ProjectRow | null> => findProject(id),
};

/** The resolvers of a task, given a `LoaderContext`. */
export const Task = {
  assignee: (task: TaskRow, _args: unknown, { users }: LoaderContext): Promise<UserRow | null> =>
    users.load(task.assigneeId),
};
