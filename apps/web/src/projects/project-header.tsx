import { Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink } from 'react-router';
import { type FragmentType, ProjectHeaderFragmentDoc, useFragment } from '../generated/index.ts';
import { MemberFaces } from '../members/member-faces.tsx';
import { ProjectSettings } from './project-settings.tsx';
import { StatusBadge } from './status-badge.tsx';
import './projects.css';

/** The top of a project's pages, with the links between them. */
export function ProjectHeader(props: { project: FragmentType<typeof ProjectHeaderFragmentDoc> }): ReactNode {
  const project = useFragment(ProjectHeaderFragmentDoc, props.project);
  const [isEditing, setEditing] = useState(false);
  return (
    <div className="project-header">
      <title>{`${project.name} · Tracker`}</title>
      <div className="row">
        <h1>{project.name}</h1>
        <StatusBadge status={project.status} />
      </div>
      {project.description && <p className="muted">{project.description}</p>}
      <div className="row project-bar">
        <nav aria-label="Project" className="grow">
          <NavLink to={`/projects/${project.id}`} end>
            Tasks
          </NavLink>
          <NavLink to={`/projects/${project.id}/members`}>Members</NavLink>
        </nav>
        <MemberFaces project={project} />
        {project.viewerRole === 'OWNER' && (
          <button type="button" className="icon-button" aria-label="Project settings" onClick={() => setEditing(true)}>
            <Settings />
          </button>
        )}
      </div>
      {isEditing && <ProjectSettings project={project} onClose={() => setEditing(false)} />}
    </div>
  );
}
