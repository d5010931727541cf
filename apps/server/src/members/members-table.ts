import { index, pgEnum, pgTable, unique, uuid } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';
import { projects } from '../projects/projects-table.ts';
import { users } from '../users/users-table.ts';

/** The roles, from the one that may do least. */
export const memberRole = pgEnum('member_role', ['GUEST', 'EDITOR', 'OWNER']);

/** Who is in which project. */
export const members = pgTable(
  'members',
  {
    ...entityColumns,
    projectId: uuid('project_id')
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    userId: uuid('user_id')
      .notNull()
      .references(() => users.id),
    role: memberRole('role').notNull(),
  },
  (table) => [unique('members_once').on(table.projectId, table.userId), index('members_by_user').on(table.userId)],
);

/** A stored member. */
export type MemberRow = typeof members.$inferSelect;
