import type { ReactNode } from 'react';
import { type FragmentType, MemberOptionsFragmentDoc, UserNameFragmentDoc, useFragment } from '../generated/index.ts';

/** An `<option>` for each member, whose value is their user id. */
export function MemberOptions(props: { project: FragmentType<typeof MemberOptionsFragmentDoc> }): ReactNode {
  const { members } = useFragment(MemberOptionsFragmentDoc, props.project);
  return members.map(({ user }) => <UserOption key={user.id} id={user.id} user={user} />);
}

function UserOption(props: { id: string; user: FragmentType<typeof UserNameFragmentDoc> }): ReactNode {
  return <option value={props.id}>{useFragment(UserNameFragmentDoc, props.user).name}</option>;
}
