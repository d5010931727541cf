import { router } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { FlatList } from 'react-native';
import { NoData } from '../errors/no-data.tsx';
import { ProjectsScreenDocument } from '../generated/index.ts';
import { useQuery } from '../generated/react.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { Screen } from '../ui/screen.tsx';
import { NewProjectSheet } from './new-project-sheet.tsx';
import { ProjectCard } from './project-card.tsx';

/** The user's projects. */
export function ProjectsScreen(): ReactNode {
  const layout = useLayout();
  const query = useQuery(ProjectsScreenDocument);
  const [isAdding, setAdding] = useState(false);
  const actions = (
    <>
      <Button label="New project" icon="plus" kind="plain" onPress={() => setAdding(true)} />
      <Button label="Account" icon="user" kind="plain" onPress={() => router.push('/account')} />
    </>
  );

  return (
    <Screen title="Projects" actions={actions} banner={<SyncBanner />}>
      {query.data ? (
        <FlatList
          data={query.data.projects}
          renderItem={({ item }) => <ProjectCard project={item} />}
          refreshing={query.refreshing}
          onRefresh={query.refetch}
          keyboardShouldPersistTaps="handled"
          contentContainerStyle={layout.page}
          ListEmptyComponent={
            <Placeholder icon="folder" title="No projects yet" message="Start one, or ask a teammate to add you.">
              <Button label="Start a project" onPress={() => setAdding(true)} />
            </Placeholder>
          }
        />
      ) : (
        <NoData what="Projects" query={query} />
      )}
      {isAdding && <NewProjectSheet onClose={() => setAdding(false)} />}
    </Screen>
  );
}
