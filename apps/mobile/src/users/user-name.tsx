import type { ReactNode } from 'react';
import { Text } from 'react-native';
import { type FragmentType, UserNameFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { styles } from '../styles.ts';

/** A person's name. */
export function UserName(props: { user: FragmentType<typeof UserNameFragmentDoc> }): ReactNode {
  const user = useFragment(UserNameFragmentDoc, props.user);
  return <Text style={styles.muted}>{user.name}</Text>;
}
