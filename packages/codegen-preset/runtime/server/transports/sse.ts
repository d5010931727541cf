import { PassThrough } from 'node:stream';
import { type Answer, InvalidOperation } from '../core/errors.ts';
import { limitError } from '../core/limits.ts';
import type { Caller, Params } from '../core/request.ts';
import type { AnswerStream } from '../execution/subscription.ts';
import type { Pipeline } from '../pipeline.ts';

/** Proxies close a connection that has been silent for a while. */
const HEARTBEAT_MS = 12_000;
/** How long a subscriber that has been cut off gets to read why. */
const LINGER_MS = 10_000;

const event = (answer: Answer): string => `event: next\ndata: ${JSON.stringify(answer)}\n\n`;

/** Serves operations as Server-Sent Events, in the "distinct connections" mode of the `graphql-sse` protocol. */
export class EventStreams {
  readonly #pipeline: Pipeline;
  readonly #open = new Set<AbortController>();
  #isClosed = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Runs an operation, and gives the body to send. */
  async serve(params: Params, caller: Caller): Promise<PassThrough> {
    const { request, reply } = caller;
    const controller = new AbortController();
    this.#open.add(controller);
    reply.raw.once('close', () => {
      this.#open.delete(controller);
      controller.abort();
    });
    // While the app's hooks ran, the client may have left or the server begun to close. No event would say so again.
    if (request.socket.destroyed) this.#open.delete(controller);
    if (request.socket.destroyed || this.#isClosed) controller.abort();

    // The protocol has an invalid operation reported inside the stream, since an EventSource cannot read a failure.
    const result = await this.#pipeline.run(params, { ...caller, signal: controller.signal }).catch((error) => {
      if (error instanceof InvalidOperation) return this.#pipeline.refuse(error, request).answer;
      throw error;
    });
    reply.headers({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
      // Otherwise the connection would outlive the stream, and hold up a shutdown.
      ...(request.raw.httpVersionMajor === 1 && { connection: 'close' }),
    });
    const body = new PassThrough();
    this.#pump(Symbol.asyncIterator in result ? result : [result], body, caller, controller.signal).catch((error) => {
      this.#pipeline.refuse(error, request);
      body.destroy();
    });
    return body;
  }

  /** Ends every stream without a `complete`, which tells clients to connect again. */
  close(): void {
    this.#isClosed = true;
    for (const controller of this.#open) controller.abort();
  }

  /** Never waits for the client: an event that it has no room for would only pile up further back. */
  async #pump(answers: AnswerStream | Answer[], body: PassThrough, caller: Caller, signal: AbortSignal): Promise<void> {
    const { limits, refuse } = this.#pipeline;
    const heartbeat = setInterval(() => body.write(':\n\n'), HEARTBEAT_MS).unref();
    body.write(':\n\n');
    let isComplete = true;
    try {
      for await (const answer of answers) {
        isComplete = body.writableLength <= limits.subscriberBufferBytes;
        body.write(
          event(isComplete ? answer : refuse(limitError(limits, 'subscriberBufferBytes'), caller.request).answer),
        );
        if (!isComplete) break;
      }
    } finally {
      clearInterval(heartbeat);
    }
    // A query or a mutation that has been answered must not be sent again.
    if (!isComplete || (signal.aborted && !Array.isArray(answers))) {
      const linger = setTimeout(() => caller.reply.raw.destroy(), LINGER_MS).unref();
      body.once('close', () => clearTimeout(linger));
      body.end();
    } else body.end('event: complete\ndata:\n\n');
  }
}
