import { useNetworkState } from 'expo-network';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { queuedConflicts } from '../conflicts/queued.ts';
import { useClient, useOutbox } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Text } from '../ui/text.tsx';
import { space, useColors } from '../ui/theme.ts';
import { countChanges } from './describe-change.ts';

/** Says when the server is out of reach, or has refused a change. A change on its normal way gets no banner. */
export function SyncBanner(): ReactNode {
  const client = useClient();
  const colors = useColors();
  const { entries, online } = useOutbox();
  // The outbox learns only from a request that fails. The device knows at once.
  const isOffline = useNetworkState().isConnected === false || !online;
  const rejected = entries.filter(({ status }) => status === 'rejected');
  if (!isOffline && rejected.length === 0) return null;

  const failed = rejected.filter(({ conflict }) => !conflict).length;
  const conflicts = queuedConflicts(rejected).length;
  const waiting = entries.length - rejected.length;
  const tone = failed > 0 ? 'danger' : 'warning';
  const parts = [
    isOffline && 'Offline',
    isOffline && waiting > 0 && `${countChanges(waiting)} waiting`,
    conflicts > 0 && (conflicts === 1 ? '1 conflict to resolve' : `${conflicts} conflicts to resolve`),
    failed > 0 && `${countChanges(failed)} failed`,
  ];
  return (
    <View style={[styles.banner, { backgroundColor: colors[`${tone}Tint`] }]}>
      <Icon name={rejected.length > 0 ? 'alert-circle' : 'cloud-off'} size={18} color={tone} />
      <Text role="status" aria-live="polite" variant="label" color={tone} style={styles.message}>
        {parts.filter(Boolean).join(' · ')}
      </Text>
      {entries.length > 0 ? (
        <Button label="Review" kind="plain" onPress={() => router.push('/changes')} />
      ) : (
        <Button label="Reconnect" kind="plain" onPress={() => client.reconnect()} />
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  banner: { flexDirection: 'row', alignItems: 'center', gap: space.sm, paddingLeft: space.lg },
  message: { flex: 1 },
});
