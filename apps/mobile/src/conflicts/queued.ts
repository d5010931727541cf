import type { Client, OutboxEntry, UpdateTaskMutationVariables } from '../generated/index.ts';
import type { Conflict, FieldValues } from './conflict.ts';

/** All the queued edits of one task that have a conflict. The user decides on them together. */
export interface QueuedConflict {
  readonly taskId: string;
  readonly entries: readonly OutboxEntry[];
  /** For a field that was edited several times, this has the latest value. */
  readonly conflict: Conflict;
}

/** The outbox's conflicts, by task. Nothing else that is queued can have one. */
export function queuedConflicts(entries: readonly OutboxEntry[]): QueuedConflict[] {
  const byTask = new Map<string, QueuedConflict>();
  for (const entry of entries.filter(({ conflict }) => conflict)) {
    const taskId = (entry.variables as UpdateTaskMutationVariables).id;
    const { entries: earlier = [], conflict } = byTask.get(taskId) ?? {};
    byTask.set(taskId, { taskId, entries: [...earlier, entry], conflict: { ...conflict, ...entry.conflict } });
  }
  return [...byTask.values()];
}

/** Ends a task's conflicts with the chosen values. An edit that a later one has replaced is not sent. */
export async function resolveQueued(
  outbox: Client['outbox'],
  queued: QueuedConflict,
  chosen: FieldValues,
): Promise<void> {
  for (const { id, conflict = {} } of queued.entries) {
    const fields = Object.keys(conflict);
    const isLatest = (field: string): boolean => conflict[field] === queued.conflict[field];
    const isNeeded = fields.some((field) => isLatest(field) && chosen[field] !== conflict[field]?.theirs);
    // A field that is left out keeps the user's value, and so carries along any edit of it that is still waiting.
    const replaced = fields.filter((field) => !isLatest(field) || chosen[field] !== conflict[field]?.mine);
    await outbox.resolve(id, isNeeded ? Object.fromEntries(replaced.map((field) => [field, chosen[field]])) : 'theirs');
  }
}
