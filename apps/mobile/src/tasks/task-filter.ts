import { inDays } from '../dates/days.ts';
import type { TaskFilter } from '../generated/index.ts';

/** The tabs above a list. "Mine" has the user's own open tasks. */
export const TABS = ['All', 'Open', 'Mine', 'Done'] as const;

/** One of those tabs. */
export type Tab = (typeof TABS)[number];

/** What the user has chosen to see of a project's tasks. */
export interface FilterChoices {
  readonly tab: Tab;
  /** A user's id, `null` for unassigned tasks, or `undefined` for any. */
  readonly assignee: string | null | undefined;
  readonly due: 'past' | 'week' | undefined;
  readonly search: string;
}

/** The choices that show every task. */
export const NO_CHOICES: FilterChoices = { tab: 'All', assignee: undefined, due: undefined, search: '' };

/** The choices after a change. "Mine" names an assignee too, so of the two the later one stands. */
export function choose(choices: FilterChoices, change: Partial<FilterChoices>): FilterChoices {
  const next = { ...choices, ...change };
  if (change.tab === 'Mine') return { ...next, assignee: undefined };
  return next.tab === 'Mine' && 'assignee' in change ? { ...next, tab: 'Open' } : next;
}

/** The assignee that the choices name, by the tab or by themselves. */
export function assigneeOf({ tab, assignee }: FilterChoices, viewerId: string | undefined): FilterChoices['assignee'] {
  return tab === 'Mine' ? viewerId : assignee;
}

/** The filter that the choices stand for, with no key for a condition that does not apply. */
export function filterOf(choices: FilterChoices, viewerId: string | undefined): TaskFilter {
  const { tab, due, search } = choices;
  const assigneeId = assigneeOf(choices, viewerId);
  return {
    ...(tab !== 'All' && { completed: tab === 'Done' }),
    ...(assigneeId === null && { assigned: false }),
    ...(assigneeId && { assigneeId }),
    ...(due === 'past' && { dueUntil: inDays(-1) }),
    ...(due === 'week' && { dueFrom: inDays(0), dueUntil: inDays(6) }),
    ...(search.trim() && { search: search.trim() }),
  };
}
