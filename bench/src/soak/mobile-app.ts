// An app that never shows the same project twice, on SQLite, with a cache budget that it soon exceeds.
import { ok, strictEqual } from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import Database from 'libsql';
import { projectOf } from '../board/data.ts';
import { BoardDocument, createClient, RenameTaskDocument, sqliteStorage } from '../generated/graphloom/mobile/index.ts';
import { retainedHeap } from '../harness/heap.ts';
import { serveCommands } from '../harness/serve-commands.ts';
import { expoSqlite } from '../mobile/expo-sqlite.ts';
import { UNUSED_URL } from '../mobile/library.ts';

/** What the app's worker does. */
export type AppCommands = { visit(screens: number): Promise<void>; heap(): Promise<number> };

let fault: string | undefined;

const client = createClient({
  url: UNUSED_URL,
  storage: sqliteStorage(expoSqlite(new Database(':memory:'))),
  maxCacheSize: 200_000,
  // The client catches what this throws, so `visit` does the checking.
  onProblem({ kind, message }) {
    if (kind !== 'evicted') fault ??= message;
  },
  async fetch(_url, init) {
    const { id, title } = JSON.parse(String(init?.body)).variables;
    const data = title ? { renameTask: { __typename: 'Task', id, title } } : { project: projectOf(id, 5) };
    return Response.json({ data });
  },
});

let visits = 0;

/** Opens a project, renames a task through the outbox, and leaves. */
async function visit(): Promise<void> {
  const id = String(++visits);
  const task = (await client.query(BoardDocument, { id })).data?.project?.tasks[0];
  ok(task);
  let shown: string | undefined;
  const screen = client.watch(BoardDocument, { id }).subscribe(({ data }) => {
    shown = data?.project?.tasks[0]?.title;
  });
  const change = { id: task.id, title: `Renamed ${id}` };
  const { error } = await client.mutate(RenameTaskDocument, change, { optimistic: { renameTask: change } });
  await setImmediate();
  strictEqual(error, undefined);
  strictEqual(shown, change.title);
  screen.unsubscribe();
}

serveCommands({
  async visit(screens) {
    for (let screen = 0; screen < screens; screen++) await visit();
    strictEqual(fault, undefined);
  },
  heap: retainedHeap,
} satisfies AppCommands);
