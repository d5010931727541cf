import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { AppContext } from '../context.ts';
import { isId } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { ApiError, type Role } from '../generated/index.ts';
import { sessionOf } from '../sessions/caller.ts';
import type { TaskRow } from '../tasks/tasks-table.ts';
import { found } from '../validation.ts';
import { type MemberRow, memberRole, members } from './members-table.ts';

type Asker = Pick<AppContext, 'store' | 'caller'>;

/** The condition for one user's membership of one project. */
export function membership(projectId: string, userId: string): SQL | undefined {
  return isId(projectId) && isId(userId)
    ? and(eq(members.projectId, projectId), eq(members.userId, userId))
    : sql`false`;
}

/** The caller's membership of a project, if they have one. */
export async function memberIn({ store, caller }: Asker, projectId: string): Promise<MemberRow | undefined> {
  const { user } = sessionOf(caller);
  if (!isId(projectId)) return undefined;
  const id = projectId.toLowerCase();
  const [member] = await store.gather(['membership'], [`${id} ${user.id}`], (pairs) => membershipsOf(store.db, pairs));
  return member;
}

/** Each pair is a project's id and a user's, with a space between them. */
async function membershipsOf(db: Database, pairs: readonly string[]): Promise<(MemberRow | undefined)[]> {
  const column = (index: number): SQL => sql`${sql.param(pairs.map((pair) => pair.split(' ')[index]))}::uuid[]`;
  const rows = await db
    .select()
    .from(members)
    .where(sql`(${members.projectId}, ${members.userId}) in (select * from unnest(${column(0)}, ${column(1)}))`);
  const byPair = new Map(rows.map((row) => [`${row.projectId} ${row.userId}`, row]));
  return pairs.map((pair) => byPair.get(pair));
}

/** The caller's membership, which must have at least a role. A non-member is told that `what` does not exist. */
export async function requireRole(asker: Asker, projectId: string, least: Role, what = 'project'): Promise<MemberRow> {
  const member = found(await memberIn(asker, projectId), what);
  if (memberRole.enumValues.indexOf(member.role) < memberRole.enumValues.indexOf(least)) {
    throw new ApiError('FORBIDDEN', `Only a project's ${least.toLowerCase()}s can do that.`);
  }
  return member;
}

/** A task of a project in which the caller has at least a role. */
export async function requireTask(asker: Asker, id: string, least: Role, what = 'task'): Promise<TaskRow> {
  const task = found(await asker.store.tasks.byId(id), what);
  await requireRole(asker, task.projectId, least, what);
  return task;
}
