import type { ReactNode } from 'react';
import { type FragmentType, MemberOptionsFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { useLayout } from '../ui/layout.ts';
import { Option } from '../ui/option.tsx';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';

interface Props {
  project: FragmentType<typeof MemberOptionsFragmentDoc>;
  /** The chosen member's user id. */
  value: string | undefined;
  onChange(userId: string): void;
}

/** An option for each member. */
export function MemberOptions({ project, value, onChange }: Props): ReactNode {
  const layout = useLayout();
  const { members } = useFragment(MemberOptionsFragmentDoc, project);
  return members.map(({ user }) => (
    <Option key={user.id} isChosen={user.id === value} onPress={() => onChange(user.id)}>
      <Avatar user={user} decorative />
      <UserName user={user} style={layout.fill} />
    </Option>
  ));
}
