import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { AppContext } from '../context.ts';
import { isId } from '../database/columns.ts';
import { ApiError, type Role } from '../generated/index.ts';
import { sessionOf } from '../sessions/caller.ts';
import type { TaskRow } from '../tasks/tasks-table.ts';
import { found } from '../validation.ts';
import { memberRole, members } from './members-table.ts';

type Asker = Pick<AppContext, 'store' | 'caller'>;

/** The condition for one user's membership of one project. */
export function membership(projectId: string, userId: string): SQL | undefined {
  return isId(projectId) && isId(userId)
    ? and(eq(members.projectId, projectId), eq(members.userId, userId))
    : sql`false`;
}

/** The caller's role in a project, if they are a member. */
export async function roleIn({ store, caller }: Asker, projectId: string): Promise<Role | undefined> {
  const where = membership(projectId, sessionOf(caller).user.id);
  return (await store.db.select({ role: members.role }).from(members).where(where))[0]?.role;
}

/** Throws unless the caller has at least a role. A non-member is told that `what` they asked for does not exist. */
export async function requireRole(asker: Asker, projectId: string, least: Role, what = 'project'): Promise<void> {
  const role = found(await roleIn(asker, projectId), what);
  if (memberRole.enumValues.indexOf(role) < memberRole.enumValues.indexOf(least)) {
    throw new ApiError('FORBIDDEN', `Only a project's ${least.toLowerCase()}s can do that.`);
  }
}

/** A task of a project in which the caller has at least a role. */
export async function requireTask(asker: Asker, id: string, least: Role, what = 'task'): Promise<TaskRow> {
  const task = found(await asker.store.tasks.byId(id), what);
  await requireRole(asker, task.projectId, least, what);
  return task;
}
