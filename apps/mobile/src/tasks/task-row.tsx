import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { type FragmentType, TaskRowFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { styles } from '../styles.ts';
import { UserName } from '../users/user-name.tsx';

/** One task in a list. */
export function TaskRow(props: { task: FragmentType<typeof TaskRowFragmentDoc> }): ReactNode {
  const task = useFragment(TaskRowFragmentDoc, props.task);
  return (
    <View style={styles.row}>
      <Text style={[styles.fill, task.completed && styles.done]}>{task.title}</Text>
      {task.assignee && <UserName user={task.assignee} />}
    </View>
  );
}
