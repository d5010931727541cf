import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useClient } from 'urql';
import { DataBoundary } from '../errors/data-boundary.tsx';
import { NoData, NotFound } from '../errors/no-data.tsx';
import { MembersPageDocument, preload, refetch, useSuspenseQuery } from '../generated/index.ts';
import { ProjectHeader } from '../projects/project-header.tsx';
import { AddMemberForm } from './add-member-form.tsx';
import { MemberRow } from './member-row.tsx';
import './members.css';

/** Who is in a project. Owners add and remove people here, and set their roles. */
export function MembersPage(): ReactNode {
  const { projectId: id = '' } = useParams();
  const client = useClient();
  return (
    <DataBoundary reload={() => preload(client, MembersPageDocument, { id })}>
      <Members id={id} />
    </DataBoundary>
  );
}

/** It suspends, so the project's board stays until its members have come, and the header that they share does not blink. */
function Members({ id }: { id: string }): ReactNode {
  const client = useClient();
  const { data, error } = useSuspenseQuery(MembersPageDocument, { id });
  if (error && !data.project)
    return <NoData error={error} retry={() => refetch(client, MembersPageDocument, { id })} />;
  const { project } = data;
  if (!project) return <NotFound what="project" />;
  const canManage = project.viewerRole === 'OWNER';

  return (
    <>
      <ProjectHeader project={project} />
      {canManage && <AddMemberForm projectId={id} />}
      <ul className="card rows" aria-label="Members">
        {project.members.map((member) => (
          <MemberRow key={member.id} member={member} projectId={id} canManage={canManage} />
        ))}
      </ul>
      <small>Guests read and comment. Editors also change tasks. Owners also manage the project and its members.</small>
    </>
  );
}
