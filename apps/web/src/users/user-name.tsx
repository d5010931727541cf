import type { ReactNode } from 'react';
import { type FragmentType, UserNameFragmentDoc, useFragment } from '../generated/index.ts';

/** A person's name. */
export function UserName(props: { user: FragmentType<typeof UserNameFragmentDoc> }): ReactNode {
  const user = useFragment(UserNameFragmentDoc, props.user);
  return <small>{user.name}</small>;
}
