import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import type { PubSub } from 'mercurius';

/** What Mercurius's pubsub pushes into. It leaves its clean-up functions in `close`. */
type Queue = Readable & { close?: (() => void)[] };

/** The `context.pubsub` of one operation, over Mercurius's emitter. Its subscriptions end when `signal` aborts. */
export function pubsubFor(app: FastifyInstance, signal?: AbortSignal): PubSub {
  const shared = app.graphql.pubsub as unknown as {
    subscribe(topic: string, queue: Queue): Promise<void>;
    publish(event: unknown, done: (error?: Error) => void): void;
  };
  return {
    publish: (event, done) =>
      new Promise<void>((resolve) => {
        shared.publish(event, (error) => {
          if (error) app.log.error({ err: error }, 'Cannot publish an event');
          done?.();
          resolve();
        });
      }),

    async subscribe(topics) {
      if (!signal) throw new Error('context.pubsub.subscribe is for subscriptions.');
      const queue: Queue = new Readable({ objectMode: true, read() {} });
      await Promise.all([topics].flat().map((topic) => shared.subscribe(topic, queue)));
      const end = (): void => {
        for (const close of queue.close?.splice(0) ?? []) close();
        queue.push(null);
      };
      if (signal.aborted) end();
      else signal.addEventListener('abort', end, { once: true });
      return queue as never;
    },
  };
}
