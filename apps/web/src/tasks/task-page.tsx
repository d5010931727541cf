import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import type { Client } from 'urql';
import { AttachmentList } from '../attachments/attachment-list.tsx';
import { CommentList } from '../comments/comment-list.tsx';
import { NoData, NotFound } from '../errors/no-data.tsx';
import { preload, TaskPageDocument, TaskProjectFragmentDoc, useFragment, usePagination } from '../generated/index.ts';
import { canEdit } from '../members/roles.ts';
import { DeleteTaskButton } from './delete-task-button.tsx';
import { TaskProperties } from './task-properties.tsx';
import { TaskText } from './task-text.tsx';
import './task.css';

/** One task, with its attachments and comments. */
export function TaskPage(): ReactNode {
  const { taskId: id = '' } = useParams();
  const page = usePagination(TaskPageDocument, { id });
  const { data, error, loading, refetch } = page;
  const task = data?.task;
  const project = useFragment(TaskProjectFragmentDoc, task?.project);
  if (!task || !project) {
    return error || loading ? <NoData error={error} retry={refetch} /> : <NotFound what="task" />;
  }
  const readOnly = !canEdit(project.viewerRole);

  return (
    <>
      {/* The server has given a new task its real id, which is the one worth sharing. */}
      {!loading && task.id !== id && <Navigate to={`/tasks/${task.id}`} replace />}
      <div className="row task-bar">
        <Link to={`/projects/${project.id}`} className="button quiet">
          <ArrowLeft />
          <span className="truncate">{project.name}</span>
        </Link>
        {!readOnly && <DeleteTaskButton id={task.id} projectId={project.id} />}
      </div>
      <div className="task">
        <TaskText task={task} readOnly={readOnly} />
        <TaskProperties task={task} project={project} readOnly={readOnly} />
        <AttachmentList task={task} readOnly={readOnly} />
        <CommentList task={task} pages={page} isOwner={project.viewerRole === 'OWNER'} />
      </div>
    </>
  );
}

/** Starts to fetch a task's page. */
export function preloadTask(client: Client, id: string): Promise<void> {
  return preload(client, TaskPageDocument, { id });
}
