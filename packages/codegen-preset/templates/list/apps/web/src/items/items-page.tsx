import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { ItemsDocument } from '../generated/index.ts';
import { OutboxNotices } from '../outbox/outbox-notices.tsx';
import { AddItemForm } from './add-item-form.tsx';
import { ItemRow } from './item-row.tsx';
import './items.css';

/** The list, which follows the server and works without it. */
export function ItemsPage(): ReactNode {
  const [{ data, error }] = useQuery({ query: ItemsDocument });
  return (
    <main>
      <header>
        <h1>My Product</h1>
        <p className="muted">The same list on every device, with or without a connection.</p>
      </header>
      <OutboxNotices />
      <AddItemForm />
      {!data && <p className="muted">{error?.message ?? 'Loading…'}</p>}
      <ul className="items">
        {data?.items.map((item) => (
          <ItemRow key={item.id} item={item} />
        ))}
      </ul>
    </main>
  );
}
