import { Client, type Exchange } from 'urql';
import { createNetwork } from '../common/transport/network.ts';
import { cacheExchange, type WebOptions } from './cache-exchange.ts';
import type { Facts } from './facts.ts';
import type { UserConfig } from './graphcache/hooks.ts';
import { transportExchange } from './transport-exchange.ts';

/** The exchanges for a project, in order. Others go between the two. */
export function buildExchanges(facts: Facts, options: WebOptions & UserConfig): [cache: Exchange, transport: Exchange] {
  const network = createNetwork(facts, options);
  return [cacheExchange(facts, options, network), transportExchange(network)];
}

/** A urql client for a project. */
export function buildClient(facts: Facts, options: WebOptions & UserConfig): Client {
  return new Client({ url: options.url, exchanges: buildExchanges(facts, options) });
}
