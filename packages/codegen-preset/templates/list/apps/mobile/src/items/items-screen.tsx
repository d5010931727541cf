import type { ReactNode } from 'react';
import { ActivityIndicator } from 'react-native';
import { ItemsDocument } from '../generated/index.ts';
import { useQuery } from '../generated/react.ts';
import { OutboxNotices } from '../outbox/outbox-notices.tsx';
import { Notice } from '../ui/notice.tsx';
import { Screen } from '../ui/screen.tsx';
import { AddItemForm } from './add-item-form.tsx';
import { ItemRow } from './item-row.tsx';

/** The list, which follows the server and works without it. */
export function ItemsScreen(): ReactNode {
  const { data, error, refetch } = useQuery(ItemsDocument);
  return (
    <Screen title="My Product" hint="The same list on every device, with or without a connection.">
      <OutboxNotices />
      <AddItemForm />
      {!data && (error ? <Notice text={error.message} action="Try again" onAction={refetch} /> : <ActivityIndicator />)}
      {data?.items.map((item) => (
        <ItemRow key={item.id} item={item} />
      ))}
    </Screen>
  );
}
