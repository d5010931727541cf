import { LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import { type FragmentType, SidebarFragmentDoc, useFragment } from '../generated/index.ts';
import { SignOutButton } from '../sessions/sign-out-button.tsx';
import { hueOf } from '../ui/hue.ts';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';
import { Brand } from './brand.tsx';

/** The user's projects and account. On a narrow screen it is a bar at the top. */
export function Sidebar(props: { query: FragmentType<typeof SidebarFragmentDoc> | undefined }): ReactNode {
  const { viewer, projects = [] } = useFragment(SidebarFragmentDoc, props.query) ?? {};
  return (
    <header className="sidebar">
      <Link to="/" className="plain">
        <Brand />
      </Link>
      <nav aria-label="Projects">
        <NavLink to="/" end>
          <LayoutGrid />
          All projects
        </NavLink>
        {projects.length > 0 && <p className="eyebrow">Your projects</p>}
        {projects.map(({ id, name }) => (
          <NavLink key={id} to={`/projects/${id}`}>
            <span className={`swatch ${hueOf(id)}`} />
            <span className="truncate">{name}</span>
          </NavLink>
        ))}
      </nav>
      <div className="account">
        {viewer && <Avatar user={viewer} decorative />}
        <p className="grow">
          <strong className="truncate">{viewer && <UserName user={viewer} />}</strong>
          <small className="truncate">{viewer?.email}</small>
        </p>
        <SignOutButton isCompact />
      </div>
    </header>
  );
}
