import { useLocalSearchParams } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { RefreshControl, ScrollView, View } from 'react-native';
import { NoData } from '../errors/no-data.tsx';
import { MembersScreenDocument } from '../generated/index.ts';
import { useQuery } from '../generated/react.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { NoSuchProject } from '../projects/no-such-project.tsx';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Screen } from '../ui/screen.tsx';
import { AddMemberSheet } from './add-member-sheet.tsx';
import { MemberRow } from './member-row.tsx';

/** Who is in a project. Owners add and remove people here, and set their roles. */
export function MembersScreen(): ReactNode {
  const layout = useLayout();
  const { projectId: id } = useLocalSearchParams<{ projectId: string }>();
  const { data, ...query } = useQuery(MembersScreenDocument, { id });
  const [isAdding, setAdding] = useState(false);
  const canManage = data?.project?.viewerRole === 'OWNER';

  return (
    <Screen
      title="Members"
      parent={`/projects/${id}`}
      actions={
        canManage && <Button label="Add a member" icon="user-plus" kind="plain" onPress={() => setAdding(true)} />
      }
      banner={<SyncBanner />}
    >
      {!data && <NoData what="Members" query={query} />}
      {data?.project === null && <NoSuchProject />}
      {data?.project && (
        <ScrollView
          keyboardShouldPersistTaps="handled"
          refreshControl={<RefreshControl refreshing={query.refreshing} onRefresh={query.refetch} />}
          contentContainerStyle={layout.page}
        >
          <View role="list" aria-label="Members" style={[layout.card, layout.stack]}>
            {data.project.members.map((member) => (
              <MemberRow key={member.id} member={member} projectId={id} canManage={canManage} />
            ))}
          </View>
        </ScrollView>
      )}
      {isAdding && <AddMemberSheet projectId={id} onClose={() => setAdding(false)} />}
    </Screen>
  );
}
