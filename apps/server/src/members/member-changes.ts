import { eq } from 'drizzle-orm';
import { isId } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { type Context, logChange } from '../generated/index.ts';
import { projects } from '../projects/projects-table.ts';
import { members } from './members-table.ts';

/** A project's members change one mutation at a time, or two owners could remove each other. */
export async function takeTurn(db: Database, projectId: string): Promise<void> {
  if (!isId(projectId)) return;
  await db.select({ id: projects.id }).from(projects).where(eq(projects.id, projectId)).for('no key update');
}

/** Has all the screens of a project's members run again in full. Take a turn first, so that nobody joins meanwhile. */
export async function logEveryoneIn(context: Context, projectId: string): Promise<void> {
  const { db } = context.store;
  const everyone = await db.select({ user: members.userId }).from(members).where(eq(members.projectId, projectId));
  await logChange(context, everyone);
}
