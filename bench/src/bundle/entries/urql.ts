import { Client, fetchExchange } from '@urql/core';
import { offlineExchange, type StorageAdapter } from '@urql/exchange-graphcache';

/** urql with Graphcache and its queue of offline mutations. */
export const connect = (url: string, storage: StorageAdapter): Client =>
  new Client({ url, exchanges: [offlineExchange({ storage }), fetchExchange] });
