import { useLocalSearchParams } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { RefreshControl, ScrollView } from 'react-native';
import { AttachmentList } from '../attachments/attachment-list.tsx';
import { AddCommentForm } from '../comments/add-comment-form.tsx';
import { CommentList } from '../comments/comment-list.tsx';
import { NoData } from '../errors/no-data.tsx';
import {
  TaskFilesDocument,
  TaskOverviewFragmentDoc,
  TaskProjectFragmentDoc,
  TaskScreenDocument,
} from '../generated/index.ts';
import { useFragment, usePagination, useQuery } from '../generated/react.ts';
import { canEditTasks } from '../members/roles.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { useLayout } from '../ui/layout.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { leaveFor, Screen } from '../ui/screen.tsx';
import { DeleteTaskButton } from './delete-task-button.tsx';
import { EditTaskSheet } from './edit-task-sheet.tsx';
import { TaskDetails } from './task-details.tsx';

/** One task, with its files and comments. */
export function TaskScreen(): ReactNode {
  const layout = useLayout();
  const { id } = useLocalSearchParams<{ id: string }>();
  const { data, ...query } = usePagination(TaskScreenDocument, { id });
  const files = useQuery(TaskFilesDocument, { id });
  const task = useFragment(TaskOverviewFragmentDoc, data?.task);
  const project = useFragment(TaskProjectFragmentDoc, task?.project);
  // The sheet outlasts the task, so that its deletion takes nothing that is being typed.
  const [edited, setEdited] = useState<typeof task>(null);
  const parent = project ? `/projects/${project.id}` : '/';
  const canEdit = project !== null && canEditTasks(project.viewerRole);

  return (
    <Screen
      title={project?.name ?? 'Task'}
      parent={parent}
      actions={task && canEdit && <DeleteTaskButton id={task.id} onDelete={() => leaveFor(parent)} />}
      banner={<SyncBanner />}
      footer={task && <AddCommentForm taskId={task.id} />}
    >
      {data?.task && task && project ? (
        <ScrollView
          keyboardDismissMode="on-drag"
          keyboardShouldPersistTaps="handled"
          refreshControl={
            <RefreshControl
              refreshing={query.refreshing}
              onRefresh={() => Promise.all([query.refetch(), files.refetch()])}
            />
          }
          contentContainerStyle={layout.page}
        >
          <TaskDetails task={task} project={project} canEdit={canEdit} onEdit={() => setEdited(task)} />
          {files.data?.task && <AttachmentList task={files.data.task} canEdit={canEdit} />}
          <CommentList task={data.task} paging={query} isOwner={project.viewerRole === 'OWNER'} />
        </ScrollView>
      ) : data || !(query.loading || query.error) ? (
        <Placeholder
          icon="slash"
          title="No such task"
          message="It has been deleted, could not be added, or is no longer open to you."
        />
      ) : (
        <NoData what="The task" query={query} />
      )}
      {edited && <EditTaskSheet task={task ?? edited} isGone={data?.task === null} onClose={() => setEdited(null)} />}
    </Screen>
  );
}
