import { type ReactNode, useState } from 'react';
import { View } from 'react-native';
import { AssigneeFieldFragmentDoc, type FragmentType, type MemberOptionsFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { MemberOptions } from '../members/member-options.tsx';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Property } from '../ui/property.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { UserName } from '../users/user-name.tsx';
import { useUpdateTask } from './use-update-task.ts';

interface Props {
  task: FragmentType<typeof AssigneeFieldFragmentDoc>;
  project: FragmentType<typeof MemberOptionsFragmentDoc>;
  disabled: boolean;
}

/** Shows who has a task, and gives it to another member. */
export function AssigneeField(props: Props): ReactNode {
  const layout = useLayout();
  const { id, assignee } = useFragment(AssigneeFieldFragmentDoc, props.task);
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
            <MemberOptions project={props.project} value={assignee?.id} onChange={pick} />
          </View>
          {assignee && <Button label="Unassign" kind="secondary" onPress={() => pick(null)} />}
        </Sheet>
      )}
    </>
  );
}
