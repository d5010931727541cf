import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { formatMoment } from '../dates/days.ts';
import { type FragmentType, type MemberOptionsFragmentDoc, TaskDetailsFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { space } from '../ui/theme.ts';
import { AssigneeField } from './assignee-field.tsx';
import { DoneCheckbox } from './done-checkbox.tsx';
import { DueDateField } from './due-date-field.tsx';

interface Props {
  task: FragmentType<typeof TaskDetailsFragmentDoc>;
  project: FragmentType<typeof MemberOptionsFragmentDoc>;
  canEdit: boolean;
  /** Called to edit its title and description. */
  onEdit(): void;
}

/** A task's own fields, and the ways to edit them. */
export function TaskDetails({ project, canEdit, onEdit, ...props }: Props): ReactNode {
  const layout = useLayout();
  const task = useFragment(TaskDetailsFragmentDoc, props.task);
  return (
    <>
      <View style={layout.card}>
        <View style={styles.top}>
          <DoneCheckbox task={task} disabled={!canEdit} />
          <Text role="heading" variant="title" selectable style={styles.title}>
            {task.title}
          </Text>
          {canEdit && <Button label="Edit" icon="edit-2" kind="plain" onPress={onEdit} />}
        </View>
        <Text selectable color={task.description ? 'text' : 'muted'}>
          {task.description || 'No description.'}
        </Text>
        <Text variant="caption" color="muted">
          Added: {formatMoment(task.createdAt)}
        </Text>
      </View>
      <View style={[layout.card, styles.properties]}>
        <AssigneeField task={task} project={project} disabled={!canEdit} />
        <DueDateField task={task} disabled={!canEdit} />
      </View>
    </>
  );
}

const styles = StyleSheet.create({
  top: { flexDirection: 'row', alignItems: 'flex-start', marginHorizontal: -space.md, marginTop: -space.sm },
  title: { flex: 1, paddingTop: 7 },
  properties: { gap: 0, paddingVertical: space.sm },
});
