import { type ReactNode, useMemo } from 'react';
import { FlatList, StyleSheet } from 'react-native';
import { type FragmentType, type TaskFilter, TaskListFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { canEditTasks } from '../members/roles.ts';
import { Button } from '../ui/button.tsx';
import { More, type Paging } from '../ui/more.tsx';
import { Placeholder } from '../ui/placeholder.tsx';
import { space } from '../ui/theme.ts';
import { TaskRow } from './task-row.tsx';

interface Props {
  project: FragmentType<typeof TaskListFragmentDoc>;
  filter: TaskFilter;
  paging: Paging;
  onClearFilter(): void;
}

/** A project's tasks, newest first. It loads more as its end comes near. */
export function TaskList({ project, filter, paging, onClearFilter }: Props): ReactNode {
  const { tasks, viewerRole } = useFragment(TaskListFragmentDoc, project);
  const rows = useMemo(() => tasks.edges.map(({ node }) => node), [tasks.edges]);
  const empty =
    Object.keys(filter).length > 0 ? (
      <Placeholder icon="search" title="Nothing here" message="No task meets this filter.">
        <Button label="Clear the filters" kind="secondary" onPress={onClearFilter} />
      </Placeholder>
    ) : (
      <Placeholder
        icon="check-circle"
        title="No tasks yet"
        message="New tasks show here as soon as anyone adds them."
      />
    );

  return (
    <FlatList
      data={rows}
      renderItem={({ item }) => <TaskRow task={item} canEdit={canEditTasks(viewerRole)} />}
      initialNumToRender={20}
      refreshing={paging.refreshing}
      onRefresh={paging.refetch}
      onEndReached={() => paging.pageError ?? paging.loadNext()}
      onEndReachedThreshold={0.3}
      keyboardDismissMode="on-drag"
      keyboardShouldPersistTaps="handled"
      contentContainerStyle={styles.content}
      ListEmptyComponent={empty}
      ListFooterComponent={<More label="Show more tasks" paging={paging} />}
      ListFooterComponentStyle={styles.footer}
    />
  );
}

const styles = StyleSheet.create({
  content: { flexGrow: 1 },
  footer: { padding: space.lg },
});
