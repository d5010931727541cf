import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePreload } from '../api/use-preload.ts';
import { type FragmentType, ProjectCardFragmentDoc, useFragment } from '../generated/index.ts';
import { MemberFaces } from '../members/member-faces.tsx';
import { ROLES } from '../members/roles.ts';
import { hueOf } from '../ui/hue.ts';
import { StatusBadge } from './status-badge.tsx';

/** A project in the list of them. */
export function ProjectCard(props: { project: FragmentType<typeof ProjectCardFragmentDoc> }): ReactNode {
  const project = useFragment(ProjectCardFragmentDoc, props.project);
  const preloading = usePreload(async (client) =>
    (await import('../tasks/board-page.tsx')).preloadBoard(client, project.id),
  );
  return (
    <li className="card project-card">
      <div className="row">
        <span className={`swatch ${hueOf(project.id)}`} />
        <h2 className="grow">
          <Link to={`/projects/${project.id}`} className="plain cover" {...preloading}>
            {project.name}
          </Link>
        </h2>
        <StatusBadge status={project.status} />
      </div>
      <p className="muted">{project.description}</p>
      <div className="row">
        <MemberFaces project={project} />
        <small>{ROLES[project.viewerRole]}</small>
      </div>
    </li>
  );
}
