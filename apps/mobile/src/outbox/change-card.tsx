import type { ReactNode } from 'react';
import { View } from 'react-native';
import { formatMoment } from '../dates/days.ts';
import type { Cache, OutboxEntry } from '../generated/index.ts';
import { useOutbox } from '../generated/react.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { describeChange } from './describe-change.ts';

const BADGES = {
  pending: { label: 'Waiting', tone: 'warning' },
  rejected: { label: 'Failed', tone: 'danger' },
  blocked: { label: 'On hold', tone: 'link' },
} as const;

/** One unsent change. Its text can be selected, so that nothing typed is lost with it. */
export function ChangeCard({ entry, cache }: { entry: OutboxEntry; cache: Cache }): ReactNode {
  const layout = useLayout();
  const ask = useDialog();
  const { retry, cancel } = useOutbox();
  const { action, detail } = describeChange(entry, cache);

  async function discard(): Promise<void> {
    const message = 'It will not be sent, and neither will any change that depends on it.';
    if (!(await ask({ title: 'Discard this change?', message, confirm: 'Discard' }))) return;
    if (!(await cancel(entry.id)))
      await ask({ title: 'It was not discarded', message: 'The change has been sent, or is being sent just now.' });
  }

  return (
    <View role="listitem" style={layout.card}>
      <View style={layout.row}>
        <Text variant="label" style={layout.fill}>
          {action}
        </Text>
        <Badge {...BADGES[entry.status]} />
      </View>
      {detail && <Text selectable>{detail}</Text>}
      {entry.error && (
        <Text variant="caption" color="danger">
          {entry.error.message}
        </Text>
      )}
      {entry.status === 'blocked' && (
        <Text variant="caption" color="muted">
          It needs a task or a comment that could not be added.
        </Text>
      )}
      <View style={layout.row}>
        <Text variant="caption" color="muted" style={layout.fill}>
          {formatMoment(entry.createdAt)}
        </Text>
        <Button label="Discard" kind="plain" onPress={discard} />
        {entry.status === 'rejected' && <Button label="Retry" kind="secondary" onPress={() => retry(entry.id)} />}
      </View>
    </View>
  );
}
