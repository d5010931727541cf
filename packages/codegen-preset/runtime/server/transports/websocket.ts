import type { FastifyReply, FastifyRequest } from 'fastify';
import { type ExecutionArgs, type ExecutionResult, type FormattedExecutionResult, GraphQLError, parse } from 'graphql';
import { makeServer, type Server } from 'graphql-ws';
import { isPlainObject } from '../../common/keys.ts';
import type { Answer } from '../core/errors.ts';
import { limitError } from '../core/limits.ts';
import { readParams } from '../core/request.ts';
import type { Pipeline } from '../pipeline.ts';

/** The part of a `ws` socket that is used here. */
export interface Socket {
  readonly protocol: string;
  readonly bufferedAmount: number;
  send(data: string): void;
  ping(): void;
  close(code: number, reason: string): void;
  terminate(): void;
  on(event: 'message', listener: (data: Buffer) => void): void;
  on(event: 'pong', listener: () => void): void;
  on(event: 'close', listener: (code: number, reason: Buffer) => void): void;
}

interface Connection {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly operations: Map<string, AbortController>;
}

const HEARTBEAT_MS = 12_000;
const GOING_AWAY = 1001;
const TOO_BIG = 1009;
const INTERNAL_ERROR = 4500;
const TRY_AGAIN_LATER = 1013;

/** `graphql-ws` wants a document to decide what to call. The pipeline has run the real one by then. */
const PLACEHOLDER = parse('{ __typename }');

/** Serves operations over the `graphql-transport-ws` protocol. */
export class Sockets {
  readonly #pipeline: Pipeline;
  readonly #server: Server<Connection>;
  readonly #open = new Set<Socket>();

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
    this.#server = makeServer<Record<string, unknown>, Connection>({
      onConnect({ connectionParams, extra }) {
        // A browser cannot set headers on a socket. Only this one is taken over: a proxy may vouch for the others.
        const given = {
          ...connectionParams,
          ...(isPlainObject(connectionParams?.headers) && connectionParams.headers),
        };
        const value = Object.entries(given).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
        if (typeof value === 'string') extra.request.headers.authorization = value;
      },
      onSubscribe: ({ connectionParams, extra }, id, payload) => this.#start(extra, id, payload, connectionParams),
      execute: ({ rootValue }) => rootValue as ExecutionResult,
      // Left alone it would call `toJSON` on errors that are formatted already.
      onNext: (_context, _id, _payload, _args, result) => result as FormattedExecutionResult,
    });
  }

  /** Takes over a socket that Fastify has accepted. */
  serve(socket: Socket, request: FastifyRequest, reply: FastifyReply): void {
    const { limits } = this.#pipeline;
    const operations = new Map<string, AbortController>();
    const abortAll = (): void => {
      for (const controller of operations.values()) controller.abort();
    };
    const closed = this.#server.opened(
      {
        protocol: socket.protocol,
        close: (code = INTERNAL_ERROR, reason = '') => socket.close(code, reason.slice(0, 40)),
        // It never waits for the client: an event that it has no room for would only pile up further back.
        send(data) {
          if (socket.bufferedAmount <= limits.subscriberBufferBytes) return socket.send(data);
          socket.close(TRY_AGAIN_LATER, limitError(limits, 'subscriberBufferBytes').message);
          abortAll();
        },
        onMessage: (handle) =>
          socket.on('message', (data) => {
            // An app that has registered `@fastify/websocket` itself has set another limit there.
            if (data.length > limits.bodyBytes) return socket.close(TOO_BIG, limitError(limits, 'bodyBytes').message);
            const text = String(data);
            operations.get(completedId(text))?.abort();
            handle(text).catch((error) => {
              this.#pipeline.refuse(error, request);
              socket.close(INTERNAL_ERROR, 'Internal server error');
            });
          }),
      },
      { request, reply, operations },
    );

    let answered = true;
    const heartbeat = setInterval(() => {
      if (answered) socket.ping();
      else socket.terminate();
      answered = false;
    }, HEARTBEAT_MS).unref();
    socket.on('pong', () => {
      answered = true;
    });

    this.#open.add(socket);
    socket.on('close', (code, reason) => {
      this.#open.delete(socket);
      clearInterval(heartbeat);
      abortAll();
      closed(code, String(reason)).catch((error) => this.#pipeline.refuse(error, request));
    });
  }

  /** Tells every client to connect again, to another instance. */
  close(): void {
    for (const socket of this.#open) socket.close(GOING_AWAY, 'The server is shutting down');
  }

  async #start(
    { request, reply, operations }: Connection,
    id: string,
    payload: unknown,
    connectionParams: Readonly<Record<string, unknown>> | undefined,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    const { limits, run, refuse } = this.#pipeline;
    const controller = new AbortController();
    const { signal } = controller;
    let answer: Answer;
    try {
      if (operations.size >= limits.subscriptionsPerSocket) throw limitError(limits, 'subscriptionsPerSocket');
      operations.set(id, controller);
      signal.addEventListener('abort', () => operations.delete(id));
      const result = await run(readParams(payload), { request, reply, connectionParams, signal });
      if (Symbol.asyncIterator in result) return delivered(abortAfter(result, controller));
      answer = result;
    } catch (error) {
      answer = refuse(error, request).answer;
    }
    controller.abort();
    if ('data' in answer) return delivered(answer);
    return (answer.errors ?? []).map((error) =>
      Object.assign(new GraphQLError(error.message), { toJSON: () => error }),
    );
  }
}

function delivered(rootValue: unknown): ExecutionArgs {
  return { document: PLACEHOLDER, rootValue } as ExecutionArgs;
}

async function* abortAfter<T>(stream: AsyncIterable<T>, controller: AbortController): AsyncGenerator<T> {
  try {
    yield* stream;
  } finally {
    controller.abort();
  }
}

/** The id in a `complete` message. `graphql-ws` reports one only after the stream has returned, which needs the abort. */
function completedId(text: string): string {
  try {
    const { type, id } = text.includes('complete') ? JSON.parse(text) : ({} as Record<string, string>);
    return type === 'complete' ? id : '';
  } catch {
    return '';
  }
}
