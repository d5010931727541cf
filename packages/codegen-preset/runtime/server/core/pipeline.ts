import type { FastifyRequest } from 'fastify';
import type { Allowance } from './allowance.ts';
import type { Context } from './context.ts';
import type { Answer, Refusal } from './errors.ts';
import type { Limits } from './limits.ts';
import type { Caller, Params } from './request.ts';

/** The answers to a subscription. It ends when its source does, or when the caller's signal aborts. */
export type AnswerStream = AsyncGenerator<Answer, void>;

/** An operation that may run. Either method throws if it does not get to. */
export interface Admitted {
  readonly kind: 'query' | 'mutation' | 'subscription';
  readonly context: Context;
  /** Runs it for a transport that carries one answer. */
  answer(): Promise<Answer>;
  /** Runs it for one that can carry a stream. `signal` aborts when the client stops listening. */
  stream(signal: AbortSignal): Promise<Answer | AnswerStream>;
  /** For a query whose deferred fragments may follow its first answer, what runs it that way. */
  inParts?(): Admitted['stream'] | undefined;
}

/** The way from a request to its answer. Every transport goes through it, so no rule can be missing from one. */
export interface Pipeline {
  readonly limits: Limits;
  /** The allowance of a new request. `received` is for one that is still arriving. */
  allow(received?: Promise<void>): Allowance;
  /** Throws if the operation may not run. */
  admit(params: Params, caller: Caller): Promise<Admitted>;
  /** The answer for anything that was thrown. */
  refuse(error: unknown, request: FastifyRequest, allowance?: Allowance): Refusal;
  /** An answer as JSON. It never throws. */
  serialize(answer: Answer, request: FastifyRequest): string;
  /** Calls Mercurius's hooks for a socket, with the context of its last operation. It never rejects. */
  tellHooks(
    name: 'onSubscriptionConnectionClose' | 'onSubscriptionConnectionError',
    opener: Pick<Caller, 'request' | 'reply'>,
    context: Context | undefined,
    ...args: unknown[]
  ): Promise<void>;
}
