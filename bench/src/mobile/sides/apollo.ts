import { ApolloClient, ApolloLink, InMemoryCache } from '@apollo/client';
import { cacheSizes } from '@apollo/client/utilities';
import { AsyncStorageWrapper, CachePersistor } from 'apollo3-cache-persist';
import type Database from 'libsql';
import { BoardDocument, type TaskRowFragment, TaskRowFragmentDoc } from '../../generated/peers/documents/graphql.ts';
import { serveCommands } from '../../harness/serve-commands.ts';
import { asyncStorage } from '../async-storage.ts';
import { mobileCommands } from '../commands.ts';
import type { Library } from '../library.ts';

// Apollo's guide to memory says to raise these above the number of watchers. Below it, every change reads every row.
cacheSizes['inMemoryCache.maybeBroadcastWatch'] = 100_000;
cacheSizes['inMemoryCache.executeSelectionSet'] = 200_000;
cacheSizes['inMemoryCache.executeSubSelectedArray'] = 100_000;

/** Past its default `maxSize` of 1 MB, the persistor would delete the stored cache. */
function persistorOf(cache: InMemoryCache, database: Database.Database): CachePersistor<unknown> {
  const storage = new AsyncStorageWrapper(asyncStorage(database));
  return new CachePersistor({ cache, storage, maxSize: false, trigger: false });
}

const apollo: Library = {
  createStore() {
    const cache = new InMemoryCache();
    return (board) => {
      const options = { query: BoardDocument, variables: { id: board.project.id } };
      cache.writeQuery({ ...options, data: board });
      return cache.readQuery(options);
    };
  },

  async watchRows(board, listener) {
    const cache = new InMemoryCache();
    cache.writeQuery({ query: BoardDocument, variables: { id: board.project.id }, data: board });
    // What `useFragment` does, without React.
    for (const task of board.project.tasks) {
      cache
        .watchFragment({ fragment: TaskRowFragmentDoc, from: { __typename: 'Task', id: task.id } })
        .subscribe(({ data }) => listener(data as TaskRowFragment));
    }
    return { rename: (id, title) => cache.modify({ id: `Task:${id}`, fields: { title: () => title } }) };
  },

  persistence: {
    async save(database, boards) {
      const cache = new InMemoryCache();
      for (const data of boards) cache.writeQuery({ query: BoardDocument, variables: { id: data.project.id }, data });
      await persistorOf(cache, database).persist();
    },
    async start(database, id) {
      const cache = new InMemoryCache();
      await persistorOf(cache, database).restore();
      const client = new ApolloClient({ cache, link: ApolloLink.empty() });
      return (await client.query({ query: BoardDocument, variables: { id }, fetchPolicy: 'cache-only' })).data;
    },
  },
};

serveCommands(mobileCommands(apollo));
