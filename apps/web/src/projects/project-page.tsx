import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useQuery } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { ProjectPageDocument } from '../generated/index.ts';
import { AddTaskForm } from '../tasks/add-task-form.tsx';
import { TaskList } from '../tasks/task-list.tsx';

/** One project and its tasks. */
export function ProjectPage(): ReactNode {
  const { id = '' } = useParams();
  const [{ data, error }] = useQuery({ query: ProjectPageDocument, variables: { id } });
  if (!data) return error ? <ErrorMessage error={error} /> : <p>Loading…</p>;
  const { project } = data;
  if (!project) return error ? <ErrorMessage error={error} /> : <p>There is no such project.</p>;

  return (
    <>
      <Link to="/">Projects</Link>
      <h1>{project.name}</h1>
      {project.description && <p>{project.description}</p>}
      <TaskList project={project} />
      <AddTaskForm projectId={project.id} />
    </>
  );
}
