import { router } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { Pressable, View } from 'react-native';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import {
  type ClientError,
  type FragmentType,
  MemberRowFragmentDoc,
  RemoveMemberDocument,
  type Role,
  SetMemberRoleDocument,
  UserNameFragmentDoc,
} from '../generated/index.ts';
import { useClient, useFragment } from '../generated/react.ts';
import { useAccount } from '../sessions/account.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { Avatar } from '../users/avatar.tsx';
import { RoleOptions } from './role-options.tsx';
import { labelOf } from './roles.ts';

interface Props {
  member: FragmentType<typeof MemberRowFragmentDoc>;
  projectId: string;
  canManage: boolean;
}

/** One member. Owners can change or remove anyone, and anyone can leave. */
export function MemberRow({ member, projectId, canManage }: Props): ReactNode {
  const layout = useLayout();
  const client = useClient();
  const ask = useDialog();
  const { role, user } = useFragment(MemberRowFragmentDoc, member);
  const { name } = useFragment(UserNameFragmentDoc, user);
  const isViewer = useAccount()?.user.id === user.id;
  const [isChoosing, setChoosing] = useState(false);
  const [error, setError] = useState<ClientError>();
  const who = { projectId, userId: user.id };
  const removal = isViewer ? 'Leave the project' : `Remove ${name}`;
  const label = labelOf(role);

  async function setRole(chosen: Role): Promise<void> {
    setChoosing(false);
    if (chosen !== role) setError((await client.mutate(SetMemberRoleDocument, { ...who, role: chosen })).error);
  }

  async function remove(): Promise<void> {
    const message = `${isViewer ? 'Your' : 'Their'} tasks stay in the project, with no assignee.`;
    if (!(await ask({ title: `${removal}?`, message, confirm: isViewer ? 'Leave' : 'Remove' }))) return;
    const result = await client.mutate(RemoveMemberDocument, who);
    setError(result.error);
    if (!result.error && isViewer) router.dismissTo('/');
  }

  return (
    <View role="listitem" style={layout.lines}>
      <View style={layout.row}>
        <Avatar user={user} decorative />
        <View style={layout.fill}>
          <Text numberOfLines={1}>{isViewer ? `${name} (you)` : name}</Text>
          <Text variant="caption" color="muted" numberOfLines={1}>
            {user.email}
          </Text>
        </View>
        {canManage ? (
          <Pressable
            role="button"
            aria-label={`Role of ${name}: ${label}`}
            onPress={() => setChoosing(true)}
            style={[layout.option, layout.lines]}
          >
            <Badge label={label} tone="link" />
            <Icon name="chevron-down" size={16} />
          </Pressable>
        ) : (
          <Badge label={label} tone="link" />
        )}
        {(canManage || isViewer) && (
          <Button label={removal} icon={isViewer ? 'log-out' : 'user-minus'} kind="plain" onPress={remove} />
        )}
      </View>
      {error && <ErrorMessage message={explain(error)} />}
      {isChoosing && (
        <Sheet title={`Role of ${name}`} onClose={() => setChoosing(false)}>
          <RoleOptions value={role} onChange={setRole} />
        </Sheet>
      )}
    </View>
  );
}
