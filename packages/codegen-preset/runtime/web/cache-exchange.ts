import type { Exchange, Operation, OperationResult } from 'urql';
import { filter, makeSubject, merge, pipe, type Source, tap } from 'wonka';
import { mutate } from '../client/mutate.ts';
import type { MutateOptions } from '../client/results.ts';
import { Session } from '../client/session.ts';
import { abortError, toClientError } from '../common/errors.ts';
import type { Network } from '../common/transport/network.ts';
import { UserStorage } from '../storage/user-storage.ts';
import { checkUpdate } from '../store/updaters.ts';
import { infoOf } from './documents.ts';
import type { Facts } from './facts.ts';
import { callerOf, forwardingNetwork } from './forwarding.ts';
import { attach } from './lifecycle.ts';
import { FORMAT } from './migration.ts';
import type { WebOptions } from './options.ts';
import { type RulesOf, type WebPlatform, webPlatform } from './platform.ts';
import { renderedAnswers } from './rendered-answers.ts';
import { toUrqlResult } from './results.ts';
import { type Screen, startQuery } from './screen.ts';
import { connectTabs } from './tabs.ts';

/** A query or a subscription that someone is listening to. */
interface Running {
  readonly source: Operation;
  stop?(): void;
}

/** The first exchange: the store, with the schema's freshness rules and the outbox around it. */
export function cacheExchange(facts: Facts, options: WebOptions, rulesOf: RulesOf, network: Network): Exchange {
  return ({ client, forward }) => {
    const storage = new UserStorage(options, `${FORMAT}/`);
    const tabs = storage.isDurable
      ? connectTabs(
          options,
          ({ settled, more = [], signedOut }) =>
            void (signedOut ? close(true, false) : session.outbox.hear(settled ? [settled, ...more] : [])),
        )
      : undefined;
    const session: Session = new Session(
      {
        facts,
        storage,
        tabs,
        format: FORMAT,
        network: forwardingNetwork(network, client, forward),
        platformOn: (store, cache) => webPlatform({ facts, store, cache, storage }, options, rulesOf),
      },
      options,
    );
    const { compiler, rules } = session.platform as WebPlatform;

    const results = makeSubject<OperationResult>();
    const running = new Map<number, Running>();
    const screens = new Map<number, Screen>();
    let isForgotten = false;
    const fail = (source: Operation, error = abortError()): void =>
      results.next(toUrqlResult(source, undefined, error));

    const close = attach(client, session, tabs, (forget) => {
      isForgotten ||= forget;
      // urql's hooks hold on to their data until a result replaces it, even when they are given the next user's client.
      for (const { source, stop } of [...running.values()]) {
        stop?.();
        fail(source);
      }
    });

    /** The mobile client's options for a call. They have a key of their own, since urql's context has an `optimistic`. */
    function settingsOf({ context, query }: Operation): MutateOptions {
      const { optimistic, update, base }: MutateOptions = context['cache'] ?? {};
      checkUpdate(options.updaters ?? {}, update, infoOf(query));
      return { optimistic, update, base };
    }

    async function runMutation(source: Operation): Promise<void> {
      const mutation = { ...compiler(source.query), source };
      const settings = settingsOf(source);
      if (!session.isReady) await session.ready;
      const optimistic =
        settings.optimistic ?? rules?.expect(mutation, session.prepare(mutation, source.variables).variables);
      const { data, error, queued, entryId, extensions } = await mutate(session, mutation, source.variables, {
        ...settings,
        optimistic,
      });
      results.next(toUrqlResult(source, data, error, queued ? { queued, entryId } : extensions));
    }

    function start(source: Operation): () => void {
      const { kind, key, query, variables, context } = source;
      const operation = { ...compiler(query), source };
      // Where the schema has none, it is sent as a query would be, and the server says what is wrong.
      if (kind === 'subscription' && facts.subscribe) {
        return facts.subscribe(
          session,
          operation,
          variables,
          settingsOf(source),
          ({ data, error, extensions }) =>
            results.next(toUrqlResult(source, data, error, extensions, { hasNext: true })),
          () => client.reexecuteOperation(client.createRequestOperation('teardown', source, context)),
        );
      }
      const screen = screens.get(key) ?? {};
      screens.set(key, screen);
      const isMasked = query.definitions.length > 1 && infoOf(query);
      const { update } = settingsOf(source);
      return startQuery(
        session,
        { ...operation, update, isRendered: renderedAnswers.get(client)?.().delete(`${key}`) },
        isMasked ? facts.showMasked : undefined,
        screen,
        results.next,
      );
    }

    function handle(source: Operation): void {
      const { kind, key } = source;
      if (kind !== 'teardown' && isForgotten) fail(source);
      else if (kind === 'mutation') runMutation(source).catch((thrown) => fail(source, toClientError(thrown)));
      else {
        // The one that it replaces ends only afterwards, so that a request that they share goes on.
        const previous = running.get(key);
        running.delete(key);
        // A hook that asks again leaves and comes back within one turn, or while the storage is still being read.
        if (kind === 'teardown') void session.ready.then(() => running.has(key) || screens.delete(key));
        else {
          const own: Running = { source };
          running.set(key, own);
          own.stop = start(source);
          // A result that is there at once can make its caller leave before the start has returned.
          if (running.get(key) !== own) own.stop();
        }
        previous?.stop?.();
      }
    }

    return (operations) =>
      merge([
        results.source,
        pipe(
          operations,
          tap((operation) => handle(callerOf(operation))),
          filter(() => false),
        ) as Source<never>,
      ]);
  };
}
