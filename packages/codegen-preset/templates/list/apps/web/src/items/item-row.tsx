import type { ReactNode } from 'react';
import { useMutation } from 'urql';
import {
  DeleteItemDocument,
  type FragmentType,
  ItemRowFragmentDoc,
  MarkItemDocument,
  useFragment,
} from '../generated/index.ts';

/** One item, to tick off or delete. */
export function ItemRow({ item }: { item: FragmentType<typeof ItemRowFragmentDoc> }): ReactNode {
  const { id, title, done } = useFragment(ItemRowFragmentDoc, item);
  const [, markItem] = useMutation(MarkItemDocument);
  const [, deleteItem] = useMutation(DeleteItemDocument);
  return (
    <li className="card item">
      <label className={done ? 'done' : undefined}>
        <input type="checkbox" checked={done} onChange={() => markItem({ id, done: !done })} />
        {title}
      </label>
      <button type="button" className="plain" aria-label={`Delete ${title}`} onClick={() => deleteItem({ id })}>
        ×
      </button>
    </li>
  );
}
