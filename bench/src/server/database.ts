import { projectOf } from '../board/data.ts';

/** A task as the servers hold it: its assignee is only an id. */
export interface TaskRow {
  readonly id: string;
  readonly title: string;
  readonly completed: boolean;
  readonly priority: number;
  readonly assigneeId: string;
}

/** A project as the servers hold it. */
export interface ProjectRow {
  readonly id: string;
  readonly name: string;
  readonly tasks: TaskRow[];
}

/** A user as the servers hold it. */
export interface UserRow {
  readonly id: string;
  readonly name: string;
}

const board = projectOf('1', 20);
const users = new Map<string, UserRow>(board.tasks.map(({ assignee: { id, name } }) => [id, { id, name }]));
const project: ProjectRow = {
  id: board.id,
  name: board.name,
  tasks: board.tasks.map(({ id, title, completed, priority, assignee }) => {
    return { id, title, completed, priority, assigneeId: assignee.id };
  }),
};

/** How often each lookup has run. They are equal if every request has batched its assignees. */
export const lookups = { projects: 0, users: 0 };

/** The one project, from memory but asynchronously, as from a database. */
export async function findProject(id: string): Promise<ProjectRow | null> {
  lookups.projects++;
  return id === project.id ? project : null;
}

/** A user for each id, in order. */
export async function findUsers(ids: readonly string[]): Promise<(UserRow | null)[]> {
  lookups.users++;
  return ids.map((id) => users.get(id) ?? null);
}
