import { ClientError } from '../../common/errors.ts';

/** A Web Worker, its global scope, a `MessagePort`, or their like from `worker_threads`. */
export type Port = { postMessage(message: unknown): void; start?(): void } & (
  | { on(event: 'message', listener: (message: never) => void): unknown }
  | { addEventListener(event: 'message', listener: (event: never) => void): unknown }
);

/** Starts a call, or without a method stops one. A document travels as its kind and name. */
export interface Call {
  readonly graphloom: number;
  readonly method?: string;
  readonly document?: string | undefined;
  readonly args?: readonly unknown[];
}

/** A call's result, one of a stream's, or what it threw. The outbox's state comes under the id 0. */
export interface Reply {
  readonly graphloom: number;
  readonly value?: unknown;
  readonly thrown?: string;
}

/** Listens for Graphloom's messages on a port, which may carry others too. */
export function listen<Message>(port: Port, listener: (message: Message) => void): void {
  const receive = (message: Partial<Call> | undefined): void => {
    if (typeof message?.graphloom === 'number') listener(message as Message);
  };
  if ('on' in port) port.on('message', receive);
  else port.addEventListener('message', ({ data }: { data: Call }) => receive(data));
  port.start?.();
}

/** How a document is named in a message. */
export function nameOf({ kind, name }: { kind: string; name: string }): string {
  return `${kind} ${name}`;
}

/** A result with its error as plain data, since cloning an error loses its properties. */
export function packResult<T extends { error: ClientError | undefined }>(result: T): object {
  const { error } = result;
  return { ...result, error: error && { ...error, message: error.message } };
}

/** Undoes `packResult`. */
export function unpackResult<T extends { error: ClientError | undefined }>(result: T): T {
  const { error } = result;
  return { ...result, error: error && new ClientError(error.kind, error.message, { ...error }) };
}
