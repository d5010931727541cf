import { useLocalSearchParams } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { RefreshControl, ScrollView, View } from 'react-native';
import { NoData } from '../errors/no-data.tsx';
import { AboutProjectFragmentDoc, AboutScreenDocument } from '../generated/index.ts';
import { useFragment, useQuery } from '../generated/react.ts';
import { labelOf } from '../members/roles.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Screen } from '../ui/screen.tsx';
import { Text } from '../ui/text.tsx';
import { DeleteProjectButton } from './delete-project-button.tsx';
import { EditProjectSheet } from './edit-project-sheet.tsx';
import { NoSuchProject } from './no-such-project.tsx';
import { StatusBadge } from './status-badge.tsx';

/** A project's own fields. Owners edit and delete it here. */
export function AboutScreen(): ReactNode {
  const layout = useLayout();
  const { projectId: id } = useLocalSearchParams<{ projectId: string }>();
  const { data, ...query } = useQuery(AboutScreenDocument, { id });
  const project = useFragment(AboutProjectFragmentDoc, data?.project);
  const [isEditing, setEditing] = useState(false);
  const isOwner = project?.viewerRole === 'OWNER';

  return (
    <Screen
      title="About the project"
      parent={`/projects/${id}`}
      actions={isOwner && <Button label="Edit project" icon="edit-2" kind="plain" onPress={() => setEditing(true)} />}
      banner={<SyncBanner />}
    >
      {!data && <NoData what="The project" query={query} />}
      {data?.project === null && <NoSuchProject />}
      {project && (
        <ScrollView
          keyboardShouldPersistTaps="handled"
          refreshControl={<RefreshControl refreshing={query.refreshing} onRefresh={query.refetch} />}
          contentContainerStyle={layout.page}
        >
          <View style={layout.card}>
            <Text role="heading" variant="title" selectable>
              {project.name}
            </Text>
            <View style={layout.row}>
              <StatusBadge status={project.status} />
              <Text variant="caption" color="muted">
                Your role: {labelOf(project.viewerRole)}
              </Text>
            </View>
            <Text selectable color={project.description ? 'text' : 'muted'}>
              {project.description || 'No description.'}
            </Text>
          </View>
          {isOwner && <DeleteProjectButton id={project.id} name={project.name} />}
        </ScrollView>
      )}
      {project && isEditing && <EditProjectSheet project={project} onClose={() => setEditing(false)} />}
    </Screen>
  );
}
