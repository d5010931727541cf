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
import { type TaskBase, useUpdateTask } from './use-update-task.ts';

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
  // While the sheet is open, who had the task when it opened.
  const [base, setBase] = useState<TaskBase>();
  const close = (): void => setBase(undefined);

  function pick(assigneeId: string | null): void {
    close();
    if (base && assigneeId !== assignee?.id) void update({ assigneeId }, base);
  }

  return (
    <>
      <Property
        icon="user"
        label="Assignee"
        disabled={props.disabled}
        onPress={() => setBase({ assignee: assignee?.id ?? null })}
      >
        {assignee ? (
          <UserName user={assignee} numberOfLines={1} style={{ flexShrink: 1 }} />
        ) : (
          <Text color="muted">Nobody</Text>
        )}
      </Property>
      {base && (
        <Sheet title="Assignee" onClose={close}>
          <View role="radiogroup" style={layout.lines}>
            <MemberOptions project={props.project} value={assignee?.id} onChange={pick} />
          </View>
          {assignee && <Button label="Unassign" kind="secondary" onPress={() => pick(null)} />}
        </Sheet>
      )}
    </>
  );
}
