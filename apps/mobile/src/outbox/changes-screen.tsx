import type { ReactNode } from 'react';
import { ScrollView, View } from 'react-native';
import { queuedConflicts } from '../conflicts/queued.ts';
import { useOutbox } from '../generated/react.ts';
import { useAccount } from '../sessions/account.ts';
import { TaskConflictCard } from '../tasks/task-conflict-card.tsx';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { Screen } from '../ui/screen.tsx';
import { Text } from '../ui/text.tsx';
import { ChangeCard } from './change-card.tsx';

/** The changes that have not reached the server: first the conflicts, and then the rest in the order that they were made. */
export function ChangesScreen(): ReactNode {
  const layout = useLayout();
  const client = useAccount()?.client;
  const { entries } = useOutbox();
  if (!client) return null;
  const isWaiting = entries.some(({ status }) => status === 'pending');

  return (
    <Screen
      title="Unsent changes"
      parent="/"
      actions={isWaiting && <Button label="Send now" kind="plain" onPress={() => client.reconnect()} />}
    >
      {entries.length === 0 ? (
        <Placeholder icon="check" title="Everything is sent" message="Changes that you make offline wait here." />
      ) : (
        <ScrollView keyboardShouldPersistTaps="handled" contentContainerStyle={layout.page}>
          <Text variant="caption" color="muted">
            These are saved on this device. Waiting changes go out by themselves once the server can be reached.
          </Text>
          <View role="list" style={layout.stack}>
            {queuedConflicts(entries).map((queued) => (
              <TaskConflictCard key={queued.taskId} queued={queued} />
            ))}
            {entries
              .filter(({ conflict }) => !conflict)
              .map((entry) => (
                <ChangeCard key={entry.id} entry={entry} cache={client.cache} />
              ))}
          </View>
        </ScrollView>
      )}
    </Screen>
  );
}
