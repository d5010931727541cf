import { cacheExchange } from '@urql/exchange-graphcache';
import { Client, type Exchange, stringifyDocument, subscriptionExchange } from 'urql';
import { createNetwork, type NetworkOptions } from '../common/transport/network.ts';
import { infoOf } from './documents.ts';
import type { Facts } from './facts.ts';
import { graphcacheOptions } from './graphcache.ts';

/** The options of `createClient` and `createExchanges`. */
export type ClientOptions = NetworkOptions;

/** The exchanges for a project, in order. */
export function buildExchanges(facts: Facts, options: ClientOptions): Exchange[] {
  const network = createNetwork(facts, options);
  const transport = subscriptionExchange({
    enableAllOperations: true,
    forwardSubscription: ({ operationName }, { query, variables }) => ({
      subscribe(sink) {
        const info = infoOf(query) ?? {
          kind: 'query',
          name: operationName ?? '',
          text: stringifyDocument(query),
          fragments: [],
        };
        network
          .send(network.request(info, variables ?? {}))
          .then((response) => sink.next(response as never))
          .then(sink.complete, sink.error);
        return { unsubscribe() {} };
      },
    }),
  });
  return [cacheExchange(graphcacheOptions(facts)), transport];
}

/** A urql client for a project. */
export function buildClient(facts: Facts, options: ClientOptions): Client {
  return new Client({ url: options.url, exchanges: buildExchanges(facts, options) });
}
