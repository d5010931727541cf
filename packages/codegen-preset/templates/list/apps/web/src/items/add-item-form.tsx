import { type ReactNode, useState } from 'react';
import { useMutation } from 'urql';
import { AddItemDocument } from '../generated/index.ts';

/** Adds an item. It is on the list before the server has answered. */
export function AddItemForm(): ReactNode {
  const [title, setTitle] = useState('');
  const [, addItem] = useMutation(AddItemDocument);

  function submit(event: { preventDefault(): void }): void {
    event.preventDefault();
    if (title.trim()) void addItem({ title: title.trim() });
    setTitle('');
  }

  return (
    <form className="add-item" onSubmit={submit}>
      <input
        className="card"
        aria-label="New item"
        placeholder="Add an item…"
        maxLength={200}
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
      <button type="submit">Add</button>
    </form>
  );
}
