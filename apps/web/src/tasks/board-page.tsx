import { type ReactNode, useState } from 'react';
import { useParams, useSearchParams } from 'react-router';
import type { Client } from 'urql';
import { NoData, NotFound } from '../errors/no-data.tsx';
import { BoardPageDocument, preload, usePagination } from '../generated/index.ts';
import { canEdit } from '../members/roles.ts';
import { ProjectHeader } from '../projects/project-header.tsx';
import { LoadMore } from '../ui/load-more.tsx';
import { AddTaskForm } from './add-task-form.tsx';
import { FilterBar } from './filter-bar.tsx';
import { filterOf } from './task-filter.ts';
import { TaskList } from './task-list.tsx';
import './board.css';

/** A project's tasks, under the filter in the address. */
export function BoardPage(): ReactNode {
  const { projectId: id = '' } = useParams();
  const filter = filterOf(useSearchParams()[0]);
  const board = usePagination(BoardPageDocument, { id, filter });
  const { data, error, refetch } = board;
  const isAnswered = data && (data.project || !error);

  // A filter whose tasks cannot be fetched must not take the filter bar away with them.
  const [project, setProject] = useState(data?.project);
  if (isAnswered && data.project !== project) setProject(data.project);

  if (!project) return isAnswered ? <NotFound what="project" /> : <NoData error={error} retry={refetch} />;
  const isEditor = canEdit(project.viewerRole);

  return (
    <>
      <ProjectHeader project={project} />
      <FilterBar project={project} />
      <div className="card board" aria-busy={board.loading}>
        {isEditor && <AddTaskForm projectId={id} filter={filter} />}
        {isAnswered ? (
          <TaskList project={project} isFiltered={Object.keys(filter).length > 0} readOnly={!isEditor} />
        ) : (
          <NoData error={error} retry={refetch} level="h2" />
        )}
      </div>
      <LoadMore pages={board}>Show more tasks</LoadMore>
    </>
  );
}

/** Starts to fetch a project's board, with no filter. */
export function preloadBoard(client: Client, id: string): Promise<void> {
  return preload(client, BoardPageDocument, { id, filter: {} });
}
