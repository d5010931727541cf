import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createClient, NotesDocument, RenameDocument, type Storage } from './generated/index.js';

/** Rows in a JSON file, which outlasts the process as a phone's database does. */
function fileStorage(file: string): Storage {
  const rows = new Map<string, string>(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []);
  return {
    read: async (prefix) => [...rows].filter(([key]) => key.startsWith(prefix)),
    async write(changes) {
      for (const [key, value] of changes) {
        if (value === null) rows.delete(key);
        else rows.set(key, value);
      }
      writeFileSync(file, JSON.stringify([...rows]));
    },
  };
}

// With a title, it renames the note. Without one, it waits for its outbox and reads the notes.
const [url, file, title] = process.argv.slice(2);
const client = createClient({ url, storage: fileStorage(file) });
await client.ready;
if (title) {
  const { queued } = await client.mutate(RenameDocument, { id: '1', title });
  console.log(JSON.stringify({ queued }));
} else {
  await new Promise<void>((resolve) => {
    client.outbox.watch((entries) => entries.some(({ status }) => status === 'pending') || resolve());
  });
  const { data } = await client.query(NotesDocument, {}, { fetchPolicy: 'network-only' });
  console.log(JSON.stringify({ notes: data?.notes, outbox: client.outbox.list() }));
}
await client.close();
