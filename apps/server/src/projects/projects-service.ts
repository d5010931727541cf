import { eq, getTableColumns, sql } from 'drizzle-orm';
import { z } from 'zod';
import { announce } from '../events/event-bus.ts';
import { mapCreateProjectInput, type ProjectsService } from '../generated/index.ts';
import { memberIn, requireRole } from '../members/access.ts';
import { members } from '../members/members-table.ts';
import { sessionOf } from '../sessions/caller.ts';
import { check, found, line, text } from '../validation.ts';
import { projectStatus, projects } from './projects-table.ts';

const fields = z.object({
  name: line('A name', 100).optional(),
  description: text('A description').nullish(),
  status: z.enum(projectStatus.enumValues, 'A status cannot be null.').optional(),
});

/** The resolvers of `projects.graphql`. */
export const projectsService: ProjectsService = {
  Query: {
    projects: (_root, _args, { store, caller }) =>
      store.db
        .select(getTableColumns(projects))
        .from(projects)
        .innerJoin(members, eq(members.projectId, projects.id))
        .where(eq(members.userId, sessionOf(caller).user.id))
        .orderBy(sql`lower(${projects.name})`, projects.id),
    project: async (_root, { id }, context) =>
      ((await memberIn(context, id)) && (await context.store.projects.byId(id))) ?? null,
  },
  Mutation: {
    createProject: {
      validate: (_root, { input }) => void check(fields, input),
      async resolve(_root, { input }, { store, caller }) {
        const project = await store.projects.insert({ ...mapCreateProjectInput(input), name: input.name.trim() });
        await store.db
          .insert(members)
          .values({ projectId: project.id, userId: sessionOf(caller).user.id, role: 'OWNER' });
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
      await requireRole(context, id, 'OWNER');
      const project = found(await context.store.projects.delete(id), 'project');
      announce(context, { kind: 'ACCESS_CHANGED', projectId: project.id });
      return project.id;
    },
  },
};
