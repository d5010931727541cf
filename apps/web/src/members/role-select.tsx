import type { ComponentProps, ReactNode } from 'react';
import { ROLES } from './roles.ts';

/** A choice among the roles. */
export function RoleSelect(props: ComponentProps<'select'>): ReactNode {
  return (
    <select className="input" {...props}>
      {Object.entries(ROLES).map(([role, label]) => (
        <option key={role} value={role}>
          {label}
        </option>
      ))}
    </select>
  );
}
