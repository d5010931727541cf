import { inDays } from '../dates/days.ts';
import type { TaskFilter } from '../generated/index.ts';

/** The most characters that the server searches for. */
export const MAX_SEARCH = 200;

/** The filter in an address's `status`, `assignee`, `due` and `q`. A value that means nothing is ignored. */
export function filterOf(params: URLSearchParams): TaskFilter {
  const { status, assignee, due, q } = Object.fromEntries(params);
  const search = q?.trim().slice(0, MAX_SEARCH);
  return {
    ...((status === 'open' || status === 'done') && { completed: status === 'done' }),
    ...(assignee && (assignee === 'none' ? { assigned: false } : { assigneeId: assignee })),
    ...(due === 'past' && { dueUntil: inDays(-1) }),
    ...(due === 'week' && { dueFrom: inDays(0), dueUntil: inDays(6) }),
    ...(search && { search }),
  };
}
