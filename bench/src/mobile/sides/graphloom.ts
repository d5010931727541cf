import { ok } from 'node:assert';
import {
  BoardDocument,
  createClient,
  RowsDocument,
  sqliteStorage,
  type TaskRowFragment,
  TaskRowFragmentDoc,
} from '../../generated/graphloom/mobile/index.ts';
import { FRAGMENTS } from '../../generated/graphloom/mobile/runtime/store/reader.ts';
import type { View } from '../../generated/graphloom/mobile/runtime/store/record.ts';
import { serveCommands } from '../../harness/serve-commands.ts';
import { mobileCommands } from '../commands.ts';
import { expoSqlite } from '../expo-sqlite.ts';
import { type Library, UNUSED_URL as url } from '../library.ts';

const graphloom: Library = {
  createStore() {
    const { cache } = createClient({ url });
    return (board) => {
      cache.writeQuery(BoardDocument, { id: board.project.id }, board);
      return cache.readQuery(BoardDocument, { id: board.project.id });
    };
  },

  async watchRows(board, listener) {
    const client = createClient({ url });
    const variables = { id: board.project.id };
    client.cache.writeQuery(BoardDocument, variables, board);
    const { data } = await client.query(RowsDocument, variables, { fetchPolicy: 'cache-only' });
    ok(data?.project);
    // What `useFragment` does, without React.
    for (const task of data.project.tasks) {
      const [view] = (task as { [FRAGMENTS]?: View[] })[FRAGMENTS] ?? [];
      ok(view);
      const { store } = view.scope;
      const report = (): void => listener(store.read(view) as TaskRowFragment);
      store.watch(view, report);
      report();
    }
    return { rename: (id, title) => client.cache.writeFragment(TaskRowFragmentDoc, { id, title }) };
  },

  persistence: {
    async save(database, boards) {
      const client = createClient({ url, storage: sqliteStorage(expoSqlite(database)) });
      await client.ready;
      for (const board of boards) client.cache.writeQuery(BoardDocument, { id: board.project.id }, board);
      await client.close();
    },
    async start(database, id) {
      const client = createClient({ url, storage: sqliteStorage(expoSqlite(database)) });
      return (await client.query(BoardDocument, { id }, { fetchPolicy: 'cache-only' })).data;
    },
  },
};

serveCommands(mobileCommands(graphloom));
