import type { FastifyReply, FastifyRequest } from 'fastify';
import { limitError } from '../core/limits.ts';
import type { Pipeline } from '../core/pipeline.ts';
import { Heartbeat } from './heartbeat.ts';
import { Outlet } from './outlet.ts';
import { CLOSE, chooseProtocol } from './socket-protocols.ts';
import { type OnConnect, SocketSession } from './socket-session.ts';

/** The part of a `ws` socket that is used here. */
export interface Socket {
  readonly protocol: string;
  readonly bufferedAmount: number;
  send(data: Buffer, options: { binary: boolean; fin: boolean }, done: () => void): void;
  ping(): void;
  close(code: number, reason: string): void;
  terminate(): void;
  on(event: 'message', listener: (data: Buffer) => void): void;
  on(event: 'ping' | 'pong', listener: () => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
  on(event: 'close', listener: (code: number, reason: Buffer) => void): void;
}

/** The plugin's options for sockets. */
export interface SocketOptions {
  readonly onConnect?: OnConnect;
  /** Also serves the older `graphql-ws` subprotocol, that of `subscriptions-transport-ws`. */
  readonly legacyWebSocket?: boolean;
}

/** How long a client gets to answer the close of a server that is shutting down. */
const CLOSING_MS = 2000;
const MAX_REASON_BYTES = 123;
/** An outlet gives a socket far less than this at a time. */
const MAX_BUFFERED_BYTES = 2 ** 20;

/** Keeps a server's sockets: their subprotocols, their heartbeats and their ends. */
export class Sockets {
  readonly #pipeline: Pipeline;
  readonly #options: SocketOptions;
  readonly #open = new Map<Socket, (code: number, reason: string) => void>();
  readonly #mutations = new Set<Promise<unknown>>();
  #isClosing = false;
  readonly #replies = new WeakMap<FastifyRequest, FastifyReply>();

  constructor(pipeline: Pipeline, options: SocketOptions) {
    this.#pipeline = pipeline;
    this.#options = options;
  }

  /** Comes before the handshake, in which `ws` takes the first subprotocol that is offered, whoever has set it up. */
  expect(request: FastifyRequest, reply: FastifyReply): void {
    const { headers } = request.raw;
    const chosen = chooseProtocol(headers['sec-websocket-protocol'], this.#options.legacyWebSocket ?? false);
    if (chosen) headers['sec-websocket-protocol'] = chosen.name;
    this.#replies.set(request, reply);
  }

  /** Takes over a socket that Fastify has accepted. */
  serve(socket: Socket, request: FastifyRequest): void {
    const protocol = chooseProtocol(socket.protocol, this.#options.legacyWebSocket ?? false);
    if (!protocol) {
      socket.close(CLOSE.subprotocolNotAcceptable, 'Subprotocol not acceptable');
      return;
    }
    const { limits, refuse, tellHooks } = this.#pipeline;
    const opener = { request, reply: this.#replies.get(request) as FastifyReply };
    const heartbeat = new Heartbeat(socket, () => session.keepAlive());
    const outlet = new Outlet(
      {
        write(part, fin, done) {
          heartbeat.noteSent(part.length);
          socket.send(part, { binary: false, fin }, done);
        },
        cutOff: () => close(CLOSE.tryAgainLater, limitError(limits, 'subscriberBufferBytes').message),
      },
      limits,
    );
    const end = (): void => {
      this.#open.delete(socket);
      outlet.destroy();
      session.end();
    };
    const close = (code: number, reason: string): void => {
      end();
      socket.close(code, clipped(reason));
    };
    const channel = { ...opener, protocol, outlet, close, holdShutdown: this.#holdShutdown };
    const session = new SocketSession(this.#pipeline, channel, this.#options.onConnect);

    this.#open.set(socket, close);
    socket.on('message', (data) => {
      if (!this.#open.has(socket) || this.#isClosing) return;
      // An app that has registered `@fastify/websocket` itself has set another limit there.
      if (data.length > limits.bodyBytes) return close(CLOSE.tooBig, limitError(limits, 'bodyBytes').message);
      session.receive(String(data)).catch((error) => {
        refuse(error, request);
        close(CLOSE.internalError, 'Internal server error');
      });
    });
    // `ws` answers each ping, whether or not the client reads.
    socket.on('ping', () => socket.bufferedAmount > MAX_BUFFERED_BYTES && socket.terminate());
    socket.on('error', (error) => tellHooks('onSubscriptionConnectionError', opener, session.context, error));
    socket.on('close', (code, reason) => {
      heartbeat.stop();
      end();
      void tellHooks('onSubscriptionConnectionClose', opener, session.context, code, reason);
    });
  }

  /** Answers the mutations that are running, and then tells every client to connect again, to another instance. */
  async close(): Promise<void> {
    this.#isClosing = true;
    while (this.#mutations.size > 0) await Promise.allSettled(this.#mutations);
    for (const [socket, close] of this.#open) {
      close(CLOSE.goingAway, 'The server is shutting down');
      setTimeout(() => socket.terminate(), CLOSING_MS).unref();
    }
  }

  readonly #holdShutdown = (answered: Promise<unknown>): void => {
    const held = answered.finally(() => this.#mutations.delete(held));
    this.#mutations.add(held);
  };
}

/** As much of a reason as a close frame holds, in whole characters. */
function clipped(reason: string): string {
  return reason.slice(0, new TextEncoder().encodeInto(reason, new Uint8Array(MAX_REASON_BYTES)).read);
}
