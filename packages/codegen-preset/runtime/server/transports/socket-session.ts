import type { FastifyRequest } from 'fastify';
import { isPlainObject } from '../../common/keys.ts';
import type { Context } from '../core/context.ts';
import { type Answer, ApiError } from '../core/errors.ts';
import { limitError } from '../core/limits.ts';
import type { Pipeline } from '../core/pipeline.ts';
import { type Caller, readParams } from '../core/request.ts';
import type { Outlet } from './outlet.ts';
import { CLOSE, type SocketProtocol } from './socket-protocols.ts';

type ConnectionParams = Readonly<Record<string, unknown>>;

/** Decides on a socket's `connection_init`. Only `true` lets it in; throw an `ApiError` to say why not. */
export type OnConnect = (request: FastifyRequest, connectionParams: ConnectionParams) => boolean | Promise<boolean>;

/** What a session talks over. */
export interface Channel extends Pick<Caller, 'request' | 'reply'> {
  readonly protocol: SocketProtocol;
  readonly outlet: Outlet;
  close(code: number, reason: string): void;
  /** Keeps the server from shutting down until a mutation has been answered. */
  holdShutdown(answered: Promise<void>): void;
}

const INITIALISATION_MS = 3000;
/** A client can stop an operation at once, but its work may go on. This bounds those too. */
const RUNNING_PER_SLOT = 4;
const MAX_ID_LENGTH = 1000;

/** The conversation on one socket, from its `connection_init` on. */
export class SocketSession {
  /** That of the last operation. */
  context: Context | undefined;
  readonly #pipeline: Pipeline;
  readonly #channel: Channel;
  readonly #onConnect: OnConnect | undefined;
  readonly #operations = new Map<string | number, AbortController>();
  readonly #initialisation: NodeJS.Timeout;
  #running = 0;
  #connectionParams: ConnectionParams | undefined;
  /** Whether the client has been let in. The older protocol's clients do not wait to hear that. */
  #accepted: Promise<boolean> | undefined;

  constructor(pipeline: Pipeline, channel: Channel, onConnect: OnConnect | undefined) {
    this.#pipeline = pipeline;
    this.#channel = channel;
    this.#onConnect = onConnect;
    const timeOut = (): void => channel.close(CLOSE.initialisationTimeout, 'Connection initialisation timeout');
    this.#initialisation = setTimeout(timeOut, INITIALISATION_MS).unref();
  }

  async receive(text: string): Promise<void> {
    const { protocol, close } = this.#channel;
    const { type, id, payload } = parseMessage(text);
    const isLegacy = protocol.isLegacy;
    const hasId =
      (typeof id === 'string' && id !== '' && id.length <= MAX_ID_LENGTH) || (isLegacy && typeof id === 'number');

    if (type === 'connection_init') this.#initialise(payload);
    else if (type === protocol.start && hasId) await this.#start(id, payload);
    else if (type === protocol.stop && hasId) this.#stop(id);
    else if (type === 'ping' && !isLegacy) void this.#send({ type: 'pong', payload: payload ?? undefined });
    else if (type === 'connection_terminate' && isLegacy) close(CLOSE.normal, '');
    else if (type !== (isLegacy ? 'ka' : 'pong')) close(CLOSE.badRequest, 'Invalid message received');
  }

  /** The older protocol's clients take silence for a lost connection. */
  async keepAlive(): Promise<void> {
    if (this.#channel.protocol.isLegacy && (await this.#accepted)) void this.#send({ type: 'ka' });
  }

  end(): void {
    clearTimeout(this.#initialisation);
    for (const id of [...this.#operations.keys()]) this.#stop(id);
  }

  #initialise(payload: unknown): void {
    if (this.#accepted) {
      this.#channel.close(CLOSE.tooManyInitialisations, 'Too many initialisation requests');
      return;
    }
    clearTimeout(this.#initialisation);
    this.#connectionParams = isPlainObject(payload) ? payload : undefined;
    this.#accepted = this.#accept(this.#connectionParams ?? {});
    void this.keepAlive();
  }

  async #accept(params: ConnectionParams): Promise<boolean> {
    const { request, protocol, close } = this.#channel;
    // A browser cannot set headers on a socket. Only this one is taken over: a proxy may vouch for the others.
    const given = { ...params, ...(isPlainObject(params['headers']) && params['headers']) };
    const value = Object.entries(given).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
    if (typeof value === 'string') request.headers.authorization = value;
    try {
      const verdict = Promise.resolve(!this.#onConnect || this.#onConnect(request, params));
      if ((await this.#pipeline.allow().inTime(verdict)) !== true) throw new ApiError('FORBIDDEN', 'Forbidden');
      void this.#send({ type: 'connection_ack' });
      return true;
    } catch (thrown) {
      const { answer, status = 400 } = this.#pipeline.refuse(thrown, request);
      const [error] = answer.errors;
      if (protocol.isLegacy) void this.#send({ type: 'connection_error', payload: error });
      const isPassing = status === 429 || status > 500;
      const code = isPassing ? CLOSE.tryAgainLater : status === 500 ? CLOSE.internalError : CLOSE.forbidden;
      close(code, error?.message ?? '');
      return false;
    }
  }

  async #start(id: string | number, payload: unknown): Promise<void> {
    const { request, protocol, close } = this.#channel;
    const { limits, refuse } = this.#pipeline;
    if (!this.#accepted) return close(CLOSE.unauthorized, 'Unauthorized');
    if (protocol.isLegacy) this.#stop(id);
    if (this.#operations.has(id)) return close(CLOSE.subscriberExists, `Subscriber for ${id} already exists`);
    const slots = limits.subscriptionsPerSocket;
    if (this.#operations.size >= slots || this.#running >= RUNNING_PER_SLOT * slots) {
      return this.#finish(id, refuse(limitError(limits, 'subscriptionsPerSocket'), request).answer);
    }

    const controller = new AbortController();
    this.#operations.set(id, controller);
    this.#running++;
    let onAnswered = (): void => {};
    const onMutation = (): void =>
      this.#channel.holdShutdown(
        new Promise((resolve) => {
          onAnswered = resolve;
        }),
      );
    try {
      const last = await this.#run(id, payload, controller.signal, onMutation).catch(
        (error) => refuse(error, request).answer,
      );
      if (controller.signal.aborted) return;
      this.#stop(id);
      this.#finish(id, last);
    } finally {
      this.#running--;
      onAnswered();
    }
  }

  /** Sends a stream's answers as they come. An operation that has only one gives it instead. */
  async #run(
    id: string | number,
    payload: unknown,
    signal: AbortSignal,
    onMutation: () => void,
  ): Promise<Answer | undefined> {
    const { request, reply, outlet } = this.#channel;
    if (!(await this.#accepted)) return undefined;
    await outlet.room();
    const caller = { request, reply, allowance: this.#pipeline.allow(), connectionParams: this.#connectionParams };
    const admitted = await this.#pipeline.admit(readParams(payload), caller);
    this.context = admitted.context;
    if (admitted.kind === 'mutation') onMutation();
    else if (signal.aborted) return undefined;
    const result = await admitted.stream(signal);
    if (!(Symbol.asyncIterator in result)) return result;
    for await (const answer of result) if (!signal.aborted) await this.#next(id, answer);
    return undefined;
  }

  #stop(id: string | number): void {
    this.#operations.get(id)?.abort();
    this.#operations.delete(id);
  }

  /** The older protocol's clients disagree on the form of an `error`, and all read errors in an answer. */
  #finish(id: string | number, last: Answer | undefined): void {
    if (last && !('data' in last) && !this.#channel.protocol.isLegacy) {
      void this.#send({ id, type: 'error', payload: last.errors });
      return;
    }
    if (last) void this.#next(id, last);
    void this.#send({ id, type: 'complete' });
  }

  #next(id: string | number, answer: Answer): Promise<void> | undefined {
    const { request, protocol, outlet } = this.#channel;
    const payload = this.#pipeline.serialize(answer, request);
    return outlet.send(`{"id":${JSON.stringify(id)},"type":"${protocol.next}","payload":${payload}}`);
  }

  #send(message: object): Promise<void> | undefined {
    return this.#channel.outlet.send(JSON.stringify(message));
  }
}

function parseMessage(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
