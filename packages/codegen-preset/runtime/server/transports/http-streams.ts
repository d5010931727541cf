import { PassThrough } from 'node:stream';
import type { Answer } from '../core/errors.ts';
import { limitError } from '../core/limits.ts';
import type { Admitted, AnswerStream, Pipeline } from '../core/pipeline.ts';
import type { Caller } from '../core/request.ts';
import { type AnswerType, EVENT_STREAM, MULTIPART } from './media-types.ts';
import { Outlet } from './outlet.ts';

/** How a protocol writes answers into a response. */
interface Framing {
  readonly contentType: string;
  readonly start: string;
  /** Proxies close a connection that has been silent for a while. */
  readonly heartbeat: string;
  readonly heartbeatMs: number;
  answer(json: string): string;
  /** Without it, the end of the response tells a client to connect again. */
  readonly complete: string;
}

/** Each part ends with the next boundary, which is how a client knows that it is whole. */
const part = (json: string): string => `\r\ncontent-type: application/json\r\n\r\n${json}\r\n--graphql`;

const FRAMINGS = {
  /** The "distinct connections" mode of the `graphql-sse` protocol. */
  [EVENT_STREAM]: {
    contentType: 'text/event-stream; charset=utf-8',
    start: ':\n\n',
    heartbeat: ':\n\n',
    heartbeatMs: 12_000,
    answer: (json) => `event: next\ndata: ${json}\n\n`,
    complete: 'event: complete\ndata:\n\n',
  },
  /** Apollo's multipart subscriptions. */
  [MULTIPART]: {
    contentType: 'multipart/mixed; boundary="graphql"; subscriptionSpec="1.0"',
    start: `\r\n--graphql${part('{}')}`,
    heartbeat: part('{}'),
    heartbeatMs: 5000,
    answer: (json) => part(`{"payload":${json}}`),
    complete: '--\r\n',
  },
} satisfies Record<string, Framing>;

type StreamType = keyof typeof FRAMINGS;

/** The parts of a query with `@defer`. They end within `operationMs`, and the format has no empty part to send meanwhile. */
const PARTS: Framing = {
  contentType: 'multipart/mixed; boundary="graphql"; deferSpec=20220824',
  start: '\r\n--graphql',
  heartbeat: '',
  heartbeatMs: 60_000,
  answer: part,
  complete: '--\r\n',
};

/** How long a client whose stream has been ended early gets to read the rest, and why. */
const LINGER_MS = 10_000;

/** Whether a type can carry more than one answer. */
export function isStreamType(type: AnswerType): type is StreamType {
  return type in FRAMINGS;
}

/** Serves operations as responses that stay open. */
export class HttpStreams {
  readonly #pipeline: Pipeline;
  readonly #open = new Set<AbortController>();
  #isClosed = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Runs an operation, and gives the body to send. */
  async serve(type: StreamType, caller: Caller, run: Admitted['stream']): Promise<PassThrough> {
    const controller = this.#follow(caller);
    return this.#respond(await run(controller.signal), FRAMINGS[type], caller, controller);
  }

  /** Runs a query that has `@defer`, and gives the body to send, or its whole answer if nothing was put off. */
  async serveParts(caller: Caller, run: Admitted['stream']): Promise<PassThrough | Answer> {
    const controller = this.#follow(caller);
    const result = await run(controller.signal);
    return Symbol.asyncIterator in result ? this.#respond(result, PARTS, caller, controller) : result;
  }

  /** Ends every stream without completing it. */
  close(): void {
    this.#isClosed = true;
    for (const controller of this.#open) controller.abort();
  }

  /** What aborts when the client has left, or the server closes. */
  #follow({ request, reply }: Caller): AbortController {
    const controller = new AbortController();
    this.#open.add(controller);
    reply.raw.once('close', () => {
      this.#open.delete(controller);
      controller.abort();
    });
    // While the app's hooks ran, the client may have left or the server begun to close. No event would say so again.
    if (request.socket.destroyed) this.#open.delete(controller);
    if (request.socket.destroyed || this.#isClosed) controller.abort();
    return controller;
  }

  #respond(result: Answer | AnswerStream, framing: Framing, caller: Caller, controller: AbortController): PassThrough {
    const { request, reply } = caller;
    reply.headers({
      'content-type': framing.contentType,
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
      // Otherwise the connection would outlive the stream, and hold up a shutdown.
      ...(request.raw.httpVersionMajor === 1 && { connection: 'close' }),
    });
    const body = new PassThrough();
    this.#pump(result, framing, body, caller, controller).catch((error) => {
      this.#pipeline.refuse(error, request);
      body.destroy();
    });
    return body;
  }

  async #pump(
    result: Answer | AnswerStream,
    framing: Framing,
    body: PassThrough,
    { request, reply }: Caller,
    controller: AbortController,
  ): Promise<void> {
    const { limits, refuse, serialize } = this.#pipeline;
    const framed = (answer: Answer): string => framing.answer(serialize(answer, request));
    let last = framing.complete;
    let linger: NodeJS.Timeout | undefined;
    const giveUpOnReader = (): void => {
      if (!body.destroyed) linger ??= setTimeout(() => reply.raw.destroy(), LINGER_MS).unref();
    };
    const outlet = new Outlet(
      {
        write: (bytes, _isLast, done) => body.write(bytes, done),
        onProgress: () => linger?.refresh(),
        cutOff() {
          last = framed(refuse(limitError(limits, 'subscriberBufferBytes'), request).answer);
          controller.abort();
        },
      },
      limits,
    );
    body.once('close', () => {
      clearTimeout(linger);
      outlet.destroy();
    });
    const { signal } = controller;
    if (signal.aborted) giveUpOnReader();
    else signal.addEventListener('abort', giveUpOnReader);

    const heartbeat = setInterval(() => outlet.send(framing.heartbeat), framing.heartbeatMs).unref();
    try {
      await outlet.send(framing.start);
      if (!(Symbol.asyncIterator in result)) await outlet.send(framed(result));
      else {
        for await (const answer of result) await outlet.send(framed(answer));
        // A query or a mutation that has been answered must not be sent again, but a subscription should be.
        if (signal.aborted && last === framing.complete) last = '';
      }
    } finally {
      clearInterval(heartbeat);
    }
    if (!body.destroyed) outlet.end(last, () => body.end());
  }
}
