import { router, useLocalSearchParams } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { NoData } from '../errors/no-data.tsx';
import { LiveUpdates } from '../events/live-updates.tsx';
import { ProjectScreenDocument, type TaskFilter } from '../generated/index.ts';
import { usePagination } from '../generated/react.ts';
import { canEditTasks } from '../members/roles.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { AddTaskForm } from '../tasks/add-task-form.tsx';
import { FilterTabs } from '../tasks/filter-tabs.tsx';
import { TaskList } from '../tasks/task-list.tsx';
import { Button } from '../ui/button.tsx';
import { Placeholder } from '../ui/placeholder.tsx';
import { Screen } from '../ui/screen.tsx';

/** One project and its tasks. */
export function ProjectScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const [filter, setFilter] = useState<TaskFilter>({});
  // Events are heard only while the project is open, so even a fresh cache may have missed some.
  const { data, ...query } = usePagination(ProjectScreenDocument, { id, filter }, { fetchPolicy: 'cache-and-network' });
  // The frame stays while another filter's list is loading.
  const [project, setProject] = useState(data?.project);
  if (data && data.project !== project) setProject(data.project);

  if (project === null) {
    return (
      <Screen title="Project" parent="/">
        <Placeholder icon="folder" title="No such project" message="It has been deleted, or you are not a member." />
      </Screen>
    );
  }
  return (
    <Screen
      title={project?.name ?? 'Project'}
      parent="/"
      actions={
        <>
          <Button label="Members" icon="users" kind="plain" onPress={() => router.push(`/members/${id}`)} />
          <Button label="Refresh" icon="refresh-cw" kind="plain" disabled={query.refreshing} onPress={query.refetch} />
        </>
      }
      banner={<SyncBanner />}
      footer={
        project &&
        canEditTasks(project.viewerRole) && (
          <AddTaskForm projectId={id} filter={filter} onHidden={() => setFilter({})} />
        )
      }
    >
      <LiveUpdates projectId={id} />
      {project && <FilterTabs value={filter} onChange={setFilter} />}
      {data?.project ? (
        <TaskList key={JSON.stringify(filter)} project={data.project} filter={filter} paging={query} />
      ) : (
        <NoData what="Tasks" query={query} />
      )}
    </Screen>
  );
}
