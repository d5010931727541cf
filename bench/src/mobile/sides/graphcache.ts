// Graphcache can be written to only from inside an exchange. So the last exchange answers at once with the data, and
// Graphcache does what the others are told to: one write, and then one read.
import { ok } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { Client, type Exchange, makeResult } from '@urql/core';
import { type CacheExchangeOpts, cacheExchange, type StorageAdapter } from '@urql/exchange-graphcache';
import type Database from 'libsql';
import { filter, map, pipe } from 'wonka';
import { BoardDocument, RenameTaskDocument, RowDocument } from '../../generated/peers/documents/graphql.ts';
import { serveCommands } from '../../harness/serve-commands.ts';
import { asyncStorage } from '../async-storage.ts';
import { mobileCommands } from '../commands.ts';
import { type Board, type Library, UNUSED_URL as url } from '../library.ts';

function createClient(options: CacheExchangeOpts = {}): { client: Client; answerWith(data?: object): void } {
  let answer: object | undefined;
  const network: Exchange = () => (operations) =>
    pipe(
      operations,
      filter(({ kind }) => kind !== 'teardown'),
      map((operation) => {
        ok(answer, 'Graphcache went to the network.');
        const result = makeResult(operation, { data: answer });
        answer = undefined;
        return result;
      }),
    );
  return {
    client: new Client({ url, exchanges: [cacheExchange(options), network] }),
    answerWith(data) {
      answer = data;
    },
  };
}

function writeThenRead({ client, answerWith }: ReturnType<typeof createClient>, board: Board): unknown {
  answerWith(board);
  return client.readQuery(BoardDocument, { id: board.project.id }, { requestPolicy: 'network-only' })?.data;
}

/** As urql's storage for React Native does, this keeps all the entries as one item of JSON. */
function storageOn(database: Database.Database, onCacheHydrated: () => void): StorageAdapter {
  const items = asyncStorage(database);
  let entries = {};
  return {
    onCacheHydrated,
    async readData() {
      entries = JSON.parse((await items.getItem('graphcache')) ?? '{}');
      return entries;
    },
    writeData: (delta) => items.setItem('graphcache', JSON.stringify(Object.assign(entries, delta))),
  };
}

function hydrated(database: Database.Database): Promise<ReturnType<typeof createClient>> {
  return new Promise((resolve) => {
    const made = createClient({ storage: storageOn(database, () => resolve(made)) });
  });
}

const graphcache: Library = {
  createStore() {
    const made = createClient();
    return (board) => writeThenRead(made, board);
  },

  // urql cannot watch a fragment, so each row has a query, which a resolver answers from the cache.
  async watchRows(board, listener) {
    const made = createClient({ resolvers: { Query: { task: (_root, { id }) => ({ __typename: 'Task', id }) } } });
    writeThenRead(made, board);
    for (const { id } of board.project.tasks) {
      made.client.query(RowDocument, { id }).subscribe(({ data }) => data?.task && listener(data.task));
    }
    return {
      rename(id, title) {
        made.answerWith({ renameTask: { __typename: 'Task', id, title } });
        made.client.mutation(RenameTaskDocument, { id, title }).subscribe(() => {});
      },
    };
  },

  persistence: {
    async save(database, boards) {
      const made = await hydrated(database);
      for (const board of boards) writeThenRead(made, board);
      // It stores its changes from a timer with no delay, which runs before this one.
      await setTimeout(1);
    },
    async start(database, id) {
      const { client } = await hydrated(database);
      return (await client.query(BoardDocument, { id }, { requestPolicy: 'cache-only' })).data;
    },
  },
};

serveCommands(mobileCommands(graphcache));
