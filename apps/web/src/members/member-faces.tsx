import type { ReactNode } from 'react';
import { type FragmentType, MemberFacesFragmentDoc, useFragment } from '../generated/index.ts';
import { Avatar } from '../users/avatar.tsx';

const SHOWN = 5;

/** The avatars of a project's first members. */
export function MemberFaces(props: { project: FragmentType<typeof MemberFacesFragmentDoc> }): ReactNode {
  const { members } = useFragment(MemberFacesFragmentDoc, props.project);
  return (
    <span className="faces">
      {members.slice(0, SHOWN).map(({ id, user }) => (
        <Avatar key={id} user={user} />
      ))}
      {members.length > SHOWN && <small>+{members.length - SHOWN}</small>}
    </span>
  );
}
