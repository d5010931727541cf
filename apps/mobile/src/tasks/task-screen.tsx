import { useLocalSearchParams } from 'expo-router';
import type { ReactNode } from 'react';
import { RefreshControl, ScrollView } from 'react-native';
import { AttachmentList } from '../attachments/attachment-list.tsx';
import { AddCommentForm } from '../comments/add-comment-form.tsx';
import { CommentList } from '../comments/comment-list.tsx';
import { NoData } from '../errors/no-data.tsx';
import { LiveUpdates } from '../events/live-updates.tsx';
import { TaskOverviewFragmentDoc, TaskProjectFragmentDoc, TaskScreenDocument } from '../generated/index.ts';
import { useFragment, usePagination } from '../generated/react.ts';
import { canEditTasks } from '../members/roles.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { useLayout } from '../ui/layout.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { leaveFor, Screen } from '../ui/screen.tsx';
import { DeleteTaskButton } from './delete-task-button.tsx';
import { TaskDetails } from './task-details.tsx';

/** One task, with its files and comments. */
export function TaskScreen(): ReactNode {
  const layout = useLayout();
  const { id } = useLocalSearchParams<{ id: string }>();
  const { data, ...query } = usePagination(TaskScreenDocument, { id }, { fetchPolicy: 'cache-and-network' });
  const task = useFragment(TaskOverviewFragmentDoc, data?.task);
  const project = useFragment(TaskProjectFragmentDoc, task?.project);

  if (!data?.task || !task || !project) {
    return (
      <Screen title="Task" parent="/" banner={<SyncBanner />}>
        {data || !(query.loading || query.error) ? (
          <Placeholder icon="slash" title="No such task" message="It has been deleted, or could not be added." />
        ) : (
          <NoData what="The task" query={query} />
        )}
      </Screen>
    );
  }

  const parent = `/projects/${project.id}`;
  const canEdit = canEditTasks(project.viewerRole);
  return (
    <Screen
      title={project.name}
      parent={parent}
      actions={canEdit && <DeleteTaskButton id={task.id} onDelete={() => leaveFor(parent)} />}
      banner={<SyncBanner />}
      footer={<AddCommentForm taskId={task.id} />}
    >
      <LiveUpdates projectId={project.id} onShutOut={query.refetch} />
      <ScrollView
        keyboardDismissMode="on-drag"
        keyboardShouldPersistTaps="handled"
        refreshControl={<RefreshControl refreshing={query.refreshing} onRefresh={query.refetch} />}
        contentContainerStyle={layout.page}
      >
        <TaskDetails task={task} project={project} canEdit={canEdit} />
        <AttachmentList task={data.task} canEdit={canEdit} />
        <CommentList task={data.task} paging={query} isOwner={project.viewerRole === 'OWNER'} />
      </ScrollView>
    </Screen>
  );
}
