import { onAbort } from '../abort.ts';
import type { Clock } from '../clock.ts';
import { abortError, ClientError, type ResponseBody } from '../errors.ts';
import { unreachable } from './http.ts';
import { bodyOf, type Headers, type Link, type Request } from './link.ts';
import { isFinal } from './sse.ts';

/** The global `WebSocket`, or the one from `ws`. */
export type WebSocketClass = new (
  url: string,
  protocol: string,
) => { send(data: string): void; close(code?: number): void };

interface Subscriber {
  readonly request: Request<unknown, unknown>;
  end(outcome: ResponseBody<never> | ClientError): void;
}

/** A phone that has lost its network is not told so. Silence for this long gets a ping, and then ends the socket. */
const SILENCE_MS = 15_000;

/** One socket of the `graphql-transport-ws` protocol. It closes with its last subscription. */
class Connection {
  closed = false;
  private readonly socket: InstanceType<WebSocketClass>;
  private readonly subscribers = new Map<string, Subscriber>();
  private readonly url: string;
  private readonly clock: Clock;
  private acknowledged = false;
  private lastId = 0;
  private stopTimer = (): void => {};

  constructor(url: string, Socket: WebSocketClass, headers: Headers, clock: Clock) {
    this.url = url;
    this.clock = clock;
    this.socket = Object.assign(new Socket(url, 'graphql-transport-ws'), {
      // React Native on Android ignores `close` until the socket is open, and then opens it all the same.
      onopen: () => (this.closed ? this.socket.close(1000) : this.send({ type: 'connection_init', payload: headers })),
      onmessage: ({ data }: { data: unknown }) => this.receive(String(data)),
      onerror: () => this.close(unreachable(url)),
      onclose: ({ code, reason }: { code: number; reason: string }) =>
        this.close(
          code === 4401 || code === 4403 ? new ClientError('http', reason, { status: 401 }) : unreachable(url),
        ),
    });
    this.expectMessage();
  }

  subscribe(request: Subscriber['request']): Promise<ResponseBody<never>> {
    return new Promise((resolve, reject) => {
      const id = String(++this.lastId);
      let stopListening = (): void => {};
      const end: Subscriber['end'] = (outcome) => {
        if (!this.subscribers.delete(id)) return;
        stopListening();
        if (outcome instanceof ClientError) reject(outcome);
        else resolve(outcome);
        if (this.acknowledged) this.send({ type: 'complete', id });
        if (this.subscribers.size === 0) this.close(abortError());
      };
      this.subscribers.set(id, { request, end });
      stopListening = onAbort(request.signal, () => end(abortError()));
      if (this.acknowledged) this.start(id);
    });
  }

  private start(id: string): void {
    const request = this.subscribers.get(id)?.request;
    if (!request) return;
    // The protocol requires a query, also beside a persisted id.
    this.send({ type: 'subscribe', id, payload: bodyOf({ ...request, text: request.text ?? '' }) });
    request.events?.opened();
  }

  private receive(text: string): void {
    if (this.closed) return;
    this.expectMessage();
    let message: { type: string; id: string; payload: never };
    try {
      message = JSON.parse(text);
    } catch (cause) {
      this.close(unreachable(this.url, cause));
      return;
    }
    const { type, id, payload } = message;
    const subscriber = this.subscribers.get(id);
    if (type === 'ping') this.send({ type: 'pong' });
    else if (type === 'error') subscriber?.end({ errors: payload });
    else if (type === 'complete') subscriber?.end({});
    else if (type === 'next' && isFinal(payload)) subscriber?.end(payload);
    else if (type === 'next') subscriber?.request.events?.next(payload);
    else if (type === 'connection_ack') {
      this.acknowledged = true;
      for (const waiting of [...this.subscribers.keys()]) this.start(waiting);
    }
  }

  private expectMessage(pinged = false): void {
    this.stopTimer();
    this.stopTimer = this.clock.after(SILENCE_MS, () => {
      if (pinged || !this.acknowledged) return this.close(unreachable(this.url));
      this.send({ type: 'ping' });
      this.expectMessage(true);
    });
  }

  private send(message: object): void {
    if (!this.closed) this.socket.send(JSON.stringify(message));
  }

  private close(error: ClientError): void {
    if (this.closed) return;
    this.closed = true;
    this.stopTimer();
    this.socket.close(1000);
    for (const subscriber of [...this.subscribers.values()]) subscriber.end(error);
  }
}

/** Runs subscriptions over one WebSocket, and over a new one once the headers have changed. Anything else goes on. */
export function socketLink(url: string, given: WebSocketClass | undefined, clock: Clock): Link {
  let current: { readonly headers: string; readonly connection: Connection } | undefined;
  return async (request, next) => {
    if (!request.events) return next(request);
    const Socket = given ?? (globalThis as { WebSocket?: WebSocketClass }).WebSocket;
    if (!Socket) {
      const message =
        'This runtime has no WebSocket. Pass the one from "ws" as the option WebSocket, or leave wsUrl out.';
      return { errors: [{ message }] };
    }
    const headers = JSON.stringify(request.headers);
    if (current?.headers !== headers || current.connection.closed) {
      current = { headers, connection: new Connection(url, Socket, request.headers, clock) };
    }
    return current.connection.subscribe(request);
  };
}
