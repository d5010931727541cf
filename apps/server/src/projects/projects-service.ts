import { findByIds, requireByIds } from '../database/find-by-ids.ts';
import type { ProjectsService } from '../generated/index.ts';
import { users } from '../users/users-table.ts';
import { projects } from './projects-table.ts';

/** The resolvers of `projects.graphql`. */
export const projectsService: ProjectsService = {
  Query: {
    projects: (_root, _args, { db }) => db.select().from(projects).orderBy(projects.name, projects.id),
    async project(_root, { id }, { db }) {
      const [project] = await findByIds(db, projects, [id]);
      return project ?? null;
    },
  },
  Project: {
    owner: {
      batch(parents, _args, { db }) {
        const ids = parents.map((project) => project.ownerId);
        return requireByIds(db, users, ids);
      },
    },
  },
};
