import { type ReactNode, useState } from 'react';
import { Pressable, View } from 'react-native';
import { AssigneeChoicesFragmentDoc, AssigneeFieldFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Property } from '../ui/property.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';
import { useUpdateTask } from './use-update-task.ts';

interface Props {
  task: FragmentType<typeof AssigneeFieldFragmentDoc>;
  project: FragmentType<typeof AssigneeChoicesFragmentDoc>;
  disabled: boolean;
}

/** Shows who has a task, and gives it to another member. */
export function AssigneeField(props: Props): ReactNode {
  const layout = useLayout();
  const { id, assignee } = useFragment(AssigneeFieldFragmentDoc, props.task);
  const { members } = useFragment(AssigneeChoicesFragmentDoc, props.project);
  const update = useUpdateTask(id);
  const [isOpen, setOpen] = useState(false);

  function pick(assigneeId: string | null): void {
    setOpen(false);
    if (assigneeId !== assignee?.id) void update({ assigneeId });
  }

  return (
    <>
      <Property icon="user" label="Assignee" disabled={props.disabled} onPress={() => setOpen(true)}>
        {assignee ? (
          <UserName user={assignee} numberOfLines={1} style={{ flexShrink: 1 }} />
        ) : (
          <Text color="muted">Nobody</Text>
        )}
      </Property>
      {isOpen && (
        <Sheet title="Assignee" onClose={() => setOpen(false)}>
          <View role="radiogroup" style={layout.lines}>
            {members.map(({ user }) => (
              <Pressable
                key={user.id}
                role="radio"
                aria-checked={user.id === assignee?.id}
                onPress={() => pick(user.id)}
                style={layout.option}
              >
                <Avatar user={user} decorative />
                <UserName user={user} style={layout.fill} />
                {user.id === assignee?.id && <Icon name="check" color="link" />}
              </Pressable>
            ))}
          </View>
          {assignee && <Button label="Unassign" kind="secondary" onPress={() => pick(null)} />}
        </Sheet>
      )}
    </>
  );
}
