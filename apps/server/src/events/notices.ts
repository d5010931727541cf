import {
  type Context,
  type EntityChange,
  type LoggedChange,
  logChange,
  type TaskEventKind,
} from '../generated/index.ts';

/** A change to a task, by ids alone. Each instance reads the rows, so notices that cross still end on the newest. */
export type TaskNotice = {
  readonly kind: TaskEventKind;
  readonly projectId: string;
  readonly taskId: string;
  readonly commentId?: string;
  readonly attachmentId?: string;
};

/** What a change means to `taskEvents`. It is stored as its `detail`, where other versions of the server read it too. */
export type Notice = TaskNotice | { readonly kind: 'ACCESS_CHANGED' | 'MISSED'; readonly projectId: string };

/** Logs the entity that a notice is about, with the notice, if the running mutation commits. */
export function announce(context: Context, notice: Notice): void {
  void logChange(context, { ...subjectOf(notice), detail: notice });
}

/** The notice that was logged with a change, if any. */
export function noticeIn(change: LoggedChange): Notice | undefined {
  return 'detail' in change ? (change.detail as Notice) : undefined;
}

function subjectOf(notice: Notice): EntityChange {
  if (!('taskId' in notice)) return { type: 'Project', id: notice.projectId };
  const { projectId, taskId, commentId, attachmentId } = notice;
  const kind = notice.kind === 'UPDATED' ? 'updated' : notice.kind.endsWith('DELETED') ? 'deleted' : 'created';
  if (commentId) return { type: 'Comment', id: commentId, kind, parents: { task: taskId } };
  if (attachmentId) return { type: 'Attachment', id: attachmentId, kind };
  return { type: 'Task', id: taskId, kind, parents: { project: projectId } };
}
