// Graphcache can be written to only from inside an exchange. So the last exchange answers at once with the data, and
// Graphcache does what the others are told to: one write, and then one read.
import { ok } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import {
  Client,
  composeExchanges,
  createRequest,
  type Exchange,
  makeOperation,
  makeResult,
  type Operation,
} from '@urql/core';
import { type CacheExchangeOpts, cacheExchange, type StorageAdapter } from '@urql/exchange-graphcache';
import type Database from 'libsql';
import { filter, makeSubject, map, never, pipe, subscribe } from 'wonka';
import { BoardDocument, RenameTaskDocument, RowDocument } from '../../generated/peers/documents/graphql.ts';
import { serveCommands } from '../../harness/serve-commands.ts';
import { asyncStorage } from '../async-storage.ts';
import { mobileCommands } from '../commands.ts';
import { type Board, type Library, UNUSED_URL as url } from '../library.ts';

/** An exchange that gives the next operation the answer that it has been handed. */
function standInNetwork(): { network: Exchange; answerWith(data: object): void } {
  let answer: object | undefined;
  return {
    network: () => (operations) =>
      pipe(
        operations,
        filter(({ kind }) => kind !== 'teardown'),
        map((operation) => {
          ok(answer, 'Graphcache went to the network.');
          const result = makeResult(operation, { data: answer });
          answer = undefined;
          return result;
        }),
      ),
    answerWith(data) {
      answer = data;
    },
  };
}

function createClient(options: CacheExchangeOpts = {}): { client: Client; answerWith(data: object): void } {
  const { network, answerWith } = standInNetwork();
  return { client: new Client({ url, exchanges: [cacheExchange(options), network] }), answerWith };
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

  // Graphcache cannot watch a fragment, so each row has a query, which a resolver answers from the cache. The exchange
  // is driven directly, as the other stores are. That favours it: urql's client shows each operation and result to
  // every active query, so a change costs an app more than this, and 20,000 rows take minutes to subscribe.
  async watchRows(board, listener) {
    const { network, answerWith } = standInNetwork();
    const cache = cacheExchange({ resolvers: { Query: { task: (_root, { id }) => ({ __typename: 'Task', id }) } } });
    const { source, next } = makeSubject<Operation>();
    const client = new Client({ url, exchanges: [] });
    client.reexecuteOperation = (operation) => void Promise.resolve(operation).then(next);
    const input = { client, forward: () => never, dispatchDebug() {} };
    pipe(
      composeExchanges([cache, network])(input)(source),
      subscribe(({ data }) => data?.task && listener(data.task)),
    );

    answerWith(board);
    const fill = client.createRequestOperation('query', createRequest(BoardDocument, { id: board.project.id }));
    next(fill);
    // No other side watches the whole board.
    next(makeOperation('teardown', fill, fill.context));
    for (const { id } of board.project.tasks) {
      next(client.createRequestOperation('query', createRequest(RowDocument, { id })));
    }
    return {
      rename(id, title) {
        answerWith({ renameTask: { __typename: 'Task', id, title } });
        next(client.createRequestOperation('mutation', createRequest(RenameTaskDocument, { id, title })));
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
