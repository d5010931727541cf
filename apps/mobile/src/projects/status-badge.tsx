import type { ReactNode } from 'react';
import type { ProjectStatus } from '../generated/index.ts';
import { Badge } from '../ui/badge.tsx';
import type { Tone } from '../ui/theme.ts';

/** What each status is called, and its colour. */
export const STATUSES: Record<ProjectStatus, { label: string; tone: Tone }> = {
  ACTIVE: { label: 'Active', tone: 'link' },
  ON_HOLD: { label: 'On hold', tone: 'warning' },
  COMPLETED: { label: 'Completed', tone: 'success' },
};

/** Where a project stands. It shows nothing for a status that a newer server has added. */
export function StatusBadge({ status }: { status: ProjectStatus }): ReactNode {
  return status in STATUSES && <Badge {...STATUSES[status]} />;
}
