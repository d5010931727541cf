import { randomUUID } from 'node:crypto';
import { projects } from '../projects/projects-table.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { users } from '../users/users-table.ts';
import type { Database } from './database.ts';

/** Gives an empty database something to show. One that has a user is left alone. */
export async function addDemoData(db: Database): Promise<void> {
  if ((await db.$count(users)) > 0) return;

  const maya = { id: randomUUID(), name: 'Maya Okafor' };
  const jonas = { id: randomUUID(), name: 'Jonas Lind' };
  const website = { id: randomUUID(), name: 'Website relaunch', description: 'A faster site.', ownerId: maya.id };
  const office = { id: randomUUID(), name: 'Office move', status: 'ON_HOLD' as const, ownerId: jonas.id };

  await db.transaction(async (tx) => {
    await tx.insert(users).values([maya, jonas]);
    await tx.insert(projects).values([website, office]);
    await tx.insert(tasks).values([
      { projectId: website.id, title: 'Agree on the page list', completed: true, assigneeId: maya.id },
      { projectId: website.id, title: 'Draft the pricing page', assigneeId: jonas.id },
      { projectId: website.id, title: 'Redirect the old addresses' },
    ]);
  });
}
