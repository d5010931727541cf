import type { Role } from '../generated/index.ts';

/** What each role is called, and what it may do. */
export const ROLES: Record<Role, { label: string; rights: string }> = {
  GUEST: { label: 'Guest', rights: 'Reads and comments.' },
  EDITOR: { label: 'Editor', rights: 'Also changes tasks and their files.' },
  OWNER: { label: 'Owner', rights: 'Also manages the project and its members.' },
};

/** Whether to offer the controls that change tasks. The server has the last word. */
export function canEditTasks(role: Role): boolean {
  return role !== 'GUEST';
}

/** What a role is called. A newer server may have one that this release does not know. */
export function labelOf(role: Role): string {
  return ROLES[role]?.label ?? role;
}
