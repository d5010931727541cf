import { Stack, useLocalSearchParams } from 'expo-router';
import { type ReactNode, useMemo } from 'react';
import { ActivityIndicator, Text } from 'react-native';
import { useQuery } from '../api/use-query.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { ProjectScreenDocument } from '../generated/index.ts';
import { styles } from '../styles.ts';
import { AddTaskForm } from '../tasks/add-task-form.tsx';
import { TaskList } from '../tasks/task-list.tsx';

/** One project and its tasks. */
export function ProjectScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const variables = useMemo(() => ({ id }), [id]);
  const { data, error } = useQuery(ProjectScreenDocument, variables);
  if (error) return <ErrorMessage error={error} />;
  if (!data) return <ActivityIndicator style={styles.note} />;
  const { project } = data;
  if (!project) return <Text style={styles.note}>There is no such project.</Text>;

  return (
    <>
      <Stack.Screen options={{ title: project.name }} />
      {project.description ? <Text style={[styles.note, styles.muted]}>{project.description}</Text> : null}
      <AddTaskForm projectId={project.id} />
      <TaskList project={project} />
    </>
  );
}
