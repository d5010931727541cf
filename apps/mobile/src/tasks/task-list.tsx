import type { ReactNode } from 'react';
import { FlatList, Text } from 'react-native';
import { type FragmentType, TaskListFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { styles } from '../styles.ts';
import { TaskRow } from './task-row.tsx';

/** A project's tasks. */
export function TaskList(props: { project: FragmentType<typeof TaskListFragmentDoc> }): ReactNode {
  const tasks = useFragment(TaskListFragmentDoc, props.project).tasks.edges.map(({ node }) => node);
  return (
    <FlatList
      data={tasks}
      renderItem={({ item }) => <TaskRow task={item} />}
      ListEmptyComponent={<Text style={styles.note}>No tasks yet.</Text>}
    />
  );
}
