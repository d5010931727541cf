import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { groupFor, rowsFor } from '../database/relations.ts';
import type { Store } from '../database/store.ts';
import { announce } from '../events/notices.ts';
import { ApiError, type Context, logChange, type MembersService } from '../generated/index.ts';
import type { ProjectRow } from '../projects/projects-table.ts';
import { sessionOf } from '../sessions/caller.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { email, userByEmail } from '../users/email.ts';
import { check, found, notFound } from '../validation.ts';
import { membership, requireRole } from './access.ts';
import { logEveryoneIn, takeTurn } from './member-changes.ts';
import { type MemberRow, members } from './members-table.ts';

/** Past this many changed tasks, fetching a board again costs less than an entry in the log and an event for each. */
const MAX_EVENTS = 100;

const invitation = z.object({ email });

/** The resolvers of `members.graphql`. */
export const membersService: MembersService = {
  Mutation: {
    async addMember(_root, { input }, context) {
      const { db } = context.store;
      const { projectId, role } = input;
      await takeTurn(db, projectId);
      await requireRole(context, projectId, 'OWNER');
      const user = await userByEmail(db, check(invitation, input).email);
      if (!user) throw new ApiError('NOT_FOUND', 'No account has that email address.', { field: 'email' });
      const [member] = await db
        .insert(members)
        .values({ projectId, userId: user.id, role })
        .onConflictDoNothing()
        .returning();
      if (!member) throw new ApiError('CONFLICT', `${user.name} is a member already.`, { field: 'email' });
      await logChange(context, [{ type: 'Project', id: member.projectId }, { user: member.userId }]);
      return member;
    },

    async setMemberRole(_root, { projectId, userId, role }, context) {
      const { db } = context.store;
      await takeTurn(db, projectId);
      await requireRole(context, projectId, 'OWNER');
      const [updated] = await db.update(members).set({ role }).where(membership(projectId, userId)).returning();
      await requireAnOwner(db, projectId);
      const member = found(updated, 'member');
      await logChange(context, [{ type: 'Member', id: member.id }, { user: member.userId }]);
      return member;
    },

    async removeMember(_root, { projectId, userId }, context) {
      const { db } = context.store;
      await takeTurn(db, projectId);
      const isLeaving = userId.toLowerCase() === sessionOf(context.caller).user.id;
      await requireRole(context, projectId, isLeaving ? 'GUEST' : 'OWNER');
      const [deleted] = await db.delete(members).where(membership(projectId, userId)).returning();
      const member = found(deleted, 'member');
      await requireAnOwner(db, projectId);
      announce(context, { kind: 'ACCESS_CHANGED', projectId: member.projectId });
      await logChange(context, { user: member.userId });
      await unassign(context, member);
      return member.id;
    },
  },
  Project: {
    members: { batch: (parents, _args, { store }) => membersOf(store, parents) },
    viewerRole: {
      async batch(parents, _args, { store, caller }) {
        const { user } = sessionOf(caller);
        const lists = await membersOf(store, parents);
        return lists.map((list) => list.find(({ userId }) => userId === user.id)?.role ?? notFound('project'));
      },
    },
  },
  Member: {
    user: {
      batch: (parents, _args, { store }) =>
        rowsFor(
          store.users,
          parents.map(({ userId }) => userId),
        ),
    },
  },
};

function membersOf(store: Store, parents: readonly ProjectRow[]): Promise<readonly MemberRow[][]> {
  const projectIds = parents.map(({ id }) => id);
  return store.gather(['members'], projectIds, async (ids) => {
    const rows = await store.db.select().from(members).where(isAnyOf(members.projectId, ids)).orderBy(members.sequence);
    return groupFor(ids, rows, ({ projectId }) => projectId);
  });
}

/** Throwing rolls back the change that has left it without one. */
async function requireAnOwner(db: Database, projectId: string): Promise<void> {
  const owners = await db.$count(members, and(eq(members.projectId, projectId), eq(members.role, 'OWNER')));
  if (owners === 0) throw new ApiError('CONFLICT', 'A project needs an owner. Make someone else one first.');
}

async function unassign(context: Context, { projectId, userId }: MemberRow): Promise<void> {
  const changed = await context.store.db
    .update(tasks)
    .set({ assigneeId: null, updatedAt: sql`now()` })
    .where(and(eq(tasks.projectId, projectId), eq(tasks.assigneeId, userId)))
    .returning({ id: tasks.id });
  if (changed.length > MAX_EVENTS) {
    announce(context, { kind: 'MISSED', projectId });
    await logEveryoneIn(context, projectId);
  } else for (const { id } of changed) announce(context, { kind: 'UPDATED', projectId, taskId: id });
}
