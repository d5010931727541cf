import { router, useLocalSearchParams } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { NoData } from '../errors/no-data.tsx';
import { ProjectScreenDocument } from '../generated/index.ts';
import { usePagination } from '../generated/react.ts';
import { canEditTasks } from '../members/roles.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { useAccount } from '../sessions/account.ts';
import { AddTaskForm } from '../tasks/add-task-form.tsx';
import { FilterBar } from '../tasks/filter-bar.tsx';
import { choose, filterOf, NO_CHOICES } from '../tasks/task-filter.ts';
import { TaskList } from '../tasks/task-list.tsx';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { NoSuchProject } from './no-such-project.tsx';

/** One project and its tasks. */
export function ProjectScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const [choices, setChoices] = useState(NO_CHOICES);
  const filter = filterOf(choices, useAccount()?.user.id);
  const clearFilter = (): void => setChoices(NO_CHOICES);
  const { data, ...query } = usePagination(ProjectScreenDocument, { id, filter });
  // The frame stays while another filter's list is loading.
  const [project, setProject] = useState(data?.project);
  if (data && data.project !== project) setProject(data.project);

  if (project === null) {
    return (
      <Screen title="Project" parent="/">
        <NoSuchProject />
      </Screen>
    );
  }
  return (
    <Screen
      title={project?.name ?? 'Project'}
      parent="/"
      actions={
        <>
          <Button label="About the project" icon="info" kind="plain" onPress={() => router.push(`/about/${id}`)} />
          <Button label="Members" icon="users" kind="plain" onPress={() => router.push(`/members/${id}`)} />
        </>
      }
      banner={<SyncBanner />}
      footer={
        project &&
        canEditTasks(project.viewerRole) && <AddTaskForm projectId={id} filter={filter} onHidden={clearFilter} />
      }
    >
      {project && (
        <FilterBar
          project={project}
          value={choices}
          onChange={(change) => setChoices((last) => choose(last, change))}
        />
      )}
      {data?.project ? (
        <TaskList
          key={JSON.stringify(filter)}
          project={data.project}
          filter={filter}
          paging={query}
          onClearFilter={clearFilter}
        />
      ) : (
        <NoData what="Tasks" query={query} />
      )}
    </Screen>
  );
}
