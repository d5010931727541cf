import type { Client, Exchange, Operation, OperationResult } from 'urql';
import { filter, makeSubject, merge, pipe, type Source, tap } from 'wonka';
import type { Backend } from '../common/client/backend.ts';
import { Session } from '../common/client/session.ts';
import { watchQuery } from '../common/client/watch.ts';
import { toClientError } from '../common/errors.ts';
import type { MergePages } from '../common/pages.ts';
import { Disk, type DiskOptions } from '../common/storage/disk.ts';
import type { Network, NetworkOptions } from '../common/transport/network.ts';
import { operationOf } from './documents.ts';
import type { Facts } from './facts.ts';
import { forwardingNetwork } from './forwarding.ts';
import { GraphcacheBackend } from './graphcache/backend.ts';
import type { UserConfig } from './graphcache/hooks.ts';
import { attach } from './lifecycle.ts';
import { toUrqlResult } from './results.ts';
import { connectTabs } from './tabs.ts';

/** The options that do not depend on a project's types. */
export interface WebOptions extends NetworkOptions, DiskOptions {
  /** By `@connection` key, for paging that has no cursors. */
  readonly merge?: Readonly<Record<string, MergePages>> | undefined;
}

/** The first exchange: Graphcache, with the schema's freshness rules and the outbox around it. */
export function cacheExchange(facts: Facts, options: WebOptions & UserConfig, network: Network): Exchange {
  return ({ client, forward }) => {
    const disk = new Disk(options);
    const backend = new GraphcacheBackend(facts, options, disk);
    const tabs = disk.isDurable
      ? connectTabs(
          options,
          ({ settled, signedOut }) => void (signedOut ? close(true, false) : session.outbox.hear(settled)),
        )
      : undefined;
    const session: Session = new Session({
      facts,
      disk,
      tabs,
      clock: options.clock,
      backend: backend as Backend,
      network: forwardingNetwork(network, (): Client => client, forward),
    });
    const close = attach(client, session, tabs);

    const results = makeSubject<OperationResult>();
    const running = new Map<number, () => void>();

    function startQuery(operation: Operation): () => void {
      const { query, variables, context } = operation;
      const settings = { fetchPolicy: context.requestPolicy };
      return watchQuery(
        session,
        operationOf(query, 'query', context),
        variables,
        settings,
        ({ data, error, stale }, isFetching) => {
          const result = toUrqlResult(operation, data, error, { stale: stale && isFetching });
          results.next(result);
          if (!stale || isFetching) return;
          // To urql, stale means that more is coming, and a promise would wait for that. Now that any has been let go, the
          // result can say what it is.
          result.stale = true;
          results.next({ ...result });
        },
      );
    }

    async function mutate(operation: Operation): Promise<void> {
      const mutation = operationOf(operation.query, 'mutation', operation.context);
      if (!session.isReady) await session.ready;
      const optimistic = backend.ask(mutation, session.prepare(mutation, operation.variables).variables);
      const { data, error, queued } = await session.changes.mutate(mutation, operation.variables, { optimistic });
      results.next(toUrqlResult(operation, data, error, queued ? { extensions: { queued } } : {}));
    }

    function startSubscription(operation: Operation): () => void {
      return session.changes.subscribe(
        operationOf(operation.query, 'subscription', operation.context),
        operation.variables,
        {},
        ({ data, error }) => results.next(toUrqlResult(operation, data, error, { hasNext: true })),
        () => client.reexecuteOperation(client.createRequestOperation('teardown', operation, operation.context)),
      );
    }

    function handle(operation: Operation): void {
      const { kind, key } = operation;
      if (kind === 'mutation') {
        mutate(operation).catch((thrown) => results.next(toUrqlResult(operation, undefined, toClientError(thrown))));
        return;
      }
      // The one that it replaces ends only afterwards, so that a request that they share goes on.
      const previous = running.get(key);
      running.delete(key);
      if (kind !== 'teardown') {
        // A result that is there at once can make its caller leave before the start has returned.
        let isWanted = true;
        running.set(key, () => {
          isWanted = false;
        });
        const stop = kind === 'query' ? startQuery(operation) : startSubscription(operation);
        if (isWanted) running.set(key, stop);
        else stop();
      }
      previous?.();
    }

    return (operations) =>
      merge([
        results.source,
        pipe(
          operations,
          tap(handle),
          filter(() => false),
        ) as Source<never>,
      ]);
  };
}
