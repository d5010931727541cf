import { Link } from 'expo-router';
import type { ReactNode } from 'react';
import { Pressable, ScrollView, View } from 'react-native';
import { useOutbox } from '../generated/react.ts';
import { SyncBanner } from '../outbox/sync-banner.tsx';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Screen } from '../ui/screen.tsx';
import { Text } from '../ui/text.tsx';
import { useAccount } from './account.ts';
import { useSignOut } from './use-sign-out.ts';

/** Who is signed in, and the way out. */
export function AccountScreen(): ReactNode {
  const layout = useLayout();
  const user = useAccount()?.user;
  const { entries } = useOutbox();
  const signOut = useSignOut();
  return (
    <Screen title="Account" parent="/" banner={<SyncBanner />}>
      <ScrollView keyboardShouldPersistTaps="handled" contentContainerStyle={layout.page}>
        <View style={layout.card}>
          <Text variant="title">{user?.name}</Text>
          <Text color="muted">{user?.email}</Text>
        </View>
        <Link href="/changes" asChild>
          <Pressable style={layout.card}>
            <View style={layout.row}>
              <Icon name="upload-cloud" />
              <Text style={layout.fill}>Unsent changes</Text>
              <Text color="muted">{entries.length}</Text>
              <Icon name="chevron-right" />
            </View>
          </Pressable>
        </Link>
        <Button label="Sign out" kind="danger" onPress={signOut} />
      </ScrollView>
    </Screen>
  );
}
