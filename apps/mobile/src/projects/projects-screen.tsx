import { Link } from 'expo-router';
import type { ReactNode } from 'react';
import { ActivityIndicator, FlatList, Pressable, Text } from 'react-native';
import { useQuery } from '../api/use-query.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { ProjectsScreenDocument } from '../generated/index.ts';
import { styles } from '../styles.ts';
import { UserName } from '../users/user-name.tsx';

const NO_VARIABLES = {};

/** Every project. */
export function ProjectsScreen(): ReactNode {
  const { data, error } = useQuery(ProjectsScreenDocument, NO_VARIABLES);
  if (!data) return error ? <ErrorMessage error={error} /> : <ActivityIndicator style={styles.note} />;

  return (
    <FlatList
      data={data.projects}
      renderItem={({ item: project }) => (
        <Link href={`/projects/${project.id}`} asChild>
          <Pressable style={styles.row}>
            <Text style={styles.fill}>{project.name}</Text>
            {project.members.map(({ id, user }) => (
              <UserName key={id} user={user} />
            ))}
          </Pressable>
        </Link>
      )}
    />
  );
}
