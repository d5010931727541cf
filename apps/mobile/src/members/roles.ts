import type { Role } from '../generated/index.ts';

/** Whether to offer the controls that change tasks. The server has the last word. */
export function canEditTasks(role: Role): boolean {
  return role !== 'GUEST';
}
