import { Client, type Exchange } from 'urql';
import { createNetwork } from '../common/transport/network.ts';
import { cacheExchange } from './cache-exchange.ts';
import type { Facts } from './facts.ts';
import type { WebOptions } from './options.ts';
import type { RulesOf } from './platform.ts';
import { transportExchange } from './transport-exchange.ts';

/** The exchanges for a project, in order. Others go between the two. */
export function buildExchanges(
  facts: Facts,
  options: WebOptions,
  rulesOf?: RulesOf,
): [cache: Exchange, transport: Exchange] {
  const network = createNetwork(facts, options);
  return [cacheExchange(facts, options, rulesOf, network), transportExchange(network)];
}

/** A urql client for a project. */
export function buildClient(facts: Facts, options: WebOptions, rulesOf?: RulesOf): Client {
  return new Client({ url: options.url, exchanges: buildExchanges(facts, options, rulesOf) });
}
