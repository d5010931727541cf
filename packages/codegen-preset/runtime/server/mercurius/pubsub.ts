import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import type { PubSub } from 'mercurius';
import { eventBytes } from '../core/event-size.ts';
import { Fifo } from '../core/fifo.ts';
import { type Limits, limitError } from '../core/limits.ts';

/** What Mercurius's pubsub pushes one subscriber's events into. It fails once too much is waiting. */
class EventQueue extends Readable {
  /** Mercurius leaves its clean-up functions here. */
  readonly close: (() => void)[] = [];
  readonly #limits: Limits;
  readonly #sizes = new Fifo<number>();
  #bytes = 0;

  constructor(limits: Limits) {
    super({ objectMode: true, read() {} });
    this.#limits = limits;
    // Its reader gets the error from the iterator.
    this.on('error', () => {}).once('close', () => this.unsubscribe());
  }

  override push(event: unknown): boolean {
    if (event === null) return super.push(null);
    while (this.#sizes.size > this.readableLength) this.#bytes -= this.#sizes.shift() ?? 0;
    if (this.#bytes > this.#limits.subscriberBufferBytes) {
      this.destroy(limitError(this.#limits, 'subscriberBufferBytes'));
      return false;
    }
    // A subscriber that keeps up has nothing measured.
    const bytes = this.readableLength > 0 ? eventBytes(event) : 0;
    this.#sizes.push(bytes);
    this.#bytes += bytes;
    return super.push(event);
  }

  unsubscribe(): void {
    for (const close of this.close.splice(0)) close();
  }
}

/** The `context.pubsub` of one operation, over Mercurius's emitter. Its subscriptions end when `signal` aborts. */
export function pubsubFor(app: FastifyInstance, limits: Limits, signal?: AbortSignal): PubSub {
  const shared = app.graphql.pubsub as unknown as {
    subscribe(topic: string, queue: EventQueue): Promise<void>;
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
      const queue = new EventQueue(limits);
      const subscribed = Promise.all([topics].flat().map((topic) => shared.subscribe(topic, queue)));
      const end = (): void => {
        queue.unsubscribe();
        queue.push(null);
      };
      if (signal.aborted) end();
      else signal.addEventListener('abort', end, { once: true });
      await subscribed;
      return queue as never;
    },
  };
}
