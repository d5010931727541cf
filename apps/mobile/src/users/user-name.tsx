import type { ComponentProps, ReactNode } from 'react';
import { type FragmentType, UserNameFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Text } from '../ui/text.tsx';

type Props = ComponentProps<typeof Text> & { user: FragmentType<typeof UserNameFragmentDoc> };

/** A person's name. */
export function UserName({ user, ...rest }: Props): ReactNode {
  return <Text {...rest}>{useFragment(UserNameFragmentDoc, user).name}</Text>;
}
