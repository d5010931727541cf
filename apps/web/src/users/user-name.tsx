import type { ReactNode } from 'react';
import { type FragmentType, UserNameFragmentDoc, useFragment } from '../generated/index.ts';

/** A person's name, which cannot turn the text around it if it reads from right to left. */
export function UserName(props: { user: FragmentType<typeof UserNameFragmentDoc> }): ReactNode {
  return <bdi>{useFragment(UserNameFragmentDoc, props.user).name}</bdi>;
}
