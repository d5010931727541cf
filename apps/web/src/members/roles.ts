import type { Role } from '../generated/index.ts';

/** What each role is called. */
export const ROLES: Record<Role, string> = { GUEST: 'Guest', EDITOR: 'Editor', OWNER: 'Owner' };

/** Whether a role may change tasks and their attachments. */
export function canEdit(role: Role): boolean {
  return role === 'EDITOR' || role === 'OWNER';
}
