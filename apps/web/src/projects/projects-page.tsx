import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useQuery } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { ProjectsPageDocument } from '../generated/index.ts';
import { UserName } from '../users/user-name.tsx';

/** Every project. */
export function ProjectsPage(): ReactNode {
  const [{ data, error }] = useQuery({ query: ProjectsPageDocument });
  if (!data) return error ? <ErrorMessage error={error} /> : <p>Loading…</p>;

  return (
    <>
      <h1>Projects</h1>
      <ul>
        {data.projects.map((project) => (
          <li key={project.id}>
            <Link to={`/projects/${project.id}`}>{project.name}</Link>
            {project.members.map(({ id, user }) => (
              <UserName key={id} user={user} />
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
