import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { groupFor } from '../database/relations.ts';
import { announce } from '../events/notices.ts';
import { logChange, mapCreateProjectInput, type ProjectsService } from '../generated/index.ts';
import { memberIn, requireRole } from '../members/access.ts';
import { logEveryoneIn, takeTurn } from '../members/member-changes.ts';
import { members } from '../members/members-table.ts';
import { sessionOf } from '../sessions/caller.ts';
import { check, found, line, text } from '../validation.ts';
import { type ProjectRow, projectStatus, projects } from './projects-table.ts';

const fields = z.object({
  name: line('A name', 100).optional(),
  description: text('A description').nullish(),
  status: z.enum(projectStatus.enumValues, 'A status cannot be null.').optional(),
});

/** The resolvers of `projects.graphql`. */
export const projectsService: ProjectsService = {
  Query: {
    async projects(_root, _args, { store, caller }) {
      const [own = []] = await store.gather(['projects'], [sessionOf(caller).user.id], (ids) =>
        projectsOf(store.db, ids),
      );
      return own;
    },
    project: async (_root, { id }, context) =>
      ((await memberIn(context, id)) && (await context.store.projects.byId(id))) ?? null,
  },
  Mutation: {
    createProject: {
      validate: (_root, { input }) => void check(fields, input),
      async resolve(_root, { input }, context) {
        const { store, caller } = context;
        const userId = sessionOf(caller).user.id;
        const project = await store.projects.insert({ ...mapCreateProjectInput(input), name: input.name.trim() });
        await store.db.insert(members).values({ projectId: project.id, userId, role: 'OWNER' });
        await logChange(context, { user: userId });
        return project;
      },
    },
    updateProject: {
      validate: (_root, { patch }) => void check(fields, patch),
      async resolve(_root, { id, patch }, context) {
        await requireRole(context, id, 'OWNER');
        const changes = { ...patch, name: patch.name?.trim(), status: patch.status ?? undefined };
        return found(await context.store.projects.update(id, changes), 'project');
      },
    },
    async deleteProject(_root, { id }, context) {
      await takeTurn(context.store.db, id);
      await requireRole(context, id, 'OWNER');
      await logEveryoneIn(context, id);
      const project = found(await context.store.projects.delete(id), 'project');
      announce(context, { kind: 'ACCESS_CHANGED', projectId: project.id });
      return project.id;
    },
  },
};

async function projectsOf(db: Database, userIds: readonly string[]): Promise<ProjectRow[][]> {
  const rows = await db
    .select({ userId: members.userId, project: projects })
    .from(projects)
    .innerJoin(members, eq(members.projectId, projects.id))
    .where(isAnyOf(members.userId, userIds))
    .orderBy(sql`lower(${projects.name})`, projects.id);
  return groupFor(userIds, rows, ({ userId }) => userId).map((own) => own.map(({ project }) => project));
}
