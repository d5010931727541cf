import type { ReactNode } from 'react';
import { View } from 'react-native';
import { ConflictForm } from '../conflicts/conflict-form.tsx';
import { type QueuedConflict, resolveQueued } from '../conflicts/queued.ts';
import { useClient } from '../generated/react.ts';
import { Badge } from '../ui/badge.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { useTaskWordings } from './use-task-wordings.ts';

/** A task in which the user's edits have crossed someone else's, and the choice of what to keep. */
export function TaskConflictCard({ queued }: { queued: QueuedConflict }): ReactNode {
  const layout = useLayout();
  const { outbox } = useClient();
  const { name, wordings } = useTaskWordings(queued.taskId);
  return (
    <View role="listitem" style={[layout.card, layout.stack]}>
      <View style={layout.lines}>
        <View style={layout.row}>
          <Text role="heading" variant="heading" style={layout.fill}>
            Choose what to keep
          </Text>
          <Badge label="Conflict" tone="warning" />
        </View>
        <Text variant="caption" color="muted">
          Someone else changed {name} before your edit arrived.
        </Text>
      </View>
      <ConflictForm
        conflict={queued.conflict}
        wordings={wordings}
        onResolve={(chosen) => resolveQueued(outbox, queued, chosen)}
      />
    </View>
  );
}
