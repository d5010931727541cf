import type { ReactNode } from 'react';
import type { ProjectStatus } from '../generated/index.ts';

/** What each status is called. */
export const STATUSES: Record<ProjectStatus, string> = { ACTIVE: 'Active', ON_HOLD: 'On hold', COMPLETED: 'Completed' };

/** Where a project stands. */
export function StatusBadge({ status }: { status: ProjectStatus }): ReactNode {
  return (
    <span className="badge" data-status={status}>
      {STATUSES[status]}
    </span>
  );
}
